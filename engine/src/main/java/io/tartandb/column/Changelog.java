package io.tartandb.column;

import io.tartandb.io.lock.Latch;
import io.tartandb.pager.WriteTransaction;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of one table recent commits have changed. An entry says only that a row may differ: its values come from
 * the tree. So an entry too many, as from a statement that was undone, does no harm.
 *
 * <p>The writer gathers its entries apart and publishes them just before it commits. Until somebody scans the table's
 * columns, it gathers nothing, and only marks the log as incomplete. The same happens when its memory runs out, and
 * when another process changes the table.
 */
public final class Changelog {
    public static final long ALL_FIELDS = -1;

    /** Past this many changes, building a table's segments again is about as cheap as patching them. */
    private static final int MAX_ENTRIES = 1 << 17;

    private static final long NO_WRITER = -1;

    private final Changelogs all;
    private final long tableBit;
    private final RowCounter rows = new RowCounter();
    private final Latch lock = new Latch();
    private final Entries published = new Entries();
    /** Every change by a commit after this one has an entry. */
    private long completeAfter;

    private volatile boolean wanted;
    private volatile long lastCommit;

    private final Entries pending = new Entries();
    private long pendingCommit = NO_WRITER;
    private boolean pendingIsComplete;

    Changelog(Changelogs all, long tableBit) {
        this.all = all;
        this.tableBit = tableBit;
    }

    /** What stands for the table in a log's seal. */
    public long tableBit() {
        return tableBit;
    }

    /** The bit that stands for a field of a record. Those past the 63rd share one. */
    public static long maskOf(int field) {
        return 1L << Math.min(field, Long.SIZE - 1);
    }

    /** Tells the log that the writer is about to change the table. Returns false if it had been told. */
    public boolean join(WriteTransaction writer) {
        if (pendingCommit != NO_WRITER) {
            return false;
        }
        pendingCommit = writer.commit() + 1;
        rows.join(writer, lastCommit());
        pendingIsComplete = wanted;
        return true;
    }

    public void note(long rowid, long fields) {
        if (pendingIsComplete) {
            pendingIsComplete = pending.size < MAX_ENTRIES && pending.makeRoom(1);
            if (pendingIsComplete) {
                pending.add(pendingCommit, rowid, fields);
            } else {
                pending.clear();
            }
        }
    }

    /** Says that any row may change, as when the table is emptied or altered. */
    public void noteUnknownChanges() {
        rows.forget();
        pendingIsComplete = false;
    }

    /** Ends the writer's part, and returns whether it adds entries. It must come before the commit can be seen. */
    public boolean leave(boolean committing) {
        if (committing) {
            publish();
        }
        rows.leave(committing);
        pending.clear();
        pendingCommit = NO_WRITER;
        return committing && pendingIsComplete;
    }

    /** The last commit that may have changed the table, or 0 if none has since the database was opened. */
    public long lastCommit() {
        return Math.max(lastCommit, all.lastUnlisted(tableBit));
    }

    public RowCounter rows() {
        return rows;
    }

    /** The number of the table's rows in a snapshot, which {@code counter} works out if it is not known. */
    public long rowsIn(long snapshot, LongSupplier counter) {
        return rows.inSnapshot(snapshot, lastCommit(), counter);
    }

    private void publish() {
        lastCommit = pendingCommit;
        lock.lock();
        try {
            long completeBefore = completeAfter;
            // Raised first, so that running out of memory below leaves a log that admits to being incomplete.
            completeAfter = pendingCommit;
            if (!pendingIsComplete) {
                published.clear();
                return;
            }
            if (published.size + pending.size > MAX_ENTRIES) {
                completeBefore =
                        Math.max(completeBefore, published.dropOldest(Math.max(pending.size, MAX_ENTRIES / 2)));
            }
            if (!published.makeRoom(pending.size)) {
                published.clear();
                return;
            }
            for (int i = 0; i < pending.size; i++) {
                published.add(pendingCommit, pending.rowids[i], pending.fields[i]);
            }
            completeAfter = completeBefore;
        } finally {
            lock.unlock();
        }
    }

    /** Drops the published entries, unless another thread is at them, and gathers no more until the next scan. */
    void forget() {
        if (!lock.isHeldByCurrentThread() && lock.tryLock()) {
            try {
                completeAfter =
                        Math.max(completeAfter, published.size == 0 ? 0 : published.commits[published.size - 1]);
                published.release();
                wanted = false;
            } finally {
                lock.unlock();
            }
        }
    }

    /** What {@link #forget} would free. */
    long publishedBytes() {
        return published.bytes();
    }

    /** Asks writers to keep entries from their next transaction on. */
    void want() {
        if (!wanted) {
            wanted = true;
        }
    }

    /** The rows that the writer has changed so far, or null if that is not known. Only its own statements may ask. */
    @Nullable
    ChangedRows pendingRows() {
        if (pendingCommit == NO_WRITER) {
            return ChangedRows.NONE;
        }
        return pendingIsComplete ? ChangedRows.of(pending.rowids, pending.fields, pending.size) : null;
    }

    /** Whether every change between the states after two commits, given in either order, has an entry. */
    boolean covers(long oneCommit, long otherCommit) {
        lock.lock();
        try {
            return oneCommit == otherCommit || Math.min(oneCommit, otherCommit) >= coveredAfter();
        } finally {
            lock.unlock();
        }
    }

    private long coveredAfter() {
        return Math.max(completeAfter, all.lastUnlisted(tableBit));
    }

    /** How many entries the commits after one have, or 0 if the log does not cover them. */
    int countAfter(long commit) {
        lock.lock();
        try {
            return commit < coveredAfter() ? 0 : published.size - published.firstAfter(commit);
        } finally {
            lock.unlock();
        }
    }

    /** The rows that may differ between those states, or null if the log does not cover them. */
    @Nullable
    ChangedRows between(long oneCommit, long otherCommit) {
        long[] rowids;
        long[] fields;
        lock.lock();
        try {
            if (!covers(oneCommit, otherCommit)) {
                return null;
            }
            int from = published.firstAfter(Math.min(oneCommit, otherCommit));
            int to = published.firstAfter(Math.max(oneCommit, otherCommit));
            rowids = Arrays.copyOfRange(published.rowids, from, to);
            fields = Arrays.copyOfRange(published.fields, from, to);
        } finally {
            lock.unlock();
        }
        return ChangedRows.of(rowids, fields, rowids.length);
    }

    private final class Entries {
        private static final long[] NONE = {};
        private static final int ENTRY_BYTES = 3 * Long.BYTES;
        private static final int MAX_KEPT_CAPACITY = 1024;

        long[] commits = NONE;
        long[] rowids = NONE;
        long[] fields = NONE;
        int size;

        long bytes() {
            return (long) ENTRY_BYTES * fields.length;
        }

        /** Makes sure of room for so many more entries, if the allowance has it. */
        boolean makeRoom(int count) {
            if (size + count <= fields.length) {
                return true;
            }
            int capacity = Math.max(Math.max(16, size + count), Math.min(MAX_ENTRIES, size * 2));
            long[] moreCommits = Arrays.copyOf(commits, capacity);
            long[] moreRowids = Arrays.copyOf(rowids, capacity);
            long[] moreFields = Arrays.copyOf(fields, capacity);
            if (!all.take(Changelog.this, (long) ENTRY_BYTES * capacity - bytes())) {
                return false;
            }
            commits = moreCommits;
            rowids = moreRowids;
            fields = moreFields;
            return true;
        }

        void add(long commit, long rowid, long changedFields) {
            commits[size] = commit;
            rowids[size] = rowid;
            fields[size++] = changedFields;
        }

        /** The place of the first entry of a later commit. */
        int firstAfter(long commit) {
            int first = size;
            while (first > 0 && commits[first - 1] > commit) {
                first--;
            }
            return first;
        }

        /** Drops up to so many entries, and returns the commit of the last. */
        long dropOldest(int wanted) {
            int count = Math.min(wanted, size);
            long last = commits[count - 1];
            size -= count;
            System.arraycopy(commits, count, commits, 0, size);
            System.arraycopy(rowids, count, rowids, 0, size);
            System.arraycopy(fields, count, fields, 0, size);
            return last;
        }

        void clear() {
            size = 0;
            if (fields.length > MAX_KEPT_CAPACITY) {
                release();
            }
        }

        void release() {
            all.giveBack(bytes());
            size = 0;
            commits = NONE;
            rowids = NONE;
            fields = NONE;
        }
    }
}
