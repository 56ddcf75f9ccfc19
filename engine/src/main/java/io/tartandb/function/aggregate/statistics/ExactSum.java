package io.tartandb.function.aggregate.statistics;

import java.util.Arrays;

/**
 * A sum of reals with no rounding, as one of Shewchuk's expansions: a few reals, smallest first, whose bits do not overlap.
 * Adding a value's negative therefore leaves no trace of it. The caller keeps the terms far from overflow.
 */
final class ExactSum {
    /** Multiplying by this splits a real into two halves whose products are exact (Dekker). */
    private static final double SPLITTER = 0x1p27 + 1;

    private double[] parts = new double[4];
    private int size;

    void clear() {
        size = 0;
    }

    void add(double value) {
        if (value == 0) {
            return;
        }
        double carried = value;
        int kept = 0;
        for (int i = 0; i < size; i++) {
            double sum = carried + parts[i];
            double fromPart = sum - carried;
            double error = (carried - (sum - fromPart)) + (parts[i] - fromPart);
            if (error != 0) {
                parts[kept++] = error;
            }
            carried = sum;
        }
        if (carried != 0) {
            parts = kept == parts.length ? Arrays.copyOf(parts, 2 * kept) : parts;
            parts[kept++] = carried;
        }
        size = kept;
    }

    void addProduct(double left, double right) {
        double product = left * right;
        double leftHigh = highHalf(left);
        double rightHigh = highHalf(right);
        double leftLow = left - leftHigh;
        double rightLow = right - rightHigh;
        add(((leftHigh * rightHigh - product) + leftHigh * rightLow + leftLow * rightHigh) + leftLow * rightLow);
        add(product);
    }

    private static double highHalf(double value) {
        double scaled = SPLITTER * value;
        return scaled - (scaled - value);
    }

    void addMultiple(ExactSum other, double factor) {
        for (int i = 0; i < other.size; i++) {
            addProduct(other.parts[i], factor);
        }
    }

    void subtractProduct(ExactSum left, ExactSum right) {
        for (int i = 0; i < left.size; i++) {
            addMultiple(right, -left.parts[i]);
        }
    }

    double rounded() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += parts[i];
        }
        return sum;
    }
}
