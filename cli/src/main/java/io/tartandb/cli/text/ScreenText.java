package io.tartandb.cli.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jline.utils.WCWidth;

/** Text measured in a terminal's columns, and made harmless to it. */
public final class ScreenText {
    private ScreenText() {}

    /** The text with its control characters spelled out, so that none can drive the terminal or reorder a line. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> {
                    if (Character.isISOControl(c)) {
                        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
                    } else if (overridesDirection(c)) {
                        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        shown.append(c);
                    }
                }
            }
        }
        return shown.toString();
    }

    private static boolean overridesDirection(char c) {
        return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            width += width(text.codePointAt(i));
        }
        return width;
    }

    private static int width(int codePoint) {
        return codePoint < 0x7F ? 1 : Math.max(WCWidth.wcwidth(codePoint), 0);
    }

    /** The text, or as much of it as fits before an ellipsis. */
    public static String cut(String text, int columns) {
        return fittingLength(text, columns) == text.length()
                ? text
                : text.substring(0, fittingLength(text, columns - 1)) + "…";
    }

    /** The text in lines, broken at a space where there is one. The last line allowed is {@link #cut}. */
    public static List<String> wrap(String text, int columns, int maxLines) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (lines.size() < maxLines - 1) {
            int end = fittingLength(rest, columns);
            if (end == rest.length() || end == 0) {
                break;
            }
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(cut(rest, columns));
        return lines;
    }

    private static int fittingLength(String text, int columns) {
        int end = 0;
        for (int used = 0; end < text.length(); end += Character.charCount(text.codePointAt(end))) {
            used += width(text.codePointAt(end));
            if (used > columns) {
                break;
            }
        }
        return end;
    }

    /** A count with its noun, as in "1 row" and "12,000 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
