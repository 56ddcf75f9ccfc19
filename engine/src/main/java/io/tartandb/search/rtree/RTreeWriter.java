package io.tartandb.search.rtree;

import io.tartandb.function.source.SourceHost;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.virtual.RowWriter;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns rows into boxes, and enforces an R*Tree's two constraints. As in SQLite, a value given for {@code rowid} is ignored. */
final class RTreeWriter implements RowWriter {
    private final String table;
    private final Columns columns;
    private final Storage storage;
    private final TreeEditor editor;
    private final SourceHost host;

    RTreeWriter(String table, Columns columns, Storage storage, SourceHost host) {
        this.table = table;
        this.columns = columns;
        this.storage = storage;
        this.editor = new TreeEditor(storage);
        this.host = host;
    }

    @Override
    public long insert(@Nullable Value[] row, boolean replace) {
        storage.in(host);
        Value[] values = new Value[columns.names().size()];
        Arrays.setAll(values, i -> Objects.requireNonNullElse(row[i], Value.NULL));
        double[] bounds = boundsOf(values);
        makeRoomFor(values[Columns.ID], replace);
        return store(values, bounds);
    }

    @Override
    public void update(long rowid, @Nullable Value[] changes, boolean replace) {
        Node leaf = storage.in(host).leafOf(rowid);
        if (leaf == null) {
            return;
        }
        int index = leaf.indexOf(rowid);
        Value[] values = new Value[columns.names().size()];
        for (int i = 0; i < values.length; i++) {
            Value change = changes[i];
            values[i] = change != null ? change : storage.value(leaf, index, i);
        }
        double[] bounds = boundsOf(values);
        if (values[Columns.ID].asLong() != rowid) {
            makeRoomFor(values[Columns.ID], replace);
        }
        editor.delete(rowid);
        store(values, bounds);
    }

    @Override
    public void delete(long rowid) {
        if (storage.in(host).hasRow(rowid)) {
            editor.delete(rowid);
        }
    }

    private double[] boundsOf(Value[] row) {
        double[] bounds = new double[columns.format().coordinates()];
        for (int i = 0; i < bounds.length; i++) {
            int position = Columns.FIRST_COORDINATE + i;
            bounds[i] = columns.toStored(row[position], i);
            if (i % 2 == 1 && bounds[i - 1] > bounds[i]) {
                String rule = columns.names().get(position - 1) + "<="
                        + columns.names().get(position);
                throw new TartanException(
                        ErrorCode.CONSTRAINT_CHECK, "rtree constraint failed: " + table + ".(" + rule + ")");
            }
        }
        return bounds;
    }

    private void makeRoomFor(Value id, boolean replace) {
        if (id.isNull() || !storage.hasRow(id.asLong())) {
            return;
        }
        if (!replace) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_UNIQUE,
                    "UNIQUE constraint failed: " + table + "." + columns.names().get(Columns.ID));
        }
        editor.delete(id.asLong());
    }

    private long store(Value[] row, double[] bounds) {
        long id = row[Columns.ID].isNull() ? storage.newRowId() : row[Columns.ID].asLong();
        editor.insert(new Cell(id, bounds), Arrays.copyOfRange(row, columns.firstAuxiliary(), row.length));
        return id;
    }
}
