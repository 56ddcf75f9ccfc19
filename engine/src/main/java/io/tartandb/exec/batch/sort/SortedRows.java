package io.tartandb.exec.batch.sort;

/**
 * The order of some rows, and where their keys change.
 *
 * @param rows the numbers of the rows, in order
 * @param changes for each of those, how it differs from the one before. The first has {@link #LEADING_KEY}.
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
public record SortedRows(int[] rows, byte[] changes) {
    public static final byte NONE = 0;
    public static final byte LATER_KEY = 1;
    public static final byte LEADING_KEY = 2;

    public int size() {
        return rows.length;
    }

    /** The first position after one at which a change is at least so great, or else the size. */
    public int nextChange(int position, byte least) {
        int next = position + 1;
        while (next < changes.length && changes[next] < least) {
            next++;
        }
        return next;
    }
}
