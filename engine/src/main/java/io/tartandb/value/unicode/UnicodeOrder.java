package io.tartandb.value.unicode;

import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The Unicode Collation Algorithm (UTS #10), with punctuation not ignored and text not normalised. Letters decide first, then accents,
 * then case, and last the code points, so that only identical texts are equal.
 *
 * <p>A sort key is a text that has this order under BINARY:
 *
 * <pre>
 * primaries 01 secondaries 01 tertiaries [01 the text itself]
 * </pre>
 *
 * To keep keys short, the primary of an ASCII character is one byte. Any other is the byte of the nearest of those below it, and then
 * a character beyond ASCII for the distance. The lesser levels drop their trailing common weights, and text of printable ASCII, which
 * the three levels identify, is not repeated.
 */
public final class UnicodeOrder {
    private static final char SEPARATOR = 1;

    /** The code of the least weight of any level. */
    private static final char COMMON = 2;

    private static final int ASCII = 0x80;

    /** Characters that the table lacks sort after all others, by code point. */
    private static final int UNLISTED = 0x8000;

    private static final WeightTable TABLE = new WeightTable();

    /** The primaries of ASCII characters, ascending from 0. */
    private static final int[] ASCII_PRIMARIES = asciiPrimaries();

    /** For each ASCII character, the code of its primary, or {@link #COMMON} if it has none. */
    private static final char[] ASCII_CODES = asciiCodes();

    private final StringBuilder primaries = new StringBuilder();
    private final StringBuilder secondaries = new StringBuilder();
    private final StringBuilder tertiaries = new StringBuilder();

    private UnicodeOrder() {}

    private static int primaryOf(int ascii) {
        String weights = TABLE.of((char) ascii);
        return weights == null || weights.isEmpty() ? 0 : weights.charAt(0);
    }

    private static int[] asciiPrimaries() {
        return IntStream.range(0, ASCII)
                .map(UnicodeOrder::primaryOf)
                .distinct()
                .sorted()
                .toArray();
    }

    private static char[] asciiCodes() {
        char[] codes = new char[ASCII];
        for (int ascii = 0; ascii < ASCII; ascii++) {
            codes[ascii] = (char) (COMMON + Arrays.binarySearch(ASCII_PRIMARIES, primaryOf(ascii)));
        }
        return codes;
    }

    /** Most comparisons are settled by the first ASCII letters that differ, and build no key. */
    public static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared && isPrintableAscii(left.charAt(i)) && isPrintableAscii(right.charAt(i)); i++) {
            int order = ASCII_CODES[left.charAt(i)] - ASCII_CODES[right.charAt(i)];
            if (order != 0) {
                return order;
            }
        }
        return left.equals(right) ? 0 : Utf8.compare(sortKey(left), sortKey(right));
    }

    public static String sortKey(String text) {
        UnicodeOrder levels = new UnicodeOrder();
        boolean identified = true;
        for (int at = 0; at < text.length(); at += levels.addLetter(text, at)) {
            identified &= isPrintableAscii(text.charAt(at));
        }
        StringBuilder key = levels.primaries;
        appendTrimmed(levels.secondaries, key);
        appendTrimmed(levels.tertiaries, key);
        return (identified ? key : key.append(SEPARATOR).append(text)).toString();
    }

    private static boolean isPrintableAscii(char c) {
        return c >= ' ' && c <= '~';
    }

    /** Returns how many chars the letter takes. */
    private int addLetter(String text, int at) {
        String paired = at + 1 < text.length() ? TABLE.of(text.charAt(at), text.charAt(at + 1)) : null;
        String weights = paired != null ? paired : TABLE.of(text.charAt(at));
        if (weights == null) {
            int code = text.codePointAt(at);
            primaries
                    .append(ASCII_CODES['z'])
                    .append((char) (UNLISTED + (code >> Byte.SIZE)))
                    .append((char) (COMMON + (code & 0xff)));
            secondaries.append(COMMON);
            tertiaries.append(COMMON);
            return Character.charCount(code);
        }
        for (int i = 0; i < weights.length(); i += WeightTable.LEVELS) {
            if (weights.charAt(i) != 0) {
                addPrimary(weights.charAt(i));
            }
            secondaries.append((char) (COMMON + weights.charAt(i + 1)));
            tertiaries.append((char) (COMMON + weights.charAt(i + 2)));
        }
        return paired != null ? 2 : 1;
    }

    private void addPrimary(int primary) {
        int found = Arrays.binarySearch(ASCII_PRIMARIES, primary);
        int below = found >= 0 ? found : -found - 2;
        primaries.append((char) (COMMON + below));
        if (found < 0) {
            primaries.append((char) (ASCII + primary - ASCII_PRIMARIES[below]));
        }
    }

    private static void appendTrimmed(StringBuilder level, StringBuilder key) {
        int end = level.length();
        while (end > 0 && level.charAt(end - 1) == COMMON) {
            end--;
        }
        key.append(SEPARATOR).append(level, 0, end);
    }
}
