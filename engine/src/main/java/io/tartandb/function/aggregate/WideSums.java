package io.tartandb.function.aggregate;

import io.tartandb.function.GroupStates;
import io.tartandb.function.Summation;
import java.util.Arrays;

/**
 * A 128-bit sum of integers for each group, which also knows whether a 64-bit sum would have overflowed on the way.
 *
 * <p>A thread sees only a stretch of the rows, and whether its running sum overflows depends on the sum of the rows before
 * that stretch. So each group keeps how far its running sum has been above and below zero. A merge adds those two
 * excursions to the earlier sum. They are unsigned, since no start within 64 bits survives a longer one.
 */
final class WideSums {
    private static final int LOW = 0;
    private static final int HIGH = 1;
    private static final int RISE = 2;
    private static final int FALL = 3;
    private static final int FIELDS = 4;

    /** The greatest unsigned number. A rise and a fall that are both so long overflow from any start. */
    private static final long ENDLESS = -1;

    private long[] state = {};

    void grow(int groupCount) {
        if (state.length < (long) FIELDS * groupCount) {
            state = Arrays.copyOf(state, GroupStates.capacityFor((long) FIELDS * groupCount));
        }
    }

    void add(int group, long value) {
        int at = FIELDS * group;
        add(at, value >> 63, value);
        if ((state[at + RISE] & state[at + FALL]) != ENDLESS) {
            noteExcursion(at, state[at + HIGH], state[at + LOW]);
        }
    }

    private void add(int at, long high, long low) {
        state[at + HIGH] += high + carry(state[at + LOW], low);
        state[at + LOW] += low;
    }

    private static long carry(long left, long right) {
        return ((left & right) | ((left | right) & ~(left + right))) >>> 63;
    }

    private void noteExcursion(int at, long high, long low) {
        if (high == 0) {
            state[at + RISE] = maxUnsigned(state[at + RISE], low);
        } else if (high == -1 && low != 0) {
            state[at + FALL] = maxUnsigned(state[at + FALL], -low);
        } else {
            state[at + RISE] = ENDLESS;
            state[at + FALL] = ENDLESS;
        }
    }

    private static long maxUnsigned(long left, long right) {
        return Math.max(left ^ Long.MIN_VALUE, right ^ Long.MIN_VALUE) ^ Long.MIN_VALUE;
    }

    void merge(int group, WideSums later, int laterGroup) {
        int at = FIELDS * group;
        int from = FIELDS * laterGroup;
        long high = state[at + HIGH];
        long low = state[at + LOW];
        long rise = later.state[from + RISE];
        long fall = later.state[from + FALL];
        noteExcursion(at, high + carry(low, rise), low + rise);
        if (fall != 0) {
            noteExcursion(at, high - 1 + carry(low, -fall), low - fall);
        }
        add(at, later.state[from + HIGH], later.state[from + LOW]);
    }

    /** Adds a group's sum, which is of so many integers, to a summation. */
    void addTo(Summation summation, int group, long count) {
        int at = FIELDS * group;
        long low = state[at + LOW];
        summation.addIntegers(count, low);
        long fall = state[at + FALL];
        if (state[at + RISE] < 0 || (fall < 0 && fall != Long.MIN_VALUE)) {
            summation.addOverflow(state[at + HIGH] - (low >> 63));
        }
    }

    long bytes() {
        return (long) Long.BYTES * state.length;
    }
}
