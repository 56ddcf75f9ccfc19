package io.tartandb.exec.batch.stage;

import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.kernel.Selector;
import io.tartandb.plan.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Passes the rows that meet all of some conditions. It learns which to test first: the cheap ones that drop the most. */
public final class FilterStage implements Sink {
    private static final int BATCHES_PER_REORDER = 32;

    private static final class Test {
        final Selector selector;
        final Batch passed = new Batch();
        long nanos;
        long dropped;

        Test(Selector selector) {
            this.selector = selector;
        }

        double nanosPerDroppedRow() {
            return (double) nanos / (double) (dropped + 1);
        }
    }

    private final Test[] tests;
    private final int movable;
    private final Sink next;
    private int[] selection = {};
    private long batches;

    /** Only the first {@code movable} of the selectors may change places. */
    public FilterStage(List<Selector> selectors, int movable, Sink next) {
        this.movable = movable;
        this.tests = Lists.map(selectors, Test::new).toArray(new Test[0]);
        this.next = next;
    }

    @Override
    public void accept(Batch batch) {
        boolean timed = tests.length > 1 && ++batches % BATCHES_PER_REORDER >= BATCHES_PER_REORDER - 2;
        if (tests.length > 1 && batches % BATCHES_PER_REORDER == 0) {
            reorder();
        }
        selection = selection.length < batch.size() ? new int[Batch.roomFor(batch.size())] : selection;
        Batch rows = batch;
        for (Test test : tests) {
            long start = timed ? System.nanoTime() : 0;
            int count = test.selector.select(rows, selection);
            if (timed) {
                test.nanos += System.nanoTime() - start;
                test.dropped += rows.size() - count;
            }
            if (count == 0) {
                return;
            }
            if (count < rows.size()) {
                test.passed.select(rows, selection, count);
                rows = test.passed;
            }
        }
        next.accept(rows);
    }

    /** Old measurements fade, so that a pause or a first batch's set-up is soon forgotten. */
    private void reorder() {
        Arrays.sort(
                tests,
                0,
                movable,
                Comparator.comparingDouble(test -> test.nanos == 0 ? Double.MAX_VALUE : test.nanosPerDroppedRow()));
        for (Test test : tests) {
            test.nanos /= 2;
            test.dropped /= 2;
        }
    }
}
