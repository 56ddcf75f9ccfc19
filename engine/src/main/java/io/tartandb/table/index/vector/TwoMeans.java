package io.tartandb.table.index.vector;

import java.util.Arrays;

/**
 * Divides points into two clusters by Lloyd's algorithm, with no random choice.
 *
 * <p>Each round sorts the points along the line between the two means, cuts them at the middle of that line, and takes the means
 * of the two sides. The cut is moved if a side would get less than a quarter, so that an outlier or a heap of equal points cannot
 * leave one as full as before. The first line runs from the mean of all to the point farthest from it.
 */
final class TwoMeans {
    private static final int ROUNDS = 5;

    private final double[][] points;
    private final int[] sides;
    private final double[][] means = new double[2][];

    /** Takes at least four points. */
    TwoMeans(double[][] points) {
        this.points = points;
        this.sides = new int[points.length];
        means[0] = meanOf(0);
        means[1] = farthestFrom(means[0]);
        for (int round = 0; round < ROUNDS; round++) {
            cut();
            means[0] = meanOf(0);
            means[1] = meanOf(1);
        }
    }

    /** The cluster of a point: 0 or 1. */
    int sideOf(int point) {
        return sides[point];
    }

    double[] mean(int side) {
        return means[side];
    }

    private void cut() {
        double[] line = Space.subtract(means[1], means[0], new double[means[0].length]);
        double middle = (Space.dot(means[0], line) + Space.dot(means[1], line)) / 2;
        Neighbour[] alongLine = new Neighbour[points.length];
        int before = 0;
        for (int i = 0; i < points.length; i++) {
            alongLine[i] = new Neighbour(i, Space.dot(points[i], line));
            before += alongLine[i].distance() < middle ? 1 : 0;
        }
        Arrays.sort(alongLine);
        int cut = Math.max(points.length / 4, Math.min(before, points.length - points.length / 4));
        for (int place = 0; place < points.length; place++) {
            sides[(int) alongLine[place].id()] = place < cut ? 0 : 1;
        }
    }

    private double[] meanOf(int side) {
        double[] mean = new double[points[0].length];
        int count = 0;
        for (int i = 0; i < points.length; i++) {
            if (sides[i] == side) {
                add(points[i], mean);
                count++;
            }
        }
        Space.scale(mean, 0, mean.length, 1.0 / count);
        return mean;
    }

    private static void add(double[] point, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += point[i];
        }
    }

    private double[] farthestFrom(double[] centre) {
        double[] farthest = points[0];
        double greatest = 0;
        for (double[] point : points) {
            double squared = Space.squaredDistance(point, centre);
            if (squared > greatest) {
                greatest = squared;
                farthest = point;
            }
        }
        return farthest;
    }
}
