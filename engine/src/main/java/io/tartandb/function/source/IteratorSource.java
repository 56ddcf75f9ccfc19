package io.tartandb.function.source;

import io.tartandb.catalog.Column;
import io.tartandb.value.Value;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source that makes its rows from its parameters alone, numbers them from 0, and leaves all other work to the engine. */
public abstract class IteratorSource implements TableSource, ScanPlan {
    private final List<Column> columns;
    private final List<String> parameters;

    protected IteratorSource(List<Column> columns, List<String> parameters) {
        this.columns = columns;
        this.parameters = parameters;
    }

    /** Rows that hold the columns and then the parameters, made lazily if there may be many. */
    protected abstract Iterator<Value[]> iterator(@Nullable Value[] arguments);

    @Override
    public final List<Column> columns() {
        return columns;
    }

    @Override
    public final List<String> parameters() {
        return parameters;
    }

    @Override
    public final ScanPlan plan(ScanRequest request) {
        return this;
    }

    @Override
    public final double rows() {
        return UNKNOWN_ROWS;
    }

    @Override
    public final double cost() {
        return UNKNOWN_ROWS;
    }

    @Override
    public final RowCursor open(ScanArguments arguments) {
        return cursorOf(iterator(arguments.parameters()), columns.size() + parameters.size(), 0);
    }

    /** A cursor on some rows of a width, which numbers them. */
    public static RowCursor cursorOf(Iterator<Value[]> rows, int width, long firstRowid) {
        return new IteratorCursor(rows, width, firstRowid);
    }

    private static final class IteratorCursor implements RowCursor {
        private final Iterator<Value[]> rows;
        private final int rowidColumn;
        private Value[] row = {};
        private long rowid;

        IteratorCursor(Iterator<Value[]> rows, int rowidColumn, long firstRowid) {
            this.rowid = firstRowid - 1;
            this.rows = rows;
            this.rowidColumn = rowidColumn;
        }

        @Override
        public boolean next() {
            if (!rows.hasNext()) {
                return false;
            }
            row = rows.next();
            rowid++;
            return true;
        }

        @Override
        public Value get(int column) {
            return column == rowidColumn ? Value.of(rowid) : row[column];
        }

        @Override
        public void close() {
            // An iterator holds only heap.
        }
    }
}
