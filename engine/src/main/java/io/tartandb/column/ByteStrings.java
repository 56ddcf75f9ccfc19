package io.tartandb.column;

import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;

/** Numbers different strings of bytes from 0 as they are added. Any threads may look strings up, while none adds any. */
public final class ByteStrings {
    public static final int ABSENT = -1;

    private static final int MAX_POOL_BYTES = Integer.MAX_VALUE - 64;

    /** Each slot is 0, or else a string's hash above its number plus one. */
    private long[] slots = new long[16];

    private byte[] pool = new byte[64];
    private int[] starts = new int[16];
    private int size;

    public int size() {
        return size;
    }

    /** The number of some bytes. If they are new they get the next, or else {@link #ABSENT} unless {@code adding}. */
    public int numberOf(byte[] bytes, int from, int to, boolean adding) {
        int hash = hash(bytes, from, to);
        int slot = hash & (slots.length - 1);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >> Integer.SIZE) == hash && holds((int) entry - 1, bytes, from, to)) {
                return (int) entry - 1;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        if (!adding) {
            return ABSENT;
        }
        append(bytes, from, to);
        slots[slot] = (long) hash << Integer.SIZE | size;
        if (size > slots.length / 2) {
            grow();
        }
        return size - 1;
    }

    private void append(byte[] bytes, int from, int to) {
        long end = (long) starts[size] + to - from;
        if (end > MAX_POOL_BYTES || size > Integer.MAX_VALUE / 8) {
            throw new TooLargeException();
        }
        pool = end + Long.BYTES > pool.length
                ? Arrays.copyOf(pool, (int) Math.min(MAX_POOL_BYTES, 2 * end) + Long.BYTES)
                : pool;
        starts = size + 1 == starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
        System.arraycopy(bytes, from, pool, starts[size], to - from);
        starts[++size] = (int) end;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            int slot = (int) (entry >> Integer.SIZE) & (slots.length - 1);
            while (entry != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] |= entry;
        }
    }

    private boolean holds(int number, byte[] bytes, int from, int to) {
        int start = starts[number];
        int end = starts[number + 1];
        if (end - start != to - from) {
            return false;
        }
        for (int at = 0; at < to - from; at += Long.BYTES) {
            if (word(pool, start + at, end) != word(bytes, from + at, to)) {
                return false;
            }
        }
        return true;
    }

    private static int hash(byte[] bytes, int from, int to) {
        long hash = (long) to - from;
        for (int at = from; at < to; at += Long.BYTES) {
            hash = (Long.rotateLeft(hash, 29) ^ word(bytes, at, to)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    /** Up to eight bytes, as a number. */
    private static long word(byte[] bytes, int from, int to) {
        int length = Math.min(Long.BYTES, to - from);
        if (from <= bytes.length - Long.BYTES) {
            return Intrinsics.getLong(bytes, from) >>> (Long.SIZE - Byte.SIZE * length);
        }
        long word = 0;
        for (int i = 0; i < length; i++) {
            word = word << Byte.SIZE | (bytes[from + i] & 0xff);
        }
        return word;
    }

    /** The bytes of all the strings, one after another. */
    byte[] pool() {
        return pool;
    }

    /** Where each string starts in the pool, and then where the last ends. */
    int[] bounds() {
        return starts;
    }

    public long bytes() {
        return (long) Long.BYTES * slots.length + pool.length + (long) Integer.BYTES * starts.length;
    }
}
