package io.tartandb.exec.spill;

import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;

/**
 * Byte strings in a few large arrays, and a radix sort of them.
 *
 * <p>Each has an entry of 64 bits: four of its bytes, and then its address. Sorting the entries as numbers orders the strings by
 * those bytes. Each run that ties is then given its next four bytes and sorted again, until it is short enough to compare whole.
 */
final class KeyArena {
    private static final int OFFSET_BITS = 17;
    private static final int CHUNK_BYTES = 1 << OFFSET_BITS;
    private static final int FIRST_CHUNK_BYTES = 1 << 10;
    private static final int MAX_CHUNKS = 1 << (Integer.SIZE - 1 - OFFSET_BITS);
    private static final int MAX_INSERTED_KEYS = 12;

    /** Keys that share more than so many bytes are compared whole. */
    private static final int MAX_DEPTH = 256;

    private static final byte[][] NO_CHUNKS = {};
    private static final long[] NO_ENTRIES = {};

    private byte[][] chunks = NO_CHUNKS;
    private int chunkCount;
    private int chunkFill;
    private long[] entries = NO_ENTRIES;
    private int size;

    int size() {
        return size;
    }

    boolean isFull() {
        return chunkCount == MAX_CHUNKS;
    }

    /** Allocates nothing. */
    void clear() {
        chunks = NO_CHUNKS;
        entries = NO_ENTRIES;
        chunkCount = 0;
        size = 0;
    }

    /** Roughly what one more key takes, with the room that the entries need to grow. */
    static int bytesFor(KeyWriter key) {
        return key.length() + Integer.BYTES + 2 * Long.BYTES;
    }

    void add(KeyWriter key) {
        int bytes = Integer.BYTES + key.length();
        if (chunkCount == 0 || bytes > chunks[chunkCount - 1].length - chunkFill) {
            chunks = chunkCount < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunkCount + 4);
            chunks[chunkCount] = new byte
                    [Math.max(bytes, Math.min(CHUNK_BYTES, FIRST_CHUNK_BYTES << Math.min(chunkCount, Byte.SIZE)))];
            chunkCount++;
            chunkFill = 0;
        }
        entries = size < entries.length ? entries : Arrays.copyOf(entries, 2 * size + 16);
        Intrinsics.putInt(chunks[chunkCount - 1], chunkFill, key.length());
        System.arraycopy(key.bytes(), 0, chunks[chunkCount - 1], chunkFill + Integer.BYTES, key.length());
        entries[size++] = (long) (chunkCount - 1) << OFFSET_BITS | chunkFill;
        chunkFill += bytes;
    }

    /** Copies the key at a place in the order. */
    void get(int place, KeyWriter target) {
        long entry = entries[place];
        target.set(chunkOf(entry), startOf(entry), endOf(entry));
    }

    /** Compares the keys at two places. */
    int compareAt(int left, int right) {
        return compare(entries[left], entries[right]);
    }

    /** Sorts a range of places. Threads may sort ranges that do not overlap. */
    void sort(int from, int to) {
        sort(from, to, 0);
    }

    private void sort(int from, int to, int depth) {
        if (to - from <= MAX_INSERTED_KEYS) {
            sortByInsertion(from, to);
            return;
        }
        if (depth >= MAX_DEPTH) {
            sortByComparison(from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            entries[i] = (long) (digitAt(entries[i], depth) ^ Integer.MIN_VALUE) << Integer.SIZE | (int) entries[i];
        }
        Arrays.sort(entries, from, to);
        for (int start = from, end = from + 1; start < to; start = end++) {
            while (end < to && entries[end] >> Integer.SIZE == entries[start] >> Integer.SIZE) {
                end++;
            }
            if (end - start > 1) {
                sort(start, end, depth + Integer.BYTES);
            }
        }
    }

    /** Four bytes of a key, with zeros past its end. */
    private int digitAt(long entry, int depth) {
        byte[] chunk = chunkOf(entry);
        int at = startOf(entry) + depth;
        int end = endOf(entry);
        if (end - at >= Integer.BYTES) {
            return Intrinsics.getInt(chunk, at);
        }
        int digit = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            digit = digit << Byte.SIZE | (at + i < end ? chunk[at + i] & 0xff : 0);
        }
        return digit;
    }

    private void sortByInsertion(int from, int to) {
        for (int sorted = from + 1; sorted < to; sorted++) {
            long entry = entries[sorted];
            int place = sorted;
            for (; place > from && compare(entries[place - 1], entry) > 0; place--) {
                entries[place] = entries[place - 1];
            }
            entries[place] = entry;
        }
    }

    private void sortByComparison(int from, int to) {
        Long[] boxed = new Long[to - from];
        Arrays.setAll(boxed, i -> entries[from + i]);
        Arrays.sort(boxed, this::compare);
        for (int i = 0; i < boxed.length; i++) {
            entries[from + i] = boxed[i];
        }
    }

    private int compare(long left, long right) {
        return Intrinsics.compareUnsigned(
                chunkOf(left), startOf(left), endOf(left), chunkOf(right), startOf(right), endOf(right));
    }

    private byte[] chunkOf(long entry) {
        return chunks[(int) entry >>> OFFSET_BITS];
    }

    private static int startOf(long entry) {
        return ((int) entry & (CHUNK_BYTES - 1)) + Integer.BYTES;
    }

    private int endOf(long entry) {
        return startOf(entry) + Intrinsics.getInt(chunkOf(entry), startOf(entry) - Integer.BYTES);
    }
}
