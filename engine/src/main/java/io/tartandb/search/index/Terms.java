package io.tartandb.search.index;

/**
 * How terms are spelt in the index: a varint that names a space, and then the token. Each language has a space for its whole tokens,
 * and one for each length of prefix that is indexed.
 */
public final class Terms {
    public static final int MAX_PREFIX_INDEXES = 31;

    /** The one term of space 0. Its posting for a row erases all that older segments have of the row. */
    static final byte[] ERASED = {0};

    private Terms() {}

    /** {@code prefixIndex} counts from 1, or is 0 for whole tokens. */
    public static long space(int language, int prefixIndex) {
        return 1 + prefixIndex + (long) language * (MAX_PREFIX_INDEXES + 1);
    }

    public static int languageOf(long space) {
        return (int) ((space - 1) / (MAX_PREFIX_INDEXES + 1));
    }

    public static int prefixIndexOf(long space) {
        return (int) ((space - 1) % (MAX_PREFIX_INDEXES + 1));
    }

    public static byte[] of(long space, byte[] token) {
        Bytes term = new Bytes();
        term.addVarint(space);
        term.add(token, 0, token.length);
        return term.toArray();
    }
}
