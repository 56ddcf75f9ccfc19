package io.tartandb.sqlite;

import java.nio.ByteBuffer;

/** A big-endian integer of one to nine bytes: seven bits in each while the top bit is set, and eight in a ninth. */
public final class Varint {
    public static final int MAX_BYTES = 9;

    private Varint() {}

    public static long read(ByteBuffer source) {
        long value = 0;
        for (int i = 1; i < MAX_BYTES; i++) {
            byte next = source.get();
            value = (value << 7) | (next & 0x7f);
            if (next >= 0) {
                return value;
            }
        }
        return (value << 8) | (source.get() & 0xff);
    }

    public static int length(long value) {
        return Math.min(MAX_BYTES, (Long.SIZE - Long.numberOfLeadingZeros(value | 1) + 6) / 7);
    }

    public static void write(ByteBuffer target, long value) {
        int length = length(value);
        int lastBits = length == MAX_BYTES ? 8 : 7;
        for (int shift = lastBits + 7 * (length - 2); shift > 0 && shift >= lastBits; shift -= 7) {
            target.put((byte) ((value >>> shift) | 0x80));
        }
        target.put((byte) (value & ((1 << lastBits) - 1)));
    }
}
