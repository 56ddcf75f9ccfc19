package io.tartandb.exec.batch.key;

import io.tartandb.column.Prefetch;
import io.tartandb.column.TooLargeException;
import io.tartandb.column.Vector;
import io.tartandb.function.GroupStates;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Numbers tuples of small numbers, from 0 as they are added. Any threads may look tuples up, while none adds any.
 *
 * <p>While the parts' bits side by side make an index that is small for their number, that is looked up in an array. Otherwise the part with the most values
 * is the anchor. It often settles the others, so an array gives the first tuple that had each of its values, and only the further
 * ones go into a hash table.
 */
final class TupleNumbers {
    private static final int ALWAYS_DIRECT_BITS = 18;
    private static final int MAX_DIRECT_BITS = 26;

    /** An array may have two to this power as many places as there are tuples. */
    private static final int SPARE_BITS = 4;

    private static final int MIN_SLOTS = 1024;
    private static final int NO_ANCHOR = -1;

    private final int width;
    private final int[] bits;

    /** The parts of each tuple, one tuple after another. */
    private int[] tuples = {};

    private int size;
    private int anchor = NO_ANCHOR;

    /** Numbers plus one, by index or else by the anchor. */
    private int[] direct = new int[1];

    /** Each is 0, or else a tuple's hash above its number plus one. The hash's highest bits say where it belongs. */
    private long[] slots = {};

    private int usedSlots;

    TupleNumbers(int width) {
        this.width = width;
        this.bits = new int[width];
    }

    int size() {
        return size;
    }

    long bytes() {
        return (long) Integer.BYTES * (tuples.length + (long) direct.length) + (long) Long.BYTES * slots.length;
    }

    /** Comes before adding up to so many tuples, given how many different values each part can now have. */
    void makeRoom(int count, IntUnaryOperator valuesOfPart) {
        if (tuples.length < ((long) size + count) * width) {
            tuples = Arrays.copyOf(tuples, GroupStates.capacityFor(((long) size + count) * width));
        }
        if (indexDirectly(valuesOfPart)) {
            return;
        }
        if (anchor == NO_ANCHOR) {
            startHashing(valuesOfPart);
        }
        int values = valuesOfPart.applyAsInt(anchor);
        direct = direct.length < values ? Arrays.copyOf(direct, GroupStates.capacityFor(values)) : direct;
        reserveSlots(count);
    }

    /** Returns false if the index would be too large. */
    private boolean indexDirectly(IntUnaryOperator valuesOfPart) {
        long total = 0;
        for (int part = 0; part < width; part++) {
            bits[part] = Vector.bitsOf(valuesOfPart.applyAsInt(part) - 1L);
            total += bits[part];
        }
        if (total > Math.max(ALWAYS_DIRECT_BITS, Math.min(MAX_DIRECT_BITS, Vector.bitsOf(size) + SPARE_BITS))) {
            return false;
        }
        if (direct.length < 1 << total || anchor != NO_ANCHOR) {
            direct = new int[1 << total];
            slots = new long[0];
            usedSlots = 0;
            anchor = NO_ANCHOR;
            for (int number = 0; number < size; number++) {
                int index = 0;
                for (int part = 0; part < width; part++) {
                    index = (index << bits[part]) | tuples[number * width + part];
                }
                direct[index] = number + 1;
            }
        }
        return true;
    }

    private void startHashing(IntUnaryOperator valuesOfPart) {
        anchor = 0;
        for (int part = 1; part < width; part++) {
            anchor = valuesOfPart.applyAsInt(part) > valuesOfPart.applyAsInt(anchor) ? part : anchor;
        }
        direct = new int[valuesOfPart.applyAsInt(anchor)];
        reserveSlots(size);
        for (int number = 0; number < size; number++) {
            if (direct[tuples[number * width + anchor]] == 0) {
                direct[tuples[number * width + anchor]] = number + 1;
                continue;
            }
            int hash = 0;
            for (int part = 0; part < width; part++) {
                hash = mix(hash, tuples[number * width + part]);
            }
            place(((long) hash << Integer.SIZE) | (number + 1));
            usedSlots++;
        }
    }

    private void reserveSlots(int count) {
        int wanted = usedSlots + count;
        if (wanted < slots.length / 2) {
            return;
        }
        if (wanted > Integer.MAX_VALUE / 8) {
            throw new TooLargeException();
        }
        long[] old = slots;
        slots = new long[Math.max(MIN_SLOTS, Integer.highestOneBit(wanted) * 4)];
        for (long entry : old) {
            if (entry != 0) {
                place(entry);
            }
        }
    }

    private void place(long entry) {
        int slot = homeOf((int) (entry >> Integer.SIZE));
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
    }

    private static int mix(int hash, int part) {
        return (Integer.rotateLeft(hash, 17) + part) * 0x9E3779B1;
    }

    private int homeOf(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    /**
     * Numbers the tuples that have a part in each of some arrays. One that is not added, or has a negative part, gets -1.
     *
     * @param scratch as long as the others
     */
    void number(int[][] parts, int count, int[] target, int[] scratch, boolean adding) {
        Arrays.fill(target, 0, count, 0);
        if (anchor == NO_ANCHOR) {
            numberDirectly(parts, count, target, adding);
            return;
        }
        for (int[] part : parts) {
            for (int row = 0; row < count; row++) {
                target[row] = mix(target[row], part[row]);
            }
        }
        if (usedSlots > size / 4) {
            for (int row = 0; row < count; row++) {
                scratch[row] = homeOf(target[row]);
            }
            Prefetch.slots(slots, scratch, count);
        }
        for (int row = 0; row < count; row++) {
            target[row] = find(target[row], parts, row, adding);
        }
    }

    private void numberDirectly(int[][] parts, int count, int[] target, boolean adding) {
        for (int part = 0; part < width; part++) {
            int[] values = parts[part];
            int shift = bits[part];
            for (int row = 0; row < count; row++) {
                target[row] = (target[row] << shift) | values[row];
            }
        }
        for (int row = 0; row < count; row++) {
            int index = target[row];
            if (adding && direct[index] == 0) {
                direct[index] = 1 + add(parts, row);
            }
            target[row] = index < 0 ? -1 : direct[index] - 1;
        }
    }

    private int find(int hash, int[][] parts, int row, boolean adding) {
        int value = parts[anchor][row];
        int first = value < 0 ? -1 : direct[value] - 1;
        if (first >= 0) {
            return holds(first, parts, row) ? first : findFurther(hash, parts, row, adding);
        }
        if (!adding) {
            return -1;
        }
        direct[value] = size + 1;
        return add(parts, row);
    }

    private int findFurther(int hash, int[][] parts, int row, boolean adding) {
        int slot = homeOf(hash);
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >> Integer.SIZE) == hash && holds((int) entry - 1, parts, row)) {
                return (int) entry - 1;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        if (!adding) {
            return -1;
        }
        slots[slot] = ((long) hash << Integer.SIZE) | (size + 1);
        usedSlots++;
        return add(parts, row);
    }

    private boolean holds(int number, int[][] parts, int row) {
        for (int part = 0; part < width; part++) {
            if (tuples[number * width + part] != parts[part][row]) {
                return false;
            }
        }
        return true;
    }

    private int add(int[][] parts, int row) {
        for (int part = 0; part < width; part++) {
            tuples[size * width + part] = parts[part][row];
        }
        return size++;
    }
}
