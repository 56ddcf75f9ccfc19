package io.tartandb.exec.batch;

import io.tartandb.column.TooLargeException;
import io.tartandb.exec.Columns;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Memo;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.batch.key.KeyNumbers;
import io.tartandb.exec.batch.scan.CursorSource;
import io.tartandb.exec.row.RowOperators;
import io.tartandb.exec.row.access.SourceAccess;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of a batch plan that run by rows. Each is compiled when it is first needed, and kept from run to run. */
final class RowParts {
    private static final int CANDIDATE_BYTES = 96;

    private final PlanCompiler compiler;
    private final IdentityHashMap<Scalar, Evaluator> evaluators = new IdentityHashMap<>();
    private final IdentityHashMap<Plan, Operator> operators = new IdentityHashMap<>();

    private final IdentityHashMap<Scalar, Candidates> lists = new IdentityHashMap<>();
    private final IdentityHashMap<Plan, SourceAccess> sources = new IdentityHashMap<>();

    private final class Candidates {
        final Operator query;
        final Evaluator value;
        final Memo memo;

        /** Null until a list has been gathered whole. */
        @Nullable
        List<Scalar> values;

        Candidates(Scalar.InQuery in) {
            query = compiler.operator(in.plan(), in.values());
            value = compiler.evaluator(in.values().get(0));
            memo = Memo.ofSubquery(compiler, Usage.of(in.plan(), in.values()));
        }
    }

    RowParts(PlanCompiler compiler) {
        this.compiler = compiler;
    }

    Value evaluate(Scalar scalar, Value[] frame) {
        return evaluators.computeIfAbsent(scalar, compiler::evaluator).evaluate(frame);
    }

    Operator operator(Plan plan, BitSet needed) {
        return operators.computeIfAbsent(plan, key -> compiler.operator(plan, needed));
    }

    @Nullable
    Columns columns(SharedTable table, Value[] frame) {
        return compiler.rowsOf(table).open(frame);
    }

    /** Opens a table source's batches, and closes any that it gave before. */
    Source batches(Plan.SourceAccess plan, BitSet needed, Value[] frame, int width) {
        SourceAccess access = sources.computeIfAbsent(plan, key -> new SourceAccess(plan, needed, compiler));
        return new CursorSource(access, access.openBatches(frame), width);
    }

    Plan chosen(Physical.Choice choice, Value[] frame) {
        return RowOperators.chooserOf(choice, compiler).takesFirst(frame) ? choice.first() : choice.second();
    }

    /** The values that the subquery of an IN gives, as constants. */
    List<Scalar> candidates(Scalar.InQuery in, Value[] frame, Budget budget) {
        Candidates candidates = lists.computeIfAbsent(in, key -> new Candidates(in));
        List<Scalar> values = candidates.memo.stillHolds(frame) ? candidates.values : null;
        if (values == null) {
            candidates.values = null;
            values = gather(in, candidates, frame, budget);
            candidates.values = values;
        }
        return values;
    }

    /** A list cannot spill, so one that would leave the operators little memory is left to rows. */
    private static List<Scalar> gather(Scalar.InQuery in, Candidates candidates, Value[] frame, Budget budget) {
        List<Scalar> values = new ArrayList<>();
        Budget.Account account = budget.open();
        Consumer<Value> add = value -> {
            values.add(new Scalar.Constant(value));
            long bytes = (long) CANDIDATE_BYTES * values.size();
            if (bytes > budget.limitBytes() / 4 * 3) {
                throw new TooLargeException();
            }
            account.update(bytes);
        };
        Columns columns = in.values().get(0) instanceof Variable ? candidates.query.gather(in.values(), frame) : null;
        if (columns != null) {
            KeyNumbers.forEachDistinct(columns.vectors().get(0), columns.size(), add);
        } else {
            candidates.query.open(frame);
            while (candidates.query.next(frame)) {
                add.accept(candidates.value.evaluate(frame));
            }
        }
        account.keepUntilRunEnds();
        return values;
    }

    /** Drops what the last run computed. */
    void forget() {
        for (SourceAccess source : sources.values()) {
            source.clear();
        }
        lists.values().forEach(candidates -> candidates.values = null);
    }
}
