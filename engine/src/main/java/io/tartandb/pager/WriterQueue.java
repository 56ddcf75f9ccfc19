package io.tartandb.pager;

import io.tartandb.io.Sleeper;
import io.tartandb.io.ThreadScheduler;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/** Gives writers their turn in the order that they asked. A turn belongs to a transaction, not to a thread. */
final class WriterQueue {
    /** How often a waiting writer looks whether it has been cancelled. */
    private static final long POLL_NANOS = 20_000_000;

    /** How long a writer spins before it queues. A small transaction ends sooner than a thread can sleep and wake. */
    private static final long SPIN_NANOS = 15_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Deque<Condition> waiting = new ArrayDeque<>();
    private volatile boolean taken;

    /** Whether the turn is with upkeep, which soon gives way and so counts against nobody's timeout. */
    private boolean takenForUpkeep;

    private volatile int waiters;

    /** Takes the turn for upkeep, if nobody has or wants it. */
    boolean takeIfIdle() {
        lock.lock();
        try {
            boolean served = !taken && waiting.isEmpty();
            taken |= served;
            takenForUpkeep |= served;
            return served;
        } finally {
            lock.unlock();
        }
    }

    boolean hasWaiters() {
        return waiters > 0;
    }

    /** Waits for the turn, and returns whether it came in time. {@code checkCancelled} ends the wait by throwing. */
    boolean take(long timeoutMillis, Runnable checkCancelled) {
        if (taken) {
            spinWhileTaken();
        }
        lock.lock();
        try {
            boolean served = (!taken && waiting.isEmpty()) || await(timeoutMillis, checkCancelled);
            taken |= served;
            return served;
        } finally {
            lock.unlock();
        }
    }

    private void spinWhileTaken() {
        long start = System.nanoTime();
        while (taken && waiters == 0 && System.nanoTime() - start < SPIN_NANOS) {
            Sleeper.spin();
        }
    }

    private boolean await(long timeoutMillis, Runnable checkCancelled) {
        long deadline = System.nanoTime() + timeoutMillis * 1_000_000;
        Condition place = lock.newCondition();
        waiting.add(place);
        waiters = waiting.size();
        boolean served = false;
        try {
            while (taken || !place.equals(waiting.peek())) {
                long remaining = takenForUpkeep ? POLL_NANOS : deadline - System.nanoTime();
                if (remaining <= 0) {
                    return false;
                }
                checkCancelled.run();
                place.awaitNanos(Math.min(remaining, POLL_NANOS));
            }
            served = true;
            return true;
        } catch (InterruptedException e) {
            ThreadScheduler.restoreInterrupt();
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted while waiting to write", e);
        } finally {
            waiting.remove(place);
            waiters = waiting.size();
            if (!served) {
                wakeFirst();
            }
        }
    }

    void pass() {
        lock.lock();
        try {
            taken = false;
            takenForUpkeep = false;
            wakeFirst();
        } finally {
            lock.unlock();
        }
    }

    private void wakeFirst() {
        Condition first = waiting.peek();
        if (first != null) {
            first.signal();
        }
    }
}
