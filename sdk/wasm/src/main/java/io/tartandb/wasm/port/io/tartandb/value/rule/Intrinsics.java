package io.tartandb.wasm.port.io.tartandb.value.rule;

import org.jspecify.annotations.NullMarked;

/** The engine's intrinsics as plain code. */
@NullMarked
public final class Intrinsics {
    private Intrinsics() {}

    public static int getUnsignedShort(byte[] bytes, int offset) {
        return (bytes[offset] & 0xff) << 8 | (bytes[offset + 1] & 0xff);
    }

    public static void putShort(byte[] bytes, int offset, int value) {
        bytes[offset] = (byte) (value >> 8);
        bytes[offset + 1] = (byte) value;
    }

    public static int getInt(byte[] bytes, int offset) {
        return getUnsignedShort(bytes, offset) << 16 | getUnsignedShort(bytes, offset + 2);
    }

    public static void putInt(byte[] bytes, int offset, int value) {
        putShort(bytes, offset, value >> 16);
        putShort(bytes, offset + 2, value);
    }

    public static long getLong(byte[] bytes, int offset) {
        return (long) getInt(bytes, offset) << 32 | (getInt(bytes, offset + 4) & 0xffffffffL);
    }

    public static void putLong(byte[] bytes, int offset, long value) {
        putInt(bytes, offset, (int) (value >> 32));
        putInt(bytes, offset + 4, (int) value);
    }

    public static int compareUnsigned(byte[] left, int leftFrom, int leftTo, byte[] right, int rightFrom, int rightTo) {
        int shared = Math.min(leftTo - leftFrom, rightTo - rightFrom);
        for (int i = 0; i < shared; i++) {
            int difference = (left[leftFrom + i] & 0xff) - (right[rightFrom + i] & 0xff);
            if (difference != 0) {
                return difference;
            }
        }
        return (leftTo - leftFrom) - (rightTo - rightFrom);
    }

    public static int mismatch(byte[] left, byte[] right, int from, int to) {
        int offset = from;
        while (offset < to && left[offset] == right[offset]) {
            offset++;
        }
        return offset;
    }

    /** Long multiplication in digits of 32 bits, of which the upper are signed. */
    public static long multiplyHigh(long left, long right) {
        long leftLow = left & 0xffffffffL;
        long rightLow = right & 0xffffffffL;
        long firstCross = (left >> 32) * rightLow + ((leftLow * rightLow) >>> 32);
        long secondCross = leftLow * (right >> 32) + (firstCross & 0xffffffffL);
        return (left >> 32) * (right >> 32) + (firstCross >> 32) + (secondCross >> 32);
    }

    public static void acquireFence() {}

    public static void releaseFence() {}
}
