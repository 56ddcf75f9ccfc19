package io.tartandb.cli;

import io.tartandb.Rows;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** sqlite3's default: each value's own bytes, with a separator between them and nothing for NULL. */
record ListFormat(String separator) implements RowFormat {
    @Override
    public void print(List<String> names, Rows rows, boolean header, OutputStream out) throws IOException {
        if (header) {
            RowFormat.writeLine(String.join(separator, names), out);
        }
        byte[] separatorBytes = separator.getBytes(StandardCharsets.UTF_8);
        do {
            for (int i = 0; i < names.size(); i++) {
                if (i > 0) {
                    out.write(separatorBytes);
                }
                out.write(rows.get(i).asBytes());
            }
            out.write('\n');
        } while (rows.next());
    }
}
