package io.tartandb.io;

import io.tartandb.io.lock.Latch;
import io.tartandb.value.text.Ascii;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Logs and counts the failures of one database's upkeep, which no caller is there to be told of. Safe for any thread. */
public final class BackgroundFailures {
    /** After so many, only each so-manyth is logged, since work that is retried can fail many times a second. */
    private static final int LOGGED_IN_FULL = 100;

    /** These are constants because even a string literal takes heap the first time that it is reached. */
    public enum Work {
        CHECKPOINT,
        SYNC,
        RECOVERY,
        LOG_TRIMMING,
        INDEX_UPKEEP,
        SEGMENT_UPKEEP,
        ARCHIVING,
        TASK
    }

    private final String database;
    private final AtomicLong count = new AtomicLong();
    private volatile @Nullable Work unloggedWork;
    private volatile @Nullable Throwable unloggedCause;

    static {
        // The first failure may be that of the heap, which loading a class needs.
        Work.values();
    }

    public BackgroundFailures(String database) {
        this.database = database;
    }

    /**
     * Never throws. A full heap is logged only once it has room again, since a class of the JDK's that the logger failed to
     * initialise would be lost to the whole application.
     */
    public void report(Work work, Throwable cause) {
        count.incrementAndGet();
        if (cause instanceof OutOfMemoryError) {
            Latch.releaseAllHeld();
        }
        unloggedCause = cause;
        unloggedWork = work;
        logIfDue();
    }

    /** Logs the latest failure, if that has been put off. Never throws. */
    public void logIfDue() {
        Work work = unloggedWork;
        if (work == null || (unloggedCause instanceof OutOfMemoryError && !Host.hasHeapToSpare())) {
            return;
        }
        unloggedWork = null;
        try {
            long number = count.get();
            if (number <= LOGGED_IN_FULL || number % LOGGED_IN_FULL == 0) {
                String name = Ascii.lower(work.name()).replace('_', ' ');
                Host.warn(
                        name + " of " + database + " failed (failure " + number + " since it was opened)",
                        unloggedCause);
            }
        } catch (OutOfMemoryError ignored) {
            // It has been counted.
        }
    }

    public long count() {
        return count.get();
    }
}
