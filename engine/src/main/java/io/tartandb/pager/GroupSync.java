package io.tartandb.pager;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;

/** Syncs the log on behalf of every commit that is waiting for it. Safe for any thread. */
final class GroupSync {
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition finished = lock.newCondition();
    private final LongSupplier lastWritten;
    private final Runnable sync;
    private boolean syncing;
    private volatile long durable;

    GroupSync(LongSupplier lastWritten, Runnable sync) {
        this.lastWritten = lastWritten;
        this.sync = sync;
    }

    /** Returns once a commit, which is already in the log, is durable. */
    void await(long commit) {
        if (durable >= commit || !takeLead(commit)) {
            return;
        }
        try {
            long target = lastWritten.getAsLong();
            sync.run();
            durable = target;
        } finally {
            lock.lock();
            try {
                syncing = false;
                finished.signalAll();
            } finally {
                lock.unlock();
            }
        }
    }

    /** Waits out the sync that is under way, and returns whether the caller must run the next. */
    private boolean takeLead(long commit) {
        lock.lock();
        try {
            while (syncing && durable < commit) {
                finished.awaitUninterruptibly();
            }
            if (durable >= commit) {
                return false;
            }
            syncing = true;
            return true;
        } finally {
            lock.unlock();
        }
    }
}
