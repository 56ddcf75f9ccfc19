package io.tartandb.exec.batch.key;

import io.tartandb.column.Prefetch;
import io.tartandb.column.TooLargeException;
import io.tartandb.column.Vector;

/**
 * Gives a number to each of some 64-bit keys. While the keys lie close together it is an array that they index, and
 * after that a hash table. Any threads may look keys up, while none adds any.
 */
final class Numbering {
    static final int ABSENT = -1;

    private static final int MIN_SLOTS = 64;
    private static final long ALWAYS_DIRECT_SPAN = 1 << 18;
    private static final long MAX_DIRECT_SPAN = 1 << 28;
    private static final int SPAN_PER_KEY = 16;

    /** Numbers plus one, by distance from the base, until there are slots. */
    private int[] direct = {};

    private long base;

    /** For each slot a key and then its number plus one, or 0 if it is free. */
    private long[] slots = {};

    private int shift;
    private int size;

    int get(long key) {
        if (slots.length == 0) {
            long distance = key - base;
            return distance >= 0 && distance < direct.length ? direct[(int) distance] - 1 : ABSENT;
        }
        return (int) slots[find(key, homeOf(key)) + 1] - 1;
    }

    /** Looks up many keys. Those that are absent are {@link #ABSENT}; returns whether there are any. */
    boolean getAll(long[] wanted, int count, int[] target) {
        int signs = 0;
        if (slots.length == 0) {
            for (int i = 0; i < count; i++) {
                long distance = wanted[i] - base;
                target[i] = distance >= 0 && distance < direct.length ? direct[(int) distance] - 1 : ABSENT;
                signs |= target[i];
            }
            return signs < 0;
        }
        for (int i = 0; i < count; i++) {
            target[i] = homeOf(wanted[i]);
        }
        Prefetch.slots(slots, target, count);
        for (int i = 0; i < count; i++) {
            target[i] = (int) slots[find(wanted[i], target[i]) + 1] - 1;
            signs |= target[i];
        }
        return signs < 0;
    }

    private int homeOf(long key) {
        return 2 * (int) (((key ^ (key >>> 32)) * 0x9E3779B97F4A7C15L) >>> shift);
    }

    /** The slot that has a key, or the free one where it belongs. */
    private int find(long key, int home) {
        int slot = home;
        while (slots[slot] != key && slots[slot + 1] != 0) {
            slot = (slot + 2) & (slots.length - 1);
        }
        return slot;
    }

    /** Adds a key that is absent. */
    void put(long key, int number) {
        size++;
        if (slots.length == 0 && (key - base < 0 || key - base >= direct.length)) {
            widenFor(key);
        }
        if (slots.length == 0) {
            direct[(int) (key - base)] = number + 1;
            return;
        }
        if (size > slots.length / 4) {
            rehash();
        }
        store(key, number + 1L);
    }

    private void store(long key, long numberPlusOne) {
        int slot = find(key, homeOf(key));
        slots[slot] = key;
        slots[slot + 1] = numberPlusOne;
    }

    private void widenFor(long key) {
        long least = size == 1 ? key : Math.min(key, base);
        long greatest = size == 1 ? key : Math.max(key, base + direct.length);
        long limit = Math.min(MAX_DIRECT_SPAN, Math.max(ALWAYS_DIRECT_SPAN, (long) SPAN_PER_KEY * size));
        if (Vector.bitsOf(key) > Long.SIZE - 3 || greatest - least > limit) {
            rehash();
            return;
        }
        int[] wider = new int[(int) Math.max(MIN_SLOTS, 2 * (greatest - least) + 1)];
        long newBase = key < base && size > 1 ? greatest - wider.length : least;
        System.arraycopy(direct, 0, wider, size == 1 ? 0 : (int) (base - newBase), direct.length);
        direct = wider;
        base = newBase;
    }

    private void rehash() {
        if (size > Integer.MAX_VALUE / 16) {
            throw new TooLargeException();
        }
        long[] old = slots;
        int count = Math.max(MIN_SLOTS, Integer.highestOneBit(size) * 4);
        slots = new long[2 * count];
        shift = Long.SIZE - Integer.numberOfTrailingZeros(count);
        for (int slot = 0; slot < old.length; slot += 2) {
            if (old[slot + 1] != 0) {
                store(old[slot], old[slot + 1]);
            }
        }
        for (int distance = 0; distance < direct.length; distance++) {
            if (direct[distance] != 0) {
                store(base + distance, direct[distance]);
            }
        }
        direct = new int[0];
    }

    long bytes() {
        return (long) Integer.BYTES * direct.length + (long) Long.BYTES * slots.length;
    }
}
