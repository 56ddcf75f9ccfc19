package io.tartandb.table;

import io.tartandb.io.Scheduler;
import io.tartandb.value.TartanException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Applies the backlogs of a database's asynchronous indexes in the background. It takes the writer's turn only when
 * nobody has it, and ends its batch as soon as somebody asks. Nothing depends on it but the speed of look-ups.
 */
final class BacklogWorker {
    private static final long INTERVAL_MILLIS = 50;

    /** Bounds the work that is left to do once a writer is waiting. */
    private static final int BATCH_CHANGES = 16_384;

    private final Store store;
    private final Scheduler scheduler;
    private final ReentrantLock working = new ReentrantLock();
    private final ReentrantLock timerLock = new ReentrantLock();
    private volatile @Nullable Runnable stopTimer;
    private volatile boolean closed;
    private int batchRoom;

    BacklogWorker(Store store, Scheduler scheduler) {
        this.store = store;
        this.scheduler = scheduler;
    }

    /** Says that there may be a backlog. */
    void wake() {
        if (stopTimer == null) {
            setTimer(true);
        }
    }

    private void setTimer(boolean on) {
        timerLock.lock();
        try {
            Runnable stop = stopTimer;
            if (on && stop == null && !closed) {
                stopTimer = scheduler.repeat(INTERVAL_MILLIS, () -> scheduler.inBackground(this::run));
            } else if (!on && stop != null) {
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
            boolean more = !closed;
            while (more) {
                more = applyBatch() && !closed;
            }
        } catch (TartanException | OutOfMemoryError e) {
            // The backlog stays as it was. The next write wakes the worker, or meets the same fault and reports it.
            setTimer(false);
        } finally {
            working.unlock();
        }
    }

    /** Returns whether to go on at once. The timer stops during the turn, so no write can slip in unseen. */
    private boolean applyBatch() {
        try (Transaction transaction = new Transaction(store)) {
            if (!transaction.beginWriteIfIdle()) {
                return false;
            }
            batchRoom = BATCH_CHANGES;
            boolean done = IndexLayout.applyBacklogs(
                    transaction, () -> batchRoom-- > 0 && !store.pager().isWriterWaiting());
            if (done) {
                setTimer(false);
            }
            transaction.commit(false);
            return !done && batchRoom < 0;
        }
    }

    /** Waits for any batch to end, and starts no other. */
    void close() {
        closed = true;
        working.lock();
        try {
            setTimer(false);
        } finally {
            working.unlock();
        }
    }
}
