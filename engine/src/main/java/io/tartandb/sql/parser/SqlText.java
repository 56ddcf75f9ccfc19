package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Name;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** What can be told of SQL text without parsing it, and how to write a name into it. No text is an error here. */
public final class SqlText {
    private SqlText() {}

    /**
     * The offset just after the semicolon that ends the statement starting at {@code from}, or -1 if none does. A
     * semicolon in a string, a quoted name, a comment or a trigger's body ends nothing.
     */
    public static int statementEnd(CharSequence sql, int from) {
        Lexer lexer = new Lexer(sql, from, sql.length());
        boolean trigger = startsTrigger(new Lexer(sql, from, sql.length()));
        Token beforeLast = Token.END_OF_INPUT;
        Token last = Token.END_OF_INPUT;
        for (Token token = lexer.next(); token != Token.END_OF_INPUT; token = lexer.next()) {
            // The END of a CASE never follows a semicolon, and that of a trigger always does.
            if (token == Token.SEMICOLON && (!trigger || (last == Token.END && beforeLast == Token.SEMICOLON))) {
                return lexer.end();
            }
            beforeLast = last;
            last = token;
        }
        return -1;
    }

    private static boolean startsTrigger(Lexer lexer) {
        Token token = lexer.next();
        while (token == Token.EXPLAIN || token == Token.QUERY || token == Token.PLAN) {
            token = lexer.next();
        }
        if (token != Token.CREATE) {
            return false;
        }
        token = lexer.next();
        return (token == Token.TEMP || token == Token.TEMPORARY ? lexer.next() : token) == Token.TRIGGER;
    }

    /** Whether a range holds nothing but white space, comments and semicolons. */
    public static boolean isBlank(CharSequence sql, int from, int to) {
        Lexer lexer = new Lexer(sql, from, to);
        Token token = lexer.next();
        while (token == Token.SEMICOLON) {
            token = lexer.next();
        }
        return token == Token.END_OF_INPUT;
    }

    /** The offset of the first token from an offset on. */
    public static int tokenStart(CharSequence sql, int from) {
        Lexer lexer = new Lexer(sql, from, sql.length());
        lexer.next();
        return lexer.start();
    }

    /** The first token as it is written, or nothing if there is none. */
    public static String firstToken(String sql) {
        Lexer lexer = new Lexer(sql, 0, sql.length());
        lexer.next();
        return sql.substring(lexer.start(), lexer.end());
    }

    /** A CREATE INDEX statement without its {@code USING} and {@code WITH} clauses, which SQLite does not have. */
    public static String asPlainIndex(String createIndex) {
        Lexer lexer = new Lexer(createIndex, 0, createIndex.length());
        int previousEnd = 0;
        for (Token token = lexer.next(); token != Token.END_OF_INPUT; token = lexer.next()) {
            int clauseEnd = token == Token.USING
                    ? endOfNext(lexer, 1)
                    : token == Token.WITH ? endOfOption(createIndex, lexer.end()) : -1;
            if (clauseEnd >= 0) {
                return asPlainIndex(createIndex.substring(0, previousEnd) + createIndex.substring(clauseEnd));
            }
            previousEnd = lexer.end();
        }
        return createIndex;
    }

    /** The end of {@code (name = value, ...)} if that comes next, or else -1. WITH may also be a table's name. */
    private static int endOfOption(String sql, int from) {
        Lexer lexer = new Lexer(sql, from, sql.length());
        if (lexer.next() != Token.LEFT_PAREN || !lexer.next().isName() || lexer.next() != Token.EQUAL) {
            return -1;
        }
        lexer.next();
        while (lexer.next() == Token.COMMA) {
            endOfNext(lexer, 3);
        }
        return lexer.end();
    }

    private static int endOfNext(Lexer lexer, int tokens) {
        for (int i = 0; i < tokens; i++) {
            lexer.next();
        }
        return lexer.end();
    }

    /** Whether a statement has a FOR SYSTEM_TIME clause. */
    public static boolean readsHistory(String sql) {
        Lexer lexer = new Lexer(sql, 0, sql.length());
        Token previous = null;
        for (Token token = lexer.next(); token != Token.END_OF_INPUT; previous = token, token = lexer.next()) {
            if (previous == Token.FOR
                    && Ascii.equalsIgnoreCase(HistoryParser.SYSTEM_TIME, sql.substring(lexer.start(), lexer.end()))) {
                return true;
            }
        }
        return false;
    }

    /** Every token that could be a name, as words and strings can. */
    public static List<Name> possibleNames(String sql) {
        List<Name> names = new ArrayList<>();
        Lexer lexer = new Lexer(sql, 0, sql.length());
        for (Token token = lexer.next(); token != Token.END_OF_INPUT; token = lexer.next()) {
            if (token.isName()) {
                names.add(Tokens.nameIn(sql, lexer.start(), lexer.end()));
            }
        }
        return names;
    }

    /** The name in double quotes. */
    public static String quoteName(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** The name, quoted where SQLite would quote it: unless it is a word of ASCII that is no keyword. */
    public static String quoteNameIfNeeded(String name) {
        return isPlainWord(name) && !isKeyword(name) ? name : quoteName(name);
    }

    /** Whether a word, in any case, is one of SQLite's keywords, reserved or not. */
    public static boolean isKeyword(String word) {
        return isPlainWord(word) && Keywords.classify(word, 0, word.length()).isKeyword();
    }

    private static boolean isPlainWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            char c = Ascii.lower(word.charAt(i));
            if (!((c >= 'a' && c <= 'z') || c == '_' || (i > 0 && Ascii.isDigit(c)))) {
                return false;
            }
        }
        return !word.isEmpty();
    }
}
