package io.tartandb.table.transaction;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Schema;
import io.tartandb.column.Changelog;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pages;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.log.Seal;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One connection's access to one database: idle, reading a snapshot, or writing. The object is reused for one
 * transaction after another, by one thread at a time.
 */
public final class Transaction implements AutoCloseable {
    private final Store store;
    private final ReadTransaction reader;
    private final List<Changelog> written = new ArrayList<>();
    private final CommitTime time = new CommitTime(this);
    private final List<DeferredWrites> deferred = new ArrayList<>(0);
    private int openSavepoints;
    private boolean reading;
    private boolean askedForTurn;
    private boolean mayHaveCommitted;
    private @Nullable WriteTransaction writer;
    private @Nullable ReadSet readSet;
    private Schema schema = Schema.EMPTY;
    private boolean schemaIsCurrent;

    /** Null until the transaction changes the catalog. */
    private @Nullable UncommittedSchema uncommitted;

    public Transaction(Store store) {
        store.checkUnlocked();
        this.store = store;
        this.reader = store.pager().newReader();
    }

    /**
     * Takes a snapshot, unless the transaction has begun.
     *
     * @param mayWriteLater whether to keep track of what is read, for {@link #beginWrite} to check
     */
    public void beginRead(boolean mayWriteLater) {
        if (!isActive()) {
            reader.begin();
            reading = true;
            readSet = mayWriteLater ? new ReadSet() : null;
            schemaIsCurrent = false;
        }
    }

    /**
     * Waits for the writer's turn, unless the transaction has it, and moves on to the newest commit. If that differs in
     * anything that has been read, the transaction could not be serialised, and it stays a reader. One that has read nothing
     * has no snapshot if this throws.
     */
    public void beginWrite(long timeoutMillis, Runnable checkCancelled) {
        if (writer != null) {
            return;
        }
        if (readSet == null || readSet.isEmpty()) {
            // A long queue of writers would otherwise keep as many old versions of each page that they change.
            endRead();
        }
        askedForTurn = true;
        WriteTransaction turn = store.pager().beginWrite(this, timeoutMillis, checkCancelled);
        try {
            if (readSet != null
                    && turn.commit() != reader.commit()
                    && !readSet.isUnchanged(reader, turn, store.columns())) {
                throw new TartanException(
                        ErrorCode.CONFLICT,
                        "database is locked: another connection changed what this transaction had read; roll back and retry");
            }
            writer = turn;
        } finally {
            if (writer == null) {
                turn.rollBack();
            }
        }
        endRead();
    }

    /** Starts to write if that holds up nobody, and returns whether it has. */
    boolean beginWriteIfIdle() {
        askedForTurn = true;
        writer = store.pager().beginWriteIfIdle(this);
        schemaIsCurrent = false;
        return writer != null;
    }

    /** Gives up the snapshot, so that the next statement takes a newer one. A writer already has the newest. */
    public void endRead() {
        if (reading) {
            reader.end();
        }
        reading = false;
        readSet = null;
        schemaIsCurrent = false;
    }

    public boolean isActive() {
        return reading || writer != null;
    }

    public boolean isWriting() {
        return writer != null;
    }

    public Pages pages() {
        return writer != null ? writer : reader;
    }

    public WriteTransaction writer() {
        return requireNonNull(writer);
    }

    /** Where to note what is read, while that matters. */
    public @Nullable ReadSet readSet() {
        return readSet;
    }

    public CommitTime time() {
        return time;
    }

    public Store store() {
        return store;
    }

    public Schema schema() {
        if (!schemaIsCurrent) {
            if (uncommitted != null) {
                schema = uncommitted.current(pages(), schema);
            } else if (schema.version() != pages().roots().schemaVersion()) {
                schema = store.schemaOf(pages());
            }
            schemaIsCurrent = true;
        }
        return schema;
    }

    /** Comes before each change to the catalog, and returns where to note it. */
    UncommittedSchema beginCatalogChange() {
        flushDeferred();
        if (uncommitted == null) {
            uncommitted =
                    new UncommittedSchema(schema.version() == pages().roots().schemaVersion() ? schema : null);
        }
        schemaIsCurrent = false;
        return uncommitted;
    }

    /** The changelog in which to note each row of a table that this transaction changes. */
    public Changelog changelogForWriting(int rootPage) {
        Changelog changelog = store.columns().changelog(rootPage);
        if (changelog.join(writer())) {
            written.add(changelog);
        }
        return changelog;
    }

    /** The number of a table's rows, which is worked out by {@code counter} unless it is known. */
    public long rowCount(int rootPage, LongSupplier counter) {
        Changelog changelog = store.columns().changelog(rootPage);
        if (readSet != null) {
            readSet.addRows(rootPage, Long.MIN_VALUE, Long.MAX_VALUE);
        }
        return written.contains(changelog)
                ? changelog.rows().forWriter(counter)
                : changelog.rowsIn(pages().commit(), counter);
    }

    public @Nullable DeferredWrites deferredFor(int rootPage) {
        for (int i = 0; i < deferred.size(); i++) {
            if (deferred.get(i).rootPage() == rootPage) {
                return deferred.get(i);
            }
        }
        return null;
    }

    /** The transaction must be writing. */
    public void defer(DeferredWrites writes) {
        deferred.add(writes);
    }

    /** Whether work that is left for the commit knows some trees by their roots. */
    boolean remembersRoots() {
        return !deferred.isEmpty() || time.isStamped();
    }

    public boolean hasDeferredWrites() {
        return !deferred.isEmpty();
    }

    /** Puts in the pages what has been kept in memory. A failure must be rolled back. */
    public void flushDeferred() {
        for (int i = 0; i < deferred.size(); i++) {
            deferred.get(i).flush();
        }
    }

    public int openSavepoints() {
        return openSavepoints;
    }

    public int savepoint() {
        int savepoint = writer().savepoint();
        openSavepoints = savepoint + 1;
        return savepoint;
    }

    public void rollBackTo(int savepoint) {
        int version = writer().roots().schemaVersion();
        writer().rollBackTo(savepoint);
        openSavepoints = savepoint + 1;
        for (int i = 0; i < deferred.size(); i++) {
            deferred.get(i).rollBackTo(savepoint);
        }
        for (int i = 0; i < written.size(); i++) {
            written.get(i).rows().forget();
        }
        schemaIsCurrent &= version == writer().roots().schemaVersion();
        if (uncommitted != null) {
            uncommitted.rollBackTo(writer().roots().schemaVersion());
        }
    }

    public void release(int savepoint) {
        writer().release(savepoint);
        openSavepoints = savepoint;
        for (int i = 0; i < deferred.size(); i++) {
            deferred.get(i).release(savepoint);
        }
    }

    /** Ends the transaction, and says whether it had changes. They are made if this returns. See also {@link #takeMayHaveCommitted}. */
    @NotInlined
    public boolean commit(boolean sync) {
        WriteTransaction turn = writer;
        boolean changed = false;
        try {
            if (turn != null) {
                flushDeferred();
                AutoVacuum.beforeCommit(this);
                Schema own = uncommitted != null ? schema() : null;
                turn.describeCommit(own != null ? Seal.ANY_TABLE : writtenTables(), time.ofCommit());
                boolean logged = leaveChangelogs(true);
                boolean fed = turn.roots().lastChange() != turn.baseRoots().lastChange();
                changed = turn.commit(sync);
                if (logged) {
                    store.noteStaleColumns();
                }
                if (fed) {
                    store.feedSignal().raise();
                }
                uncommitted = null;
                if (own != null) {
                    store.remember(own);
                }
            }
            return changed;
        } finally {
            rollBack();
        }
    }

    private long writtenTables() {
        long tables = 0;
        for (int i = 0; i < written.size(); i++) {
            tables |= written.get(i).tableBit();
        }
        return tables;
    }

    /** Whether a commit has come too far to be undone since the last call, whatever was thrown afterwards. */
    public boolean takeMayHaveCommitted() {
        boolean answer = mayHaveCommitted;
        mayHaveCommitted = false;
        return answer;
    }

    /** Ends the transaction, if there is one, and drops its changes. Allocates nothing, and can go on where it was cut short. */
    @NotInlined
    public void rollBack() {
        if (writer != null) {
            leaveChangelogs(false);
            while (!deferred.isEmpty()) {
                deferred.remove(deferred.size() - 1).close();
            }
            openSavepoints = 0;
            time.reset();
            writer.rollBack();
            mayHaveCommitted |= writer.mayHaveCommitted();
            writer = null;
        } else if (askedForTurn) {
            store.pager().giveUpTurn(this);
        }
        askedForTurn = false;
        if (uncommitted != null) {
            schema = Schema.EMPTY;
        }
        uncommitted = null;
        endRead();
    }

    /** Returns whether any of them has new entries. */
    private boolean leaveChangelogs(boolean committing) {
        boolean logged = false;
        for (int i = 0; i < written.size(); i++) {
            logged |= written.get(i).leave(committing);
        }
        written.clear();
        return logged;
    }

    @Override
    public void close() {
        rollBack();
        reader.close();
    }
}
