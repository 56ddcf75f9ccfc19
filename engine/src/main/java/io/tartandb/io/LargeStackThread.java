package io.tartandb.io;

import io.tartandb.io.lock.Sleeper;

/** A daemon thread of the engine's own, whose stack is deep enough for any statement within the limits. */
final class LargeStackThread extends Thread {
    private static final long STACK_BYTES = 64 << 20;

    private final Sleeper sleeper = new Sleeper(this);

    LargeStackThread(Runnable task) {
        super(null, task, "tartan-worker", STACK_BYTES);
        setDaemon(true);
    }

    /** Made by whoever starts the thread, so that the thread itself needs no heap to wait. */
    Sleeper sleeper() {
        return sleeper;
    }
}
