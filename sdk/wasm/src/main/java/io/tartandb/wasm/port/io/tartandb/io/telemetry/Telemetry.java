package io.tartandb.wasm.port.io.tartandb.io.telemetry;

import io.tartandb.io.telemetry.StatementTrace;
import io.tartandb.io.telemetry.WaitTrace;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.function.Supplier;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** A browser has a console and one thread, and neither Flight Recorder nor JMX. */
@NullMarked
public final class Telemetry {
    private Telemetry() {}

    public static boolean hasTimerThread() {
        return false;
    }

    public static Object currentThread() {
        return "main";
    }

    public static String nameOf(Object thread) {
        return thread.toString();
    }

    public static void logSlowQuery(String message) {
        System.err.println(message);
    }

    public static @Nullable StatementTrace beginStatement() {
        return null;
    }

    public static @Nullable WaitTrace beginWait() {
        return null;
    }

    @SuppressWarnings("DoNotCallSuggester") // The engine is compiled against the other Telemetry.
    public static void requireManagement() {
        throw noManagement();
    }

    @SuppressWarnings("DoNotCallSuggester") // The engine is compiled against the other Telemetry.
    public static <R extends Record> Runnable publish(String name, Class<R> type, Supplier<R> state, Runnable reset) {
        throw noManagement();
    }

    private static TartanException noManagement() {
        return new TartanException(ErrorCode.UNSUPPORTED, "jmx is not supported in WebAssembly");
    }
}
