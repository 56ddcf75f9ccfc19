package io.tartandb.exec.window;

import io.tartandb.plan.WindowCall;
import io.tartandb.value.Value;

/** first_value, last_value or nth_value with IGNORE NULLS. The four edges of the {@link Frame} are followed as ranks. */
final class NonNullFrameValue implements WindowFunction {
    private final WindowCall.Kind kind;
    private final Frame frame;
    private final Arguments arguments;
    private final NonNullValues values;
    private final NonNullValues.Counter start;
    private final NonNullValues.Counter gapStart;
    private final NonNullValues.Counter gapEnd;
    private final NonNullValues.Counter end;

    NonNullFrameValue(WindowCall.Kind kind, Frame frame, Arguments arguments, NonNullValues values) {
        this.kind = kind;
        this.frame = frame;
        this.arguments = arguments;
        this.values = values;
        this.start = values.new Counter();
        this.gapStart = values.new Counter();
        this.gapEnd = values.new Counter();
        this.end = values.new Counter();
    }

    @Override
    public void beginPartition(Value[] slots) {
        frame.beginPartition(slots);
        values.beginPartition();
        start.reset();
        gapStart.reset();
        gapEnd.reset();
        end.reset();
    }

    @Override
    public Value compute() {
        frame.move();
        long first = start.before(frame.start());
        long beforeGap = gapStart.before(frame.gapStart()) - first;
        long inGap = frame.hasRowInGap() && !arguments.ofCurrentRow(0).isNull() ? 1 : 0;
        long firstAfterGap = gapEnd.before(frame.gapEnd());
        long size = beforeGap + inGap + end.before(frame.end()) - firstAfterGap;
        long position = switch (kind) {
            case FIRST_VALUE -> 0;
            case LAST_VALUE -> size - 1;
            default -> FrameValue.ordinal(arguments) - 1;
        };
        boolean readsOnlyTheEnd = kind == WindowCall.Kind.LAST_VALUE && !frame.excludesRows();
        values.releaseBefore(readsOnlyTheEnd ? first + position : first);
        if (position < 0 || position >= size) {
            return Value.NULL;
        }
        if (position < beforeGap) {
            return values.get(first + position);
        }
        return position < beforeGap + inGap
                ? arguments.ofCurrentRow(0)
                : values.get(firstAfterGap + position - beforeGap - inGap);
    }

    @Override
    public long oldestNeeded() {
        return Math.min(frame.oldestNeeded(), frame.onlyGrows() ? frame.end() : frame.start());
    }
}
