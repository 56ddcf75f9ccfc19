package io.tartandb.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** sqlite3's default: each value's own bytes, or else its SQL literal, with a separator between them. */
record ListFormat(boolean literals) implements RowFormat {
    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        if (style.header()) {
            Stream<String> shown =
                    names.stream().map(name -> literals ? Value.of(name).toString() : name);
            RowFormat.write(shown.collect(Collectors.joining(style.separator())) + style.lineEnd(), out);
        }
        byte[] separator = style.separator().getBytes(UTF_8);
        byte[] lineEnd = style.lineEnd().getBytes(UTF_8);
        byte[] nullText = style.nullText().getBytes(UTF_8);
        do {
            for (int i = 0; i < names.size(); i++) {
                if (i > 0) {
                    out.write(separator);
                }
                if (literals) {
                    SqlLiteral.writePlain(rows, i, RowFormat.writerTo(out));
                } else {
                    writeBytes(rows, i, nullText, out);
                }
            }
            out.write(lineEnd);
        } while (rows.next());
    }

    private static void writeBytes(Rows rows, int column, byte[] nullText, OutputStream out) throws IOException {
        switch (rows.storageClass(column)) {
            case NULL -> out.write(nullText);
            case INTEGER, REAL -> out.write(rows.get(column).asBytes());
            case TEXT, BLOB -> {
                try (ValuePieces pieces = new ValuePieces(rows, column)) {
                    for (byte[] piece : pieces) {
                        out.write(piece);
                    }
                }
            }
        }
    }
}
