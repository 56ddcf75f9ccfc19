package io.tartandb.io;

import java.util.concurrent.locks.LockSupport;

/**
 * The thread that made it, for a wait that no interrupt may end. Waking it takes no lock, so that many can be woken at once
 * without queueing for one.
 */
public class Sleeper {
    private final Thread thread = Thread.currentThread();
    private boolean interrupted;

    /** Marks a turn of a loop that waits without sleeping. */
    public static void spin() {
        Thread.onSpinWait();
    }

    /** Sleeps until woken, for at most so long, and perhaps not at all. An interrupt is kept for {@link #endWait}. */
    public final void sleep(long nanos) {
        LockSupport.parkNanos(nanos);
        interrupted |= Thread.interrupted();
    }

    public final void endWait() {
        if (interrupted) {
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
