package io.tartandb.pager;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Sleeper;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/**
 * Gives waiting writers their turn in the order that they asked. A turn belongs to a transaction, not to a thread.
 *
 * <p>Waiters sleep in a linked list, and whoever ends a turn wakes only the first. So a turn costs the same however many wait. Only
 * joining the list allocates, and so a full heap cannot lose the turn.
 *
 * <p>Waking a thread takes longer than a small transaction, so handing each turn to a sleeper would leave it idle most of the time.
 * For a short slice after each waiter is served, a turn that ends is therefore left free: the first waiter is called, and a writer that
 * is already running may get there before it. Once the slice is over, the turn is handed straight to that waiter.
 */
final class WriterQueue {
    /** How long a writer spins before it queues. A small transaction ends sooner than a thread can sleep and wake. */
    private static final long SPIN_NANOS = 15_000;

    /** How often a writer whose time is up looks whether upkeep, which soon gives way, still has the turn. */
    private static final long UPKEEP_NANOS = 20_000_000;

    /** The longest that each waiter in the queue is held back for running writers, but for the transaction that is then under way. */
    private static final long SLICE_NANOS = 100_000;

    private static final class Waiter extends Sleeper {
        private final Object owner;
        private @Nullable Waiter next;
        private @Nullable Waiter previous;

        /** Whether it has been woken to take a free turn, and has not yet tried. */
        private volatile boolean called;

        Waiter(Object owner) {
            this.owner = owner;
        }
    }

    private final Latch lock = new Latch();
    private volatile @Nullable Object holder;
    private volatile @Nullable Waiter first;
    private @Nullable Waiter last;
    private volatile long sliceStartNanos = System.nanoTime() - SLICE_NANOS;

    /** Whether the turn is with upkeep, which counts against nobody's timeout. */
    private volatile boolean heldForUpkeep;

    /** Takes the turn for upkeep, if nobody has it. */
    boolean takeIfIdle(Object owner) {
        lock.lock();
        try {
            boolean free = first == null && takeIfFree(owner);
            heldForUpkeep |= free;
            return free;
        } finally {
            lock.unlock();
        }
    }

    private boolean takeIfFree(Object owner) {
        if (holder != null) {
            return false;
        }
        holder = owner;
        return true;
    }

    boolean isFree() {
        return holder == null;
    }

    boolean hasWaiters() {
        return first != null;
    }

    @SuppressWarnings("ReferenceEquality") // An owner is a token.
    boolean isHeldBy(Object owner) {
        return holder == owner;
    }

    /**
     * Waits for the turn, and returns whether it came in time. {@code checkCancelled} ends the wait by throwing. It is run
     * before the first sleep and after each {@link #wakeAll}.
     */
    boolean take(Object owner, long timeoutMillis, Runnable checkCancelled) {
        if (holder != null) {
            spinWhileTaken();
        }
        Waiter waiter;
        lock.lock();
        try {
            if (takeIfFree(owner)) {
                return true;
            }
            waiter = new Waiter(owner);
            append(waiter);
        } finally {
            lock.unlock();
        }
        boolean served = false;
        try {
            served = await(waiter, System.nanoTime() + timeoutMillis * 1_000_000, checkCancelled);
            if (served) {
                sliceStartNanos = System.nanoTime();
            }
            return served;
        } finally {
            waiter.endWait();
            if (!served) {
                leave(owner);
            }
        }
    }

    private void spinWhileTaken() {
        long start = System.nanoTime();
        while (holder != null && first == null && System.nanoTime() - start < SPIN_NANOS) {
            Sleeper.spin();
        }
    }

    private boolean await(Waiter waiter, long deadlineNanos, Runnable checkCancelled) {
        while (!isHeldBy(waiter.owner) && !(waiter.called && claim(waiter))) {
            long remainingNanos = deadlineNanos - System.nanoTime();
            if (remainingNanos <= 0 && !heldForUpkeep) {
                // Upkeep may be half way through passing the turn on, and only the lock shows the outcome.
                return claim(waiter);
            }
            if (waiter.wasInterrupted()) {
                throw new TartanException(ErrorCode.INTERRUPTED, "interrupted while waiting to write");
            }
            checkCancelled.run();
            waiter.sleep(remainingNanos > 0 ? remainingNanos : UPKEEP_NANOS);
        }
        return true;
    }

    /** Takes the turn for a waiter if it is free, and returns whether the waiter has it. */
    private boolean claim(Waiter waiter) {
        lock.lock();
        try {
            waiter.called = false;
            if (takeIfFree(waiter.owner)) {
                unlink(waiter);
            }
            return isHeldBy(waiter.owner);
        } finally {
            lock.unlock();
        }
    }

    /** Has every waiter look whether it has been cancelled. */
    void wakeAll() {
        lock.lock();
        try {
            for (Waiter waiter = first; waiter != null; waiter = waiter.next) {
                waiter.wake();
            }
        } finally {
            lock.unlock();
        }
    }

    /** Passes the turn on if an owner has it, and otherwise gives up any place that it has in the queue. */
    void leave(Object owner) {
        Waiter woken;
        lock.lock();
        try {
            if (isHeldBy(owner)) {
                holder = null;
                heldForUpkeep = false;
            } else {
                withdraw(owner);
            }
            woken = holder == null ? offerToFirst() : null;
        } finally {
            lock.unlock();
        }
        if (woken != null) {
            woken.wake();
        }
    }

    @SuppressWarnings("ReferenceEquality") // An owner is a token.
    private void withdraw(Object owner) {
        for (Waiter waiter = first; waiter != null; waiter = waiter.next) {
            if (waiter.owner == owner) {
                unlink(waiter);
                return;
            }
        }
    }

    /** Calls the first waiter to the free turn, or hands it over if the slice has ended. Returns the waiter if it must be woken. */
    private @Nullable Waiter offerToFirst() {
        Waiter waiter = first;
        if (waiter == null) {
            return null;
        }
        if (System.nanoTime() - sliceStartNanos >= SLICE_NANOS) {
            holder = waiter.owner;
            unlink(waiter);
            return waiter;
        }
        boolean asleep = !waiter.called;
        waiter.called = true;
        return asleep ? waiter : null;
    }

    private void append(Waiter waiter) {
        waiter.previous = last;
        if (last == null) {
            first = waiter;
        } else {
            last.next = waiter;
        }
        last = waiter;
    }

    private void unlink(Waiter waiter) {
        if (waiter.previous == null) {
            first = waiter.next;
        } else {
            waiter.previous.next = waiter.next;
        }
        if (waiter.next == null) {
            last = waiter.previous;
        } else {
            waiter.next.previous = waiter.previous;
        }
    }
}
