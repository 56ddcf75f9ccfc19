package io.tartandb;

import io.tartandb.io.lock.Mutex;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The lock on which a connection's callers take turns, and which turns away the user's code that the connection is itself calling.
 * That code may be on one of the engine's threads, where it would otherwise wait for ever for the statement that waits for it.
 */
final class ConnectionLock extends Mutex {
    private static final long serialVersionUID = 1;

    /** Held by the thread that is in the user's code. */
    private final Mutex calling = new Mutex();

    /** Spares most connections a look at that. The thread that it matters to is the one that set it. */
    private boolean hasCalledBack;

    @Override
    public void lock() {
        if (hasCalledBack && calling.isHeldByCurrentThread()) {
            throw new TartanException(ErrorCode.MISUSE, "a callback cannot use the connection that is calling it");
        }
        super.lock();
    }

    /** Runs the user's code, on one thread at a time. What it throws becomes an error that names it. */
    <T extends @Nullable Object> T callBack(String name, Supplier<T> code) {
        hasCalledBack = true;
        calling.lock();
        try {
            return code.get();
        } catch (TartanException e) {
            throw e;
        } catch (Exception e) { // Other languages throw checked exceptions freely.
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, name + " failed: " + e, e);
        } finally {
            calling.unlock();
        }
    }

    void runCallback(String name, Runnable code) {
        callBack(name, () -> {
            code.run();
            return true;
        });
    }
}
