package io.tartandb.search.fulltext;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import io.tartandb.virtual.ShadowTable;
import org.jspecify.annotations.Nullable;

/** Rows in a shadow table. */
final class StoredContent implements Content {
    private final ShadowTable table;
    private final TextOptions options;
    private final SourceHost host;
    private final boolean hasValues;

    /** A table that has no values only says which rows there are. */
    StoredContent(ShadowTable table, boolean hasValues, TextOptions options, SourceHost host) {
        this.table = table;
        this.hasValues = hasValues;
        this.options = options;
        this.host = host;
    }

    @Override
    public boolean seek(long rowid) {
        return table.seek(rowid);
    }

    @Override
    public Value get(int column) {
        return valueOf(table, column);
    }

    private Value valueOf(ShadowTable row, int column) {
        return hasValues ? through(options.uncompress, column, row.get(1 + column)) : Value.NULL;
    }

    void put(long rowid, Value[] row) {
        Value[] stored = new Value[row.length];
        for (int i = 0; i < row.length; i++) {
            boolean isKept = options.content == TextOptions.ContentKind.STORED || options.unindexed.get(i);
            stored[i] = isKept ? through(options.compress, i, row[i]) : Value.NULL;
        }
        table.put(rowid, stored);
    }

    private Value through(@Nullable String function, int column, Value value) {
        if (function == null || column >= options.columns.size()) {
            return value;
        }
        RowCursor result = host.query("SELECT " + SqlText.quoteName(function) + "(?)", value);
        try {
            return result.next() ? result.get(0) : Value.NULL;
        } finally {
            result.close();
        }
    }

    @Override
    public RowCursor scan(long first, long last, boolean descending) {
        ShadowTable rows = table.copy();
        return new RowCursor() {
            private boolean started;
            private long rowid = descending ? last : first;

            @Override
            public boolean next() {
                if (started && rowid == (descending ? first : last)) {
                    return false;
                }
                int step = started ? 1 : 0;
                started = true;
                if (!(descending ? rows.seekAtMost(rowid - step) : rows.seekAtLeast(rowid + step))) {
                    return false;
                }
                rowid = rows.rowid();
                return rowid >= first && rowid <= last;
            }

            @Override
            public Value get(int column) {
                return column == options.rowWidth() ? Value.of(rowid) : valueOf(rows, column);
            }

            @Override
            public void close() {
                // A cursor on a tree holds nothing.
            }
        };
    }
}
