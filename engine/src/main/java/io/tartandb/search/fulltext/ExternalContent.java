package io.tartandb.search.fulltext;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import io.tartandb.virtual.Declaration;
import java.util.Arrays;

/** Rows in a table or view of the user's, read by SQL. */
final class ExternalContent implements Content {
    private final SourceHost host;
    private final String select;
    private final String rowid;
    private final Value[] row;
    private long currentRowid;

    /** That of the host when the current row was read. */
    private long epoch = -1;

    ExternalContent(Declaration declaration, TextOptions options, SourceHost host) {
        this.host = host;
        this.row = new Value[options.rowWidth()];
        this.rowid = "content." + SqlText.quoteName(options.contentRowid);
        StringBuilder sql = new StringBuilder("SELECT ");
        for (int i = 0; i < row.length; i++) {
            String column =
                    i < options.columns.size() ? options.columns.get(i) : requireNonNull(options.languageColumn);
            sql.append("content.").append(SqlText.quoteName(column)).append(", ");
        }
        this.select = sql + rowid + " FROM " + SqlText.quoteName(declaration.schemaName()) + "."
                + SqlText.quoteName(options.contentTable) + " AS content";
    }

    @Override
    public boolean seek(long wanted) {
        if (epoch == host.epoch() && wanted == currentRowid) {
            return true;
        }
        epoch = -1;
        RowCursor found = scan(wanted, wanted, false);
        try {
            if (!found.next()) {
                return false;
            }
            Arrays.setAll(row, found::get);
            currentRowid = wanted;
            epoch = host.epoch();
            return true;
        } finally {
            found.close();
        }
    }

    @Override
    public Value get(int column) {
        return row[column];
    }

    @Override
    public RowCursor scan(long first, long last, boolean descending) {
        if (first == last) {
            return host.query(select + " WHERE " + rowid + " = ?", Value.of(first));
        }
        String order = " ORDER BY " + rowid + (descending ? " DESC" : "");
        return first == Long.MIN_VALUE && last == Long.MAX_VALUE
                ? host.query(select + order)
                : host.query(select + " WHERE " + rowid + " BETWEEN ? AND ?" + order, Value.of(first), Value.of(last));
    }
}
