package io.tartandb.io;

import java.util.TimeZone;

/** What the JVM and the operating system provide. A port replaces this class, and so leaves out all that it names. */
public final class Host {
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

    public static long maxHeapBytes() {
        return Runtime.getRuntime().maxMemory();
    }

    /** How far local time is ahead of UTC at an instant. */
    public static long zoneOffsetMillis(long epochMillis) {
        return TimeZone.getDefault().getOffset(epochMillis);
    }
}
