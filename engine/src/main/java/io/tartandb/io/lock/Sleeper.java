package io.tartandb.io.lock;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;

/**
 * The thread that made it, for a wait that no interrupt may end. Waking it takes no lock, so that many can be woken at once
 * without queueing for one.
 */
public class Sleeper {
    static {
        // Linking a class takes heap, and these calls must work when there is none.
        LockSupport.unpark(null);
    }

    private final Thread thread;
    private boolean interrupted;

    public Sleeper() {
        this(Thread.currentThread());
    }

    public Sleeper(Thread thread) {
        this.thread = thread;
    }

    /** Marks a turn of a loop that waits without sleeping. */
    public static void spin() {
        Thread.onSpinWait();
    }

    /** Lets other threads run for about a millisecond, or less if this one has been interrupted. */
    public static void pause() {
        LockSupport.parkNanos(1_000_000);
    }

    /** Sleeps until woken, for at most so long, and perhaps not at all. An interrupt is kept for {@link #endWait}. */
    public final void sleep(long nanos) {
        LockSupport.parkNanos(nanos);
        interrupted |= Thread.interrupted();
    }

    /** As {@link #sleep}, on a condition whose lock it holds. */
    @SuppressWarnings("WaitNotInLoop") // Like any sleep it may end early, and the caller has the loop.
    public final void await(Condition condition, long nanos) {
        try {
            condition.awaitNanos(nanos);
        } catch (InterruptedException e) {
            interrupted = true;
        }
    }

    public final boolean wasInterrupted() {
        return interrupted;
    }

    public final void endWait() {
        if (interrupted) {
            interrupted = false;
            thread.interrupt();
        }
    }

    /** For any thread to call, even before the sleep. */
    public final void wake() {
        LockSupport.unpark(thread);
    }

    public final boolean isSameThreadAs(Sleeper other) {
        return thread.equals(other.thread);
    }
}
