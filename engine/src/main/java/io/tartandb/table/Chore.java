package io.tartandb.table;

import io.tartandb.io.Scheduler;
import io.tartandb.value.TartanException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Upkeep that runs in the background at intervals, from when it is asked for until it is done. Nothing may depend on it. */
final class Chore {
    private final Scheduler scheduler;
    private final long intervalMillis;
    private final ReentrantLock working = new ReentrantLock();
    private final ReentrantLock timerLock = new ReentrantLock();
    private final Work work;
    private @Nullable Runnable stopTimer;
    private volatile boolean wanted;
    private volatile boolean closed;

    /** Does some of the work, and returns whether more is left for the next time. */
    interface Work {
        boolean run(BooleanSupplier mustStop);
    }

    Chore(Scheduler scheduler, long intervalMillis, Work work) {
        this.scheduler = scheduler;
        this.intervalMillis = intervalMillis;
        this.work = work;
    }

    void ask() {
        if (!wanted) {
            wanted = true;
            setTimer();
        }
    }

    private void setTimer() {
        timerLock.lock();
        try {
            Runnable stop = stopTimer;
            if (wanted && !closed) {
                stopTimer =
                        stop != null ? stop : scheduler.repeat(intervalMillis, () -> scheduler.inBackground(this::run));
            } else if (stop != null) {
                stopTimer = null;
                stop.run();
            }
        } finally {
            timerLock.unlock();
        }
    }

    private void run() {
        if (!working.tryLock()) {
            return;
        }
        try {
            wanted = false;
            if (!closed && work.run(() -> closed)) {
                wanted = true;
            }
        } catch (TartanException | OutOfMemoryError ignored) {
            // Whoever next needs the work done meets the same fault, and reports it.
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
