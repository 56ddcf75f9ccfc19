package io.tartandb.column;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Some columns of the rows in one range of rowids, as they were after one commit. Immutable. */
public final class RowGroup {
    final long commit;
    final int size;

    /** By their positions in a row, with the rowids last. */
    final @Nullable StoredColumn[] columns;

    /** The rows that the writer who read the group had changed, and that may thus differ from that commit's. */
    final ChangedRows unsure;

    RowGroup(long commit, int size, @Nullable StoredColumn[] columns, ChangedRows unsure) {
        this.commit = commit;
        this.size = size;
        this.columns = columns;
        this.unsure = unsure;
    }

    public int size() {
        return size;
    }

    /** A column that the scan asked for, or the rowids. */
    public StoredColumn column(int position) {
        return requireNonNull(columns[position]);
    }

    /** The position of a rowid, or if it is absent, the complement of that where it would be. */
    int search(long rowid) {
        StoredColumn rowids = column(columns.length - 1);
        long distance = rowid - rowids.least().asLong();
        if (rowids.greatest().asLong() - rowids.least().asLong() == size - 1
                && rowid >= rowids.least().asLong()
                && rowid <= rowids.greatest().asLong()) {
            return (int) distance;
        }
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            long found = rowids.segment().get(middle).asLong();
            if (found == rowid) {
                return middle;
            } else if (found < rowid) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return ~low;
    }

    Segment rowids() {
        return column(columns.length - 1).segment();
    }

    long bytes() {
        long bytes = 0;
        for (StoredColumn column : columns) {
            bytes += column == null ? 0 : column.bytes() + column.index().bytes();
        }
        return bytes;
    }
}
