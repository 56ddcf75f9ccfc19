package io.tartandb.function.text;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.value.text.Ascii;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Compiles a regular expression that is written for DuckDB, whose matcher is RE2, into a {@link Pattern}.
 *
 * <p>The two read most patterns alike. What they do not is rewritten: in RE2, {@code $} is only the very end, a class may
 * hold {@code [:alpha:]} but no other class, and a group is named by {@code (?P<name>}.
 */
final class RegexSyntax {
    private static final List<String> CLASS_NAMES =
            List.of("Alnum Alpha ASCII Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit".split(" "));

    private final String source;
    private final StringBuilder rewritten = new StringBuilder();
    private int at;
    private boolean multiline;

    private RegexSyntax(String source) {
        this.source = source;
    }

    /** @param replacing whether the option {@code g}, which is the caller's business, is allowed */
    static Pattern compile(String source, String options, boolean replacing) {
        int flags = Pattern.UNIX_LINES | Pattern.UNICODE_CASE;
        for (int i = 0; i < options.length(); i++) {
            char option = options.charAt(i);
            flags = switch (option) {
                case 'i' -> flags | Pattern.CASE_INSENSITIVE;
                case 'c' -> flags & ~Pattern.CASE_INSENSITIVE;
                case 's' -> flags | Pattern.DOTALL;
                case 'm', 'n', 'p' -> flags & ~Pattern.DOTALL;
                case 'l' -> flags | Pattern.LITERAL;
                default -> {
                    if (!Ascii.isSpace(option) && !(replacing && option == 'g')) {
                        throw invalid("invalid option for a regular expression: " + option);
                    }
                    yield flags;
                }
            };
        }
        try {
            return Pattern.compile((flags & Pattern.LITERAL) != 0 ? source : new RegexSyntax(source).rewrite(), flags);
        } catch (PatternSyntaxException e) {
            throw invalid("invalid regular expression: " + e.getDescription());
        }
    }

    private String rewrite() {
        while (at < source.length()) {
            if (source.startsWith("\\Q", at)) {
                int end = source.indexOf("\\E", at);
                copy(end < 0 ? source.length() - at : end + 2 - at);
            } else if (source.startsWith("(?P<", at) && source.indexOf('>', at) > 0) {
                replace(source.indexOf('>', at) + 1 - at, "(");
            } else if (source.startsWith("(?", at)) {
                copyFlags();
            } else if (source.charAt(at) == '[') {
                rewriteClass();
            } else if (source.charAt(at) == '$' && !multiline) {
                replace(1, "\\z");
            } else {
                copyCharacter();
            }
        }
        return rewritten.toString();
    }

    private void copyFlags() {
        copy(2);
        while (at < source.length() && Ascii.isLetterOrDigit(source.charAt(at))) {
            multiline |= source.charAt(at) == 'm';
            copy(1);
        }
    }

    private void rewriteClass() {
        copy(source.startsWith("[^", at) ? 2 : 1);
        for (int first = at; at < source.length() && (at == first || source.charAt(at) != ']'); ) {
            char next = source.charAt(at);
            if (next != '[' && next != ']' && next != '&') {
                copyCharacter();
            } else if (!rewriteNamedClass()) {
                replace(1, "\\" + next);
            }
        }
    }

    private boolean rewriteNamedClass() {
        int end = source.startsWith("[:", at) ? source.indexOf(":]", at + 2) : -1;
        if (end < 0) {
            return false;
        }
        boolean negated = source.charAt(at + 2) == '^';
        String name = source.substring(at + (negated ? 3 : 2), end);
        String equivalent = !name.equals("word") ? null : negated ? "\\W" : "\\w";
        for (String known : CLASS_NAMES) {
            equivalent = Ascii.lower(known).equals(name) ? (negated ? "\\P{" : "\\p{") + known + "}" : equivalent;
        }
        if (equivalent == null) {
            throw invalid("invalid regular expression: Unknown character class");
        }
        replace(end + 2 - at, equivalent);
        return true;
    }

    private void copyCharacter() {
        copy(source.charAt(at) == '\\' && at + 1 < source.length() ? 2 : 1);
    }

    private void copy(int length) {
        rewritten.append(source, at, at + length);
        at += length;
    }

    private void replace(int length, String replacement) {
        rewritten.append(replacement);
        at += length;
    }
}
