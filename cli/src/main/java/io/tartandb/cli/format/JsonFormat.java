package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;

/** An object for each row, one to a line: in an array, or bare as JSON Lines. A blob is a character for each byte. */
record JsonFormat(boolean array) implements RowFormat {
    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        StringBuilder line = new StringBuilder(array ? "[" : "");
        for (boolean more = true; more; line.setLength(0)) {
            for (int i = 0; i < names.size(); i++) {
                appendString(names.get(i), line.append(i == 0 ? '{' : ','));
                appendValue(rows.get(i), line.append(':'));
            }
            more = rows.next();
            RowFormat.writeLine(line.append(!array ? "}" : more ? "}," : "}]").toString(), out);
        }
    }

    @Override
    public void printEmpty(List<String> names, OutputStream out) throws IOException {
        RowFormat.write(array ? "[]\n" : "", out);
    }

    private static void appendValue(Value value, StringBuilder json) {
        switch (value.storageClass()) {
            case NULL -> json.append("null");
            case INTEGER, REAL -> json.append(SqlLiteral.plain(value));
            case TEXT -> appendString(value.asText(), json);
            case BLOB -> appendString(new String(value.asBytes(), StandardCharsets.ISO_8859_1), json);
        }
    }

    private static void appendString(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int shortEscape = c > '\\' ? -1 : "\"\\\b\f\n\r\t".indexOf(c);
            if (shortEscape >= 0) {
                json.append('\\').append("\"\\bfnrt".charAt(shortEscape));
            } else if (Character.isISOControl(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        json.append('"');
    }
}
