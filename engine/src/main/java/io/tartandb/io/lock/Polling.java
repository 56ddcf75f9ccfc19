package io.tartandb.io.lock;

import java.util.function.BooleanSupplier;

/** Waiting for what nobody will signal, such as another process's lock. */
public final class Polling {
    private static final long PAUSE_NANOS = 500_000;

    private Polling() {}

    /** Tries at least once, and returns whether a try has succeeded in time. An interrupt is kept, and does not end the wait. */
    public static boolean until(BooleanSupplier succeeds, long timeoutMillis) {
        return poll(succeeds, timeoutMillis, false);
    }

    /** As {@link #until}, but an interrupt ends the wait too. */
    public static boolean untilInterrupted(BooleanSupplier succeeds, long timeoutMillis) {
        return poll(succeeds, timeoutMillis, true);
    }

    private static boolean poll(BooleanSupplier succeeds, long timeoutMillis, boolean heedsInterrupt) {
        Sleeper sleeper = new Sleeper();
        long start = System.nanoTime();
        try {
            while (!succeeds.getAsBoolean()) {
                if ((System.nanoTime() - start) / 1_000_000 >= timeoutMillis
                        || (heedsInterrupt && sleeper.wasInterrupted())) {
                    return false;
                }
                sleeper.sleep(PAUSE_NANOS);
            }
            return true;
        } finally {
            sleeper.endWait();
        }
    }
}
