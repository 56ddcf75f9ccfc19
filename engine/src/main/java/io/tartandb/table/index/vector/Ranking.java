package io.tartandb.table.index.vector;

import io.tartandb.value.vector.Metric;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the nearest few of many candidates, while measuring as few as it can.
 *
 * <p>A candidate comes with a lower bound, and waits unless that already rules it out. Those that wait are measured in the order
 * of their bounds, until the next is beyond the farthest of the best so far.
 */
final class Ranking {
    private static final int MAX_WAITING = 1024;

    /** Gives a candidate's true distance. */
    interface Measure {
        double distanceOf(long id);
    }

    private final int count;
    private final Metric metric;
    private final Measure measure;
    private final PriorityQueue<Neighbour> farthestFirst = new PriorityQueue<>(Collections.reverseOrder());
    private long[] ids = new long[MAX_WAITING / 8];

    /** The bits of each bound as a float, which sort as it does, above its place in {@link #ids}. */
    private long[] bounds = new long[ids.length];

    private int waiting;
    private double threshold = Double.POSITIVE_INFINITY;

    Ranking(int count, Metric metric, Measure measure) {
        this.count = count;
        this.metric = metric;
        this.measure = measure;
    }

    /** The bound is on the squared distance between points. */
    void offer(long id, double lowerBound) {
        if (lowerBound >= threshold) {
            return;
        }
        if (waiting == ids.length) {
            ids = Arrays.copyOf(ids, 2 * waiting);
            bounds = Arrays.copyOf(bounds, 2 * waiting);
        }
        ids[waiting] = id;
        bounds[waiting] =
                (long) Float.floatToRawIntBits((float) Math.min(lowerBound, Float.MAX_VALUE)) << Integer.SIZE | waiting;
        if (++waiting == MAX_WAITING) {
            measureWaiting();
        }
    }

    /** Most are never measured, so they are put in a binary heap and not sorted. */
    private void measureWaiting() {
        for (int parent = waiting / 2 - 1; parent >= 0; parent--) {
            sink(parent, bounds[parent]);
        }
        while (waiting > 0 && Float.intBitsToFloat((int) (bounds[0] >>> Integer.SIZE)) < threshold) {
            long id = ids[(int) bounds[0]];
            sink(0, bounds[--waiting]);
            keepIfNear(new Neighbour(id, measure.distanceOf(id)));
        }
        waiting = 0;
    }

    /** Puts a bound at a place in the heap, or as far below it as it belongs. */
    private void sink(int from, long bound) {
        int place = from;
        for (int child = 2 * place + 1; child < waiting; child = 2 * place + 1) {
            child += child + 1 < waiting && bounds[child + 1] < bounds[child] ? 1 : 0;
            if (bound <= bounds[child]) {
                break;
            }
            bounds[place] = bounds[child];
            place = child;
        }
        bounds[place] = bound;
    }

    private void keepIfNear(Neighbour candidate) {
        farthestFirst.add(candidate);
        if (farthestFirst.size() > count) {
            farthestFirst.remove();
        }
        if (farthestFirst.size() == count) {
            threshold = Space.squaredGap(farthestFirst.element().distance(), metric);
        }
    }

    List<Neighbour> nearestFirst() {
        measureWaiting();
        List<Neighbour> best = new ArrayList<>(farthestFirst);
        Collections.sort(best);
        return best;
    }
}
