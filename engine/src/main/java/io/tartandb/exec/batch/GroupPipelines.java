package io.tartandb.exec.batch;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.aggregate.Aggregator;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.join.JoinTable;
import io.tartandb.exec.batch.join.ProbeStage;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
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
import org.jspecify.annotations.Nullable;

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
        Plan.Aggregate settled =
                (Plan.Aggregate) aggregate.map(run.settling(aggregate.input().outputs()));
        List<Variable> bare = aggregate.bareColumns(needed);
        int start = run.budget().mark();
        Operand input = builder.operand(aggregate, Usage.neededBy(aggregate, needed), settled.keys(), ofKeys);
        Pipeline groups = groupsIfTheyFit(input, settled, bare, start);
        if (groups != null) {
            return groups;
        }
        return new Spilling(
                        run,
                        operands -> groups(operands.get(0), settled, bare),
                        Lists.concat(aggregate.defines(), bare),
                        List.of())
                .spill(List.of(input), start);
    }

    /** A key that is a variable is kept as that variable, and any other goes to a slot that nothing reads. */
    Pipeline distinct(Plan.Distinct distinct, BitSet needed) {
        List<SortKey> keys = SortKey.map(distinct.keys(), run.settling(distinct.outputs()));
        List<Variable> keyVariables =
                Lists.map(keys, key -> key.value() instanceof Variable variable ? variable : run.scratchVariable());
        Plan.Aggregate grouping =
                new Plan.Aggregate(distinct.input(), keys, keyVariables, List.of(), Plan.Grouping.HASH);
        List<Variable> bare = grouping.bareColumns(needed);
        int start = run.budget().mark();
        Operand input = builder.operand(distinct, Usage.neededBy(distinct, needed), keys, List.of());
        Pipeline groups = groupsIfTheyFit(input, grouping, bare, start);
        if (groups != null) {
            return groups;
        }
        List<Variable> ordinal = List.of(run.ordinal(0));
        return new Spilling(
                        run,
                        operands -> groups(operands.get(0), grouping, Lists.concat(bare, ordinal)),
                        Lists.concat(distinct.neededOutputs(needed), ordinal),
                        List.of(SortKey.ascending(ordinal.get(0), Collation.BINARY)))
                .spill(List.of(input.numbered(ordinal.get(0), run.width())), start);
    }

    /** Groups hold nothing of their input, so what that has held since a mark of the budget is then released. */
    private @Nullable Pipeline groupsIfTheyFit(
            Operand input, Plan.Aggregate aggregate, List<Variable> bare, int beforeInput) {
        int afterInput = run.budget().mark();
        Pipeline groups = run.budget().attempt(() -> groups(input, aggregate, bare));
        if (groups != null) {
            run.budget().release(beforeInput, afterInput);
        }
        return groups;
    }

    private Pipeline groups(Operand input, Plan.Aggregate aggregate, List<Variable> bare) {
        return run.from(grouped(input.rows(), aggregate, bare).finish(run.width()));
    }

    /** Aggregates the partitions, and joins each row to its own. */
    Pipeline window(Plan.Window written, BitSet needed) {
        Plan.Window window =
                (Plan.Window) written.map(run.settling(written.input().outputs()));
        int start = run.budget().mark();
        Operand input = builder.operand(written, Usage.neededBy(written, needed), window.partition(), List.of());
        return new Spilling(
                        run,
                        operands -> joinedToTotals(kept(operands.get(0)), window),
                        written.neededOutputs(needed),
                        List.of())
                .spillIfNeedBe(List.of(input), start);
    }

    /** Some rows that will be read twice: in memory if they fit there. */
    private Pipeline kept(Operand input) {
        Collector rows = run.budget().attempt(input::collect);
        return rows != null ? run.from(rows) : run.from(run.spill(input.rows(), input.variables()));
    }

    private Pipeline joinedToTotals(Pipeline rows, Plan.Window window) {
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
                () -> new Aggregator(aggregate, bare, run.kernels(), run.lanes()),
                aggregate.isMergeable() ? run.lanes().count() : 1);
        lanes.subList(1, lanes.size()).forEach(lanes.get(0)::merge);
        return lanes.get(0);
    }
}
