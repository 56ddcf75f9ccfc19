package io.tartandb.pager.log;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Sleeper;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Syncs the log on behalf of every commit that is waiting for it. Safe for any thread.
 *
 * <p>If each sync began as the last one ended, writers that commit without pause would fall into two groups that take turns.
 * So the next sync is held for those of the last group who came back promptly the time before, and the last of them to
 * arrive runs it. A lone writer, or one that does other work between its commits, is never waited for.
 */
public final class GroupSync {
    /** A writer is on time if it follows the one before it within one part in so many of a sync's time. */
    private static final int ON_TIME_SHARE = 2;

    /** A sync is held until nobody has come back for so many times as long as one takes. */
    private static final int LONGEST_HOLD = 2;

    /** One who expects to be woken looks again after so long, in case whoever should lead has run out of memory. */
    private static final long UNTIL_WOKEN_NANOS = 1_000_000_000;

    /** One thread's one wait. A writer makes it before its commit, after which a full heap could no longer be made good. */
    public static final class Waiter extends Sleeper {
        private long commit;
        private boolean patient;
        private boolean onTime;

        /** Whether it was on time now or the time before, since any thread is held up now and then. */
        private boolean prompt;

        private @Nullable Waiter next;
    }

    private final Latch lock = new Latch();
    private final LongSupplier lastWritten;
    private final Runnable sync;
    private final LongSupplier clockNanos;
    private volatile long durable;
    private volatile boolean shared;

    /** A list, whose last keeps the deadline while the sync is held. */
    private @Nullable Waiter waiting;

    /** A list of those whom the last sync served. */
    private @Nullable Waiter released;

    private boolean syncing;
    private int awaitedCount;

    /** What the last sync took. It at most doubles each time, so that a stall or one huge commit sets no long hold. */
    private long syncNanos;

    private long lastArrivalNanos;

    public GroupSync(LongSupplier lastWritten, Runnable sync, LongSupplier clockNanos) {
        this.lastWritten = lastWritten;
        this.sync = sync;
        this.clockNanos = clockNanos;
    }

    /** Whether the last sync had more than one waiting for it. */
    public boolean isShared() {
        return shared;
    }

    /** Returns once a commit, which is already in the log, is durable. The sync is held for nobody. */
    public void await(long commit) {
        if (durable < commit) {
            serve(new Waiter(), commit);
        }
    }

    /** As {@link #await}, for a writer that has passed its turn on and so can wait for others to commit too. */
    public void awaitWithOthers(Waiter waiter, long commit) {
        waiter.patient = true;
        serve(waiter, commit);
    }

    private void serve(Waiter waiter, long commit) {
        waiter.commit = commit;
        try {
            for (boolean joined = false; durable < commit; joined = true) {
                long pauseNanos = pauseOrLead(waiter, joined);
                if (pauseNanos == 0) {
                    lead(waiter);
                } else {
                    waiter.sleep(pauseNanos);
                }
            }
        } finally {
            waiter.endWait();
        }
    }

    /** How long a waiter is to sleep: 0 if it must now run the sync, and less if it has been served. */
    private long pauseOrLead(Waiter waiter, boolean joined) {
        lock.lock();
        try {
            if (durable >= waiter.commit) {
                return -1;
            }
            long now = clockNanos.getAsLong();
            if (!joined) {
                join(waiter, now);
            }
            if (syncing) {
                return UNTIL_WOKEN_NANOS;
            }
            long holdNanos = LONGEST_HOLD * syncNanos - (now - lastArrivalNanos);
            if (waiter.patient && awaitedCount > 0 && holdNanos > 0) {
                return waiter.next == null ? holdNanos : UNTIL_WOKEN_NANOS;
            }
            syncing = true;
            return 0;
        } finally {
            lock.unlock();
        }
    }

    private void join(Waiter waiter, long now) {
        Waiter before = released;
        while (before != null && !before.isSameThreadAs(waiter)) {
            before = before.next;
        }
        if (before != null) {
            awaitedCount -= before.prompt ? 1 : 0;
            waiter.onTime = now - lastArrivalNanos < syncNanos / ON_TIME_SHARE;
            waiter.prompt = waiter.patient && (waiter.onTime || before.onTime);
            lastArrivalNanos = now;
        }
        waiter.next = waiting;
        waiting = waiter;
    }

    /** If the sync fails, the next waiter tries, and so each gets the error in turn. */
    private void lead(Waiter leader) {
        long reached = durable;
        long startNanos = clockNanos.getAsLong();
        try {
            long target = lastWritten.getAsLong();
            sync.run();
            reached = target;
        } finally {
            release(leader, reached, startNanos);
        }
    }

    /** Allocates nothing, so that no waiter can be left asleep. */
    private void release(Waiter leader, long reached, long startNanos) {
        Waiter served;
        Waiter successor;
        lock.lock();
        try {
            durable = reached;
            syncing = false;
            lastArrivalNanos = clockNanos.getAsLong();
            long tookNanos = lastArrivalNanos - startNanos;
            syncNanos = syncNanos == 0 ? tookNanos : Math.min(tookNanos, 2 * syncNanos);
            successor = sortOut(leader);
            served = released;
        } finally {
            lock.unlock();
        }
        if (successor != null) {
            successor.wake();
        }
        for (; served != null; served = served.next) {
            if (!served.equals(leader)) {
                served.wake();
            }
        }
    }

    /** Moves those who are done from the waiting to the released, and returns the last of the rest. */
    private @Nullable Waiter sortOut(Waiter leader) {
        Waiter waiter = waiting;
        Waiter last = null;
        boolean allPatient = true;
        shared = waiter != null && waiter.next != null;
        waiting = null;
        released = null;
        awaitedCount = 0;
        while (waiter != null) {
            Waiter next = waiter.next;
            if (waiter.commit <= durable || waiter.equals(leader)) {
                waiter.next = released;
                released = waiter;
                awaitedCount += waiter.prompt ? 1 : 0;
            } else {
                last = last == null ? waiter : last;
                waiter.next = waiting;
                waiting = waiter;
                allPatient &= waiter.patient;
            }
            waiter = next;
        }
        awaitedCount = allPatient ? awaitedCount : 0;
        return last;
    }
}
