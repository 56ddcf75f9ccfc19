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
        return find(hash(bytes, from, to), bytes, from, to, adding);
    }

    /** As {@link #numberOf}, for each of the first values of a vector of plain text. A NULL is {@link #ABSENT}. */
    public void numberAll(Vector text, int count, int[] target, boolean adding) {
        int[] homes = new int[count];
        for (int i = 0; i < count; i++) {
            target[i] = repeats(text, i) ? target[i - 1] : hash(text.text, text.starts[i], text.ends[i]);
            homes[i] = target[i] & (slots.length - 1);
        }
        Prefetch.slots(slots, homes, count);
        for (int i = 0; i < count; i++) {
            if (text.hasNulls && text.nulls[i] != 0) {
                target[i] = ABSENT;
            } else if (repeats(text, i) && target[i - 1] != ABSENT) {
                target[i] = target[i - 1];
            } else {
                target[i] = find(target[i], text.text, text.starts[i], text.ends[i], adding);
            }
        }
    }

    /** After a join, a run of rows often borrows the very same bytes. */
    private static boolean repeats(Vector text, int i) {
        return i > 0 && text.starts[i] == text.starts[i - 1] && text.ends[i] == text.ends[i - 1];
    }

    private int find(int hash, byte[] bytes, int from, int to, boolean adding) {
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
        return to - from <= Long.BYTES
                ? tail(pool, start, end) == tail(bytes, from, to)
                : Intrinsics.compareUnsigned(pool, start, end, bytes, from, to) == 0;
    }

    private static int hash(byte[] bytes, int from, int to) {
        long hash = (long) to - from;
        int at = from;
        for (; at < to - Long.BYTES; at += Long.BYTES) {
            hash = (Long.rotateLeft(hash, 29) ^ Intrinsics.getLong(bytes, at)) * 0x9E3779B97F4A7C15L;
        }
        hash = (Long.rotateLeft(hash, 29) ^ tail(bytes, at, to)) * 0x9E3779B97F4A7C15L;
        return (int) (((hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L) >>> 32);
    }

    /** Up to eight bytes, as a number. */
    private static long tail(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > 0 && from <= bytes.length - Long.BYTES) {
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
