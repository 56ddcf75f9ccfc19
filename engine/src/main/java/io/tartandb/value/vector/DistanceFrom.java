package io.tartandb.value.vector;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;

/**
 * Measures from one vector, which is decoded once, to others that are read in place. Every distance that SQL shows comes from here.
 *
 * <p>Sums are kept as doubles, in which no product of floats overflows or is rounded. Even and odd elements have sums of their
 * own, so that the additions overlap. Their order is fixed, so a distance has the same bits on any machine, and from either end.
 */
public final class DistanceFrom {
    private final Metric metric;
    private final double[] origin;
    private final double squaredLength;

    /** Takes a vector's {@linkplain FloatVectors#bytesOf blob form}. */
    public DistanceFrom(Metric metric, byte[] vector) {
        this.metric = metric;
        this.origin = FloatVectors.decode(vector);
        double[] sums = new double[2];
        for (int i = 0; i < origin.length; i++) {
            sums[i % 2] += origin[i] * origin[i];
        }
        this.squaredLength = sums[0] + sums[1];
    }

    /** The distance to a vector in its blob form, or NaN if there is none. */
    public double to(byte[] vector) {
        if (vector.length != origin.length * Float.BYTES) {
            int other = vector.length / Float.BYTES;
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "vectors must have the same dimension, but have " + Math.min(origin.length, other) + " and "
                            + Math.max(origin.length, other));
        }
        return metric == Metric.COSINE ? cosine(vector) : euclidean(vector);
    }

    private double cosine(byte[] vector) {
        double evenProducts = 0;
        double oddProducts = 0;
        double evenSquares = 0;
        double oddSquares = 0;
        int i = 0;
        for (; i < origin.length - 1; i += 2) {
            long pair = pairAt(vector, i);
            double even = Float.intBitsToFloat((int) pair);
            double odd = Float.intBitsToFloat((int) (pair >>> Integer.SIZE));
            evenProducts += even * origin[i];
            oddProducts += odd * origin[i + 1];
            evenSquares += even * even;
            oddSquares += odd * odd;
        }
        if (i < origin.length) {
            double last = FloatVectors.element(vector, i);
            evenProducts += last * origin[i];
            evenSquares += last * last;
        }
        double squares = evenSquares + oddSquares;
        FloatVectors.checkFinite(squares);
        double cosine = (evenProducts + oddProducts) / Math.sqrt(squares * squaredLength);
        return cosine > 1 ? 0 : cosine < -1 ? 2 : 1 - cosine;
    }

    private double euclidean(byte[] vector) {
        double evenSquares = 0;
        double oddSquares = 0;
        int i = 0;
        for (; i < origin.length - 1; i += 2) {
            long pair = pairAt(vector, i);
            double even = Float.intBitsToFloat((int) pair) - origin[i];
            double odd = Float.intBitsToFloat((int) (pair >>> Integer.SIZE)) - origin[i + 1];
            evenSquares += even * even;
            oddSquares += odd * odd;
        }
        if (i < origin.length) {
            double last = FloatVectors.element(vector, i) - origin[i];
            evenSquares += last * last;
        }
        double squares = evenSquares + oddSquares;
        FloatVectors.checkFinite(squares);
        return Math.sqrt(squares);
    }

    /** The bits of an element, below those of the next. */
    private static long pairAt(byte[] vector, int index) {
        return Long.reverseBytes(Intrinsics.getLong(vector, index * Float.BYTES));
    }
}
