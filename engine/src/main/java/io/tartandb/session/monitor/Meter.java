package io.tartandb.session.monitor;

import io.tartandb.io.telemetry.StatementTrace;
import org.jspecify.annotations.Nullable;

/**
 * Times the runs of one prepared statement, and counts them until its connection hands the counts on.
 *
 * <p>Two readings of the clock would add a tenth to a point read. So once a statement has proved quick, only one run in
 * {@value #SAMPLE_PERIOD} is timed. Each of the others is taken to have lasted the recent average, unless the {@link Ticker} shows
 * that it lasted longer. Calls, errors and rows are always exact.
 */
public final class Meter {
    static final int RUNS_BEFORE_SAMPLING = 100;

    /** A prime, so that it does not fall in step with a caller's own cycle. */
    static final int SAMPLE_PERIOD = 61;

    private static final long QUICK_NANOS = 20_000;

    /** The latest timed run is one part in so many of the average. */
    private static final int SMOOTHING = 8;

    final String shape;
    final Stamp start = new Stamp();

    /** The runs that are not yet in the database's table, and how often that had been reset when they began. */
    final Tally pending = new Tally();

    int resets;
    boolean isListed;
    boolean isRunning;

    @Nullable
    StatementTrace trace;

    private long timedRuns;
    private int untimedRunsLeft;
    private long averageNanos;

    public Meter(String shape) {
        this.shape = shape;
    }

    public String shape() {
        return shape;
    }

    /** Starts a run with the stamp of the last, if neither is timed or traced and the tick is still the same. */
    boolean startLikeLastRun() {
        if (untimedRunsLeft == 0 || trace != null || !start.isInCurrentTick()) {
            return false;
        }
        untimedRunsLeft--;
        return true;
    }

    void startClock(Ticker ticker, boolean maySample) {
        if (untimedRunsLeft > 0 && maySample) {
            untimedRunsLeft--;
            start.setRoughly(ticker.current());
        } else {
            start.setExactly(ticker.nanos());
        }
    }

    /** How long the run took. */
    long stopClock(Ticker ticker) {
        long nanos = start.ageNanos(ticker);
        if (!start.isExact()) {
            return Math.max(nanos, averageNanos);
        }
        averageNanos += (nanos - averageNanos) / Math.min(++timedRuns, SMOOTHING);
        untimedRunsLeft = timedRuns >= RUNS_BEFORE_SAMPLING && averageNanos < QUICK_NANOS ? SAMPLE_PERIOD - 1 : 0;
        return nanos;
    }
}
