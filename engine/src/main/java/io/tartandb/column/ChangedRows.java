package io.tartandb.column;

import java.util.Arrays;

/** Distinct rowids in order, each with the fields that may have changed. */
final class ChangedRows {
    static final ChangedRows NONE = new ChangedRows(new long[0], new long[0]);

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
        ChangedRows changes =
                new ChangedRows(distinct == count ? sorted : Arrays.copyOf(sorted, distinct), new long[distinct]);
        long common = Changelog.ALL_FIELDS;
        for (int i = 0; i < count; i++) {
            common &= fields[i];
        }
        Arrays.fill(changes.fields, common);
        for (int i = 0; i < count; i++) {
            if (fields[i] != common) {
                changes.fields[Arrays.binarySearch(changes.rowids, rowids[i])] |= fields[i];
            }
        }
        return changes;
    }

    int size() {
        return rowids.length;
    }

    /** Not to be changed. */
    long[] rowids() {
        return rowids;
    }

    /** The fields that may have changed in any row. All of them, if a row may have come or gone. */
    long fields() {
        long all = 0;
        for (long mask : fields) {
            all |= mask;
        }
        return all;
    }

    /** The changes in a range, ends included. */
    ChangedRows within(long first, long last) {
        int from = Arrays.binarySearch(rowids, first);
        int to = Arrays.binarySearch(rowids, last);
        from = from < 0 ? ~from : from;
        to = to < 0 ? ~to : to + 1;
        return from == to
                ? NONE
                : new ChangedRows(Arrays.copyOfRange(rowids, from, to), Arrays.copyOfRange(fields, from, to));
    }

    ChangedRows union(ChangedRows other) {
        if (other.size() == 0) {
            return this;
        }
        return of(joined(rowids, other.rowids), joined(fields, other.fields), size() + other.size());
    }

    private static long[] joined(long[] first, long[] second) {
        long[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
