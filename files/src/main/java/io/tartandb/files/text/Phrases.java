package io.tartandb.files.text;

import java.util.Locale;

/** Pieces of messages. */
public final class Phrases {
    private static final int LONGEST_EXCERPT = 40;

    private Phrases() {}

    /** A count with its noun, as in "1 row" and "12,000 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A value in quotes, cut short if it is long. */
    public static String excerpt(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_EXCERPT;
        return "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_EXCERPT - 1)) + "…") + "'";
    }
}
