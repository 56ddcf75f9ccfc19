package io.tartandb.search.index;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * The postings of all the terms that start with a prefix, as if they were one term's.
 *
 * <p>There may be too many terms to keep a cursor on each. So their postings are gathered and sorted, for a window of keys at a time.
 * When the window fills, its later half is dropped, to be read again when a seek passes the end.
 */
final class PrefixPostings extends Postings {
    private static final int MIN_OCCURRENCES = 1 << 13;
    private static final int MAX_OCCURRENCES = 1 << 18;

    /** In the three arrays, the order, and the spare order of a sort. */
    private static final int OCCURRENCE_BYTES = 2 * Long.BYTES + 3 * Integer.BYTES;

    private final Supplier<TermWalk> terms;
    private final LongSupplier windowBytes;
    private final boolean descending;
    private final Runnable tick;
    private final Positions scratch = new Positions();

    /** For each occurrence in the window: its document's key, its position and the document's least length. */
    private long[] keys = new long[64];

    private long[] positions = new long[64];
    private int[] lengths = new int[64];
    private int size;

    /** The numbers of the occurrences, in the order of their keys. */
    private int[] order = {};

    private long firstKey = Long.MAX_VALUE;
    private long lastKey = Long.MIN_VALUE;

    /** The current document's part of the order. */
    private int start;

    private int end;

    PrefixPostings(Supplier<TermWalk> terms, LongSupplier windowBytes, boolean descending, Runnable tick) {
        this.terms = terms;
        this.windowBytes = windowBytes;
        this.descending = descending;
        this.tick = tick;
    }

    @Override
    protected boolean find(long target) {
        if (target < firstKey || target > lastKey) {
            load(target);
        }
        start = end > 0 && keyAt(end - 1) < target && (end == size || keyAt(end) >= target) ? end : ceiling(target);
        while (start == size && lastKey != Long.MAX_VALUE) {
            load(lastKey + 1);
        }
        if (start == size) {
            return false;
        }
        key = keyAt(start);
        end = start + 1;
        while (end < size && keyAt(end) == key) {
            end++;
        }
        return true;
    }

    private long keyAt(int place) {
        return keys[order[place]];
    }

    private int ceiling(long target) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (keyAt(middle) < target) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void load(long from) {
        firstKey = Long.MAX_VALUE;
        lastKey = Long.MAX_VALUE;
        size = 0;
        start = 0;
        end = 0;
        for (TermWalk walk = terms.get(); walk.next(); ) {
            Postings postings = walk.postings();
            for (boolean more = postings.seek(descending ? ~lastKey : from);
                    more && postings.key <= (descending ? ~from : lastKey);
                    more = postings.next()) {
                tick.run();
                gather(postings);
            }
        }
        sort();
        firstKey = from;
    }

    private void gather(Postings postings) {
        long found = descending ? ~postings.key : postings.key;
        scratch.clear();
        postings.readPositions(scratch);
        for (int i = 0; i < scratch.size(); i++) {
            if (size == keys.length) {
                makeRoom();
            }
            if (found <= lastKey) {
                keys[size] = found;
                positions[size] = scratch.get(i);
                lengths[size++] = postings.leastLength();
            }
        }
    }

    private void makeRoom() {
        if (size >= MAX_OCCURRENCES
                || (size >= MIN_OCCURRENCES && (long) size * OCCURRENCE_BYTES >= windowBytes.getAsLong())) {
            long[] sample = new long[255];
            Arrays.setAll(sample, i -> keys[(int) ((long) i * size / sample.length)]);
            Arrays.sort(sample);
            lastKey = sample[sample.length / 2];
            int kept = 0;
            for (int i = 0; i < size; i++) {
                if (keys[i] <= lastKey) {
                    keys[kept] = keys[i];
                    positions[kept] = positions[i];
                    lengths[kept++] = lengths[i];
                }
            }
            size = kept;
        }
        if (size > keys.length / 4 * 3) {
            positions = Arrays.copyOf(positions, 2 * keys.length);
            lengths = Arrays.copyOf(lengths, positions.length);
            keys = Arrays.copyOf(keys, positions.length);
        }
    }

    /** A radix sort from the lowest byte, of as many bytes as the keys differ in. */
    private void sort() {
        order = new int[size];
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int i = 0; i < size; i++) {
            order[i] = i;
            least = Math.min(least, keys[i]);
            greatest = Math.max(greatest, keys[i]);
        }
        int[] sorted = new int[size];
        for (int shift = 0; shift < Long.SIZE && (greatest - least) >>> shift != 0; shift += Byte.SIZE) {
            int[] places = new int[257];
            for (int i = 0; i < size; i++) {
                places[1 + (int) ((keys[i] - least) >>> shift & 0xff)]++;
            }
            for (int digit = 1; digit < places.length; digit++) {
                places[digit] += places[digit - 1];
            }
            for (int occurrence : order) {
                sorted[places[(int) ((keys[occurrence] - least) >>> shift & 0xff)]++] = occurrence;
            }
            int[] spare = order;
            order = sorted;
            sorted = spare;
        }
    }

    @Override
    public int count() {
        return end - start;
    }

    @Override
    public int leastLength() {
        return lengths[order[start]];
    }

    @Override
    public void readPositions(Positions target) {
        scratch.clear();
        for (int place = start; place < end; place++) {
            scratch.add(positions[order[place]]);
        }
        scratch.sort();
        target.addAll(scratch);
    }
}
