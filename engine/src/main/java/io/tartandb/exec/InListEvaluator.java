package io.tartandb.exec;

import io.tartandb.exec.spill.RowTable;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** IN with a list. A long list of constants is hashed once for each run. */
final class InListEvaluator implements Evaluator {
    private static final int MAX_SEARCHED = 4;

    private final Evaluator operand;
    private final Evaluator[] candidates;
    private final Collation collation;
    private final @Nullable Memo memo;
    private final RowTable table;
    private final Value[] key = new Value[1];
    private boolean hasNull;

    InListEvaluator(PlanCompiler compiler, Scalar.InList in) {
        Usage usage = Usage.of(in.candidates());
        this.operand = compiler.evaluator(in.operand());
        this.candidates = compiler.evaluators(in.candidates());
        this.collation = in.collation();
        this.memo = candidates.length > MAX_SEARCHED && usage.isConstant() ? Memo.ofSubquery(compiler, usage) : null;
        this.table = new RowTable(List.of(collation));
    }

    @Override
    public Value evaluate(Value[] frame) {
        Value value = operand.evaluate(frame);
        if (value.isNull()) {
            return value;
        }
        if (memo != null ? isInTable(value, frame, memo) : isInList(value, frame)) {
            return Value.of(true);
        }
        return hasNull ? Value.NULL : Value.of(false);
    }

    private boolean isInList(Value value, Value[] frame) {
        hasNull = false;
        for (Evaluator each : candidates) {
            Value candidate = each.evaluate(frame);
            if (Ordering.same(value, candidate, collation)) {
                return true;
            }
            hasNull |= candidate.isNull();
        }
        return false;
    }

    private boolean isInTable(Value value, Value[] frame, Memo built) {
        if (!built.stillHolds(frame)) {
            table.clear();
            hasNull = false;
            for (Evaluator candidate : candidates) {
                Value[] row = {candidate.evaluate(frame)};
                table.add(row, table.hashOf(row));
                hasNull |= row[0].isNull();
            }
        }
        key[0] = value;
        return table.find(key, table.hashOf(key), RowTable.NONE) != RowTable.NONE;
    }
}
