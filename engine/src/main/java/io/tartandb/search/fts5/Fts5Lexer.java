package io.tartandb.search.fts5;

import io.tartandb.function.Definitions;
import io.tartandb.search.fulltext.Words;
import io.tartandb.value.TartanException;

/** The tokens of an FTS5 query, one at a time. */
final class Fts5Lexer {
    /** The kinds of token that are not their own one character. */
    static final char STRING = 's';

    static final char AND = 'A';
    static final char OR = 'O';
    static final char NOT = 'N';
    static final char END = 'E';

    private static final String PUNCTUATION = "(){}:,+*-^";

    private final String query;
    private int start;
    private int end;
    private char kind;

    Fts5Lexer(String query) {
        int zero = query.indexOf(0);
        this.query = zero < 0 ? query : query.substring(0, zero);
        advance();
    }

    boolean at(char wanted) {
        return kind == wanted;
    }

    /** Whether the token after this one is some punctuation. */
    boolean isBefore(char punctuation) {
        int next = afterSpace(end);
        return next < query.length() && query.charAt(next) == punctuation;
    }

    boolean accept(char wanted) {
        if (kind != wanted) {
            return false;
        }
        advance();
        return true;
    }

    void expect(char wanted) {
        if (!accept(wanted)) {
            throw syntaxError();
        }
    }

    /** As it was written. */
    String text() {
        return query.substring(start, end);
    }

    /** Consumes a bare word or a string in quotes. */
    String string() {
        String text = text();
        expect(STRING);
        return Words.unquoted(text);
    }

    TartanException syntaxError() {
        return Definitions.invalid("fts5: syntax error near \"" + text() + "\"");
    }

    private int afterSpace(int from) {
        int at = from;
        while (at < query.length() && " \t\n\r".indexOf(query.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private void advance() {
        start = afterSpace(end);
        end = Math.min(start + 1, query.length());
        if (start == end) {
            kind = END;
        } else if (PUNCTUATION.indexOf(query.charAt(start)) >= 0) {
            kind = query.charAt(start);
        } else if (query.charAt(start) == '"') {
            readQuoted();
        } else if (Words.isWordCharacter(query.charAt(start))) {
            readWord();
        } else {
            throw syntaxError();
        }
    }

    private void readQuoted() {
        end = start;
        do {
            end = query.indexOf('"', end + 1) + 1;
            if (end == 0) {
                throw Definitions.invalid("fts5: unterminated string");
            }
        } while (query.startsWith("\"", end));
        kind = STRING;
    }

    private void readWord() {
        while (end < query.length() && Words.isWordCharacter(query.charAt(end))) {
            end++;
        }
        kind = switch (text()) {
            case "AND" -> AND;
            case "OR" -> OR;
            case "NOT" -> NOT;
            default -> STRING;
        };
    }
}
