package io.tartandb.wasm.port.io.tartandb.io;

import io.tartandb.io.Cipher;
import io.tartandb.io.Scheduler;
import io.tartandb.io.Storage;
import io.tartandb.spi.FileFormats;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.wasm.EventLoopScheduler;
import io.tartandb.wasm.MemoryStorage;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSDate;

/** What a browser provides. */
@NullMarked
public final class Host {
    /** A browser does not say. This only sets the defaults of the options. */
    private static final long ASSUMED_HEAP_BYTES = 512 << 20;

    private Host() {}

    public static @Nullable FileFormats fileFormats() {
        return null;
    }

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

    public static boolean isHeapHalfFree() {
        return true;
    }

    /** Temporary files are on the heap, and go with their owners. */
    public static Runnable whenUnreachable(Object owner, Runnable action) {
        return action;
    }

    public static void keepReachable(Object owner) {}

    public static int processors() {
        return 1;
    }

    public static long maxHeapBytes() {
        return ASSUMED_HEAP_BYTES;
    }

    public static long zoneOffsetMillis(long epochMillis) {
        return -60_000L * new JSDate((double) epochMillis).getTimezoneOffset();
    }

    public static @Nullable LongUnaryOperator namedZoneOffsets(String name) {
        if (!isZone(name)) {
            return null;
        }
        JSObject format = offsetFormat(name);
        return epochMillis -> 1000L * offsetSeconds(format, (double) epochMillis);
    }

    /** Some browsers also take an offset for a name, which the JVM's version of this class does not. */
    @JSBody(
            params = "name",
            script = "try { new Intl.DateTimeFormat('en-US', {timeZone: name}); return /^[a-z]/i.test(name); }"
                    + " catch (unknown) { return false; }")
    private static native boolean isZone(String name);

    @JSBody(
            params = "name",
            script = "return new Intl.DateTimeFormat('en-US', {timeZone: name, timeZoneName: 'longOffset'});")
    private static native JSObject offsetFormat(String name);

    /** The formatted text ends as in {@code GMT-04:56:02}, {@code GMT+05:30} or {@code GMT}. */
    @JSBody(
            params = {"format", "epochMillis"},
            script = "var found = /GMT([^0-9])([0-9]+):([0-9]+):?([0-9]*)/.exec(format.format(epochMillis));"
                    + " if (!found) { return 0; }"
                    + " return (found[1] === '+' ? 1 : -1) * (found[2] * 3600 + found[3] * 60 + found[4] * 1);")
    private static native int offsetSeconds(JSObject format, double epochMillis);

    /** A page that is not served securely has no {@code crypto.randomUUID}. */
    @JSBody(
            script = "return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, function (place) {"
                    + " var digit = crypto.getRandomValues(new Uint8Array(1))[0] & 15;"
                    + " return (place === 'x' ? digit : 8 | (digit & 3)).toString(16); });")
    public static native String randomUuid();

    @SuppressWarnings("DoNotCallSuggester") // The engine is compiled against the other Host.
    public static byte[] randomBytes(int length) {
        throw cannotEncrypt();
    }

    @SuppressWarnings("DoNotCallSuggester") // The engine is compiled against the other Host.
    static byte[] keyOf(String passphrase, byte[] salt) {
        throw cannotEncrypt();
    }

    @SuppressWarnings("DoNotCallSuggester") // The engine is compiled against the other Host.
    public static Cipher newCipher(byte[] key, byte[] fileIdentity) {
        throw cannotEncrypt();
    }

    private static TartanException cannotEncrypt() {
        return new TartanException(ErrorCode.UNSUPPORTED, "encryption is not supported in WebAssembly");
    }
}
