package io.tartandb.pager.cache;

import java.util.List;

/**
 * The snapshots that are in use or may yet come into use.
 *
 * @param visible the commit that a new reader would get; it and all later ones may be read
 * @param older the snapshots before that which readers still hold, oldest first
 * @param sealed the last commit of the sealed log, which its checkpoint will read, or -1
 */
public record Horizon(long visible, List<Snapshot> older, long sealed) {
    /** Whether any such snapshot lies from one commit up to, but not including, another. */
    boolean sees(long fromCommit, long untilCommit) {
        if (untilCommit > visible || (fromCommit <= sealed && sealed < untilCommit)) {
            return true;
        }
        int first = firstFrom(fromCommit);
        return first < older.size() && older.get(first).commit() < untilCommit;
    }

    private int firstFrom(long fromCommit) {
        int low = 0;
        int high = older.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (older.get(middle).commit() < fromCommit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Whether a reader's snapshot lies from one commit up to, but not including, another, and has a page. */
    boolean reads(int pageNumber, long fromCommit, long untilCommit) {
        for (int i = firstFrom(fromCommit); i < older.size() && older.get(i).commit() < untilCommit; i++) {
            if (pageNumber < older.get(i).roots().pageCount()) {
                return true;
            }
        }
        return false;
    }

    /** The oldest that any reader has or will have. */
    public long oldest() {
        return older.isEmpty() ? visible : older.get(0).commit();
    }

    /** The size of the largest of the older snapshots, or the given size if that is larger. */
    public int largestPageCount(int visiblePageCount) {
        int largest = visiblePageCount;
        for (Snapshot snapshot : older) {
            largest = Math.max(largest, snapshot.roots().pageCount());
        }
        return largest;
    }
}
