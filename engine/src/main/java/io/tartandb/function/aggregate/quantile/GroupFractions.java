package io.tartandb.function.aggregate.quantile;

import io.tartandb.column.Vector;
import io.tartandb.function.GroupStates;
import io.tartandb.function.aggregate.RealReader;
import java.util.Arrays;

/** The fraction that each group's first row gave to a {@link Quantile}, and the range of those that all its rows gave. */
final class GroupFractions {
    private static final int FIRST = 0;
    private static final int LEAST = 1;
    private static final int GREATEST = 2;
    private static final int FIELDS = 3;

    private final Quantile quantile;
    private final RealReader reader = new RealReader();

    /** Empty for a function that takes no fraction, and NaN for a group with no rows. */
    private double[] state = {};

    GroupFractions(Quantile quantile) {
        this.quantile = quantile;
    }

    void add(Vector arguments, int[] groups, int count, int groupCount) {
        grow(groupCount);
        double[] numbers = arguments.isNumeric() ? reader.read(arguments, count) : null;
        for (int i = 0; i < count; i++) {
            add(groups[i], numbers != null ? quantile.fractionOf(numbers[i]) : quantile.fractionOf(arguments.get(i)));
        }
    }

    private void grow(int groupCount) {
        int length = state.length;
        if (length < (long) FIELDS * groupCount) {
            state = Arrays.copyOf(state, GroupStates.capacityFor((long) FIELDS * groupCount));
            Arrays.fill(state, length, state.length, Double.NaN);
        }
    }

    private void add(int group, double fraction) {
        int at = FIELDS * group;
        if (state[at + FIRST] != fraction) {
            state[at + FIRST] = quantile.agree(state[at + FIRST], fraction);
            state[at + LEAST] = state[at + LEAST] < fraction ? state[at + LEAST] : fraction;
            state[at + GREATEST] = state[at + GREATEST] > fraction ? state[at + GREATEST] : fraction;
        }
    }

    void merge(GroupFractions later, int[] mapping, int groupCount) {
        for (int i = 0; i < Math.min(mapping.length, later.state.length / FIELDS); i++) {
            grow(groupCount);
            for (int at = FIELDS * i; at < FIELDS * (i + 1) && !Double.isNaN(later.state[at]); at++) {
                add(mapping[i], later.state[at]);
            }
        }
    }

    /** The fraction of a group that has rows. */
    double of(int group) {
        return state.length == 0 ? Quantile.MIDDLE : state[FIELDS * group + FIRST];
    }

    long bytes() {
        return (long) Double.BYTES * state.length;
    }
}
