package io.tartandb.sql.parser;

import io.tartandb.value.text.Ascii;

/**
 * A statement's text without its values, by which statements that differ only in those are counted together, and can be shown to
 * someone who may not see the data.
 *
 * <p>Literals and parameters become {@code ?}, comments go, and spacing is made regular. A list of values after IN becomes
 * {@code (...)}, and a row of VALUES that looks like the one before it is dropped. Unlike a {@link StatementShape}, the result
 * need not be valid SQL.
 */
public final class Fingerprint {
    /** What is longer is cut short. */
    private static final int MAX_CHARS = 4000;

    private final String sql;
    private final Lexer lexer;
    private final StringBuilder text = new StringBuilder();
    private boolean hidesQuotedNames;
    private Token previous = Token.LEFT_PAREN;

    /** Where the list after IN began, while it has held only values; else -1. */
    private int listStart = -1;

    /** Where the latest row of VALUES began, or -1 outside that clause. */
    private int rowStart = -1;

    private String lastRow = "";
    private int depthInRow;

    private Fingerprint(String sql, boolean hidesQuotedNames) {
        this.sql = sql;
        this.lexer = new Lexer(sql, 0, sql.length());
        this.hidesQuotedNames = hidesQuotedNames;
    }

    /** Gives the fingerprint. {@code hidesQuotedNames} is for a statement in which a name in double quotes may really be a string. */
    public static String of(String sql, boolean hidesQuotedNames) {
        return new Fingerprint(sql, hidesQuotedNames).read();
    }

    private String read() {
        Token verb = Token.EXPLAIN;
        for (Token token = lexer.next(); token != Token.END_OF_INPUT; token = lexer.next()) {
            if (verb == Token.EXPLAIN && token != Token.QUERY && token != Token.PLAN && token != Token.ANALYZE) {
                verb = token;
                hidesQuotedNames |= namesFile(verb);
            }
            // A key may be a bare word, so nothing is kept from where one could begin.
            if (verb == Token.PRAGMA && (token == Token.EQUAL || token == Token.LEFT_PAREN)) {
                return cut() + " = ?";
            }
            if (verb == Token.ATTACH && token == Token.KEY) {
                return cut() + " KEY ?";
            }
            add(token);
            if (text.length() > MAX_CHARS + lastRow.length() && listStart < 0) {
                break;
            }
        }
        return cut();
    }

    /** A file's name may be a URI that holds a key. BACKUP and RESTORE are not keywords. */
    private static boolean namesFile(Token verb) {
        return verb == Token.ATTACH || verb == Token.VACUUM || verb == Token.WORD;
    }

    private String cut() {
        return text.length() <= MAX_CHARS ? text.toString() : text.substring(0, MAX_CHARS) + " ...";
    }

    private void add(Token token) {
        boolean isValue = switch (token) {
            case STRING, BLOB, NUMBER, SEPARATED_NUMBER, PARAMETER, UNRECOGNIZED -> true;
            case QUOTED_NAME -> hidesQuotedNames;
            default -> false;
        };
        if (token == Token.SEMICOLON || (token == Token.MINUS && isBeforeOperand() && isBeforeNumber())) {
            return;
        }
        if (needsSpace(token)) {
            text.append(' ');
        }
        int start = text.length();
        if (isValue) {
            text.append('?');
        } else {
            text.append(sql, lexer.start(), lexer.end());
        }
        shortenList(token, isValue, start);
        dropRepeatedRow(token, start);
        previous = token;
    }

    private boolean isBeforeOperand() {
        return switch (previous) {
            case LEFT_PAREN, COMMA, EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            case SELECT, BETWEEN, AND, THEN, ELSE -> true;
            default -> false;
        };
    }

    private boolean isBeforeNumber() {
        return lexer.end() < sql.length() && Ascii.isDigit(sql.charAt(lexer.end()));
    }

    private boolean needsSpace(Token token) {
        return previous != Token.LEFT_PAREN
                && previous != Token.DOT
                && token != Token.RIGHT_PAREN
                && token != Token.COMMA
                && token != Token.DOT
                && !(token == Token.LEFT_PAREN && (previous == Token.WORD || previous == Token.QUOTED_NAME));
    }

    private void shortenList(Token token, boolean isValue, int start) {
        if (token == Token.LEFT_PAREN && previous == Token.IN) {
            listStart = start;
        } else if (listStart >= 0 && !isValue && token != Token.COMMA && token != Token.NULL) {
            if (token == Token.RIGHT_PAREN) {
                text.setLength(listStart);
                text.append("(...)");
            }
            listStart = -1;
        }
    }

    private void dropRepeatedRow(Token token, int start) {
        if (token == Token.LEFT_PAREN && rowStart >= 0 && depthInRow > 0) {
            depthInRow++;
        } else if (token == Token.LEFT_PAREN && (previous == Token.VALUES || rowStart >= 0)) {
            rowStart = start;
            depthInRow = 1;
        } else if (token == Token.RIGHT_PAREN && depthInRow > 0) {
            if (--depthInRow == 0) {
                String row = text.substring(rowStart);
                text.setLength(row.equals(lastRow) ? rowStart - ", ".length() : text.length());
                lastRow = row;
            }
        } else if (depthInRow == 0 && token != Token.COMMA) {
            rowStart = -1;
            lastRow = "";
        }
    }
}
