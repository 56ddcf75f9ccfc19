package io.tartandb.sql.parser;

import io.tartandb.jit.NotInlined;
import org.jspecify.annotations.Nullable;

/** Recognises a keyword in place, in any case, by an open-addressed hash table. */
final class Keywords {
    private static final int SLOTS = 1024;
    private static final int SHORTEST = 2;

    /** Turns a letter to upper case, keeps an underscore, and turns no other character of a word into either. */
    private static final int UPPER_CASE_MASK = ~0x20;

    private static final @Nullable Token[] TABLE = new Token[SLOTS];

    static {
        for (Token token : Token.values()) {
            if (token.isKeyword()) {
                int slot = firstSlot(token.name(), 0, token.name().length());
                while (TABLE[slot] != null) {
                    slot = (slot + 1) % SLOTS;
                }
                TABLE[slot] = token;
            }
        }
    }

    private Keywords() {}

    /** The keyword that a bare word spells, or {@link Token#WORD}. */
    static Token classify(CharSequence sql, int start, int end) {
        if (end - start < SHORTEST) {
            return Token.WORD;
        }
        for (int slot = firstSlot(sql, start, end); ; slot = (slot + 1) % SLOTS) {
            Token candidate = TABLE[slot];
            if (candidate == null) {
                return Token.WORD;
            }
            if (spells(sql, start, end, candidate.name())) {
                return candidate;
            }
        }
    }

    private static int firstSlot(CharSequence sql, int start, int end) {
        int first = sql.charAt(start) & UPPER_CASE_MASK;
        int last = sql.charAt(end - 1) & UPPER_CASE_MASK;
        return (first * 37 + last * 101 + (end - start) * 7) & (SLOTS - 1);
    }

    @NotInlined
    private static boolean spells(CharSequence sql, int start, int end, String keyword) {
        if (keyword.length() != end - start) {
            return false;
        }
        for (int i = 0; i < keyword.length(); i++) {
            if ((sql.charAt(start + i) & UPPER_CASE_MASK) != keyword.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
