package io.tartandb.function.aggregate.statistics;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.function.aggregate.RealReader;

/** The states of every {@link Statistic} of the same arguments. */
final class MomentStates implements GroupStates {
    /** From so many rows of one group, two passes with no division beat Welford's one. */
    private static final int TWO_PASS_ROWS = 256;

    private final boolean paired;
    private final Moments moments;
    private final Moments ofBatch;
    private final RealReader readerX = new RealReader();
    private final RealReader readerY = new RealReader();
    private int size;

    MomentStates(boolean paired) {
        this.paired = paired;
        this.moments = new Moments(paired);
        this.ofBatch = new Moments(paired);
    }

    @Override
    public void grow(int groupCount) {
        size = groupCount;
        moments.grow(size);
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        double[] xs = readerX.read(arguments[arguments.length - 1], count);
        double[] ys = paired ? readerY.read(arguments[0], count) : xs;
        if (size == 1 && count >= TWO_PASS_ROWS && summarize(xs, ys, count)) {
            moments.merge(0, ofBatch, 0);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(xs[i]) && !Double.isNaN(ys[i])) {
                moments.add(groups[i], xs[i], ys[i]);
            }
        }
    }

    /**
     * Works out {@link #ofBatch}, unless a NULL or an infinity is among the rows. The means are taken of distances from the
     * first row, so that equal values have exactly no spread.
     */
    private boolean summarize(double[] xs, double[] ys, int count) {
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < count; i++) {
            sumX += xs[i] - xs[0];
            sumY += ys[i] - ys[0];
        }
        if (!Double.isFinite(sumX + sumY)) {
            return false;
        }
        double meanX = xs[0] + sumX / count;
        double meanY = ys[0] + sumY / count;
        double squaresX = 0;
        double squaresY = 0;
        double products = 0;
        for (int i = 0; i < count; i++) {
            double distanceX = xs[i] - meanX;
            double distanceY = ys[i] - meanY;
            squaresX += distanceX * distanceX;
            squaresY += distanceY * distanceY;
            products += distanceX * distanceY;
        }
        ofBatch.setX(count, meanX, squaresX);
        if (paired) {
            ofBatch.setY(meanY, squaresY, products);
        }
        return true;
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        for (int i = 0; i < mapping.length; i++) {
            moments.merge(mapping[i], ((MomentStates) later).moments, i);
        }
    }

    @Override
    public Vector finish(AggregateFunction function) {
        Statistic statistic = (Statistic) requireNonNull(function.kernel());
        VectorBuilder results = new VectorBuilder(null, size);
        for (int group = 0; group < size; group++) {
            results.add(statistic.resultOf(moments, group));
        }
        return results.vector();
    }

    @Override
    public long bytes() {
        return moments.bytes();
    }
}
