package io.tartandb.studio.browse;

import io.tartandb.studio.view.ValueTable;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.studio.work.TableShape;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;

/** The rows that were read from a table, as they would be after the pending changes, with the new rows at the end. */
final class EditedRows {
    /** A longer text would make the cell's field slow. */
    private static final int LONGEST_EDITED_TEXT = 20_000;

    private final TableShape table;
    private final ResultStore stored;
    private final PendingChanges changes;

    EditedRows(TableShape table, ResultStore stored, PendingChanges changes) {
        this.table = table;
        this.stored = stored;
        this.changes = changes;
    }

    int count() {
        return stored.rowCount() + changes.additions().size();
    }

    private boolean isAdded(int row) {
        return row >= stored.rowCount();
    }

    private Map<Integer, Value> newValues(int row) {
        return isAdded(row) ? changes.additions().get(row - stored.rowCount()) : changes.editsOf(stored.row(row));
    }

    Value[] row(int row) {
        Value[] values = new Value[table.columns().size()];
        Arrays.fill(values, Value.NULL);
        if (!isAdded(row)) {
            System.arraycopy(stored.row(row), 0, values, 0, values.length);
        }
        newValues(row).forEach((column, value) -> values[column] = value);
        return values;
    }

    ValueTable.Look lookOf(ValueTable.Cell cell) {
        boolean set = newValues(cell.row()).containsKey(cell.column());
        if (isAdded(cell.row())) {
            return set ? ValueTable.Look.ADDED : ValueTable.Look.UNSET;
        } else if (changes.isDeleted(stored.row(cell.row()))) {
            return ValueTable.Look.DELETED;
        }
        return set ? ValueTable.Look.CHANGED : ValueTable.Look.PLAIN;
    }

    boolean isWritable(ValueTable.Cell cell) {
        return table.columns().get(cell.column()).writable() && lookOf(cell) != ValueTable.Look.DELETED;
    }

    boolean canType(ValueTable.Cell cell) {
        Value value = row(cell.row())[cell.column()];
        return isWritable(cell)
                && !(value instanceof BlobValue)
                && value.asText().length() <= LONGEST_EDITED_TEXT;
    }

    /** Text that is left as it was changes nothing, so a NULL stays NULL and a real keeps its last digits. */
    void type(ValueTable.Cell cell, String text) {
        Value before = row(cell.row())[cell.column()];
        if (!text.equals(before.asText())) {
            set(cell, PendingChanges.valueOf(text, table.columns().get(cell.column()), before));
        }
    }

    void set(ValueTable.Cell cell, Value value) {
        if (isAdded(cell.row())) {
            newValues(cell.row()).put(cell.column(), value);
        } else {
            changes.set(stored.row(cell.row()), cell.column(), value);
        }
    }

    void delete(int[] rows) {
        dropOr(rows, changes::delete);
    }

    void revert(int[] rows) {
        dropOr(rows, changes::revert);
    }

    /** Drops the new rows among these, from the last so that the others keep their places. */
    private void dropOr(int[] ascendingRows, Consumer<Value[]> forStoredRow) {
        for (int i = ascendingRows.length - 1; i >= 0; i--) {
            if (isAdded(ascendingRows[i])) {
                changes.additions().remove(ascendingRows[i] - stored.rowCount());
            } else {
                forStoredRow.accept(stored.row(ascendingRows[i]));
            }
        }
    }
}
