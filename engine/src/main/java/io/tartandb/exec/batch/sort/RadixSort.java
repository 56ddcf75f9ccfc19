package io.tartandb.exec.batch.sort;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.plan.SortKey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A stable sort of rows by normalised keys, most significant digit first.
 *
 * <p>Each row is an entry of one {@code long}: a {@link Digit} of its keys above its number. A range of entries is split into
 * buckets by the highest bits in which they differ, until the buckets are small enough for an insertion sort. Where entries
 * tie, they are given their next digit and the same is done again. So no row is moved, and later keys are read only for ties.
 *
 * <p>Ranges wait on a stack, since ties can go as deep as texts are long. The large ones are split first, and the threads
 * then take the rest one by one.
 */
public final class RadixSort {
    private static final int INSERTION_ROWS = 24;
    private static final int MAX_BUCKET_BITS = 11;
    private static final int MIN_SHARED_ROWS = 1 << 15;
    private static final int BYTES_PER_ROW = 2 * Long.BYTES + Integer.BYTES + 1;

    /** Entries that tie on all the digits before one. {@code loaded} says whether they hold that one yet. */
    private record Range(int from, int to, int digit, int depth, boolean loaded) {
        int size() {
            return to - from;
        }
    }

    private final Lanes lanes;
    private final List<Digit> digits;
    private final int rowBits;
    private final int wanted;
    private final long[] entries;
    private final byte[] changes;

    private RadixSort(List<SortKey> keys, List<Vector> values, int size, int leading, int wanted, Lanes lanes) {
        this.lanes = lanes;
        this.rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(size);
        this.digits = Digit.allOf(keys, values, size, leading, Long.SIZE - 1 - rowBits, lanes);
        this.wanted = wanted;
        this.entries = new long[size];
        this.changes = new byte[size];
    }

    /** Sorts the first {@code size} values of a vector for each key, and tells changes in the {@code leading} keys from others. */
    public static SortedRows sort(List<SortKey> keys, List<Vector> values, int size, int leading, Lanes lanes) {
        return sort(keys, values, size, leading, size, lanes);
    }

    /** The numbers of the first so many rows in the order. The rest are left unsorted. */
    public static int[] first(List<SortKey> keys, List<Vector> values, int size, long wanted, Lanes lanes) {
        return sort(keys, values, size, 0, (int) Math.min(size, wanted), lanes).rows();
    }

    private static SortedRows sort(
            List<SortKey> keys, List<Vector> values, int size, int leading, int wanted, Lanes lanes) {
        Budget.Account account = lanes.budget().open();
        account.update((long) BYTES_PER_ROW * size);
        SortedRows sorted = new RadixSort(keys, values, size, leading, wanted, lanes).run();
        account.update((long) Integer.BYTES * wanted + size);
        return sorted;
    }

    private SortedRows run() {
        for (int row = 0; row < entries.length; row++) {
            entries[row] = row;
        }
        if (entries.length > 0) {
            changes[0] = SortedRows.LEADING_KEY;
            List<Range> shares = splitLargeRanges();
            AtomicInteger next = new AtomicInteger();
            lanes.forEach(entries.length < MIN_SHARED_ROWS ? 1 : lanes.count(), lane -> {
                Splitter splitter = new Splitter();
                for (int i = next.getAndIncrement(); i < shares.size(); i = next.getAndIncrement()) {
                    splitter.sort(shares.get(i));
                }
            });
        }
        int[] rows = new int[wanted];
        for (int i = 0; i < wanted; i++) {
            rows[i] = rowOf(entries[i]);
        }
        return new SortedRows(rows, changes);
    }

    private int rowOf(long entry) {
        return (int) (entry & ((1L << rowBits) - 1));
    }

    /** Returns ranges of which none is a large part of one thread's work. */
    private List<Range> splitLargeRanges() {
        int large = Math.max(MIN_SHARED_ROWS, entries.length / (4 * lanes.count()));
        List<Range> shares = new ArrayList<>();
        Splitter splitter = new Splitter();
        splitter.push(new Range(0, entries.length, 0, 0, false));
        for (Range range = splitter.pending.poll(); range != null; range = splitter.pending.poll()) {
            if (range.size() <= large) {
                shares.add(range);
            } else {
                splitter.split(range.loaded ? range : loadOnAllThreads(range));
            }
        }
        return shares;
    }

    private Range loadOnAllThreads(Range range) {
        lanes.forEach(Source.partsFor(range.size()), part -> {
            int from = range.from + part * Source.PART_ROWS;
            load(range, from, Math.min(range.to, from + Source.PART_ROWS));
        });
        return new Range(range.from, range.to, range.digit, range.depth, true);
    }

    private void load(Range range, int from, int to) {
        Digit digit = digits.get(range.digit);
        for (int i = from; i < to; i++) {
            int row = rowOf(entries[i]);
            entries[i] = (digit.of(row, range.depth) << rowBits) | row;
        }
    }

    /** One thread's work. */
    private final class Splitter {
        private final ArrayDeque<Range> pending = new ArrayDeque<>();
        private int[] ends = {};
        private long[] spare = {};

        void sort(Range whole) {
            for (Range range = whole; range != null; range = pending.poll()) {
                if (range.size() > Batch.MAX_ROWS) {
                    lanes.check();
                }
                if (!range.loaded) {
                    load(range, range.from, range.to);
                }
                split(range);
            }
        }

        void push(Range range) {
            if (range.digit < digits.size() && range.from < wanted) {
                pending.push(range);
            }
        }

        /** Takes a range that is loaded one step further. */
        void split(Range range) {
            if (range.size() <= INSERTION_ROWS) {
                sortFew(range, range.from, range.to);
                return;
            }
            long differing = 0;
            for (int i = range.from; i < range.to; i++) {
                differing |= entries[i] ^ entries[range.from];
            }
            int bits = Long.SIZE - Long.numberOfLeadingZeros(differing >>> rowBits);
            if (bits == 0) {
                pushTies(range, range.from, range.to);
                return;
            }
            int bucketBits = Math.min(Math.min(bits, MAX_BUCKET_BITS), Vector.bitsOf(range.size()) - 2);
            distribute(range, rowBits + bits - bucketBits, 1 << bucketBits);
            pushBuckets(range, 1 << bucketBits);
        }

        /** A counting sort by some bits, which leaves the end of each bucket in {@link #ends}. */
        private void distribute(Range range, int shift, int buckets) {
            ends = ends.length > buckets ? ends : new int[buckets + 1];
            spare = spare.length >= range.size() ? spare : new long[range.size()];
            Arrays.fill(ends, 0, buckets + 1, 0);
            for (int i = range.from; i < range.to; i++) {
                ends[1 + ((int) (entries[i] >>> shift) & (buckets - 1))]++;
            }
            for (int bucket = 1; bucket < buckets; bucket++) {
                ends[bucket] += ends[bucket - 1];
            }
            for (int i = range.from; i < range.to; i++) {
                spare[ends[(int) (entries[i] >>> shift) & (buckets - 1)]++] = entries[i];
            }
            System.arraycopy(spare, 0, entries, range.from, range.size());
        }

        private void pushBuckets(Range range, int buckets) {
            int from = range.from;
            for (int bucket = 0; bucket < buckets; bucket++) {
                int to = range.from + ends[bucket];
                if (to > from && to < range.to) {
                    noteChange(range, to);
                }
                if (to - from > INSERTION_ROWS) {
                    push(new Range(from, to, range.digit, range.depth, true));
                } else if (to - from > 1) {
                    sortFew(range, from, to);
                }
                from = to;
            }
        }

        private void sortFew(Range range, int from, int to) {
            for (int i = from + 1; i < to; i++) {
                long entry = entries[i];
                int at = i;
                for (; at > from && entries[at - 1] > entry; at--) {
                    entries[at] = entries[at - 1];
                }
                entries[at] = entry;
            }
            int firstTie = from;
            for (int i = from + 1; i < to; i++) {
                if ((entries[i] ^ entries[i - 1]) >>> rowBits != 0) {
                    noteChange(range, i);
                    pushTies(range, firstTie, i);
                    firstTie = i;
                }
            }
            pushTies(range, firstTie, to);
        }

        private void noteChange(Range range, int position) {
            long differing = (entries[position] ^ entries[position - 1]) >>> rowBits;
            changes[position] = (differing & digits.get(range.digit).leadingBits()) != 0
                    ? SortedRows.LEADING_KEY
                    : SortedRows.LATER_KEY;
        }

        private void pushTies(Range range, int from, int to) {
            if (to - from > 1) {
                boolean deeper = digits.get(range.digit).goesOn(entries[from] >>> rowBits);
                push(new Range(from, to, deeper ? range.digit : range.digit + 1, deeper ? range.depth + 1 : 0, false));
            }
        }
    }
}
