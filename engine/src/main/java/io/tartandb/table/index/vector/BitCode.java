package io.tartandb.table.index.vector;

import io.tartandb.value.rule.Intrinsics;

/**
 * A point in one bit for each coordinate, and bounds on a query's distance from such points. This is RaBitQ (Gao and Long, 2024).
 *
 * <p>A code describes the residual r, which is the point less its list's centroid:
 *
 * <pre>
 * | length |r| (float) | scale |r|^2 / sum |r[i]| (float) | words, with a bit set where r[i] > 0 |
 * </pre>
 *
 * With y as the query less the same centroid, and s as the signs, {@code scale * (s . y)} is an unbiased estimate of {@code r . y},
 * and so gives one of the squared distance {@code |r|^2 + |y|^2 - 2 r . y}. Its error is nearly normal, with a known deviation.
 * The coordinates of y are rounded to four bits and kept as four planes of bits, so {@code s . y} takes five bit counts a word.
 *
 * <p>An instance holds a query, for one list at a time.
 */
final class BitCode {
    private static final int WORDS_OFFSET = 2 * Float.BYTES;
    private static final int PLANES = 4;
    private static final int TOP_STEP = (1 << PLANES) - 1;

    /** The deviation of the estimate of {@code r . y}, in units of {@code |r| |y| / sqrt(width)}: the root of pi / 2 - 1. */
    private static final double DEVIATION = 0.76;

    private final double[] query;
    private final double deviations;
    private final double[] residual;
    private final long[] planes;
    private double squaredLength;
    private double least;
    private double step;
    private double sum;
    private double marginPerLength;

    /** @param deviations how far below its estimate a bound lies */
    BitCode(double[] query, double deviations) {
        this.query = query;
        this.deviations = deviations;
        this.residual = new double[query.length];
        this.planes = new long[query.length / Long.SIZE * PLANES];
    }

    int codeBytes() {
        return bytes(query.length);
    }

    private static int bytes(int width) {
        return WORDS_OFFSET + width / Byte.SIZE;
    }

    static byte[] encode(double[] point, double[] centroid) {
        byte[] code = new byte[bytes(point.length)];
        double squares = 0;
        double magnitudes = 0;
        for (int start = 0; start < point.length; start += Long.SIZE) {
            long word = 0;
            for (int bit = 0; bit < Long.SIZE; bit++) {
                double coordinate = point[start + bit] - centroid[start + bit];
                squares += coordinate * coordinate;
                magnitudes += Math.abs(coordinate);
                word |= (coordinate > 0 ? 1L : 0L) << bit;
            }
            Intrinsics.putLong(code, WORDS_OFFSET + start / Byte.SIZE, word);
        }
        Intrinsics.putInt(code, 0, Float.floatToRawIntBits((float) Math.sqrt(squares)));
        Intrinsics.putInt(
                code, Float.BYTES, Float.floatToRawIntBits(squares == 0 ? 0 : (float) (squares / magnitudes)));
        return code;
    }

    /** Gets ready for the codes of a list. */
    void centreOn(double[] centroid) {
        Space.subtract(query, centroid, residual);
        squaredLength = Space.dot(residual, residual);
        marginPerLength = 2 * deviations * DEVIATION * Math.sqrt(squaredLength / residual.length);
        double low = residual[0];
        double high = low;
        for (double coordinate : residual) {
            low = coordinate < low ? coordinate : low;
            high = coordinate > high ? coordinate : high;
        }
        least = low;
        step = (high - low) / TOP_STEP;
        long steps = 0;
        for (int word = 0; word < planes.length / PLANES; word++) {
            steps += fillPlanes(word);
        }
        sum = least * residual.length + step * steps;
    }

    /** Rounds the coordinates of one word to steps, and returns how many those are in all. */
    private int fillPlanes(int word) {
        double stepsPerUnit = step == 0 ? 0 : 1 / step;
        long ones = 0;
        long twos = 0;
        long fours = 0;
        long eights = 0;
        int total = 0;
        for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
            int steps = (int) ((residual[word * Long.SIZE + bit] - least) * stepsPerUnit + 0.5);
            ones = ones << 1 | (steps & 1);
            twos = twos << 1 | (steps >> 1 & 1);
            fours = fours << 1 | (steps >> 2 & 1);
            eights = eights << 1 | steps >> 3;
            total += steps;
        }
        planes[word * PLANES] = ones;
        planes[word * PLANES + 1] = twos;
        planes[word * PLANES + 2] = fours;
        planes[word * PLANES + 3] = eights;
        return total;
    }

    /** Whether the point of a code may be nearer to the query than to its own centroid. */
    boolean mayPreferQuery(byte[] bytes, int offset) {
        double length = Float.intBitsToFloat(Intrinsics.getInt(bytes, offset));
        return lowerBound(bytes, offset) < length * length;
    }

    /** A squared distance than which the point of a code is very likely no nearer. It is 0 if the code's floats have overflowed. */
    double lowerBound(byte[] bytes, int offset) {
        int positives = 0;
        int steps = 0;
        for (int plane = 0, at = offset + WORDS_OFFSET; plane < planes.length; plane += PLANES, at += Long.BYTES) {
            long word = Intrinsics.getLong(bytes, at);
            positives += Long.bitCount(word);
            steps += Long.bitCount(word & planes[plane])
                    + 2 * Long.bitCount(word & planes[plane + 1])
                    + 4 * Long.bitCount(word & planes[plane + 2])
                    + 8 * Long.bitCount(word & planes[plane + 3]);
        }
        long floats = Intrinsics.getLong(bytes, offset);
        double length = Float.intBitsToFloat((int) (floats >>> Integer.SIZE));
        double product = Float.intBitsToFloat((int) floats) * (2 * (least * positives + step * steps) - sum);
        double bound = length * (length - marginPerLength) + squaredLength - 2 * product;
        return bound > 0 ? bound : 0;
    }
}
