package io.tartandb.cli;

import io.tartandb.LargeObject;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.util.List;

/** Counts rows as they are read, and lets the shell stop between any two. */
final class WatchedRows implements Rows {
    private final Rows rows;
    private final Shell shell;
    private long count;

    WatchedRows(Rows rows, Shell shell) {
        this.rows = rows;
        this.shell = shell;
    }

    long count() {
        return count;
    }

    @Override
    public boolean next() {
        shell.checkCancelled();
        boolean found = rows.next();
        count += found ? 1 : 0;
        return found;
    }

    @Override
    public List<ResultColumn> columns() {
        return rows.columns();
    }

    @Override
    public Value get(int column) {
        return rows.get(column);
    }

    @Override
    public Value get(String column) {
        return rows.get(column);
    }

    @Override
    public StorageClass storageClass(int column) {
        return rows.storageClass(column);
    }

    @Override
    public boolean isLarge(int column) {
        return rows.isLarge(column);
    }

    @Override
    public LargeObject open(int column) {
        return rows.open(column);
    }

    @Override
    public void close() {
        rows.close();
    }
}
