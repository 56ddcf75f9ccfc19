package io.tartandb.table.history;

import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.table.RowKey;
import io.tartandb.table.row.TableReader;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Compares a table's rows with the latest versions in its history. */
public final class HistoryCheck {
    private final Pages pages;
    private final Table table;
    private final Runnable checkCancelled;
    private final VersionCursor versions;
    private final RecordReader record = new RecordReader();

    public HistoryCheck(Pages pages, Table table, Runnable checkCancelled) {
        this.pages = pages;
        this.table = table;
        this.checkCancelled = checkCancelled;
        this.versions = new VersionCursor(table.rowKey().size());
        versions.open(pages, table.history().rootPage());
    }

    public void run(long rowCount, Consumer<String> problems) {
        forEachRowOutOfStep(row -> problems.accept(
                "row " + row[table.rowidPosition()].asLong() + " of " + table + " differs from its history"));
        List<RunWriter> indexes = RunWriter.allOf(table);
        indexes.forEach(index -> index.open(pages));
        RowKey keys = new RowKey(table);
        long live = forEachLiveVersion(row -> {
            if (!indexes.stream().allMatch(index -> index.covers(keys.of(row), row))) {
                problems.accept("a current version is missing from an index of the history of " + table);
            }
        });
        if (live != rowCount) {
            problems.accept("wrong # of current versions in the history of " + table);
        }
    }

    /** Visits each row that is not its key's latest version. The visitor may change the history. */
    void forEachRowOutOfStep(Consumer<Value[]> visitor) {
        RowKey keys = new RowKey(table);
        Value[] row = newRow();
        Value[] version = newRow();
        for (TableReader rows = new TableReader(pages, table); rows.next(row); ) {
            if (!readLatest(keys.of(row), row[table.rowidPosition()].asLong(), version)
                    || !Arrays.equals(row, version)
                    || versions.stamp() > pages.roots().lastCommitMicros()) {
                visitor.accept(row);
            }
        }
    }

    /** Visits each version that has not ended, and returns how many there are. The visitor may change the history. */
    long forEachLiveVersion(Consumer<Value[]> visitor) {
        Timeline timeline = new Timeline(table);
        Value[] version = newRow();
        boolean byRowid = table.primaryIndex() == null;
        long count = 0;
        for (KeyWriter key = new KeyWriter(); versions.seekNextRow(key); ) {
            if (!timeline.hasKey(key) && readLatest(key, byRowid ? KeyReader.integerIn(key) : 0, version)) {
                count++;
                visitor.accept(version);
            }
        }
        return count;
    }

    private boolean readLatest(KeyWriter key, long rowid, Value[] version) {
        checkCancelled.run();
        if (!versions.seekLatest(key, Long.MAX_VALUE) || versions.isTombstone()) {
            return false;
        }
        versions.read(record);
        TableReader.decode(rowid, record, table, version);
        return true;
    }

    private Value[] newRow() {
        Value[] row = new Value[table.rowidPosition() + 1];
        Arrays.fill(row, Value.NULL);
        return row;
    }
}
