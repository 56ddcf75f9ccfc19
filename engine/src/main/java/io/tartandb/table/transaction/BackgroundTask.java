package io.tartandb.table.transaction;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.Scheduler;
import io.tartandb.io.lock.Mutex;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Upkeep that runs in the background at intervals, from when it is asked for until it is done. Nothing may depend on it.
 *
 * <p>Asking sets a flag and starts a timer, so further requests cost one volatile read. Each tick submits a run, unless one
 * is waiting. A run clears the flag before it works, so a request that arrives meanwhile is not lost, and the timer stops
 * after a run that leaves the flag clear.
 */
final class BackgroundTask {
    private final Scheduler scheduler;
    private final BackgroundFailures failures;
    private final Mutex working = new Mutex();
    private final Mutex timerLock = new Mutex();
    private final Work work;
    private @Nullable Runnable stopTimer;
    private volatile boolean wanted;
    private volatile boolean submitted;
    private volatile boolean closed;

    interface Work {
        BackgroundFailures.Work kind();

        long intervalMillis();

        /** Does some of the work, and returns whether more is left for the next time. */
        boolean run(BooleanSupplier mustStop);
    }

    BackgroundTask(Scheduler scheduler, BackgroundFailures failures, Work work) {
        this.scheduler = scheduler;
        this.failures = failures;
        this.work = work;
    }

    /** Never throws, since it follows commits. */
    void ask() {
        if (!wanted) {
            wanted = true;
            try {
                setTimer();
            } catch (RuntimeException | Error e) {
                wanted = false;
                failures.report(work.kind(), e);
            }
        }
    }

    private void setTimer() {
        timerLock.lock();
        try {
            Runnable stop = stopTimer;
            if (wanted && !closed) {
                stopTimer = stop != null ? stop : scheduler.repeat(work.intervalMillis(), this::submit);
            } else if (stop != null) {
                stopTimer = null;
                stop.run();
            }
        } finally {
            timerLock.unlock();
        }
    }

    private void submit() {
        if (!submitted) {
            try {
                submitted = true;
                scheduler.inBackground(Scheduler.Priority.LOW, this::run);
            } catch (OutOfMemoryError e) {
                submitted = false;
                failures.report(work.kind(), e);
            }
        }
    }

    private void run() {
        submitted = false;
        if (!working.tryLock()) {
            return;
        }
        try {
            wanted = false;
            if (!closed && work.run(() -> closed)) {
                wanted = true;
            }
        } catch (RuntimeException | Error e) {
            failures.report(work.kind(), e);
        } finally {
            working.unlock();
            setTimer();
        }
    }

    /** Waits for any work to end, and starts no more. */
    void close() {
        closed = true;
        working.lock();
        try {
            setTimer();
        } finally {
            working.unlock();
        }
    }
}
