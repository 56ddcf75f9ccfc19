package io.tartandb.function.aggregate.statistics;

import io.tartandb.function.GroupStates;
import java.util.Arrays;

/**
 * For each of some groups, the count, the means and the sums of products of deviations of one variable x or of a pair.
 *
 * <p>A row is added by Welford's method, and two sets of rows are merged by that of Chan, Golub and LeVeque. Both work on
 * distances from the mean. The textbook's sum of squares would lose every digit of a small spread about a large mean.
 */
final class Moments {
    private static final int COUNT = 0;
    private static final int MEAN_X = 1;
    private static final int SQUARES_X = 2;
    private static final int MEAN_Y = 3;
    private static final int SQUARES_Y = 4;
    private static final int PRODUCTS = 5;

    private final boolean paired;
    private final int width;
    private double[] fields;

    /** Starts with room for one group. */
    Moments(boolean paired) {
        this.paired = paired;
        this.width = (paired ? PRODUCTS : SQUARES_X) + 1;
        this.fields = new double[width];
    }

    void grow(int groupCount) {
        if (fields.length < (long) width * groupCount) {
            fields = Arrays.copyOf(fields, GroupStates.capacityFor((long) width * groupCount));
        }
    }

    /** Adds a row. Of one variable, {@code y} is ignored. */
    void add(int group, double x, double y) {
        double[] state = fields;
        int at = width * group;
        double count = ++state[at + COUNT];
        double distanceX = x - state[at + MEAN_X];
        state[at + MEAN_X] += distanceX / count;
        state[at + SQUARES_X] += distanceX * (x - state[at + MEAN_X]);
        if (paired) {
            double distanceY = y - state[at + MEAN_Y];
            state[at + MEAN_Y] += distanceY / count;
            state[at + SQUARES_Y] += distanceY * (y - state[at + MEAN_Y]);
            state[at + PRODUCTS] += distanceX * (y - state[at + MEAN_Y]);
        }
    }

    void merge(int group, Moments later, int laterGroup) {
        int at = width * group;
        int from = width * laterGroup;
        double[] other = later.fields;
        if (other[from + COUNT] == 0) {
            return;
        }
        if (fields[at + COUNT] == 0) {
            System.arraycopy(other, from, fields, at, width);
            return;
        }
        double share = other[from + COUNT] / (fields[at + COUNT] + other[from + COUNT]);
        double weight = fields[at + COUNT] * share;
        double distanceX = other[from + MEAN_X] - fields[at + MEAN_X];
        fields[at + COUNT] += other[from + COUNT];
        fields[at + MEAN_X] += distanceX * share;
        fields[at + SQUARES_X] += other[from + SQUARES_X] + distanceX * distanceX * weight;
        if (paired) {
            double distanceY = other[from + MEAN_Y] - fields[at + MEAN_Y];
            fields[at + MEAN_Y] += distanceY * share;
            fields[at + SQUARES_Y] += other[from + SQUARES_Y] + distanceY * distanceY * weight;
            fields[at + PRODUCTS] += other[from + PRODUCTS] + distanceX * distanceY * weight;
        }
    }

    /** Sets what the first group knows of x. */
    void setX(double count, double mean, double squares) {
        fields[COUNT] = count;
        fields[MEAN_X] = mean;
        fields[SQUARES_X] = squares;
    }

    /** Sets the rest of the first group of a pair. */
    void setY(double mean, double squares, double products) {
        fields[MEAN_Y] = mean;
        fields[SQUARES_Y] = squares;
        fields[PRODUCTS] = products;
    }

    double count(int group) {
        return fields[width * group + COUNT];
    }

    double meanX(int group) {
        return fields[width * group + MEAN_X];
    }

    double squaresX(int group) {
        return fields[width * group + SQUARES_X];
    }

    double meanY(int group) {
        return fields[width * group + MEAN_Y];
    }

    double squaresY(int group) {
        return fields[width * group + SQUARES_Y];
    }

    double products(int group) {
        return fields[width * group + PRODUCTS];
    }

    long bytes() {
        return (long) Double.BYTES * fields.length;
    }
}
