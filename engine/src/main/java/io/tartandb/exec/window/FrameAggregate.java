package io.tartandb.exec.window;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.Execution;
import io.tartandb.exec.spill.Buffer;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.CallSite;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * An aggregate over a frame, by its accumulator.
 *
 * <p>Rows are added as the frame's end passes them, and an {@link Accumulator.Invertible} has them removed as the start
 * does, so a partition takes linear time. Any other accumulator is rebuilt when the start moves, and under EXCLUDE every
 * one is rebuilt for each row.
 */
final class FrameAggregate extends Buffer implements WindowFunction {
    private final AggregateFunction function;
    private final CallSite site;
    private final Frame frame;
    private final Arguments arguments;
    private final Value[] loaded;
    private @Nullable Accumulator accumulator;
    private long chargedBytes;

    /** The accumulator's result, until it changes. A result such as group_concat's costs as much as the frame is wide. */
    private @Nullable Value result;

    /** The rows that the accumulator holds. */
    private long heldFrom;

    private long heldUntil;

    FrameAggregate(WindowCall call, Frame frame, Arguments arguments, Execution execution) {
        super(execution.workspace());
        this.function = requireNonNull(call.aggregate());
        this.site = new CallSite(execution, call.collation(), false);
        this.frame = frame;
        this.arguments = arguments;
        this.loaded = execution.newScratchRow(arguments.count());
    }

    @Override
    public void beginPartition(Value[] slots) {
        enter();
        clear();
        frame.beginPartition(slots);
    }

    @Override
    public Value compute() {
        frame.move();
        Accumulator state = frame.excludesRows() ? rebuild() : slide();
        if (result == null) {
            result = state.result();
        }
        return result;
    }

    private Accumulator rebuild() {
        Accumulator state = restart();
        for (long position = 0, size = frame.size(); position < size; position++) {
            add(frame.rowAt(position), state);
        }
        return state;
    }

    private Accumulator slide() {
        long start = frame.start();
        Accumulator state = accumulator;
        if (state == null || (start > heldFrom && !(state instanceof Accumulator.Invertible))) {
            state = restart();
            // As in SQLite, a sliding accumulator sees every row, so a sum that has passed a real stays one.
            heldFrom = state instanceof Accumulator.Invertible ? 0 : start;
            heldUntil = heldFrom;
        }
        addUntil(start, state);
        for (; heldFrom < start; heldFrom++) {
            if (arguments.load(heldFrom, loaded)) {
                ((Accumulator.Invertible) state).remove(loaded);
                result = null;
            }
        }
        addUntil(frame.end(), state);
        return state;
    }

    private Accumulator restart() {
        result = null;
        accumulator = function.factory().apply(site);
        return accumulator;
    }

    private void addUntil(long end, Accumulator state) {
        for (; heldUntil < end; heldUntil++) {
            add(heldUntil, state);
        }
    }

    private void add(long row, Accumulator state) {
        if (arguments.load(row, loaded)) {
            state.add(loaded);
            result = null;
            long heldBytes = state.heldBytes();
            if (heldBytes != chargedBytes) {
                charge(heldBytes - chargedBytes);
                chargedBytes = heldBytes;
            }
        }
    }

    @Override
    public long oldestNeeded() {
        return Math.min(frame.oldestNeeded(), frame.onlyGrows() ? frame.end() : frame.start());
    }

    @Override
    protected void discard() {
        accumulator = null;
        result = null;
        chargedBytes = 0;
    }
}
