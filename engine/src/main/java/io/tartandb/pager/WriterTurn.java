package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.lock.Latch;
import io.tartandb.pager.share.ProcessTurn;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/**
 * The writer's turn: first among this process's writers, and then among processes. The process's claim passes from the running writer
 * to its commit, which keeps it until it has been shown or struck out.
 */
final class WriterTurn {
    private final WriterQueue queue = new WriterQueue();
    private final @Nullable ProcessTurn processes;

    /** Whether the running writer has a claim. For that writer alone. */
    private boolean hasClaim;

    private final Latch strandedLock = new Latch();
    private volatile long strandedCommit;

    WriterTurn(@Nullable ProcessTurn processes) {
        this.processes = processes;
    }

    /** Waits for the turn, and throws if it has not come in time. {@code checkCancelled} can end the wait by throwing. */
    void take(Object owner, long timeoutMillis, Runnable checkCancelled) {
        if (!tryTake(owner, timeoutMillis, checkCancelled)) {
            checkCancelled.run();
            throw busy(timeoutMillis);
        }
    }

    TartanException busy(long timeoutMillis) {
        String holder = processes != null && processes.isHeldElsewhere() ? processes.holder() : "another connection";
        return new TartanException(
                ErrorCode.BUSY,
                "database is locked: " + holder + " was still writing after " + timeoutMillis + " ms (busy_timeout)");
    }

    boolean tryTake(Object owner, long timeoutMillis, Runnable checkCancelled) {
        if (processes == null) {
            return queue.take(owner, timeoutMillis, checkCancelled);
        }
        long start = queue.isFree() ? 0 : System.nanoTime();
        if (!queue.take(owner, timeoutMillis, checkCancelled)) {
            return false;
        }
        try {
            hasClaim = hasClaim
                    || processes.tryClaim()
                    || processes.claim(
                            timeoutMillis - (start == 0 ? 0 : (System.nanoTime() - start) / 1_000_000), checkCancelled);
            return hasClaim;
        } finally {
            if (!hasClaim) {
                queue.leave(owner);
            }
        }
    }

    /** Takes the turn for upkeep, if nobody has it or waits for it. */
    boolean takeIfIdle(Object owner) {
        if (!queue.takeIfIdle(owner)) {
            return false;
        }
        hasClaim = hasClaim || (processes != null && processes.tryClaim());
        if (processes != null && !hasClaim) {
            queue.leave(owner);
            return false;
        }
        return true;
    }

    /** For the running writer. {@code text} is as {@link ProcessTurn#describe} takes it. */
    void describe(byte[] text) {
        if (processes != null) {
            processes.describe(text);
        }
    }

    boolean isWanted() {
        return queue.hasWaiters() || (processes != null && processes.isWantedElsewhere());
    }

    void wakeWaiters() {
        queue.wakeAll();
    }

    /** Hands the running writer's claim to its commit, which must then {@link #releaseClaim}. Returns whether there was one. */
    boolean passClaimToCommit() {
        boolean had = hasClaim;
        hasClaim = false;
        return had;
    }

    /**
     * A full heap can end a commit's wait before it has been shown, or even written. Its claim then stays until a later one is shown.
     *
     * @param commit that the claim was for, or 0 if that has been struck out
     */
    void releaseClaim(long commit, long visibleCommit) {
        if (commit <= visibleCommit && strandedCommit == 0) {
            requireNonNull(processes).release();
            return;
        }
        strandedLock.lock();
        try {
            if (strandedCommit != 0) {
                // One claim serves all that are stranded.
                requireNonNull(processes).release();
            }
            strandedCommit = Math.max(commit, strandedCommit);
            if (strandedCommit <= visibleCommit) {
                strandedCommit = 0;
                requireNonNull(processes).release();
            }
        } finally {
            strandedLock.unlock();
        }
    }

    /** Passes the turn on if an owner has it, and otherwise gives up any place that it has in the queue. Never throws. */
    void leave(Object owner) {
        if (queue.isHeldBy(owner) && passClaimToCommit()) {
            requireNonNull(processes).release();
        }
        queue.leave(owner);
    }
}
