package io.tartandb.sql.parser;

import io.tartandb.jit.NotInlined;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** The parsers' place in the text: the current token, ways to consume it, and errors that point at it. */
final class Tokens {
    private static final int LONGEST_EXCERPT = 200;

    private final String sql;
    private final List<Name> schemas = new ArrayList<>(0);
    private final Lexer lexer;
    private final boolean analytic;
    private Token current = Token.END_OF_INPUT;
    private int previousEnd;

    Tokens(String sql, boolean analytic) {
        this.analytic = analytic;
        this.sql = sql;
        this.lexer = new Lexer(sql, 0, sql.length());
        advance();
    }

    String sql() {
        return sql;
    }

    /** Whether the text is being read by the wider grammar, because SQLite's has refused it. */
    boolean isAnalytic() {
        return analytic;
    }

    Token current() {
        return current;
    }

    int start() {
        return lexer.start();
    }

    int end() {
        return lexer.end();
    }

    /** The offset after the token that was consumed last. */
    int previousEnd() {
        return previousEnd;
    }

    /** The current token as it was written. */
    String text() {
        return sql.substring(start(), end());
    }

    /** The text from an offset through the token that was consumed last. */
    String consumedSince(int from) {
        return sql.substring(from, previousEnd);
    }

    /** The text from an offset up to the current token, with any comments and white space before that. */
    String passedSince(int from) {
        return sql.substring(from, start());
    }

    /** {@link #passedSince}, without white space at either end. */
    String trimmedSince(int from) {
        return trimmed(sql, from, start());
    }

    static String trimmed(String text, int from, int to) {
        int first = from;
        int last = to;
        while (first < last && Ascii.isSpace(text.charAt(first))) {
            first++;
        }
        while (last > first && Ascii.isSpace(text.charAt(last - 1))) {
            last--;
        }
        return text.substring(first, last);
    }

    void advance() {
        previousEnd = lexer.end();
        Token next = lexer.next();
        current = next.isContextual() && !actsAsKeyword(next) ? Token.WORD : next;
    }

    /** Judges WINDOW, OVER or FILTER by its neighbours, while {@link #current} is still the token before it. */
    private boolean actsAsKeyword(Token word) {
        Lexer ahead = lookAhead();
        Token next = ahead.next();
        boolean nameFollows =
                next.isIdentifierOrString() || next.isJoinWord() || next == Token.WINDOW || next == Token.OVER;
        if (word == Token.WINDOW) {
            return nameFollows && ahead.next() == Token.AS;
        }
        boolean afterCall = current == Token.RIGHT_PAREN || (analytic && current == Token.NULLS);
        return afterCall && (next == Token.LEFT_PAREN || (word == Token.OVER && nameFollows));
    }

    /** A lexer for the tokens after the current one. */
    Lexer lookAhead() {
        return new Lexer(sql, end(), sql.length());
    }

    boolean at(Token token) {
        return current == token;
    }

    boolean accept(Token token) {
        if (current != token) {
            return false;
        }
        advance();
        return true;
    }

    /** Consumes a phrase if its first word is there, which then commits to the second. */
    boolean accept(Token first, Token second) {
        if (!accept(first)) {
            return false;
        }
        expect(second);
        return true;
    }

    void expect(Token token) {
        if (!accept(token)) {
            throw syntaxError();
        }
    }

    /** Whether the current token is a bare word, in any case. */
    boolean atWord(String word) {
        return end() - start() == word.length() && Ascii.equalsIgnoreCase(word, text());
    }

    /** Consumes some bare words, in any case, if they all come next. */
    boolean acceptWords(String... words) {
        if (!atWords(words)) {
            return false;
        }
        for (int i = 0; i < words.length; i++) {
            advance();
        }
        return true;
    }

    boolean atWords(String... words) {
        if (!atWord(words[0])) {
            return false;
        }
        Lexer ahead = lookAhead();
        for (int i = 1; i < words.length; i++) {
            ahead.next();
            if (!Ascii.equalsIgnoreCase(words[i], sql.substring(ahead.start(), ahead.end()))) {
                return false;
            }
        }
        return true;
    }

    /** Consumes the current token, and returns what the caller has found it to mean. */
    <T> T consumeAs(T meaning) {
        advance();
        return meaning;
    }

    Name name() {
        if (!current.isName()) {
            throw syntaxError();
        }
        return consumeAsName();
    }

    Name identifierOrString() {
        if (!current.isIdentifierOrString()) {
            throw syntaxError();
        }
        return consumeAsName();
    }

    /** Consumes a token of any kind as a name. */
    Name consumeAsName() {
        return consumeAs(nameAt(start(), end()));
    }

    Name nameAt(int start, int end) {
        return nameIn(sql, start, end);
    }

    @NotInlined
    static Name nameIn(String sql, int start, int end) {
        char first = sql.charAt(start);
        return isQuote(first)
                ? new Name(unquoted(sql, start, end), start, end, first)
                : new Name(sql.substring(start, end), start, end, '\0');
    }

    static boolean isQuote(int c) {
        return c == '"' || c == '\'' || c == '`' || c == '[';
    }

    /** What a quoted token holds. */
    static String unquoted(String sql, int start, int end) {
        char quote = sql.charAt(start);
        String body = sql.substring(start + 1, end - 1);
        if (quote == '[' || body.indexOf(quote) < 0) {
            return body;
        }
        String single = String.valueOf(quote);
        return body.replace(single + single, single);
    }

    /** The schemas of all the qualified names so far. */
    List<Name> schemas() {
        return schemas;
    }

    QualifiedName qualifiedName() {
        QualifiedName name = readQualifiedName();
        if (name.schema() != null) {
            schemas.add(name.schema());
        }
        return name;
    }

    private QualifiedName readQualifiedName() {
        Name first = name();
        return accept(Token.DOT) ? new QualifiedName(first, name()) : new QualifiedName(null, first);
    }

    List<Name> names() {
        List<Name> names = new ArrayList<>();
        do {
            names.add(name());
        } while (accept(Token.COMMA));
        return names;
    }

    List<Name> namesInParentheses() {
        expect(Token.LEFT_PAREN);
        List<Name> names = names();
        expect(Token.RIGHT_PAREN);
        return names;
    }

    List<Name> optionalNamesInParentheses() {
        return at(Token.LEFT_PAREN) ? namesInParentheses() : List.of();
    }

    /** The error for a current token that the grammar has no place for. */
    TartanException syntaxError() {
        String excerpt =
                end() - start() > LONGEST_EXCERPT ? sql.substring(start(), start() + LONGEST_EXCERPT) + "..." : text();
        String message = switch (current) {
            case END_OF_INPUT -> "incomplete input";
            case UNRECOGNIZED -> "unrecognized token: \"" + excerpt + "\"";
            default -> "near \"" + excerpt + "\": syntax error";
        };
        return syntaxError(message, at(Token.END_OF_INPUT) ? previousEnd : start());
    }

    TartanException syntaxError(String message, int offset) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < offset; i++) {
            if (sql.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        int column = sql.codePointCount(lineStart, offset) + 1;
        return new TartanException(ErrorCode.SYNTAX, message + " at line " + line + ", column " + column, line, column);
    }

    /** The error for text that fits the grammar but breaks a rule. */
    static TartanException invalid(String message) {
        return new TartanException(ErrorCode.INVALID_STATEMENT, message);
    }

    static TartanException overLimit(String message) {
        return new TartanException(ErrorCode.LIMIT_EXCEEDED, message);
    }
}
