package io.tartandb.column;

import io.tartandb.pager.WriteTransaction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The number of a table's rows. It is unknown until somebody counts them, and from then on each writer keeps it. Any thread may
 * ask for a snapshot's; the rest is for the holder of the writer's turn.
 */
public final class RowCounter {
    private static final long UNKNOWN = -1;

    /** The count after a commit. A writer's is published before that commit, which may yet fail. */
    private record Count(long commit, long rows, @Nullable WriteTransaction writer) {
        /** Whether it is the count in a snapshot, given the last commit that may have changed the table. */
        boolean holdsAt(long snapshot, long lastChange) {
            return lastChange <= commit && commit <= snapshot && (writer == null || writer.mayHaveCommitted());
        }
    }

    private volatile @Nullable Count last;
    private @Nullable WriteTransaction writer;
    private long pendingRows = UNKNOWN;

    RowCounter() {}

    /** The count in a snapshot, which {@code counter} works out if it is not known. */
    long inSnapshot(long snapshot, long lastChange, LongSupplier counter) {
        Count known = last;
        if (known != null && known.holdsAt(snapshot, lastChange)) {
            return known.rows;
        }
        long rows = counter.getAsLong();
        if (lastChange <= snapshot) {
            last = new Count(snapshot, rows, null);
        }
        return rows;
    }

    /** As {@link #inSnapshot}, for the writer that has joined. */
    public long forWriter(LongSupplier counter) {
        pendingRows = pendingRows != UNKNOWN ? pendingRows : counter.getAsLong();
        return pendingRows;
    }

    void join(WriteTransaction joining, long lastChange) {
        Count known = last;
        writer = joining;
        pendingRows = known != null && known.holdsAt(joining.commit(), lastChange) ? known.rows : UNKNOWN;
    }

    /** Notes that the writer has added rows, or removed them. */
    public void add(int rows) {
        pendingRows += pendingRows == UNKNOWN ? 0 : rows;
    }

    /** Says that the writer has lost count, as when it rolls back to a savepoint. */
    public void forget() {
        pendingRows = UNKNOWN;
    }

    void leave(boolean committing) {
        if (committing && writer != null && pendingRows != UNKNOWN) {
            last = new Count(writer.commit() + 1, pendingRows, writer);
        }
        writer = null;
        pendingRows = UNKNOWN;
    }
}
