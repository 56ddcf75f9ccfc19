package io.tartandb.table.feed;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Roots;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.TableWriter;
import io.tartandb.table.Tracker;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Logs each change to a table's rows in {@code sqlite_changes}, which all the tables of a database share. Its rowids are
 * the sequence numbers. The last that was given out is among the {@link Roots}, so a rollback takes it back and a trim
 * does not.
 */
public final class ChangeFeed implements Tracker {
    public static final CatalogEntry CATALOG_ENTRY = CatalogEntry.of(
            Definition.ObjectType.TABLE,
            Schema.CHANGES_TABLE,
            Schema.CHANGES_TABLE,
            "CREATE TABLE " + Schema.CHANGES_TABLE + "(" + Schema.CHANGES_COLUMNS + ")");

    /** The places of the columns in a row of that table, and last of its rowid. */
    public static final int TIME = 1;

    static final int TABLE = 2;
    static final int OPERATION = 3;
    static final int KEY = 4;
    public static final int OLD_ROW = 5;
    public static final int NEW_ROW = 6;
    public static final int AUTHOR = 7;
    static final int REASON = 8;
    static final int ROWID = 9;

    private final RowJson keyJson;
    private final RowJson rowJson;
    private final StoredRows rows = new StoredRows();
    private final @Nullable FeedBackfill backfill;
    private final Value[] entry = new Value[ROWID + 1];
    private @Nullable Transaction transaction;
    private @Nullable TableWriter writer;
    private long stamp;
    private boolean compress;

    public ChangeFeed(Table table) {
        this.keyJson = new RowJson(table, table.rowKey().stream().mapToInt(Index.Term::column));
        this.rowJson = new RowJson(
                table,
                IntStream.range(0, table.rowidPosition())
                        .filter(position -> !table.column(position).isVirtual()));
        this.backfill = table.trackingState().feedBackfill() == 0 ? null : new FeedBackfill(table);
        entry[TABLE] = Value.of(table.name());
    }

    /** Logs a delete of every row of a table that is being dropped. */
    public static void logDrop(Transaction transaction, Table table, Runnable checkCancelled) {
        ChangeFeed feed = new ChangeFeed(table);
        feed.open(transaction, true);
        Value[] row = new Value[table.rowidPosition() + 1];
        for (TableReader rows = new TableReader(transaction.pages(), table); rows.next(row); ) {
            checkCancelled.run();
            feed.remove(row);
        }
        if (feed.backfill != null) {
            feed.backfill.forget(transaction);
        }
    }

    @Override
    public void open(Transaction current, boolean compressLargeRows) {
        compress = compressLargeRows;
        transaction = current;
        writer = writer == null ? writerIn(current) : writer;
        writer.open(current, compress);
        rows.open(current.writer(), current.schema().requiredTable(Schema.CHANGES_TABLE));
        if (backfill != null) {
            backfill.open(current);
        }
    }

    private static TableWriter writerIn(Transaction transaction) {
        return TableWriter.ofTreeAlone(transaction.schema().requiredTable(Schema.CHANGES_TABLE));
    }

    @Override
    public void put(Value @Nullable [] before, Value[] after, RecordWriter record) {
        if (backfill == null || backfill.hasLogged(after)) {
            log(before, after, after);
        }
    }

    @Override
    public void remove(Value[] row) {
        if (backfill == null || backfill.hasLogged(row)) {
            log(row, null, row);
        }
    }

    void log(Value @Nullable [] before, Value @Nullable [] after, Value[] either) {
        long current = requireNonNull(transaction).time().stamp();
        if (current != stamp || entry[TIME] == null) {
            stamp = current;
            entry[TIME] = Value.of(TimeStamps.toText(stamp));
        }
        Roots roots = transaction.writer().roots();
        transaction.writer().setRoots(roots.withCounters(stamp, roots.lastChange() + 1));
        entry[ROWID] = Value.of(roots.lastChange() + 1);
        entry[OPERATION] = Value.of(before == null ? "insert" : after == null ? "delete" : "update");
        entry[KEY] = keyJson.write(either);
        entry[OLD_ROW] = before == null ? Value.NULL : rows.store(rowJson, before, compress);
        entry[NEW_ROW] = after == null ? Value.NULL : rows.store(rowJson, after, compress);
        entry[AUTHOR] = transaction.time().attribution().author();
        entry[REASON] = transaction.time().attribution().reason();
        requireNonNull(writer).insert(entry);
    }

    /** Gives the entries that a transaction has logged another time. */
    public static void retime(Transaction transaction, long micros) {
        long first = transaction.writer().baseRoots().lastChange() + 1;
        if (first <= transaction.writer().roots().lastChange()) {
            Value time = Value.of(TimeStamps.toText(micros));
            retimeFrom(transaction, first, old -> time);
        }
    }

    /** Passes the time of every entry through a mapping. */
    public static void mapTimes(Transaction transaction, LongUnaryOperator mapping, Runnable checkCancelled) {
        TableCursor cursor = new TableCursor();
        cursor.open(
                transaction.pages(),
                transaction.schema().requiredTable(Schema.CHANGES_TABLE).rootPage());
        if (cursor.first()) {
            retimeFrom(transaction, cursor.rowid(), old -> {
                checkCancelled.run();
                return Value.of(TimeStamps.toText(mapping.applyAsLong(TimeStamps.toMicros(old.asText()))));
            });
        }
    }

    private static void retimeFrom(Transaction transaction, long first, UnaryOperator<Value> newTime) {
        TableWriter writer = writerIn(transaction);
        writer.open(transaction, true);
        long last = transaction.writer().roots().lastChange();
        Value[] before = new Value[ROWID + 1];
        for (long sequence = first; sequence <= last; sequence++) {
            if (writer.read(sequence, before)) {
                Value[] after = before.clone();
                after[TIME] = newTime.apply(before[TIME]);
                if (!after[TIME].equals(before[TIME])) {
                    writer.update(before, after);
                }
            }
        }
    }

    /** Deletes the entries before a sequence number, and returns how many there were. */
    public static long deleteBefore(Transaction transaction, long sequence, Runnable checkCancelled) {
        Table changes = transaction.schema().requiredTable(Schema.CHANGES_TABLE);
        Index side = changes.sideTree();
        boolean shares = side != null
                && IndexMethods.openRange(side, transaction.pages()).enterAll();
        if (!shares && sequence > transaction.writer().roots().lastChange()) {
            return TableWriter.clear(transaction, changes);
        }
        transaction.changelogForWriting(changes.rootPage()).noteUnknownChanges();
        StoredRows stored = new StoredRows();
        stored.open(transaction.writer(), changes);
        RecordReader record = new RecordReader();
        TableCursor cursor = new TableCursor();
        cursor.open(transaction.writer(), changes.rootPage());
        long deleted = 0;
        for (; cursor.first() && cursor.rowid() < sequence; deleted++) {
            checkCancelled.run();
            if (shares) {
                cursor.read(record);
                stored.release(record.value(OLD_ROW, Value.NULL));
                stored.release(record.value(NEW_ROW, Value.NULL));
            }
            cursor.delete();
        }
        return deleted;
    }

    /** Empties some entries of all but their number, time and table, and returns how many held more. */
    public static long forget(Transaction transaction, List<Long> sequences, Runnable checkCancelled) {
        TableWriter writer = writerIn(transaction);
        writer.open(transaction, true);
        StoredRows stored = new StoredRows();
        stored.open(transaction.writer(), transaction.schema().requiredTable(Schema.CHANGES_TABLE));
        Value[] before = new Value[ROWID + 1];
        long forgotten = 0;
        for (long sequence : sequences) {
            checkCancelled.run();
            if (writer.read(sequence, before) && !before[KEY].isNull()) {
                stored.release(before[OLD_ROW]);
                stored.release(before[NEW_ROW]);
                Value[] after = before.clone();
                after[OPERATION] = Value.of("forgotten");
                Arrays.fill(after, KEY, ROWID, Value.NULL);
                writer.update(before, after);
                forgotten++;
            }
        }
        return forgotten;
    }

    /** Forgets the entries that damage has cost one of their large values. */
    public static void forgetUnreadable(Transaction transaction, Table changes, Runnable checkCancelled) {
        StoredRows stored = new StoredRows();
        stored.open(transaction.pages(), changes);
        List<Long> lost = new ArrayList<>();
        Value[] row = new Value[ROWID + 1];
        for (TableReader rows = new TableReader(transaction.pages(), changes); rows.next(row); ) {
            checkCancelled.run();
            try {
                stored.text(row[OLD_ROW]);
                stored.text(row[NEW_ROW]);
            } catch (TartanException damage) {
                lost.add(row[ROWID].asLong());
            }
        }
        forget(transaction, lost, checkCancelled);
    }

    /** Whether the entries that are kept run without a gap up to the last that was logged. */
    public static boolean isWhole(Pages pages, Table changes, long entryCount) {
        TableCursor cursor = new TableCursor();
        cursor.open(pages, changes.rootPage());
        long last = pages.roots().lastChange();
        return !cursor.first() || (cursor.rowid() == last - entryCount + 1 && cursor.last() && cursor.rowid() == last);
    }
}
