package io.tartandb.column;

import java.util.Arrays;

/** Distinct rowids in order, each with the fields that may have changed. */
final class ChangedRows {
    private final long[] rowids;
    private final long[] fields;

    private ChangedRows(long[] rowids, long[] fields) {
        this.rowids = rowids;
        this.fields = fields;
    }

    static ChangedRows of(long[] rowids, long[] fields, int count) {
        long[] sorted = Arrays.copyOf(rowids, count);
        Arrays.sort(sorted);
        int distinct = 0;
        for (int i = 0; i < count; i++) {
            if (i == 0 || sorted[i] != sorted[i - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        ChangedRows changes = new ChangedRows(Arrays.copyOf(sorted, distinct), new long[distinct]);
        for (int i = 0; i < count; i++) {
            changes.fields[Arrays.binarySearch(changes.rowids, rowids[i])] |= fields[i];
        }
        return changes;
    }

    /** The rowids in a range, ends included, whose changes cover all the bits of a mask. */
    long[] within(long first, long last, long mask) {
        int found = Arrays.binarySearch(rowids, first);
        int from = found < 0 ? ~found : found;
        int to = from;
        while (to < rowids.length && rowids[to] <= last) {
            to++;
        }
        long[] matching = new long[to - from];
        int count = 0;
        for (int i = from; i < to; i++) {
            if ((fields[i] & mask) == mask) {
                matching[count++] = rowids[i];
            }
        }
        return count == matching.length ? matching : Arrays.copyOf(matching, count);
    }
}
