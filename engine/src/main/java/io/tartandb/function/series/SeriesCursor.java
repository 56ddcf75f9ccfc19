package io.tartandb.function.series;

import io.tartandb.function.source.IntegerRange;
import io.tartandb.function.source.RowCursor;
import io.tartandb.value.Value;

/**
 * Walks the terms of an arithmetic progression, which counts down if its step is negative.
 *
 * <p>Term number {@code n} is {@code start + n * step}, and {@code n} is its rowid. A range of values, an order and a
 * limit each come down to a first and a last number, so no term is made only to be passed over. A series may have 2^64
 * terms: numbers and distances are therefore unsigned.
 */
final class SeriesCursor implements RowCursor {
    private final Value start;
    private final Value stop;
    private final Value step;
    private final long origin;
    private final long stride;
    private long first;
    private long last;
    private long direction = 1;
    private long current;
    private boolean more;

    SeriesCursor(Value start, Value stop, Value step, IntegerRange range) {
        this.start = start;
        this.stop = stop;
        this.step = step;
        origin = start.asLong();
        stride = step.asLong() == 0 ? 1 : step.asLong();
        boolean rising = stride > 0;
        long low = Math.max(range.least(), rising ? origin : stop.asLong());
        long high = Math.min(range.greatest(), rising ? stop.asLong() : origin);
        if (start.isNull() || stop.isNull() || step.isNull() || range.isEmpty() || low > high) {
            return;
        }
        long spacing = rising ? stride : -stride;
        long nearest = rising ? low - origin : origin - high;
        long farthest = rising ? high - origin : origin - low;
        first = nearest == 0 ? 0 : Long.divideUnsigned(nearest - 1, spacing) + 1;
        last = Long.divideUnsigned(farthest, spacing);
        more = Long.compareUnsigned(first, last) <= 0;
    }

    /** Walks from the other end if the step leads the other way. Comes before {@link #limit}. */
    void order(boolean descending) {
        if (descending == (stride > 0)) {
            long end = first;
            first = last;
            last = end;
            direction = -1;
        }
    }

    void limit(long offset, long count) {
        long span = (last - first) * direction;
        more &= Long.compareUnsigned(offset, span) <= 0;
        first += offset * direction;
        if (Long.compareUnsigned(count - 1, span - offset) < 0) {
            last = first + (count - 1) * direction;
        }
    }

    @Override
    public boolean next() {
        if (!more) {
            return false;
        }
        current = first;
        more = first != last;
        first += direction;
        return true;
    }

    @Override
    public Value get(int column) {
        return switch (column) {
            case 0 -> Value.of(origin + current * stride);
            case 1 -> start;
            case 2 -> stop;
            case 3 -> step;
            default -> Value.of(current);
        };
    }

    @Override
    public void close() {
        more = false;
    }
}
