package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.cli.assist.SqlWords;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** An INSERT statement for each row. It names the columns if headers are on. */
final class InsertFormat implements RowFormat {
    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        String columns = names.stream().map(SqlWords::quoteIfNeeded).collect(Collectors.joining(",", "(", ")"));
        String start =
                "INSERT INTO " + SqlWords.quoteIfNeeded(style.table()) + (style.header() ? columns : "") + " VALUES(";
        do {
            StringJoiner statement = new StringJoiner(",", start, ");");
            for (int i = 0; i < names.size(); i++) {
                statement.add(SqlLiteral.of(rows.get(i)));
            }
            RowFormat.writeLine(statement.toString(), out);
        } while (rows.next());
    }
}
