package io.tartandb.exec.batch.key;

import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;

/** Turns values into small numbers that have their order. */
public final class Ranks {
    private Ranks() {}

    /** For each of some values, how many different ones come before it. */
    public static int[] of(int count, IntFunction<Value> values, Comparator<Value> order) {
        Integer[] sorted = new Integer[count];
        Arrays.setAll(sorted, i -> i);
        Arrays.sort(sorted, (left, right) -> order.compare(values.apply(left), values.apply(right)));
        int[] ranks = new int[count];
        for (int i = 1; i < count; i++) {
            boolean ties = order.compare(values.apply(sorted[i - 1]), values.apply(sorted[i])) == 0;
            ranks[sorted[i]] = ranks[sorted[i - 1]] + (ties ? 0 : 1);
        }
        return ranks;
    }
}
