package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * CSV, quoted where sqlite3 quotes it, so NULL and empty text differ. A field is written as bytes and in pieces, which leaves
 * both UTF-8 and blobs as they are, at any length.
 */
final class CsvFormat implements RowFormat {
    private interface Field {
        void write(int column) throws IOException;
    }

    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        if (style.separator().length() != 1
                || style.separator().charAt(0) > '~'
                || "\"\r\n".contains(style.separator())
                || !style.lineEnd().matches("\r\n|\r|\n")) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "CSV needs one ASCII character between fields, and a line end between rows");
        }
        if (style.header()) {
            writeRecord(names.size(), column -> writeText(names.get(column), style, out), style, out);
        }
        do {
            writeRecord(names.size(), column -> writeValue(rows, column, style, out), style, out);
        } while (rows.next());
    }

    private static void writeRecord(int count, Field field, Style style, OutputStream out) throws IOException {
        for (int column = 0; column < count; column++) {
            if (column > 0) {
                out.write(style.separator().charAt(0));
            }
            field.write(column);
        }
        RowFormat.write(style.lineEnd(), out);
    }

    private static void writeValue(Rows rows, int column, Style style, OutputStream out) throws IOException {
        switch (rows.storageClass(column)) {
            case NULL -> {
                if (!style.nullText().isEmpty()) {
                    writeText(style.nullText(), style, out);
                }
            }
            case INTEGER, REAL -> writeText(rows.get(column).asText(), style, out);
            case TEXT, BLOB -> {
                try (ValuePieces pieces = new ValuePieces(rows, column)) {
                    writeField(pieces.rereadable(), style, out);
                }
            }
        }
    }

    private static void writeText(String text, Style style, OutputStream out) throws IOException {
        writeField(List.of(Value.of(text).asBytes()), style, out);
    }

    private static void writeField(Iterable<byte[]> pieces, Style style, OutputStream out) throws IOException {
        if (!needsQuotes(pieces, style.separator().charAt(0))) {
            for (byte[] piece : pieces) {
                out.write(piece);
            }
            return;
        }
        out.write('"');
        for (byte[] piece : pieces) {
            int start = 0;
            for (int at = 0; at < piece.length; at++) {
                if (piece[at] == '"') {
                    // The quote ends one run and starts the next, which doubles it.
                    out.write(piece, start, at + 1 - start);
                    start = at;
                }
            }
            out.write(piece, start, piece.length - start);
        }
        out.write('"');
    }

    private static boolean needsQuotes(Iterable<byte[]> pieces, char separator) {
        for (byte[] piece : pieces) {
            if (piece.length == 0) {
                return true;
            }
            for (byte next : piece) {
                if (next <= ' ' || next > '~' || next == '\'' || next == '"' || next == separator) {
                    return true;
                }
            }
        }
        return false;
    }
}
