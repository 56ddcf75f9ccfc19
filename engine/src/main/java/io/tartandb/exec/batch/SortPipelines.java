package io.tartandb.exec.batch;

import io.tartandb.exec.Slots;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.PickedRows;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.sort.RadixSort;
import io.tartandb.exec.batch.sort.TopRows;
import io.tartandb.exec.batch.window.PartitionTops;
import io.tartandb.exec.batch.window.WindowSource;
import io.tartandb.exec.window.WindowFunctions;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;

/** Builds the pipelines that gather their input and sort it: ORDER BY and windows. */
final class SortPipelines {
    /** For more rows than this, keeping the best so far costs more than it spares the sort. */
    private static final int MAX_TOP_ROWS = 20_000;

    private final PipelineBuilder builder;
    private final BatchRun run;

    SortPipelines(PipelineBuilder builder) {
        this.builder = builder;
        this.run = builder.run;
    }

    /** The first {@code wanted} rows of a sort. */
    Pipeline sort(Plan.Sort sort, BitSet needed, long wanted, List<Reduction> reductions) {
        List<SortKey> keys = SortKey.map(sort.keys(), run.settling(sort.outputs()));
        int start = run.budget().mark();
        Operand input = builder.operand(sort, Usage.neededBy(sort, needed), null, reductions);
        return new Spilling(run, operands -> sorted(operands.get(0), keys, wanted), input.variables(), keys)
                .spillIfNeedBe(List.of(input), start);
    }

    private Pipeline sorted(Operand input, List<SortKey> keys, long wanted) {
        Chunk rows = (wanted <= MAX_TOP_ROWS
                        ? top(input.rows(), keys, input.variables(), (int) wanted)
                        : input.collect())
                .whole();
        int[] order = RadixSort.first(keys, run.valuesOf(SortKey.values(keys), rows), rows.size(), wanted, run.lanes());
        return run.from(new PickedRows(rows.columns(), order, order.length));
    }

    /** The rows that could be among the first so many in an order. */
    private Collector top(Pipeline input, List<SortKey> keys, List<Variable> carried, int count) {
        Collector kept = new Collector(Scalars.slotsOf(carried), run.lanes());
        Value[] frame = new Value[run.width()];
        for (TopRows lane : input.drain(
                () -> new TopRows(keys, carried, count, run.kernels(), run.budget()),
                run.lanes().count())) {
            lane.forEach(Slots.of(carried), frame, () -> kept.add(frame));
        }
        return kept;
    }

    Pipeline window(Plan.Window written, BitSet needed) {
        Plan.Window window =
                (Plan.Window) written.map(run.settling(written.input().outputs()));
        int start = run.budget().mark();
        BitSet read = Usage.neededBy(written, needed);
        Operand input = builder.operand(written, read, window.partition(), List.of());
        List<Variable> results = Lists.concat(input.variables(), window.defines());
        return new Spilling(run, operands -> windowed(operands.get(0), window), results, window.keys())
                .spillIfNeedBe(List.of(input), start);
    }

    private Pipeline windowed(Operand operand, Plan.Window window) {
        Pipeline input = operand.rows();
        if (window.top() instanceof Scalar.Constant top
                && top.value() instanceof IntegerValue rank
                && rank.value() > 0
                && rank.value() <= PartitionTops.MAX_WANTED) {
            input = input.then(
                    next -> new PartitionTops(window, (int) rank.value(), run.kernels(), run.budget(), next));
        }
        Chunk rows = operand.withRows(input).collect().whole();
        return run.from(
                new WindowSource(window, rows, run.valuesOf(WindowFunctions.inputsOf(window), rows), run.lanes()));
    }
}
