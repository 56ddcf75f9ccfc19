package io.tartandb.function.scalar;

import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.TextPattern;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** ILIKE. A {@link TextPattern} folds only ASCII, so the other letters of both sides are put in lower case first. */
final class CaselessLike implements ScalarFunction.Body {
    private static final int NO_ESCAPE = -1;

    /** Stands for the escape character in a folded pattern, where a letter could no longer be told from its other case. */
    private static final char ESCAPE = '\\';

    private @Nullable TextPattern compiled;
    private String compiledText = "";
    private int compiledEscape;

    @Override
    public Value apply(Value[] arguments) {
        for (Value argument : arguments) {
            if (argument.isNull()) {
                return Value.NULL;
            }
        }
        return Value.of(patternOf(arguments).matches(fold(arguments[1].asText())));
    }

    /** The pattern, for text whose letters beyond ASCII are in lower case. */
    TextPattern patternOf(Value[] arguments) {
        String pattern = arguments[0].asText();
        int escape = arguments.length > 2 ? escapeOf(arguments[2].asText()) : NO_ESCAPE;
        if (compiled == null || escape != compiledEscape || !pattern.equals(compiledText)) {
            compiled = TextPattern.like(foldPattern(pattern, escape), ESCAPE, false);
            compiledText = pattern;
            compiledEscape = escape;
        }
        return compiled;
    }

    private static int escapeOf(String text) {
        if (text.codePointCount(0, text.length()) > 1) {
            throw Definitions.invalid("ESCAPE expression must be a single character");
        }
        return text.isEmpty() ? NO_ESCAPE : text.codePointAt(0);
    }

    private static String foldPattern(String pattern, int escape) {
        StringBuilder folded = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i < pattern.length(); i += Character.charCount(pattern.codePointAt(i))) {
            int code = pattern.codePointAt(i);
            boolean escapes = code == escape && !escaped;
            if (escapes || (code == ESCAPE && !escaped)) {
                folded.append(ESCAPE);
            }
            if (!escapes) {
                folded.appendCodePoint(Character.toLowerCase(code));
            }
            escaped = escapes;
        }
        return folded.toString();
    }

    private static String fold(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) < 0x80) {
            at++;
        }
        if (at == text.length()) {
            return text;
        }
        StringBuilder folded = new StringBuilder(text.length()).append(text, 0, at);
        for (; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            folded.appendCodePoint(Character.toLowerCase(text.codePointAt(at)));
        }
        return folded.toString();
    }
}
