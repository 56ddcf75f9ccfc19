package io.tartandb.table.index.vector;

import io.tartandb.value.vector.FloatVectors;
import io.tartandb.value.vector.Metric;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns vectors into the points that an index works with, between which only the Euclidean distance counts.
 *
 * <p>For the cosine a vector is first scaled to length 1, which makes the squared distance twice the cosine distance. It is then
 * padded to whole words of a {@link BitCode}, and rotated. The rotation keeps all distances, but spreads any vector evenly over
 * the coordinates, so that their signs say much about it whatever the data are like. It is a few rounds of fixed, pseudo-random
 * changes of sign, each followed by a Walsh-Hadamard transform, and is part of the file format.
 */
final class Space {
    private static final int ROUNDS = 4;

    private Space() {}

    /** The number of a point's coordinates. */
    static int width(int dimension) {
        return (dimension + Long.SIZE - 1) / Long.SIZE * Long.SIZE;
    }

    /** The point of a vector in its blob form, or null if the metric gives it no distance from any other. */
    static double @Nullable [] pointOf(byte[] vector, Metric metric) {
        double[] elements = FloatVectors.decode(vector);
        double[] point = Arrays.copyOf(elements, width(elements.length));
        if (metric == Metric.COSINE) {
            double length = Math.sqrt(dot(point, point));
            if (length == 0) {
                return null;
            }
            scale(point, 0, point.length, 1 / length);
        }
        rotate(point);
        return point;
    }

    /** The squared distance between the points of two vectors that are so far apart. */
    static double squaredGap(double distance, Metric metric) {
        return metric == Metric.COSINE ? 2 * distance : distance * distance;
    }

    /** The transform needs a power of two, so the rounds take turns at the first and the last so many coordinates. */
    private static void rotate(double[] point) {
        int span = Integer.highestOneBit(point.length);
        for (int round = 0; round < ROUNDS; round++) {
            for (int start = 0; start < point.length; start += Long.SIZE) {
                long signs = splitMix(round * point.length + start + 1);
                for (int bit = 0; bit < Long.SIZE; bit++) {
                    point[start + bit] *= 1 - 2 * ((int) (signs >>> bit) & 1);
                }
            }
            int from = round % 2 == 0 ? 0 : point.length - span;
            hadamard(point, from, span);
            scale(point, from, span, 1 / Math.sqrt(span));
        }
    }

    /** Does two of the transform's stages in each pass, while two are left. */
    private static void hadamard(double[] point, int from, int span) {
        int stride = 1;
        for (; 4 * stride <= span; stride *= 4) {
            for (int quartet = 0; quartet < span / 4; quartet++) {
                int i = from + 4 * (quartet & -stride) + (quartet & (stride - 1));
                double firstSum = point[i] + point[i + stride];
                double firstDifference = point[i] - point[i + stride];
                double secondSum = point[i + 2 * stride] + point[i + 3 * stride];
                double secondDifference = point[i + 2 * stride] - point[i + 3 * stride];
                point[i] = firstSum + secondSum;
                point[i + stride] = firstDifference + secondDifference;
                point[i + 2 * stride] = firstSum - secondSum;
                point[i + 3 * stride] = firstDifference - secondDifference;
            }
        }
        for (int i = from; stride < span && i < from + stride; i++) {
            double sum = point[i] + point[i + stride];
            point[i + stride] = point[i] - point[i + stride];
            point[i] = sum;
        }
    }

    /** The nth number of SplitMix64 from a seed of 0. */
    private static long splitMix(int n) {
        long bits = n * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    static void scale(double[] point, int from, int count, double factor) {
        for (int i = from; i < from + count; i++) {
            point[i] *= factor;
        }
    }

    /** In four sums, so that the additions overlap. */
    static double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < left.length; i += 4) {
            first += left[i] * right[i];
            second += left[i + 1] * right[i + 1];
            third += left[i + 2] * right[i + 2];
            fourth += left[i + 3] * right[i + 3];
        }
        return (first + second) + (third + fourth);
    }

    static double squaredDistance(double[] left, double[] right) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < left.length; i += 2) {
            double evenGap = left[i] - right[i];
            double oddGap = left[i + 1] - right[i + 1];
            even += evenGap * evenGap;
            odd += oddGap * oddGap;
        }
        return even + odd;
    }

    /** Puts one point minus another in a target, which may be either, and returns that. */
    static double[] subtract(double[] left, double[] right, double[] target) {
        for (int i = 0; i < left.length; i++) {
            target[i] = left[i] - right[i];
        }
        return target;
    }
}
