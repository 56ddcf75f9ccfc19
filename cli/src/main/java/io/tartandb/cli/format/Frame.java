package io.tartandb.cli.format;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The lines that are drawn around a table's cells. */
enum Frame {
    BOX("┌─┬┐", "├─┼┤", "└─┴┘", "│"),
    ASCII("+-++", "+-++", "+-++", "|"),
    MARKDOWN("", "|-||", "", "|"),
    COLUMN("", "", "", "");

    // A rule is given by its left end, its stroke, a crossing and its right end.
    private final String top;
    private final String middle;
    private final String bottom;
    private final String wall;

    Frame(String top, String middle, String bottom, String wall) {
        this.top = top;
        this.middle = middle;
        this.bottom = bottom;
        this.wall = wall;
    }

    String top(int[] widths) {
        return rule(top, widths);
    }

    String underHeader(int[] widths) {
        return this == COLUMN ? line(Arrays.stream(widths).mapToObj("-"::repeat).toList()) : rule(middle, widths);
    }

    String betweenTallRows(int[] widths) {
        return this == COLUMN ? "\n" : rule(middle, widths);
    }

    String bottom(int[] widths) {
        return rule(bottom, widths);
    }

    String line(List<String> cells) {
        return this == COLUMN
                ? String.join("  ", cells) + "\n"
                : wall + " " + String.join(" " + wall + " ", cells) + " " + wall + "\n";
    }

    /** How much of a line is not cells. */
    int overhead(int columns) {
        return line(Collections.nCopies(columns, "")).length() - 1;
    }

    private static String rule(String parts, int[] widths) {
        return parts.isEmpty()
                ? ""
                : Arrays.stream(widths)
                        .mapToObj(width -> parts.substring(1, 2).repeat(width + 2))
                        .collect(Collectors.joining(
                                parts.substring(2, 3), parts.substring(0, 1), parts.charAt(3) + "\n"));
    }
}
