package io.tartandb.function.aggregate.quantile;

import java.util.Arrays;

/**
 * Finds the number of a given rank without sorting, by Hoare's quickselect.
 *
 * <p>Each round splits the range about the median of three of its numbers and keeps the side that has the rank, which takes
 * linear time in all. A range that is short, or that too many bad splits have left, is sorted.
 */
final class Selection {
    private static final int SHORT_RANGE = 16;
    private static final int MOST_ROUNDS = 64;

    private Selection() {}

    /** Reorders a range so that {@code target} has the number that a sort would put there, with none less after it. */
    static double select(double[] numbers, int from, int to, int target) {
        int low = from;
        int high = to;
        for (int round = 0; high - low > SHORT_RANGE && round < MOST_ROUNDS; round++) {
            int quarter = (high - low) / 4;
            double pivot = median(numbers[low + quarter], numbers[low + 2 * quarter], numbers[high - quarter]);
            int split = moveForward(numbers, low, high, pivot);
            if (target < split) {
                high = split;
            } else if (split > low) {
                low = split;
            } else {
                // The pivot is the least, so only setting its equals aside makes progress.
                low = moveForward(numbers, low, high, Math.nextUp(pivot));
                if (target < low || pivot == Double.POSITIVE_INFINITY) {
                    return numbers[target];
                }
            }
        }
        Arrays.sort(numbers, low, high);
        return numbers[target];
    }

    /** Lomuto's partition, with no branch to mispredict: moves the numbers below a bound first, and says where they end. */
    private static int moveForward(double[] numbers, int from, int to, double bound) {
        int split = from;
        for (int i = from; i < to; i++) {
            double number = numbers[i];
            numbers[i] = numbers[split];
            numbers[split] = number;
            split += number < bound ? 1 : 0;
        }
        return split;
    }

    private static double median(double first, double second, double third) {
        return Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
    }

    static double least(double[] numbers, int from, int to) {
        double least = numbers[from];
        for (int i = from + 1; i < to; i++) {
            least = numbers[i] < least ? numbers[i] : least;
        }
        return least;
    }
}
