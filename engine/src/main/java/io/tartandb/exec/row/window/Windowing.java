package io.tartandb.exec.row.window;

import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Computes the window functions that share a partitioning and an order.
 *
 * <p>Rows stream through it. Each function reads the {@link Partition} as far ahead as it needs for the current row,
 * and says how far back it may still look; the rows before that are dropped. So over an input that is in order already,
 * a LIMIT stops the scan early, and memory follows the width of the frames and not the size of the partition.
 */
public final class Windowing implements Operator {
    private final OrderedInput input;
    private final Partition partition;
    private final WindowFunction[] functions;
    private final int[] resultSlots;

    public Windowing(Plan.Window window, Operator source, BitSet needed, PlanCompiler compiler) {
        List<WindowCall> calls = window.calls();
        List<Scalar> computed = new ArrayList<>(SortKey.values(Lists.concat(window.partition(), window.order())));
        int[] offsets = new int[calls.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = computed.size();
            computed.addAll(Arguments.inputsOf(calls.get(i)));
        }
        this.input = new OrderedInput(window, source, computed, Slots.carried(window.input(), needed), compiler);
        this.partition = new Partition(window, input, compiler.execution().workspace());
        this.functions = new WindowFunction[calls.size()];
        this.resultSlots = new int[calls.size()];
        for (int i = 0; i < functions.length; i++) {
            functions[i] = compile(window, calls.get(i), offsets[i], compiler);
            resultSlots[i] = calls.get(i).result().slot();
        }
    }

    private WindowFunction compile(Plan.Window window, WindowCall call, int offset, PlanCompiler compiler) {
        Arguments arguments =
                new Arguments(call, partition, offset, compiler.execution().watchdog());
        if (call.ignoresNulls()) {
            NonNullValues values =
                    new NonNullValues(partition, arguments, compiler.execution().workspace());
            return call.kind().usesFrame()
                    ? new NonNullFrameValue(
                            call.kind(), new Frame(window, call.frame(), partition, compiler), arguments, values)
                    : new NonNullNeighbour(call, partition, arguments, values);
        }
        return switch (call.kind()) {
            case ROW_NUMBER, RANK, DENSE_RANK, PERCENT_RANK, CUME_DIST, NTILE ->
                new Ranking(call.kind(), partition, arguments);
            case LAG, LEAD -> new Neighbour(call, partition, arguments);
            case FIRST_VALUE, LAST_VALUE, NTH_VALUE ->
                new FrameValue(
                        call.kind(),
                        new Frame(window, call.frame(), partition, compiler),
                        arguments,
                        compiler.execution());
            case AGGREGATE -> {
                Frame frame = new Frame(window, call.frame(), partition, compiler);
                yield SlidingExtreme.suits(call, frame)
                        ? new SlidingExtreme(call, frame, arguments, compiler.execution())
                        : new FrameAggregate(call, frame, arguments, compiler.execution());
            }
        };
    }

    @Override
    public void open(Value[] frame) {
        partition.clear();
        input.open(frame);
    }

    @Override
    public boolean next(Value[] frame) {
        if (!partition.advance()) {
            return false;
        }
        long current = partition.current();
        long oldestNeeded = current;
        for (int i = 0; i < functions.length; i++) {
            if (current == 0) {
                functions[i].beginPartition(frame);
            }
            frame[resultSlots[i]] = functions[i].compute();
            oldestNeeded = Math.min(oldestNeeded, functions[i].oldestNeeded());
        }
        // After the functions, since reading ahead changes the slots.
        input.restore(partition.row(current));
        partition.releaseBefore(oldestNeeded);
        return true;
    }
}
