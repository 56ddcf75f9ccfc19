package io.tartandb.tree.encoding;

import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Limits;
import java.util.Arrays;

/** A reusable, growing run of bytes that a record or a key is built in. */
public abstract sealed class ByteSink permits RecordWriter, KeyWriter {
    private static final int INITIAL_BYTES = 128;
    private static final int MAX_KEPT_BYTES = 1 << 16;

    public byte[] bytes = new byte[INITIAL_BYTES];
    public int length;

    /** The array, whose first {@link #length} bytes count. It is good until the next change. */
    public final byte[] bytes() {
        return bytes;
    }

    public final int length() {
        return length;
    }

    public final byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    public final boolean sameBytes(ByteSink other) {
        return length == other.length && Intrinsics.mismatch(bytes, other.bytes, 0, length) == length;
    }

    public void clear() {
        length = 0;
        if (bytes.length > MAX_KEPT_BYTES) {
            bytes = new byte[INITIAL_BYTES];
        }
    }

    /** Replaces the content with bytes that were built before. */
    public final void set(byte[] source, int from, int to) {
        clear();
        append(source, from, to);
    }

    public final void append(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
    }

    public final void appendByte(byte value) {
        reserve(1);
        bytes[length++] = value;
    }

    public final void appendInt(int value) {
        reserve(Integer.BYTES);
        Intrinsics.putInt(bytes, length, value);
        length += Integer.BYTES;
    }

    final void reserve(int extra) {
        if (extra > bytes.length - length) {
            grow((long) length + extra);
        }
    }

    private void grow(long needed) {
        Limits.checkLength(needed - MAX_KEPT_BYTES);
        bytes = Arrays.copyOf(bytes, (int) Math.max(needed, Math.min(2L * bytes.length, Limits.VALUE_BYTES)));
    }

    /** Appends a tag and the low {@code width} bytes of a number, highest first. */
    final void putTagged(int tag, long value, int width) {
        reserve(1 + Long.BYTES);
        bytes[length] = (byte) tag;
        long rest = value;
        for (int at = length + width; at > length; at--) {
            bytes[at] = (byte) rest;
            rest >>= Byte.SIZE;
        }
        length += 1 + width;
    }
}
