package io.tartandb.table.feed;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.io.lock.Mutex;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Follows a database's change feed for one thread, holding a snapshot only while it copies entries out. */
public final class FeedReader {
    private static final int BATCH_ENTRIES = 1024;
    private static final int BATCH_CHARACTERS = 1 << 20;

    /** Nothing signals that a file has been replaced, so a reader that waits looks now and then. */
    private static final int WAKINGS_PER_LOOK = 16;

    /** A row of {@code sqlite_changes}, decoded. */
    public record Entry(
            long sequence,
            Instant commitTime,
            String table,
            String operation,
            Map<String, Value> key,
            Map<String, Value> before,
            Map<String, Value> after,
            Value author,
            Value reason) {}

    private final Store store;
    private final int epoch;

    /** Held while the store is in use, so that stopping can wait for that. */
    private final Mutex reading = new Mutex();

    private volatile boolean stopped;
    private int wakings;

    public FeedReader(Store store) {
        this.store = store;
        this.epoch = store.feedEpoch();
    }

    /** The sequence number that the next change to be committed will have. */
    public long end() {
        try (Transaction transaction = new Transaction(store)) {
            transaction.beginRead(false);
            return transaction.pages().roots().lastChange() + 1;
        }
    }

    /** Waits for entries from a sequence number on, and gives some of them, or none once stopped. */
    public List<Entry> await(long sequence) {
        while (!stopped) {
            long seen = store.feedSignal().count();
            List<Entry> entries = poll(sequence);
            if (!entries.isEmpty()) {
                return entries;
            }
            store.feedSignal().await(seen, () -> stopped || ++wakings % WAKINGS_PER_LOOK == 0);
        }
        return List.of();
    }

    /** As {@link #await}, without waiting. The entries have been synced, so not even a power cut takes them back. */
    public List<Entry> poll(long sequence) {
        reading.lock();
        try {
            List<Entry> entries = stopped ? List.of() : read(sequence);
            if (!entries.isEmpty()) {
                store.pager().flush();
            }
            return entries;
        } finally {
            reading.unlock();
        }
    }

    private List<Entry> read(long first) {
        if (store.isClosed()) {
            throw replaced();
        }
        boolean isInPlace = store.pager().isInPlace();
        try (Transaction transaction = new Transaction(store)) {
            transaction.beginRead(false);
            if (store.feedEpoch() != epoch) {
                throw new TartanException(
                        ErrorCode.HISTORY_DELETED,
                        "the database has been restored from a backup, and its feed with it");
            }
            long last = transaction.pages().roots().lastChange();
            if (first > last && !isInPlace) {
                throw replaced();
            }
            if (first - 1 > last) {
                throw new TartanException(
                        ErrorCode.HISTORY_DELETED,
                        "cannot follow the feed from change " + first + ": its next change will be " + (last + 1)
                                + ". The position is from another database, or from before a restore");
            }
            List<Entry> entries = new ArrayList<>();
            long characters = 0;
            TableCursor cursor = new TableCursor();
            StoredRows stored = new StoredRows();
            Value[] row = new Value[ChangeFeed.ROWID + 1];
            for (long next = first;
                    next <= last && next - first < BATCH_ENTRIES && characters < BATCH_CHARACTERS;
                    next++) {
                Table changes = transaction.schema().requiredTable(Schema.CHANGES_TABLE);
                cursor.open(transaction.pages(), changes.rootPage());
                if (!cursor.seek(next)) {
                    throw new TartanException(ErrorCode.HISTORY_DELETED, "change " + next + " has been deleted");
                }
                TableReader.decode(cursor, new RecordReader(), changes, row);
                stored.open(transaction.pages(), changes);
                row[ChangeFeed.OLD_ROW] = stored.text(row[ChangeFeed.OLD_ROW]);
                row[ChangeFeed.NEW_ROW] = stored.text(row[ChangeFeed.NEW_ROW]);
                characters += row[ChangeFeed.OLD_ROW].asText().length()
                        + row[ChangeFeed.NEW_ROW].asText().length();
                entries.add(entryOf(row));
            }
            return entries;
        }
    }

    private TartanException replaced() {
        return new TartanException(
                ErrorCode.IO, store.file() + " has been replaced, or recovered after a failed sync; subscribe again");
    }

    private static Entry entryOf(Value[] row) {
        return new Entry(
                row[ChangeFeed.ROWID].asLong(),
                TimeStamps.toInstant(row[ChangeFeed.TIME].asText()),
                row[ChangeFeed.TABLE].asText(),
                row[ChangeFeed.OPERATION].asText(),
                RowJson.read(row[ChangeFeed.KEY]),
                RowJson.read(row[ChangeFeed.OLD_ROW]),
                RowJson.read(row[ChangeFeed.NEW_ROW]),
                row[ChangeFeed.AUTHOR],
                row[ChangeFeed.REASON]);
    }

    public boolean isStopped() {
        return stopped;
    }

    /** May be called from any thread. Once it returns, the store is no longer used. */
    public void stop() {
        reading.lock();
        try {
            stopped = true;
        } finally {
            reading.unlock();
        }
        store.feedSignal().raise();
    }
}
