package io.tartandb.exec.batch;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.aggregate.Aggregator;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.join.JoinTable;
import io.tartandb.exec.batch.join.ProbeStage;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Builds the pipelines that rest on hash aggregation: GROUP BY, DISTINCT, and windows of whole partitions. */
final class GroupPipelines {
    private final PipelineBuilder builder;
    private final BatchRun run;

    GroupPipelines(PipelineBuilder builder) {
        this.builder = builder;
        this.run = builder.run;
    }

    Pipeline aggregate(Plan.Aggregate aggregate, BitSet needed, List<Reduction> reductions) {
        List<Reduction> ofKeys = new ArrayList<>();
        for (Reduction reduction : reductions) {
            int key = aggregate.keyVariables().indexOf(reduction.variable());
            if (key >= 0
                    && aggregate.keys().get(key).value() instanceof Variable column
                    && aggregate.keys().get(key).collation().equals(Collation.BINARY)) {
                ofKeys.add(new Reduction(column, reduction.keys()));
            }
        }
        Pipeline input = builder.build(aggregate.input(), Usage.neededBy(aggregate, needed), ofKeys);
        Plan.Aggregate settled =
                (Plan.Aggregate) aggregate.map(run.settling(aggregate.input().outputs()));
        return run.from(grouped(input, settled, aggregate.bareColumns(needed)).finish(run.width()));
    }

    /** A key that is a variable is kept as that variable, and any other goes to a slot that nothing reads. */
    Pipeline distinct(Plan.Distinct distinct, BitSet needed) {
        Pipeline input = builder.build(distinct.input(), Usage.neededBy(distinct, needed), List.of());
        List<SortKey> keys = SortKey.map(distinct.keys(), run.settling(distinct.outputs()));
        List<Variable> keyVariables =
                Lists.map(keys, key -> key.value() instanceof Variable variable ? variable : run.scratchVariable());
        Plan.Aggregate groups = new Plan.Aggregate(distinct.input(), keys, keyVariables, List.of(), Plan.Grouping.HASH);
        return run.from(grouped(input, groups, groups.bareColumns(needed)).finish(run.width()));
    }

    /** Aggregates the partitions, and joins each row to its own. */
    Pipeline window(Plan.Window written, BitSet needed) {
        Plan.Window window =
                (Plan.Window) written.map(run.settling(written.input().outputs()));
        BitSet read = Usage.neededBy(written, needed);
        Pipeline rows = run.from(builder.build(window.input(), read, List.of())
                .collect(Scalars.slotsOf(window.input().neededOutputs(read))));
        List<SortKey> keys = window.partition();
        Aggregator partitions = grouped(
                rows,
                new Plan.Aggregate(
                        window.input(),
                        keys,
                        Collections.nCopies(keys.size(), run.scratchVariable()),
                        Lists.map(window.calls(), WindowCall::asAggregate),
                        Plan.Grouping.HASH),
                List.of());
        Chunk results = partitions.finish(run.width());
        Vector[] values = partitions.keys();
        boolean hasNulls = Arrays.stream(values).anyMatch(vector -> vector.hasNulls() || !vector.isNumeric());
        KeySet set =
                KeySet.of(values, results.size(), SortKey.collations(keys), Collections.nCopies(keys.size(), hasNulls));
        JoinTable table = new JoinTable(set, values, results, run.budget());
        return rows.then(next -> new ProbeStage(
                Plan.JoinKind.INNER,
                table,
                run.kernels().kernels(SortKey.values(keys)),
                null,
                run.execution().watchdog(),
                next));
    }

    private Aggregator grouped(Pipeline input, Plan.Aggregate aggregate, List<Variable> bare) {
        builder.loseRowOrder();
        List<Aggregator> lanes = input.drain(
                () -> new Aggregator(aggregate, bare, run.kernels(), run.budget()),
                aggregate.isMergeable() ? run.lanes().count() : 1);
        lanes.subList(1, lanes.size()).forEach(lanes.get(0)::merge);
        return lanes.get(0);
    }
}
