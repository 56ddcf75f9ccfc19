package io.tartandb.io;

import io.tartandb.spi.FileFormats;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the JVM and the operating system provide. A port replaces this class, and so leaves out all that it names. */
public final class Host {
    private static final Runtime RUNTIME = Runtime.getRuntime();

    /** Held weakly, so that its thread ends when it has nothing to watch. */
    private static volatile WeakReference<Cleaner> cleaner = new WeakReference<>(null);

    /** Each zone's name, by that name in any case. Made when it is first needed. */
    private static volatile @Nullable Map<String, String> zoneNames;

    private static volatile @Nullable FileFormats fileFormats;

    private Host() {}

    /** What reads and writes data files, or null if the application does not have it. */
    public static @Nullable FileFormats fileFormats() {
        if (fileFormats == null) {
            fileFormats = ServiceLoader.load(FileFormats.class, Host.class.getClassLoader())
                    .findFirst()
                    .orElse(null);
        }
        return fileFormats;
    }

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

    public static boolean isHeapHalfFree() {
        return usedHeapBytes() < maxHeapBytes() / 2;
    }

    private static long usedHeapBytes() {
        return RUNTIME.totalMemory() - RUNTIME.freeMemory();
    }

    /** Runs an action once: when nothing refers to its owner any more, or when what this returns is run. */
    public static Runnable whenUnreachable(Object owner, Runnable action) {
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
    public static void keepReachable(Object owner) {
        Reference.reachabilityFence(owner);
    }

    public static int processors() {
        return RUNTIME.availableProcessors();
    }

    public static long maxHeapBytes() {
        return RUNTIME.maxMemory();
    }

    /** How far local time is ahead of UTC at an instant. */
    public static long zoneOffsetMillis(long epochMillis) {
        return TimeZone.getDefault().getOffset(epochMillis);
    }

    /** As {@link #zoneOffsetMillis}, for a zone of the IANA database that is named in any case. Null if there is none. */
    public static @Nullable LongUnaryOperator namedZoneOffsets(String name) {
        String known = zoneNames().get(name);
        if (known == null) {
            return null;
        }
        ZoneRules rules = ZoneId.of(known, ZoneId.SHORT_IDS).getRules();
        return epochMillis ->
                1000L * rules.getOffset(Instant.ofEpochMilli(epochMillis)).getTotalSeconds();
    }

    private static Map<String, String> zoneNames() {
        Map<String, String> names = zoneNames;
        if (names == null) {
            names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (String name : TimeZone.getAvailableIDs()) {
                names.put(name, name);
            }
            zoneNames = names;
        }
        return names;
    }

    /** Draws on the system's entropy, so that no two processes give the same. */
    public static String randomUuid() {
        return UUID.randomUUID().toString();
    }

    public static byte[] randomBytes(int length) {
        return AesGcm.randomBytes(length);
    }

    static byte[] keyOf(String passphrase, byte[] salt) {
        return AesGcm.keyOf(passphrase, salt);
    }

    public static Cipher newCipher(byte[] key, byte[] fileIdentity) {
        return new AesGcm(key, fileIdentity);
    }
}
