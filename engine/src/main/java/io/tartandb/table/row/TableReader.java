package io.tartandb.table.row;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.Value;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads all the rows of a table, in rowid order. The table must not change meanwhile. */
public final class TableReader {
    private final Table table;
    private final TableCursor cursor = new TableCursor();
    private final RecordReader record = new RecordReader();
    private final @Nullable BitSet wanted;
    private boolean started;

    public TableReader(Pages pages, Table table) {
        this(pages, table, null);
    }

    /** A reader that leaves alone all but the rowid and some positions, if any are given. */
    public TableReader(Pages pages, Table table, @Nullable BitSet wanted) {
        this.table = table;
        this.wanted = wanted;
        cursor.open(pages, table.rootPage());
    }

    /** Reads the next row's rowid and stored columns, and returns whether there was one. */
    public boolean next(Value[] row) {
        boolean found = started ? cursor.next() : cursor.first();
        started = true;
        if (found) {
            cursor.read(record);
            decode(cursor.rowid(), record, table, wanted, row);
        }
        return found;
    }

    public static void decode(TableCursor cursor, RecordReader record, Table table, Value[] row) {
        cursor.read(record);
        decode(cursor.rowid(), record, table, row);
    }

    public static void decode(long rowid, RecordReader record, Table table, Value[] row) {
        decode(rowid, record, table, null, row);
    }

    /** Leaves alone all but the rowid and the wanted positions, if any are given. */
    public static void decode(long number, RecordReader record, Table table, @Nullable BitSet wanted, Value[] row) {
        Value rowid = Value.of(number);
        row[table.rowidPosition()] = rowid;
        for (int i = 0; i < table.rowidPosition(); i++) {
            Column column = table.column(i);
            if (i == table.rowidAlias()) {
                row[i] = rowid;
            } else if (!column.isVirtual() && (wanted == null || wanted.get(i))) {
                row[i] = record.value(column.field(), column.missingValue());
            }
        }
    }
}
