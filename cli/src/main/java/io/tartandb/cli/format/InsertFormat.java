package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.cli.assist.SqlWords;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** An INSERT statement for each row. It names the columns if headers are on. */
final class InsertFormat implements RowFormat {
    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        String columns = names.stream().map(SqlWords::quoteIfNeeded).collect(Collectors.joining(",", "(", ")"));
        String command = "INSERT INTO " + SqlWords.quoteIfNeeded(style.table()) + (style.header() ? columns : "");
        do {
            RowFormat.write(command, out);
            SqlLiteral.writeValues(rows, RowFormat.writerTo(out));
        } while (rows.next());
    }
}
