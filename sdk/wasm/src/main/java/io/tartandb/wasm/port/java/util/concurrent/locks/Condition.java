package io.tartandb.wasm.port.java.util.concurrent.locks;

import org.jspecify.annotations.NullMarked;

/** With one thread, there is nobody to signal and nobody to be signalled by. */
@NullMarked
public interface Condition {
    /** Wakes at once, as any wait may. */
    default long awaitNanos(long nanos) {
        return nanos;
    }

    default void awaitUninterruptibly() {
        throw new IllegalStateException("the only thread would wait for ever");
    }

    default void signal() {}

    default void signalAll() {}
}
