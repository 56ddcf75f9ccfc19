package io.tartandb.files.cell;

import io.tartandb.value.Value;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way to write numbers. What a number would not give back, such as a leading zero or a 20th digit, is no number. */
public enum NumberStyle {
    /** 1,234.5 */
    POINT('.', ','),
    /** 1.234,5 */
    COMMA(',', '.');

    /** Any integer of this many digits is exact as a double, and so is ten to this power. */
    private static final int EXACT_DIGITS = 15;

    private final char mark;
    private final Pattern unsigned;

    NumberStyle(char mark, char grouping) {
        this.mark = mark;
        String groups = "[1-9]\\d{0,2}(?:[" + grouping + "'’\u00A0\u202F\u2009]\\d{3}){1,6}";
        String spacedGroups = "[1-9]\\d{0,2}(?: \\d{3}){1,6}(?=[" + mark + "])";
        unsigned = Pattern.compile("(" + groups + "|" + spacedGroups + "|0|[1-9]\\d*|(?=[" + mark + "]\\d))(?:[" + mark
                + "](\\d+))?([eE][-+]?\\d{1,3})?");
    }

    /** An integer, a real, or null if the text is neither. */
    public @Nullable Value read(String text) {
        Value plain = readPlain(text);
        return plain != null ? plain : readAny(text.strip());
    }

    /** The fast path for a few digits with perhaps a minus and a mark. Both operands are exact, so the quotient is right. */
    @Nullable
    Value readPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = text.length();
        if (end == start || end - start > EXACT_DIGITS) {
            return null;
        }
        long digits = 0;
        long scale = 0;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && (digits != 0 || scale != 0 || i == start)) {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == mark && scale == 0 && i < end - 1) {
                scale = 1;
            } else {
                return null;
            }
        }
        if (scale == 0) {
            return Value.of(start == 0 ? digits : -digits);
        }
        return Value.of((start == 0 ? 1.0 : -1.0) * digits / scale);
    }

    /** A plus, brackets or a final minus count as a sign only on a fraction; on digits alone they suggest a code. */
    @Nullable
    Value readAny(String text) {
        if (text.startsWith("-") || text.startsWith("−")) {
            return readUnsigned("-", text.substring(1));
        } else if (text.indexOf(mark) < 0) {
            return readUnsigned("", text);
        } else if (text.startsWith("(") && text.endsWith(")")) {
            return readUnsigned("-", text.substring(1, text.length() - 1));
        } else if (text.endsWith("-")) {
            return readUnsigned("-", text.substring(0, text.length() - 1));
        }
        return readUnsigned("", text.startsWith("+") ? text.substring(1) : text);
    }

    private @Nullable Value readUnsigned(String sign, String text) {
        Matcher parts = unsigned.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        String whole = sign + parts.group(1).replaceAll("\\D", "");
        String fraction = parts.group(2);
        String exponent = parts.group(3);
        if (fraction == null && exponent == null) {
            try {
                return Value.of(Long.parseLong(whole));
            } catch (NumberFormatException e) {
                return null;
            }
        }
        double real = Double.parseDouble(
                whole + "." + Objects.requireNonNullElse(fraction, "0") + Objects.requireNonNullElse(exponent, ""));
        return Double.isInfinite(real) || whole.length() > EXACT_DIGITS + 2 ? null : Value.of(real);
    }
}
