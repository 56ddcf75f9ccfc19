package io.tartandb.wasm.port.io.tartandb.io.lock;

import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.NullMarked;

/** With one thread, there is nobody to wake and nobody to be woken by. */
@NullMarked
public class Sleeper {
    public static void spin() {}

    public static void pause() {}

    /** Wakes at once, as any wait may. */
    public final void sleep(long nanos) {}

    public final void await(Condition condition, long nanos) {}

    public final boolean wasInterrupted() {
        return false;
    }

    public final void endWait() {}

    public final void wake() {}

    public final boolean isSameThreadAs(Sleeper other) {
        return true;
    }
}
