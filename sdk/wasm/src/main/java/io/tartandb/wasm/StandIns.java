package io.tartandb.wasm;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSBody;
import org.teavm.jso.core.JSString;

/**
 * Methods that TeaVM's versions of the JDK's classes lack or get wrong. {@link CallRedirection} sends here every call of
 * the same name and types, taking a receiver as the first parameter.
 */
public final class StandIns {
    /** The name under which TeaVM's loader offers JavaScript's {@code Math}. */
    private static final String MATH = "teavmMath";

    /** Scaling by more than this takes any double out of range. */
    private static final int WIDEST_SCALE = 2200;

    private StandIns() {}

    public static ByteBuffer slice(ByteBuffer buffer, int index, int length) {
        return buffer.duplicate().position(index).slice().limit(length).slice();
    }

    @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // That is the method which is missing.
    public static long toSeconds(Duration duration) {
        return duration.getSeconds();
    }

    public static <T> Stream<T> ofNullable(@Nullable T element) {
        return element == null ? Stream.empty() : Stream.of(element);
    }

    /** TeaVM's inflater looks ahead, and so can need a byte past the end of raw input. */
    public static void setInput(Inflater inflater, byte[] input) {
        inflater.setInput(Arrays.copyOf(input, input.length + 1));
    }

    /** TeaVM's throws at a negative offset. */
    public static boolean startsWith(String text, String prefix, int offset) {
        return offset >= 0 && text.startsWith(prefix, offset);
    }

    /** TeaVM maps each letter by itself, so that ß stays as it is. The engine asks only for the root locale. */
    public static String toUpperCase(String text, Locale root) {
        return JSString.valueOf(text).toUpperCase().stringValue();
    }

    /** TeaVM knows no final sigma. */
    public static String toLowerCase(String text, Locale root) {
        return JSString.valueOf(text).toLowerCase().stringValue();
    }

    /** TeaVM's overflows from 2^896. This is exact wherever a double can hold the result. */
    public static double scalb(double value, int exponent) {
        int scale = Math.max(-WIDEST_SCALE, Math.min(WIDEST_SCALE, exponent));
        int third = scale / 3;
        return value * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(scale - 2 * third);
    }

    private static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** The unary operator {@code -}. TeaVM subtracts from zero, which never gives -0.0. */
    public static double negate(double value) {
        return value * -1.0;
    }

    /** TeaVM's rounds negative halves down. */
    public static long round(double value) {
        return (long) nearestInteger(value);
    }

    @Import(module = MATH, name = "round")
    private static native double nearestInteger(double value);

    // TeaVM works out the rest by textbook formulas, which lose digits or overflow.

    /** The operator {@code %}. */
    public static double remainder(double dividend, double divisor) {
        return exactRemainder(dividend, divisor);
    }

    @JSBody(
            params = {"dividend", "divisor"},
            script = "return dividend % divisor;")
    private static native double exactRemainder(double dividend, double divisor);

    @Import(module = MATH, name = "log10")
    public static native double log10(double value);

    @Import(module = MATH, name = "log1p")
    public static native double log1p(double value);

    @Import(module = MATH, name = "sinh")
    public static native double sinh(double value);

    @Import(module = MATH, name = "cosh")
    public static native double cosh(double value);

    @Import(module = MATH, name = "tanh")
    public static native double tanh(double value);
}
