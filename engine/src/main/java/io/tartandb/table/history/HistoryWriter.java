package io.tartandb.table.history;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Table;
import io.tartandb.table.RowKey;
import io.tartandb.table.Tracker;
import io.tartandb.table.transaction.CommitTime;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** Adds a version for each change to a row. A later change in the same transaction replaces it. */
public final class HistoryWriter implements Tracker {
    private final Table table;
    private final int root;
    private final RowKey keys;
    private final VersionCursor versions;
    private @Nullable CommitTime time;
    private boolean compress;

    public HistoryWriter(Table table) {
        this.table = table;
        this.root = table.history().rootPage();
        this.keys = new RowKey(table);
        this.versions = new VersionCursor(table.rowKey().size());
    }

    @Override
    public void open(Transaction transaction, boolean compressLargeRows) {
        versions.open(transaction.writer(), root);
        time = transaction.time();
        compress = compressLargeRows;
    }

    @Override
    public void put(Value @Nullable [] before, Value[] after, RecordWriter record) {
        RecordWriter version = record.hasLargeValues() ? encode(table, after, new RecordWriter()) : record;
        versions.put(keys.of(after), stamp(), version, compress);
    }

    /** Makes a record hold a version of a row, and returns it. A version has its own copy of each large value. */
    static RecordWriter encode(Table table, Value[] row, RecordWriter record) {
        record.clear();
        for (int i = 0; i < table.rowidPosition(); i++) {
            if (!table.column(i).isVirtual()) {
                record.add(i == table.rowidAlias() ? Value.NULL : row[i]);
            }
        }
        return record;
    }

    /** A row that no commit has seen leaves no trace. */
    @Override
    public void remove(Value[] row) {
        KeyWriter key = keys.of(row);
        long stamp = stamp();
        if (versions.seekLatest(key, stamp - 1) && !versions.isTombstone()) {
            versions.putTombstone(key, stamp);
        } else if (versions.seekLater(key, stamp - 1)) {
            versions.delete();
        }
    }

    private long stamp() {
        requireNonNull(time).noteHistory(root);
        return time.stamp();
    }
}
