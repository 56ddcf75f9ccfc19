package io.tartandb.table.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A place in an order, such that there is always another between any two: fractional indexing. It is a sequence of integers, compared
 * lexicographically.
 *
 * <p>A new label halves the gap that it falls in. When no gap is left it takes one more integer, which has room without end on both
 * sides and is counted in steps. So runs that ascend or descend, and random insertions, all give labels of logarithmic length. Only
 * insertions that close in on one point from both sides make them grow steadily, by a few bytes for each dozen.
 *
 * <p>As text, which has the same order, each integer is a character that gives its sign and width, and then its digits in base 64.
 */
final class Label {
    private static final Label FIRST = new Label(new long[] {0});

    private static final long STEP = 1 << 12;
    private static final int DIGIT_BITS = 6;
    private static final char ZERO_DIGIT = '0';
    private static final char ZERO_WIDTH = 'O';

    private final long[] parts;

    private Label(long[] parts) {
        this.parts = parts;
    }

    /** A label after one and before another, either of which may be missing. */
    static Label between(@Nullable Label low, @Nullable Label high) {
        if (low == null) {
            return high == null ? FIRST : high.endingAt(0, high.parts[0] - STEP);
        }
        if (high == null) {
            return low.endingAt(0, low.parts[0] + STEP);
        }
        int at = low.sharedWith(high);
        if (at == low.parts.length) {
            return high.endingAt(at, high.parts[at] - STEP);
        }
        if (high.parts[at] - low.parts[at] > 1) {
            return low.endingAt(at, (low.parts[at] + high.parts[at]) >> 1);
        }
        return low.endingAt(at + 1, at + 1 < low.parts.length ? low.parts[at + 1] + STEP : 0);
    }

    private int sharedWith(Label other) {
        int at = 0;
        while (at < parts.length && at < other.parts.length && parts[at] == other.parts[at]) {
            at++;
        }
        return at;
    }

    private Label endingAt(int position, long last) {
        long[] changed = Arrays.copyOf(parts, position + 1);
        changed[position] = last;
        return new Label(changed);
    }

    static Label parse(String text) {
        long[] parts = new long[text.length()];
        int count = 0;
        for (int at = 0; at < text.length(); count++) {
            int width = text.charAt(at++) - ZERO_WIDTH;
            parts[count] = width < 0 ? -1 : 0;
            for (int end = at + Math.abs(width); at < end; at++) {
                parts[count] = parts[count] << DIGIT_BITS | (text.charAt(at) - ZERO_DIGIT);
            }
        }
        return new Label(Arrays.copyOf(parts, count));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (long part : parts) {
            int bits = Long.SIZE - Long.numberOfLeadingZeros(part < 0 ? ~part | 1 : part);
            int width = (bits + DIGIT_BITS - 1) / DIGIT_BITS;
            text.append((char) (ZERO_WIDTH + (part < 0 ? -width : width)));
            for (int digit = width - 1; digit >= 0; digit--) {
                text.append((char) (ZERO_DIGIT + (part >> (DIGIT_BITS * digit) & ((1 << DIGIT_BITS) - 1))));
            }
        }
        return text.toString();
    }
}
