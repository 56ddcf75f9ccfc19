package io.tartandb.exec.row.window;

import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.exec.window.WindowFunction;
import io.tartandb.exec.window.WindowFunctions;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import java.util.BitSet;

/**
 * Computes the window functions that share a partitioning and an order.
 *
 * <p>Rows stream through it. Each function reads the {@link StreamedPartition} as far ahead as it needs for the current row,
 * and says how far back it may still look; the rows before that are dropped. So over an input that is in order already,
 * a LIMIT stops the scan early, and memory follows the width of the frames and not the size of the partition.
 */
public final class Windowing implements Operator {
    private final OrderedInput input;
    private final StreamedPartition partition;
    private final WindowFunction[] functions;
    private final int[] resultSlots;

    public Windowing(Plan.Window window, Operator source, BitSet needed, PlanCompiler compiler) {
        this.input = new OrderedInput(
                window, source, WindowFunctions.inputsOf(window), Slots.carried(window.input(), needed), compiler);
        this.partition =
                new StreamedPartition(window, input, compiler.execution().workspace());
        this.functions = WindowFunctions.compile(window, partition, compiler);
        this.resultSlots = new int[functions.length];
        for (int i = 0; i < functions.length; i++) {
            resultSlots[i] = window.calls().get(i).result().slot();
        }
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
