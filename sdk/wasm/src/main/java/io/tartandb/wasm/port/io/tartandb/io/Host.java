package io.tartandb.wasm.port.io.tartandb.io;

import io.tartandb.io.Scheduler;
import io.tartandb.io.Storage;
import io.tartandb.wasm.EventLoopScheduler;
import io.tartandb.wasm.MemoryStorage;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSDate;

/** What a browser provides. */
@NullMarked
public final class Host {
    /** A browser does not say. This only sets the defaults of the options. */
    private static final long ASSUMED_HEAP_BYTES = 512 << 20;

    private Host() {}

    static Storage newStorage() {
        return MemoryStorage.FILES;
    }

    static Scheduler newScheduler() {
        return new EventLoopScheduler();
    }

    /** There is no other stack to be had. */
    static boolean hasLargeStack() {
        return true;
    }

    public static void warn(String message, @Nullable Throwable cause) {
        System.err.println(cause == null ? message : message + ": " + cause);
    }

    static boolean hasHeapToSpare() {
        return true;
    }

    static boolean isHeapHalfFree() {
        return true;
    }

    /** Temporary files are on the heap, and go with their owners. */
    static Runnable whenUnreachable(Object owner, Runnable action) {
        return action;
    }

    static void keepReachable(Object owner) {}

    public static long maxHeapBytes() {
        return ASSUMED_HEAP_BYTES;
    }

    public static long zoneOffsetMillis(long epochMillis) {
        return -60_000L * new JSDate((double) epochMillis).getTimezoneOffset();
    }
}
