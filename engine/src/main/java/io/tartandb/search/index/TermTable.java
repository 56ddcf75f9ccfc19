package io.tartandb.search.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives each term a dense number, by open addressing. A slot holds a term's first eight bytes, which are all that most terms have. */
final class TermTable {
    private final Bytes text = new Bytes();

    /** Pairs: a term's head, and then its length in the high half and one more than its number in the low. */
    private long[] slots = new long[128];

    private long[] heads = new long[32];
    private int[] starts = new int[33];
    private int size;

    int size() {
        return size;
    }

    long heapBytes() {
        return text.array.length + 8L * slots.length + 12L * heads.length;
    }

    /** Returns -1 for a term that has no number. */
    int find(byte[] term, int length) {
        return (int) slots[slotOf(slots, term, 0, length) + 1] - 1;
    }

    int numberOf(byte[] term, int length) {
        if (size == heads.length) {
            grow();
        }
        int slot = slotOf(slots, term, 0, length);
        if (slots[slot + 1] == 0) {
            text.add(term, 0, length);
            heads[size] = headOf(term, 0, length);
            starts[size + 1] = text.length;
            enter(slots, slot, size++);
        }
        return (int) slots[slot + 1] - 1;
    }

    private void enter(long[] table, int slot, int number) {
        table[slot] = heads[number];
        table[slot + 1] = (long) (starts[number + 1] - starts[number]) << Integer.SIZE | (number + 1);
    }

    /** The first bytes as a number, so that heads are in the order of their terms. */
    private static long headOf(byte[] term, int from, int length) {
        long head = 0;
        for (int i = 0; i < Math.min(length, Long.BYTES); i++) {
            head |= (term[from + i] & 0xffL) << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return head;
    }

    private int slotOf(long[] table, byte[] term, int from, int length) {
        long head = headOf(term, from, length);
        long hash = head ^ (head >>> Integer.SIZE);
        for (int i = Long.BYTES; i < length; i++) {
            hash = hash * 0x100000001b3L + term[from + i];
        }
        int mask = table.length - 2;
        int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (table[slot + 1] != 0 && !(table[slot] == head && isTerm(table[slot + 1], term, from, length))) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private boolean isTerm(long entry, byte[] term, int from, int length) {
        int number = (int) entry - 1;
        return entry >>> Integer.SIZE == length
                && (length <= Long.BYTES
                        || Bytes.compare(text.array, starts[number], starts[number + 1], term, from, from + length)
                                == 0);
    }

    private void grow() {
        long[] larger = new long[2 * slots.length];
        for (int number = 0; number < size; number++) {
            enter(larger, slotOf(larger, text.array, starts[number], starts[number + 1] - starts[number]), number);
        }
        starts = Arrays.copyOf(starts, 2 * size + 1);
        heads = Arrays.copyOf(heads, 2 * size);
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
        numbers.sort((left, right) -> heads[left] != heads[right]
                ? Long.compareUnsigned(heads[left], heads[right])
                : Bytes.compare(
                        text.array, starts[left], starts[left + 1], text.array, starts[right], starts[right + 1]));
        return numbers;
    }

    void start(int number, SegmentWriter writer) {
        writer.startTerm(text.array, starts[number], starts[number + 1]);
    }
}
