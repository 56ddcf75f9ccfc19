package io.tartandb.exec;

import io.tartandb.io.Platform;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.atomic.AtomicLong;

/** Stops a statement that has been cancelled or interrupted, or has run out of time. */
public final class Watchdog {
    /** Few, because one step may call a slow function. */
    private static final int TICKS_PER_CHECK = 32;

    private static final long NO_DEADLINE = Long.MAX_VALUE;

    private final Platform platform;
    private final AtomicLong cancellations;
    private long cancellationsAtStart;
    private long deadlineMillis = NO_DEADLINE;
    private int ticks;

    public Watchdog(Platform platform, ConnectionState connection) {
        this.platform = platform;
        this.cancellations = connection.cancellations;
    }

    /** Begins to watch a run. A timeout of 0 means none. */
    public void start(long timeoutMillis) {
        cancellationsAtStart = cancellations.get();
        deadlineMillis =
                timeoutMillis == 0 ? NO_DEADLINE : platform.nowMillis() + Math.min(timeoutMillis, NO_DEADLINE / 2);
        ticks = 0;
    }

    /** Counts a step of work, and now and then checks. */
    public void tick() {
        if (++ticks == TICKS_PER_CHECK) {
            ticks = 0;
            check();
        }
    }

    /** Throws if the statement must stop. Its worker threads may call this too. */
    public void check() {
        if (cancellations.get() != cancellationsAtStart || platform.scheduler().interrupted()) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted");
        }
        if (deadlineMillis != NO_DEADLINE && platform.nowMillis() >= deadlineMillis) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted: the statement ran out of time");
        }
    }
}
