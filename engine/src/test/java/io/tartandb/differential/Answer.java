package io.tartandb.differential;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a statement gave, in a form that is equal for equal answers: rows, or a primary result code. */
record Answer(List<String> rows, int resultCode, String message) {
    static Answer of(List<List<Object>> rows, Step.Match match) {
        var lines = rows.stream()
                .map(row -> row.stream().map(value -> show(value, match.exact)).collect(Collectors.joining("|")));
        return new Answer((match.ordered ? lines : lines.sorted()).toList(), 0, "");
    }

    static Answer failure(int resultCode, String message) {
        return new Answer(List.of(), resultCode, message);
    }

    private static String show(Object value, boolean exact) {
        if (value instanceof byte[] bytes) {
            return "x'" + HexFormat.of().formatHex(bytes) + "'";
        }
        if (value instanceof String text) {
            return "'" + (exact ? text : text.stripTrailing().toLowerCase(Locale.ROOT)) + "'";
        }
        if (value instanceof Double real) {
            boolean whole = Double.isFinite(real) && real == Math.rint(real);
            return !exact && whole ? new BigDecimal(real).toPlainString() : String.valueOf(real + 0.0);
        }
        return String.valueOf(value);
    }

    boolean agreesWith(Answer other) {
        return resultCode == other.resultCode && rows.equals(other.rows);
    }

    /** A few rows from the first that the other answer does not share. */
    String contrast(Answer other) {
        if (resultCode != 0) {
            return "error " + resultCode + ": " + message;
        }
        int same = 0;
        while (same < Math.min(rows.size(), other.rows.size()) && rows.get(same).equals(other.rows.get(same))) {
            same++;
        }
        return rows.size() + " rows, from row " + same + ": " + rows.subList(same, Math.min(rows.size(), same + 4));
    }
}
