package io.tartandb.pager;

import java.util.List;

/**
 * The snapshots that are in use or may yet come into use.
 *
 * @param visible the commit that a new reader would get; it and all later ones may be read
 * @param older the snapshots before that which readers still hold
 */
record Horizon(long visible, List<Snapshot> older) {
    /** Whether any such snapshot lies from one commit up to, but not including, another. */
    boolean sees(long fromCommit, long untilCommit) {
        if (untilCommit > visible) {
            return true;
        }
        for (int i = 0; i < older.size(); i++) {
            long commit = older.get(i).commit();
            if (commit >= fromCommit && commit < untilCommit) {
                return true;
            }
        }
        return false;
    }

    long oldest() {
        long oldest = visible;
        for (Snapshot snapshot : older) {
            oldest = Math.min(oldest, snapshot.commit());
        }
        return oldest;
    }

    /** The size of the largest of the older snapshots, or the given size if that is larger. */
    int largestPageCount(int visiblePageCount) {
        int largest = visiblePageCount;
        for (Snapshot snapshot : older) {
            largest = Math.max(largest, snapshot.roots().pageCount());
        }
        return largest;
    }
}
