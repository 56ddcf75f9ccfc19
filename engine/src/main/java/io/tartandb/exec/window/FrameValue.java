package io.tartandb.exec.window;

import io.tartandb.exec.Execution;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;

/** first_value, last_value or nth_value. */
final class FrameValue implements WindowFunction {
    private final WindowCall.Kind kind;
    private final Frame frame;
    private final Arguments arguments;

    /** The last result, in a scratch row so that it is counted while the statement is idle. */
    private final Value[] result;

    /** Whether the result holds for the rest of the partition, as the first value of a growing frame does. */
    private boolean settled;

    FrameValue(WindowCall.Kind kind, Frame frame, Arguments arguments, Execution execution) {
        this.kind = kind;
        this.frame = frame;
        this.arguments = arguments;
        this.result = execution.newScratchRow(1);
    }

    @Override
    public void beginPartition(Value[] slots) {
        frame.beginPartition(slots);
        settled = false;
    }

    @Override
    public Value compute() {
        if (!settled) {
            frame.move();
            long position = switch (kind) {
                case FIRST_VALUE -> 0;
                case LAST_VALUE -> frame.size() - 1;
                default -> ordinal(arguments) - 1;
            };
            boolean found = position >= 0 && position < frame.size();
            result[0] = found ? arguments.get(frame.rowAt(position), 0) : Value.NULL;
            settled = found && kind == WindowCall.Kind.FIRST_VALUE && frame.onlyGrows();
        }
        return result[0];
    }

    /** The second argument of nth_value. */
    static long ordinal(Arguments arguments) {
        if (Affinity.NUMERIC.apply(arguments.ofCurrentRow(1)) instanceof IntegerValue number && number.value() > 0) {
            return number.value();
        }
        throw new TartanException(
                ErrorCode.INVALID_ARGUMENT, "second argument to nth_value must be a positive integer");
    }

    @Override
    public long oldestNeeded() {
        if (settled) {
            return NO_ROW;
        }
        boolean readsOnlyTheEnd = kind == WindowCall.Kind.LAST_VALUE && !frame.excludesRows();
        return Math.min(frame.oldestNeeded(), readsOnlyTheEnd ? frame.end() - 1 : frame.start());
    }
}
