package io.tartandb.search.token;

import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The code points that are part of tokens: those of some categories, and the exceptions that options make to that. */
final class TokenCharacters implements IntPredicate {
    private final int categories;

    /** Ascending. */
    private int[] exceptions = new int[0];

    TokenCharacters(int categories) {
        this.categories = categories;
    }

    @Override
    public boolean test(int codePoint) {
        boolean excepted = exceptions.length > 0 && Arrays.binarySearch(exceptions, codePoint) >= 0;
        return inCategories(codePoint) != excepted;
    }

    private boolean inCategories(int codePoint) {
        return codePoint != 0 && Categories.contains(categories, codePoint);
    }

    /**
     * Makes characters part of tokens, or separators. Combining diacritics stay as they are.
     *
     * @param reversibleBelow an earlier exception is undone only for a code point below this
     */
    void set(String characters, boolean isToken, int reversibleBelow) {
        byte[] text = Utf8.encode(characters);
        for (int at = 0, end; at < text.length; at = end) {
            end = CodePoints.end(text, at);
            int codePoint = CodePoints.decode(text, at, end);
            if (inCategories(codePoint) != isToken && !Folding.isDiacritic(codePoint)) {
                exceptions = Arrays.copyOf(exceptions, exceptions.length + 1);
                exceptions[exceptions.length - 1] = codePoint;
            } else if (codePoint < reversibleBelow) {
                exceptions = Arrays.stream(exceptions)
                        .filter(other -> other != codePoint)
                        .toArray();
            }
        }
        Arrays.sort(exceptions);
    }
}
