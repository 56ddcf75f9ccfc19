package io.tartandb.exec.batch;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Collector;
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
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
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

    Pipeline build(List<Reduction> reductions) {
        if (join.kind() == Plan.JoinKind.FULL) {
            return full();
        }
        Pipeline left = builder.build(join.left(), join.neededOfLeft(needed), reductions);
        List<Reduction> ofRight = join.kind() == Plan.JoinKind.INNER ? reductions : List.of();
        if (lookup.build() == Plan.Lookup.Build.ALL) {
            return probing(left, probes, hashed(right(ofRight)), join.kind());
        }
        Chunk leftRows = collectLeft(left).whole();
        if (leftRows.size() == 0) {
            return run.from(leftRows);
        }
        List<Reduction> byLeft = reductionsBy(leftRows);
        Pipeline right = right(Lists.concat(ofRight, byLeft));
        if (leftRows.size() <= MAX_SWAPPED_ROWS && lookup.build() == Plan.Lookup.Build.EITHER_SIDE) {
            KeySet known =
                    keys.size() == 1 && byLeft.size() == 1 ? byLeft.get(0).keys() : null;
            return probing(right, keys, table(leftRows, probes, known), join.kind());
        }
        return probing(run.from(leftRows), probes, hashed(right), join.kind());
    }

    private Collector collectLeft(Pipeline left) {
        BitSet carried = Usage.of(Lists.concat(conditions, probes)).read();
        carried.or(needed);
        return left.collect(Scalars.slotsOf(join.left().neededOutputs(carried)));
    }

    private Pipeline right(List<Reduction> reductions) {
        return builder.measured(join.right(), () -> builder.build(lookup.input(), neededOfRight, reductions));
    }

    private Collector collectRight(Pipeline right) {
        return right.collect(Scalars.slotsOf(lookup.neededOutputs(neededOfRight)));
    }

    private JoinTable hashed(Pipeline right) {
        Collector rows = collectRight(right);
        return table(join.kind() == Plan.JoinKind.LEFT ? rows.wholeWithNullRow() : rows.whole(), keys, null);
    }

    /** Probes once to find the right rows that nothing matches, and gives those after the rows of a left join. */
    private Pipeline full() {
        Pipeline left = run.from(collectLeft(builder.build(join.left(), join.neededOfLeft(needed), List.of())));
        Chunk right = collectRight(right(List.of())).wholeWithNullRow();
        JoinTable table = table(right, keys, null);
        MatchedRows matched = new MatchedRows(right);
        probing(left, probes, table, Plan.JoinKind.INNER)
                .drain(() -> matched, run.lanes().count());
        List<Variable> padding = join.left().neededOutputs(needed);
        Pipeline unmatched = run.projected(
                run.from(matched.others()), Collections.nCopies(padding.size(), Scalar.Constant.NULL), padding);
        return run.from(Source.concatenate(List.of(probing(left, probes, table, Plan.JoinKind.LEFT), unmatched)));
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
