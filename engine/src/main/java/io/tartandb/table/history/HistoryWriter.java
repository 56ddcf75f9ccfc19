package io.tartandb.table.history;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Table;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.RowKey;
import io.tartandb.table.Tracker;
import io.tartandb.table.transaction.CommitTime;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Adds a version for each change to a row. A later change in the same transaction replaces it, and a change to nothing but
 * columns that are WITHOUT SYSTEM VERSIONING amends the latest.
 *
 * <p>While a new history is being backfilled, a row that has no version yet gets one before it is changed, with the backfill's
 * stamp. So the history is exact from that stamp on, in whatever order the rows are reached.
 */
public final class HistoryWriter implements Tracker {
    private final Table table;
    private final int root;
    private final boolean byRowid;
    private final long backfillStamp;
    private final RowKey keys;
    private final VersionCursor versions;
    private final List<RunWriter> indexes;
    private final RecordWriter encoded = new RecordWriter();
    private final KeyWriter sought = new KeyWriter();

    /** The positions of the stored columns that are versioned, or null if all are. */
    private final int @Nullable [] versioned;

    private @Nullable CommitTime time;
    private boolean compress;

    public HistoryWriter(Table table) {
        this.table = table;
        this.root = table.history().rootPage();
        this.byRowid = table.primaryIndex() == null;
        this.backfillStamp = table.trackingState().historyBackfill();
        this.keys = new RowKey(table);
        this.versions = new VersionCursor(table.rowKey().size());
        this.indexes = RunWriter.allOf(table);
        List<Definition.ColumnDefinition> columns = table.definition().columns();
        this.versioned = columns.stream().noneMatch(Definition.ColumnDefinition::isUnversioned)
                ? null
                : IntStream.range(0, columns.size())
                        .filter(i -> !table.column(i).isVirtual()
                                && (!columns.get(i).isUnversioned()
                                        || table.column(i).primaryKeyPosition() > 0))
                        .toArray();
    }

    @Override
    public void open(Transaction transaction, boolean compressLargeRows) {
        versions.open(transaction.writer(), root);
        for (int i = 0; i < indexes.size(); i++) {
            indexes.get(i).open(transaction.writer());
        }
        time = transaction.time();
        compress = compressLargeRows;
    }

    @Override
    public void beforeChange(Value[] row) {
        if (backfillStamp != 0 && !versions.seekLatest(keys.of(row), Long.MAX_VALUE)) {
            KeyWriter key = keys.of(row);
            versions.put(key, backfillStamp, encode(row), VersionCursor.NO_NOTE, compress);
            index(key, null, row, backfillStamp);
        }
    }

    /** An empty record stands for one that has not been encoded. */
    @Override
    public void put(Value @Nullable [] before, Value[] after, RecordWriter record) {
        RecordWriter version = record.hasLargeValues() || record.length == 0 ? encode(after) : record;
        KeyWriter key = keys.of(after);
        if (before != null
                && versioned != null
                && agree(before, after, versioned)
                && versions.seekLatest(key, Long.MAX_VALUE)) {
            versions.put(key, versions.stamp(), version, versions.note(), compress);
            return;
        }
        long stamp = stamp();
        versions.put(key, stamp, version, note(), compress);
        index(key, before, after, stamp);
    }

    private static boolean agree(Value[] before, Value[] after, int[] positions) {
        for (int position : positions) {
            if (!before[position].equals(after[position])) {
                return false;
            }
        }
        return true;
    }

    /** The record of a version, which must then be put, since it has taken references to its large values. */
    RecordWriter encode(Value[] row) {
        encoded.clear();
        for (int i = 0; i < table.rowidPosition(); i++) {
            if (!table.column(i).isVirtual()) {
                versions.addField(encoded, i == table.rowidAlias() ? Value.NULL : row[i], compress);
            }
        }
        return encoded;
    }

    /** A row that no commit has seen leaves no trace. */
    @Override
    public void remove(Value[] row) {
        KeyWriter key = keys.of(row);
        long stamp = stamp();
        if (versions.seekLatest(key, stamp - 1) && !versions.isTombstone()) {
            versions.putTombstone(key, stamp, note());
        } else if (versions.seekLater(key, stamp - 1)) {
            versions.delete();
        }
        index(key, row, null, stamp);
    }

    private void index(KeyWriter key, Value @Nullable [] before, Value @Nullable [] after, long stamp) {
        for (int i = 0; i < indexes.size(); i++) {
            indexes.get(i).change(key, before, after, stamp);
        }
    }

    /** The timeline's key, which is NULL, is last only if there is no row. */
    @Override
    public long lastRowid() {
        return byRowid && versions.seekLastRow(sought) && !KeyReader.startsWithNull(sought)
                ? KeyReader.integerIn(sought)
                : Long.MIN_VALUE;
    }

    @Override
    public boolean remembers(long rowid) {
        sought.clear();
        sought.addInteger(rowid);
        return byRowid && versions.seekLatest(sought, Long.MAX_VALUE);
    }

    private long stamp() {
        requireNonNull(time).noteHistory(root);
        return time.stamp();
    }

    private byte[] note() {
        return requireNonNull(time).attribution().note();
    }
}
