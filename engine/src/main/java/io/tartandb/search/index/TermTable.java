package io.tartandb.search.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives each term a dense number, by open addressing. */
final class TermTable {
    private final Bytes text = new Bytes();

    /** A term's hash in the high half, and one more than its number in the low. */
    private long[] slots = new long[64];

    private int[] starts = new int[33];
    private int size;

    int size() {
        return size;
    }

    long heapBytes() {
        return text.array.length + 8L * slots.length + 4L * starts.length;
    }

    /** Returns -1 for a term that has no number. */
    int find(byte[] term, int length) {
        return (int) slots[slotOf(term, length, hash(term, length))] - 1;
    }

    int numberOf(byte[] term, int length) {
        int hash = hash(term, length);
        int slot = slotOf(term, length, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if (2 * size == slots.length) {
            grow();
            slot = slotOf(term, length, hash);
        }
        text.add(term, 0, length);
        starts[++size] = text.length;
        slots[slot] = (long) hash << Integer.SIZE | size;
        return size - 1;
    }

    private int slotOf(byte[] term, int length, int hash) {
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            int number = (int) entry - 1;
            if ((int) (entry >> Integer.SIZE) == hash
                    && Bytes.compare(text.array, starts[number], starts[number + 1], term, 0, length) == 0) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private static int hash(byte[] term, int length) {
        int hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (hash ^ term[i]) * 0x01000193;
        }
        hash *= 0x9E3779B9;
        return hash ^ (hash >>> 15);
    }

    private void grow() {
        long[] larger = new long[2 * slots.length];
        starts = Arrays.copyOf(starts, slots.length + 1);
        for (long entry : slots) {
            int slot = (int) (entry >> Integer.SIZE) & (larger.length - 1);
            while (entry != 0 && larger[slot] != 0) {
                slot = (slot + 1) & (larger.length - 1);
            }
            larger[slot] |= entry;
        }
        slots = larger;
    }

    /** The numbers of the terms that start with a prefix, in the order of the terms. */
    List<Integer> sorted(byte[] prefix) {
        List<Integer> numbers = new ArrayList<>();
        for (int number = 0; number < size; number++) {
            if (Bytes.sharedLength(text.array, starts[number], starts[number + 1], prefix, 0, prefix.length)
                    == prefix.length) {
                numbers.add(number);
            }
        }
        numbers.sort((left, right) -> Bytes.compare(
                text.array, starts[left], starts[left + 1], text.array, starts[right], starts[right + 1]));
        return numbers;
    }

    void start(int number, SegmentWriter writer) {
        writer.startTerm(text.array, starts[number], starts[number + 1]);
    }
}
