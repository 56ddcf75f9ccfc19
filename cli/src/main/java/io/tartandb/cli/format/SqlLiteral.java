package io.tartandb.cli.format;

import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.HexFormat;

/** Values as SQL that gives them back exactly, in Tartan and in SQLite. */
public final class SqlLiteral {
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
        String text = value.asText();
        if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            return "CAST(" + Value.of(value.asBytes()) + " AS TEXT)";
        }
        int[] controls = text.chars()
                .filter(c -> c != '\t' && Character.isISOControl(c))
                .distinct()
                .toArray();
        String escape = "\\";
        for (int n = 0; controls.length > 0 && text.contains(escape); n++) {
            escape = "\\" + n + "~";
        }
        StringBuilder replacements = new StringBuilder();
        for (int c : controls) {
            String mark = escape
                    + (c == '\n' ? "n" : c == '\r' ? "r" : "x" + HexFormat.of().toHexDigits((byte) c));
            text = text.replace(Character.toString(c), mark);
            replacements.append(",'").append(mark).append("',char(").append(c).append("))");
        }
        return "replace(".repeat(controls.length) + Value.of(text) + replacements;
    }
}
