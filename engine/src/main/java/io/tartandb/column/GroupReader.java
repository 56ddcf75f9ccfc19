package io.tartandb.column;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.tree.SeekBatch;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordRun;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes some columns of a row group: from the tree, or from an older group and just the rows that have changed. */
final class GroupReader {
    private static final int RUN_ROWS = 2048;
    private static final int ROWS_PER_CHECK = 64;

    /** Past so many bytes of large values, and so many more for each row, a query is better run by rows, which may not read them. */
    private static final int LARGE_ALLOWANCE_BYTES = 1 << 20;

    private static final int LARGE_BYTES_PER_ROW = 512;

    private final Pages pages;
    private final Table table;
    private final TableColumns owner;
    private final int[] positions;
    private final Column[] columns;
    private final VectorBuilder[] builders;
    private final @Nullable VectorBuilder rowids;
    private final TableCursor cursor = new TableCursor();
    private final RecordReader record = new RecordReader();
    private final Vector run = new Vector();
    private int size;
    private long largeBytes;
    private long largeAllowance = LARGE_ALLOWANCE_BYTES;

    /** {@code wanted} holds positions in a row, which may include the rowid's. Builders are kept in {@code scratch} for the next reader. */
    GroupReader(Pages pages, Table table, TableColumns owner, BitSet wanted, Map<Integer, VectorBuilder> scratch) {
        this.pages = pages;
        this.table = table;
        this.owner = owner;
        this.positions = wanted.get(0, table.rowidPosition()).stream().toArray();
        this.columns = new Column[positions.length];
        this.builders = new VectorBuilder[positions.length];
        for (int i = 0; i < positions.length; i++) {
            columns[i] = table.column(positions[i]);
            builders[i] = owner.builder(positions[i], scratch);
        }
        this.rowids = wanted.get(table.rowidPosition()) ? owner.builder(table.rowidPosition(), scratch) : null;
    }

    /** Has it read large values for as long as the group fits. */
    void takeAllLargeValues() {
        largeAllowance = owner.maxGroupBytes();
    }

    void readAll(long first, long last) {
        cursor.open(pages.forOnePass(), table.rootPage());
        RecordRun records = new RecordRun();
        for (boolean more = cursor.seek(first) || cursor.settle();
                more && cursor.rowid() <= last;
                more = cursor.next()) {
            cursor.read(records, last);
            if (records.size() == 0) {
                addRow(cursor.rowid());
            } else {
                addRows(records);
            }
        }
    }

    private void addRows(RecordRun records) {
        if (rowids != null) {
            rowids.addAll(Vector.ofIntegers(records.rowids(), records.size()), records.size());
        }
        for (int i = 0; i < builders.length; i++) {
            records.moveTo(columns[i].field());
            builders[i].addAll(records, record, columns[i].missingValue());
        }
        size += records.size();
        checkSize();
    }

    /** Takes the changed rows from the tree, and those between them from a group that has the columns. */
    void patch(RowGroup old, ChangedRows changes) {
        cursor.open(pages, table.rootPage());
        int[] done = {0};
        new SeekBatch(cursor).visit(changes.rowids(), (index, found) -> {
            long rowid = changes.rowids()[index];
            int position = old.search(rowid);
            copy(old, done[0], position < 0 ? ~position : position);
            done[0] = position < 0 ? ~position : position + 1;
            if (found) {
                addRow(rowid);
            }
            return true;
        });
        copy(old, done[0], old.size);
    }

    /**
     * Lays the changed rows' values over those columns of a group that can take them, unless a row has come or gone.
     *
     * @param target gets each such column
     * @return whether the group has the same rows as before
     */
    boolean overlay(RowGroup old, ChangedRows changes, @Nullable StoredColumn[] target) {
        Vector.Kind[] kinds = new Vector.Kind[builders.length];
        for (int i = 0; i < builders.length; i++) {
            old.column(positions[i]).segment().read(0, 0, run);
            kinds[i] = run.kind;
            builders[i].settle(run.kind, run.dictionary);
        }
        int[] changed = readInPlace(old, changes);
        for (int i = 0; changed != null && i < builders.length; i++) {
            if (builders[i].vector().kind == kinds[i]) {
                target[positions[i]] = old.column(positions[i]).with(old.size, changed, builders[i].vector());
            }
        }
        return changed != null;
    }

    /** Reads the changed rows and returns their positions in a group, or null if a row has come or gone. */
    private int @Nullable [] readInPlace(RowGroup old, ChangedRows changes) {
        cursor.open(pages, table.rootPage());
        int[] changed = new int[changes.size()];
        boolean sameRows = new SeekBatch(cursor).visit(changes.rowids(), (index, found) -> {
            int position = old.search(changes.rowids()[index]);
            if (found && position >= 0) {
                changed[size] = position;
                addRow(changes.rowids()[index]);
            }
            return found == (position >= 0);
        });
        return sameRows ? Arrays.copyOf(changed, size) : null;
    }

    private void copy(RowGroup old, int from, int to) {
        for (int start = from; start < to; start += RUN_ROWS) {
            int count = Math.min(RUN_ROWS, to - start);
            for (int i = 0; i < builders.length; i++) {
                old.column(positions[i]).segment().read(start, count, run);
                builders[i].addAll(run, count);
            }
            if (rowids != null) {
                old.rowids().read(start, count, run);
                rowids.addAll(run, count);
            }
        }
        size += to - from;
    }

    private void addRow(long rowid) {
        if (rowids != null) {
            rowids.addInteger(rowid);
        }
        if (builders.length > 0) {
            cursor.read(record);
        }
        for (int i = 0; i < builders.length; i++) {
            if (!record.moveTo(columns[i].field())) {
                builders[i].add(columns[i].missingValue());
            } else if (record.isLarge()) {
                addLarge(builders[i], columns[i]);
            } else {
                builders[i].add(record);
            }
        }
        if (++size % ROWS_PER_CHECK == 0 || record.bytes().length > Page.SIZE) {
            checkSize();
        }
    }

    /** Vectors do not count against the allowance: a search reads them all, and the groups have been sized for them. */
    private void addLarge(VectorBuilder builder, Column column) {
        StoredValue value = record.largeValue();
        largeBytes += value.length() == (long) Float.BYTES * column.vectorDimension() ? 0 : value.length();
        if (largeBytes > largeAllowance + (long) size * LARGE_BYTES_PER_ROW) {
            throw TooLargeException.ofLargeValues();
        }
        if (record.storageClass() == StorageClass.TEXT) {
            builder.addText(value.toArray(), 0, value.length());
        } else {
            builder.add(Value.of(value.toArray()));
        }
        checkSize();
    }

    private void checkSize() {
        long bytes = 0;
        for (VectorBuilder builder : builders) {
            bytes += builder.bytes();
        }
        if (bytes > owner.maxGroupBytes()) {
            throw new TooLargeException();
        }
    }

    int size() {
        return size;
    }

    /** Some columns, with those that have been read put in their places. */
    @Nullable
    StoredColumn[] over(@Nullable StoredColumn[] others) {
        @Nullable StoredColumn[] all = others.clone();
        for (int i = 0; i < builders.length; i++) {
            all[positions[i]] = StoredColumn.of(builders[i]);
        }
        if (rowids != null) {
            all[table.rowidPosition()] = StoredColumn.of(rowids);
        }
        return all;
    }
}
