package io.tartandb.value.rule;

import io.tartandb.jit.NotInlined;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The JDK calls that compile to single instructions but that WebAssembly targets lack, kept together so that a port
 * replaces this class alone. Numbers are big-endian.
 */
public final class Intrinsics {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Intrinsics() {}

    /** By bytes, which is as quick as a handle once it is compiled in full, and several times quicker until then. */
    public static int getUnsignedShort(byte[] bytes, int offset) {
        return (bytes[offset] & 0xff) << Byte.SIZE | (bytes[offset + 1] & 0xff);
    }

    public static void putShort(byte[] bytes, int offset, int value) {
        bytes[offset + 1] = (byte) value;
        bytes[offset] = (byte) (value >>> Byte.SIZE);
    }

    public static int getInt(byte[] bytes, int offset) {
        return bytes[offset] << 24
                | (bytes[offset + 1] & 0xff) << 16
                | (bytes[offset + 2] & 0xff) << 8
                | (bytes[offset + 3] & 0xff);
    }

    public static void putInt(byte[] bytes, int offset, int value) {
        bytes[offset + 3] = (byte) value;
        bytes[offset + 2] = (byte) (value >>> 8);
        bytes[offset + 1] = (byte) (value >>> 16);
        bytes[offset] = (byte) (value >>> 24);
    }

    /** For loops and searches, which are compiled in full early. */
    public static long getLong(byte[] bytes, int offset) {
        return (long) LONG.get(bytes, offset);
    }

    public static void putLong(byte[] bytes, int offset, long value) {
        LONG.set(bytes, offset, value);
    }

    public static int compareUnsigned(byte[] left, int leftFrom, int leftTo, byte[] right, int rightFrom, int rightTo) {
        return Arrays.compareUnsigned(left, leftFrom, leftTo, right, rightFrom, rightTo);
    }

    /** The first offset in the range at which two arrays differ, or {@code to} if there is none. */
    @NotInlined
    public static int mismatch(byte[] left, byte[] right, int from, int to) {
        int distance = Arrays.mismatch(left, from, to, right, from, to);
        return distance < 0 ? to : from + distance;
    }

    public static long multiplyHigh(long left, long right) {
        return Math.multiplyHigh(left, right);
    }

    /** Keeps later reads after earlier ones. */
    public static void acquireFence() {
        VarHandle.acquireFence();
    }

    /** Keeps later writes after all that is earlier. */
    public static void releaseFence() {
        VarHandle.releaseFence();
    }
}
