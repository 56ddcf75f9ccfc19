package io.tartandb.sql.ast;

import io.tartandb.value.text.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * An identifier, with its place in the text so that ALTER TABLE can rewrite it.
 *
 * @param text the name without its quotes
 * @param start the offset of the token in the text that was parsed
 * @param end the offset after the token
 * @param quote the token's opening quote, or 0 for a bare word
 */
public record Name(String text, int start, int end, char quote) {
    /** A name that was not read from any text. */
    public static Name of(String text) {
        return new Name(text, -1, -1, '`');
    }

    public boolean is(@Nullable String other) {
        // A name is nearly always spelled as it was declared.
        return other != null
                && text.length() == other.length()
                && (text.equals(other) || Ascii.startsWithIgnoreCase(text, other));
    }

    /** The name in the form by which names are looked up. */
    public String key() {
        return Ascii.lower(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
