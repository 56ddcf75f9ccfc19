package io.tartandb.exec.batch;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.OverBudgetException;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.batch.join.JoinTable;
import io.tartandb.exec.batch.join.MatchedRows;
import io.tartandb.exec.batch.join.ProbeStage;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the pipeline of a hash join. */
final class JoinPipeline {
    /** Where a join may hash either side, a left side of up to this size counts as few. */
    private static final int MAX_SWAPPED_ROWS = 1 << 18;

    private final PipelineBuilder builder;
    private final BatchRun run;
    private final Plan.Join join;
    private final BitSet needed;
    private final Plan.Lookup lookup;
    private final List<Scalar> conditions;
    private final List<Scalar> probes;
    private final List<Scalar> keys;
    private final BitSet neededOfRight;

    JoinPipeline(PipelineBuilder builder, Plan.Join join, BitSet needed) {
        this.builder = builder;
        this.run = builder.run;
        this.join = join;
        this.needed = needed;
        this.lookup = (Plan.Lookup) join.right().map(run.settling(join.outputs()));
        this.conditions = run.settling(join.outputs()).scalars(join.conditions());
        this.probes = Lists.map(lookup.keys(), Plan.LookupKey::probe);
        this.keys = Lists.map(lookup.keys(), Plan.LookupKey::key);
        this.neededOfRight = Usage.neededBy(join.right(), Usage.neededBy(join, needed));
    }

    Pipeline build(List<Reduction> offered) {
        Budget budget = run.budget();
        List<Reduction> ofLeft = join.kind() == Plan.JoinKind.FULL ? List.of() : offered;
        List<Reduction> ofRight = join.kind() == Plan.JoinKind.INNER ? offered : List.of();
        int start = budget.mark();
        Operand left = left(ofLeft);
        if (join.kind() != Plan.JoinKind.FULL && lookup.build() != Plan.Lookup.Build.ALL) {
            Pipeline reduced = budget.attempt(() -> reduced(left, ofRight));
            if (reduced != null) {
                return reduced;
            }
        }
        Operand right = right(ofRight);
        Pipeline hashed = budget.attempt(() -> joined(List.of(left, right)));
        return hashed != null ? hashed : partitioned(left, right, start);
    }

    /** If what the left side holds would leave the right side little memory, its rows are spilled and that is freed. */
    private Operand left(List<Reduction> reductions) {
        BitSet carried = Usage.of(Lists.concat(conditions, probes)).read();
        carried.or(needed);
        List<Variable> variables = join.left().neededOutputs(carried);
        int start = run.budget().mark();
        Pipeline rows = builder.build(join.left(), join.neededOfLeft(needed), reductions);
        if (run.budget().isCrowdedSince(start)) {
            rows = run.from(run.spill(rows, variables));
            run.budget().releaseSince(start);
        }
        return new Operand(rows, variables, sortKeys(Plan.LookupKey::probe));
    }

    private Operand right(List<Reduction> reductions) {
        return new Operand(
                builder.measured(join.right(), () -> builder.build(lookup.input(), neededOfRight, reductions)),
                lookup.neededOutputs(neededOfRight),
                sortKeys(Plan.LookupKey::key));
    }

    private List<SortKey> sortKeys(Function<Plan.LookupKey, Scalar> side) {
        return Lists.map(lookup.keys(), key -> SortKey.ascending(side.apply(key), key.collation()));
    }

    /** Gathers the left rows first, so that the right side need give only those that they will find. */
    private Pipeline reduced(Operand left, List<Reduction> ofRight) {
        int start = run.budget().mark();
        Chunk leftRows = left.collect().whole();
        if (leftRows.size() == 0) {
            return run.from(leftRows);
        }
        List<Reduction> byLeft = reductionsBy(leftRows);
        if (run.budget().isCrowdedSince(start)) {
            throw new OverBudgetException();
        }
        Operand right = right(Lists.concat(ofRight, byLeft));
        if (leftRows.size() <= MAX_SWAPPED_ROWS && lookup.build() == Plan.Lookup.Build.EITHER_SIDE) {
            KeySet known =
                    keys.size() == 1 && byLeft.size() == 1 ? byLeft.get(0).keys() : null;
            return probing(right.rows(), keys, table(leftRows, probes, known), join.kind());
        }
        return joined(List.of(left.withRows(run.from(leftRows)), right));
    }

    /** Hashes the second of two sides, and probes it with the first. */
    private Pipeline joined(List<Operand> sides) {
        Collector right = sides.get(1).collect();
        if (join.kind() == Plan.JoinKind.FULL) {
            return full(sides.get(0), right.wholeWithNullRow());
        }
        Chunk rows = join.kind() == Plan.JoinKind.LEFT ? right.wholeWithNullRow() : right.whole();
        return probing(sides.get(0).rows(), probes, table(rows, keys, null), join.kind());
    }

    /** Probes once to find the right rows that nothing matches, and gives those after the rows of a left join. */
    private Pipeline full(Operand operand, Chunk right) {
        // The row operator gives the unmatched rows in another order once it has spilled.
        builder.loseRowOrder();
        Pipeline left = run.from(operand.collect());
        JoinTable table = table(right, keys, null);
        MatchedRows matched = new MatchedRows(right);
        probing(left, probes, table, Plan.JoinKind.INNER)
                .drain(() -> matched, run.lanes().count());
        List<Variable> padding = operand.variables();
        Pipeline unmatched = run.projected(
                run.from(matched.others()), Collections.nCopies(padding.size(), Scalar.Constant.NULL), padding);
        return run.from(Source.concatenate(List.of(probing(left, probes, table, Plan.JoinKind.LEFT), unmatched)));
    }

    /** Joins the sides a partition at a time. Their rows are numbered, so that the results can be put back in order. */
    private Pipeline partitioned(Operand left, Operand right, int beforeSides) {
        List<Operand> sides = new ArrayList<>(List.of(left, right));
        List<Variable> results = new ArrayList<>(join.neededOutputs(needed));
        List<SortKey> order = new ArrayList<>();
        int ordered = join.kind() == Plan.JoinKind.FULL ? 2 : lookup.build() == Plan.Lookup.Build.EITHER_SIDE ? 0 : 1;
        for (int side = 0; side < ordered; side++) {
            Variable ordinal = run.ordinal(side);
            sides.set(side, sides.get(side).numbered(ordinal, run.width()));
            results.add(ordinal);
            order.add(new SortKey(ordinal, Collation.BINARY, false, false));
        }
        return new Spilling(run, this::joined, results, order).spill(sides, beforeSides);
    }

    private Pipeline probing(Pipeline input, List<Scalar> values, JoinTable table, Plan.JoinKind kind) {
        return input.then(next -> new ProbeStage(
                kind,
                table,
                run.kernels().kernels(values),
                conditions.isEmpty() ? null : run.kernels().selector(Scalars.allOf(conditions)),
                run.execution().watchdog(),
                next));
    }

    private List<Reduction> reductionsBy(Chunk left) {
        List<Reduction> reductions = new ArrayList<>();
        for (Plan.LookupKey key : lookup.keys()) {
            if (key.key() instanceof Variable variable) {
                KeySet set = KeySet.of(
                        new Vector[] {run.valuesOf(key.probe(), left)},
                        left.size(),
                        List.of(key.collation()),
                        List.of(key.nullsMatch()));
                run.budget().open().update(set.bytes());
                reductions.add(new Reduction(variable, set));
            }
        }
        return reductions;
    }

    /** {@code known} is the set of the rows' keys, if that has been built. */
    private JoinTable table(Chunk rows, List<Scalar> values, @Nullable KeySet known) {
        Vector[] vectors = run.valuesOf(values, rows).toArray(new Vector[0]);
        KeySet set = known != null
                ? known
                : KeySet.of(
                        vectors,
                        rows.size(),
                        Lists.map(lookup.keys(), Plan.LookupKey::collation),
                        Lists.map(lookup.keys(), Plan.LookupKey::nullsMatch));
        return new JoinTable(set, vectors, rows, run.budget());
    }
}
