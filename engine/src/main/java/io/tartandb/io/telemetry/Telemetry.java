package io.tartandb.io.telemetry;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way in to this package. A port replaces this class, and so leaves out all that it names. */
public final class Telemetry {
    private static final boolean HAS_FLIGHT_RECORDER = isPresent("jdk.jfr.FlightRecorder");

    private Telemetry() {}

    private static boolean isPresent(String className) {
        try {
            Class<?> type = Class.forName(className, false, Telemetry.class.getClassLoader());
            return Telemetry.class.getModule().canRead(type.getModule());
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    /** Whether a timer can fire while a statement runs. */
    public static boolean hasTimerThread() {
        return true;
    }

    /** Something that {@link #nameOf} takes, and that is quicker to get than a name. */
    public static Object currentThread() {
        return Thread.currentThread();
    }

    public static String nameOf(Object thread) {
        return ((Thread) thread).getName();
    }

    /** Never throws. */
    public static void logSlowQuery(String message) {
        try {
            System.getLogger("io.tartandb.slow").log(System.Logger.Level.WARNING, message);
        } catch (RuntimeException | VirtualMachineError | LinkageError unloggable) {
            // The statement may have committed, and must not seem to have failed.
        }
    }

    /** Null unless a recording wants statements. */
    public static @Nullable StatementTrace beginStatement() {
        return HAS_FLIGHT_RECORDER ? FlightEvents.beginStatement() : null;
    }

    /** Null unless a recording wants waits. */
    public static @Nullable WaitTrace beginWait() {
        return HAS_FLIGHT_RECORDER ? FlightEvents.beginWait() : null;
    }

    public static void requireManagement() {
        if (!isPresent("javax.management.DynamicMBean")) {
            throw new TartanException(ErrorCode.UNSUPPORTED, "jmx needs the module java.management, which is absent");
        }
    }

    /** Registers an MBean whose attributes are the components of a record, until what this returns is run. */
    public static <R extends Record> Runnable publish(String name, Class<R> type, Supplier<R> state, Runnable reset) {
        return RecordBean.register(name, type, state, reset);
    }
}
