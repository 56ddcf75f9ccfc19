package io.tartandb.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;

/** Tells Windows-1252, in which Excel saves CSV in most of Europe and the Americas, from other code pages. */
final class WesternCodePage {
    static final Charset CHARSET = Charset.forName("windows-1252");

    private static final int LONGEST_ACCENTED_RUN = 3;
    private static final String MARKS_WITHIN_WORDS = "’‘´–—…·°\u00A0\u00AD";

    private WesternCodePage() {}

    /**
     * Whether the bytes read as Western text: accents that stand among plain letters. Other scripts give long runs of
     * high bytes, Central European letters give symbols inside words, and damaged UTF-8 still has whole sequences.
     */
    static boolean fits(InputStream in) throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(in, CHARSET));
        int run = 0;
        int beforeLast = ' ';
        int last = ' ';
        long amongLetters = 0;
        long apart = 0;
        for (int c = text.read(); c >= 0; c = text.read()) {
            run = c > 0x7F ? run + 1 : 0;
            if (c == 0xFFFD
                    || run > LONGEST_ACCENTED_RUN
                    || isUtf8Pair(last, c)
                    || isSymbolInWord(beforeLast, last, c)) {
                return false;
            }
            if (last > 0x7F && Character.isLetter(last)) {
                amongLetters += isPlainLetter(beforeLast) || isPlainLetter(c) ? 1 : 0;
                apart += isPlainLetter(beforeLast) || isPlainLetter(c) ? 0 : 1;
            }
            beforeLast = last;
            last = c;
        }
        return apart <= amongLetters;
    }

    private static boolean isUtf8Pair(int first, int second) {
        boolean continuation = second > 0xFF || (second >= 0x80 && second < 0xC0);
        return continuation && (first == 0xC2 || first == 0xC3 || first == 0xC4 || first == 0xC5 || first == 0xE2);
    }

    private static boolean isSymbolInWord(int before, int c, int after) {
        return c > 0x7F
                && !Character.isLetter(c)
                && MARKS_WITHIN_WORDS.indexOf(c) < 0
                && Character.isLetter(before)
                && Character.isLetter(after);
    }

    private static boolean isPlainLetter(int c) {
        return c <= 0x7F && Character.isLetter(c);
    }
}
