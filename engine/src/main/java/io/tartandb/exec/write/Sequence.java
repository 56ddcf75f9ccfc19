package io.tartandb.exec.write;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Execution;
import io.tartandb.jit.NotInlined;
import io.tartandb.table.TableWriter;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.Value;

/** An AUTOINCREMENT table's row in {@code sqlite_sequence}, which holds the largest rowid that it has ever had. */
final class Sequence {
    private final Destination destination;
    private final Table sequences;
    private final TableWriter writer;
    private final Execution.ChangeCount changeCount;
    private final TableCursor cursor = new TableCursor();
    private final RecordReader record = new RecordReader();
    private final Value name;
    private final Value[] row = new Value[3];

    Sequence(Destination destination) {
        Table table = destination.target.namespace().schema().requiredTable(Schema.SEQUENCE_TABLE);
        this.destination = destination;
        this.sequences = table;
        this.writer = TableWriter.ofTreeAlone(table);
        this.changeCount = destination.compilation.execution.changeCount(table);
        this.name = Value.of(destination.table.name());
    }

    /** A rowid above both the table's last and all that it has had. */
    long next(long lastRowid) {
        long largest = Math.max(lastRowid, find() ? row[1].asLong() : 0);
        if (largest == Long.MAX_VALUE) {
            throw TableWriter.noRowidLeft(destination.table);
        }
        return largest + 1;
    }

    void note(long rowid) {
        if (!find()) {
            writer.insert(new Value[] {name, Value.of(Math.max(0, rowid)), Value.of(writer.nextRowid())});
        } else if (rowid > row[1].asLong()) {
            writer.update(row, new Value[] {name, Value.of(rowid), row[2]});
        }
        changeCount.value++;
    }

    @NotInlined
    private boolean find() {
        writer.open(destination.transaction(), false);
        if (row[2] != null && writer.read(row[2].asLong(), row) && row[0].equals(name)) {
            return true;
        }
        cursor.open(destination.transaction().pages(), sequences.rootPage());
        for (boolean more = cursor.first(); more; more = cursor.next()) {
            cursor.read(record);
            if (record.value(0, Value.NULL).equals(name)) {
                return writer.read(cursor.rowid(), row);
            }
        }
        return false;
    }
}
