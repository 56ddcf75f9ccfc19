package io.tartandb.search.fulltext;

import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Splits a module's argument into words, each bare or in any of SQL's quotes. */
public final class Words {
    private final String text;
    private final IntPredicate isBare;
    private int at;

    /** {@code isBare} says which characters a bare word may have. */
    public Words(String text, IntPredicate isBare) {
        this.text = text;
        this.isBare = isBare;
        skipSpace();
    }

    /** The characters of FTS5's bare words, in its options and its queries. */
    public static boolean isWordCharacter(int c) {
        return c >= 0x80 || c == '_' || c == 0x1a || Ascii.isLetterOrDigit(c);
    }

    /** Text without the quotes that it starts with, if it does. */
    public static String unquoted(String text) {
        Words words = new Words(text, c -> false);
        return words.isAtQuote() ? Objects.requireNonNullElse(words.next(), text) : text;
    }

    public boolean atEnd() {
        return at == text.length();
    }

    public boolean isAtQuote() {
        return !atEnd() && "'\"`[".indexOf(text.charAt(at)) >= 0;
    }

    public boolean isAt(char c) {
        return !atEnd() && text.charAt(at) == c;
    }

    public boolean accept(char c) {
        if (!isAt(c)) {
            return false;
        }
        at++;
        skipSpace();
        return true;
    }

    /** Returns null if no word comes next, or its quote is not closed. */
    public @Nullable String next() {
        int start = at;
        String word = isAtQuote() ? quoted() : bare();
        boolean found = at > start;
        skipSpace();
        return found ? word : null;
    }

    /** All the words, with any other characters between them passed over. */
    public List<String> all() {
        List<String> words = new ArrayList<>();
        while (!atEnd()) {
            String word = next();
            if (word == null) {
                at = Math.min(at + 1, text.length());
                skipSpace();
            } else {
                words.add(word);
            }
        }
        return words;
    }

    private String bare() {
        int start = at;
        while (!atEnd() && isBare.test(text.charAt(at))) {
            at++;
        }
        return text.substring(start, at);
    }

    private @Nullable String quoted() {
        char close = text.charAt(at) == '[' ? ']' : text.charAt(at);
        StringBuilder word = new StringBuilder();
        for (at++; !atEnd(); at++) {
            if (text.charAt(at) == close && (++at == text.length() || text.charAt(at) != close)) {
                return word.toString();
            }
            word.append(text.charAt(at));
        }
        return null;
    }

    private void skipSpace() {
        while (!atEnd() && Ascii.isSpace(text.charAt(at))) {
            at++;
        }
    }
}
