package io.tartandb.function;

import io.tartandb.value.Value;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of {@code generate_series(start, stop, step)}, made one at a time. A negative step counts down. */
final class Series implements Iterator<Value[]> {
    static final String NAME = "generate_series";

    private static final long DEFAULT_STOP = 0xffff_ffffL;

    private final Value start;
    private final Value stop;
    private final Value step;
    private final long last;
    private final long stride;
    private long next;
    private boolean more;

    private Series(Value start, Value stop, Value step) {
        this.start = start;
        this.stop = stop;
        this.step = step;
        next = start.asLong();
        last = stop.asLong();
        stride = step.asLong() == 0 ? 1 : step.asLong();
        more = !start.isNull() && !stop.isNull() && !step.isNull() && isWithin(next);
    }

    static TableFunction function() {
        return new TableFunction(NAME, List.of("value"), List.of("start", "stop", "step"), Series::rows);
    }

    private static Iterator<Value[]> rows(@Nullable Value[] arguments) {
        Value start = arguments[0];
        if (start == null) {
            throw Definitions.invalid("first argument to \"generate_series()\" missing or unusable");
        }
        return new Series(
                start,
                Objects.requireNonNullElse(arguments[1], Value.of(DEFAULT_STOP)),
                Objects.requireNonNullElse(arguments[2], Value.of(1)));
    }

    private boolean isWithin(long value) {
        return stride > 0 ? value <= last : value >= last;
    }

    @Override
    public boolean hasNext() {
        return more;
    }

    @Override
    public Value[] next() {
        if (!more) {
            throw new NoSuchElementException();
        }
        long value = next;
        next += stride;
        boolean wrapped = (next < value) == (stride > 0);
        more = !wrapped && isWithin(next);
        return new Value[] {Value.of(value), start, stop, step};
    }
}
