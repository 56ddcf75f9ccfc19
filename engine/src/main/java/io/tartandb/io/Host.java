package io.tartandb.io;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** What the JVM and the operating system provide. A port replaces this class, and so leaves out all that it names. */
public final class Host {
    private static final Runtime RUNTIME = Runtime.getRuntime();

    /** Held weakly, so that its thread ends when it has nothing to watch. */
    private static volatile WeakReference<Cleaner> cleaner = new WeakReference<>(null);

    private Host() {}

    static Storage newStorage() {
        return new DiskStorage();
    }

    static Scheduler newScheduler() {
        return new ThreadScheduler();
    }

    /** Whether this thread's stack is as large as any that the scheduler could give. */
    static boolean hasLargeStack() {
        return ThreadScheduler.hasLargeStack();
    }

    /** Tells the application's log of something that no caller is there to be told. It never throws. */
    public static void warn(String message, @Nullable Throwable cause) {
        try {
            System.getLogger("io.tartandb").log(System.Logger.Level.WARNING, message, cause);
        } catch (RuntimeException | VirtualMachineError | LinkageError unloggable) {
            // A logger that fails, as for want of heap, must not turn a warning into an error.
        }
    }

    /** Whether at least an eighth of the heap is free, even before a collection. */
    static boolean hasHeapToSpare() {
        return usedHeapBytes() < maxHeapBytes() - maxHeapBytes() / 8;
    }

    static boolean isHeapHalfFree() {
        return usedHeapBytes() < maxHeapBytes() / 2;
    }

    private static long usedHeapBytes() {
        return RUNTIME.totalMemory() - RUNTIME.freeMemory();
    }

    /** Runs an action once: when nothing refers to its owner any more, or when what this returns is run. */
    static Runnable whenUnreachable(Object owner, Runnable action) {
        Cleaner current = cleaner.get();
        Cleaner used = current != null ? current : Cleaner.create();
        cleaner = new WeakReference<>(used);
        return used.register(owner, () -> {
            try {
                action.run();
            } finally {
                Reference.reachabilityFence(used);
            }
        })::clean;
    }

    /** Keeps {@link #whenUnreachable} from acting on an owner before this point. */
    @SuppressWarnings("ReachabilityFenceUsage") // Work that throws has no more need of the owner.
    static void keepReachable(Object owner) {
        Reference.reachabilityFence(owner);
    }

    public static long maxHeapBytes() {
        return RUNTIME.maxMemory();
    }

    /** How far local time is ahead of UTC at an instant. */
    public static long zoneOffsetMillis(long epochMillis) {
        return TimeZone.getDefault().getOffset(epochMillis);
    }
}
