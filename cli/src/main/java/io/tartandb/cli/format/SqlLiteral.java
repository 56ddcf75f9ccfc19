package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.value.RealValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Values as SQL that gives them back exactly, in Tartan and in SQLite. */
public final class SqlLiteral {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private SqlLiteral() {}

    static String plain(Value value) {
        if (value instanceof RealValue real && Double.isInfinite(real.value())) {
            return real.value() > 0 ? "1e999" : "-1e999";
        }
        return value.isNull() ? "NULL" : value.toString();
    }

    /** An expression without line breaks or other control characters, which a script or a terminal might change. */
    public static String of(Value value) {
        if (!(value instanceof TextValue)) {
            return plain(value);
        }
        StringBuilder literal = new StringBuilder();
        writeWithoutControls(List.of(value.asBytes()), literal::append);
        return literal.toString();
    }

    /** Writes the current row as the end of an INSERT statement, with each value as {@link #of} gives it. */
    public static void writeValues(Rows rows, Consumer<String> out) {
        for (int column = 0; column < rows.columns().size(); column++) {
            out.accept(column == 0 ? " VALUES(" : ",");
            write(rows, column, out);
        }
        out.accept(");\n");
    }

    private static void write(Rows rows, int column, Consumer<String> out) {
        if (rows.storageClass(column) != StorageClass.TEXT) {
            writePlain(rows, column, out);
            return;
        }
        try (ValuePieces pieces = new ValuePieces(rows, column)) {
            writeWithoutControls(pieces.rereadable(), out);
        }
    }

    /** Writes what {@link #plain} gives for a value of the current row, a piece at a time. */
    static void writePlain(Rows rows, int column, Consumer<String> out) {
        StorageClass storageClass = rows.storageClass(column);
        if (storageClass != StorageClass.TEXT && storageClass != StorageClass.BLOB) {
            out.accept(plain(rows.get(column)));
            return;
        }
        try (ValuePieces pieces = new ValuePieces(rows, column)) {
            if (storageClass == StorageClass.TEXT) {
                writeQuoted(pieces, Map.of(), out);
            } else {
                writeHex(pieces, out);
            }
        }
    }

    private static void writeWithoutControls(Iterable<byte[]> pieces, Consumer<String> out) {
        Set<Character> controls = new LinkedHashSet<>();
        for (byte[] piece : pieces) {
            String text = decode(piece);
            if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
                out.accept("CAST(");
                writeHex(pieces, out);
                out.accept(" AS TEXT)");
                return;
            }
            text.chars().filter(c -> c != '\t' && Character.isISOControl(c)).forEach(c -> controls.add((char) c));
        }
        String escape = "\\";
        for (int n = 0; !controls.isEmpty() && contains(pieces, escape); n++) {
            escape = "\\" + n + "~";
        }
        Map<Character, String> marks = new LinkedHashMap<>();
        for (char c : controls) {
            marks.put(
                    c,
                    escape
                            + (c == '\n'
                                    ? "n"
                                    : c == '\r' ? "r" : "x" + HexFormat.of().toHexDigits((byte) c)));
        }
        out.accept("replace(".repeat(marks.size()));
        writeQuoted(pieces, marks, out);
        marks.forEach((c, mark) -> out.accept(",'" + mark + "',char(" + (int) c + "))"));
    }

    private static boolean contains(Iterable<byte[]> pieces, String wanted) {
        String window = "";
        for (byte[] piece : pieces) {
            window = window.substring(Math.max(0, window.length() - wanted.length())) + decode(piece);
            if (window.contains(wanted)) {
                return true;
            }
        }
        return false;
    }

    private static void writeQuoted(Iterable<byte[]> pieces, Map<Character, String> marks, Consumer<String> out) {
        out.accept("'");
        for (byte[] piece : pieces) {
            String text = decode(piece).replace("'", "''");
            for (Map.Entry<Character, String> mark : marks.entrySet()) {
                text = text.replace(mark.getKey().toString(), mark.getValue());
            }
            out.accept(text);
        }
        out.accept("'");
    }

    private static void writeHex(Iterable<byte[]> pieces, Consumer<String> out) {
        out.accept("X'");
        pieces.forEach(piece -> out.accept(HEX.formatHex(piece)));
        out.accept("'");
    }

    private static String decode(byte[] piece) {
        return Value.of(piece).asText();
    }
}
