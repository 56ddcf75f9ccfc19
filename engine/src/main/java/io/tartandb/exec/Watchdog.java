package io.tartandb.exec;

import io.tartandb.io.Platform;
import io.tartandb.jit.NotInlined;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.atomic.AtomicLong;

/** Stops a statement that has been cancelled or interrupted, or has run out of time. The time between its rows is the caller's, and does not count. */
public final class Watchdog {
    /** Few, because one step may call a slow function. */
    private static final int TICKS_PER_CHECK = 32;

    private static final long NO_DEADLINE = Long.MAX_VALUE;

    private final Platform platform;
    private final ConnectionState connection;
    private final AtomicLong cancellations;
    private long cancellationsAtStart;
    private long deadlineMicros = NO_DEADLINE;
    private long pausedAtMicros;
    private final Runnable checker = new Checker();

    public Watchdog(Platform platform, ConnectionState connection) {
        this(platform, connection, connection.cancellations);
    }

    private Watchdog(Platform platform, ConnectionState connection, AtomicLong cancellations) {
        this.platform = platform;
        this.connection = connection;
        this.cancellations = cancellations;
    }

    /** One that another thread may tick until this one is next paused. Its steps are not counted as the connection's. */
    Watchdog forWorker() {
        Watchdog worker = new Watchdog(platform, new ConnectionState(), cancellations);
        worker.connection.progress = connection.progress;
        worker.cancellationsAtStart = cancellationsAtStart;
        worker.deadlineMicros = deadlineMicros;
        return worker;
    }

    /** Begins to watch a run. A timeout of 0 means none. */
    public void start(long timeoutMillis) {
        cancellationsAtStart = cancellations.get();
        deadlineMicros =
                timeoutMillis == 0 ? NO_DEADLINE : nowMicros() + Math.min(timeoutMillis, NO_DEADLINE / 4000) * 1000;
    }

    /** Stops the clock, as the statement returns to its caller. */
    public void pause() {
        if (deadlineMicros != NO_DEADLINE) {
            pausedAtMicros = nowMicros();
        }
    }

    public void resume() {
        if (deadlineMicros != NO_DEADLINE) {
            deadlineMicros += nowMicros() - pausedAtMicros;
        }
    }

    /** Rounded up, so that {@link #check} throws after a wait of this long. */
    public long remainingMillis() {
        return deadlineMicros == NO_DEADLINE ? Long.MAX_VALUE : Math.max(0, deadlineMicros - nowMicros()) / 1000 + 1;
    }

    private long nowMicros() {
        return platform.clockMicros().getAsLong();
    }

    /** Runs {@link #check}. */
    public Runnable checker() {
        return checker;
    }

    /** Counts a step of work, and now and then checks. */
    public void tick() {
        if (++connection.steps % TICKS_PER_CHECK == 0) {
            checkAfter(TICKS_PER_CHECK);
        }
    }

    /** As {@link #check}, and tells any progress handler of some steps. Worker threads may call this too. */
    @NotInlined
    public void checkAfter(long steps) {
        check();
        reportProgress(steps);
    }

    private void reportProgress(long steps) {
        Progress progress = connection.progress;
        if (progress != null) {
            progress.advance(steps);
        }
    }

    /** Counts rows that are passed without a {@link #tick} for each. Worker threads may call this too. */
    public void countRows(long rows) {
        connection.bulkRows.addAndGet(rows);
        reportProgress(rows);
    }

    /** Throws if the statement must stop. Its worker threads may call this too. */
    public void check() {
        if (cancellations.get() != cancellationsAtStart || platform.scheduler().interrupted()) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted");
        }
        if (deadlineMicros != NO_DEADLINE && nowMicros() >= deadlineMicros) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted: the statement ran out of time");
        }
    }

    private final class Checker implements Runnable {
        @Override
        public void run() {
            check();
        }
    }
}
