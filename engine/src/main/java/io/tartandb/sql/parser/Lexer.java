package io.tartandb.sql.parser;

import io.tartandb.jit.NotInlined;
import io.tartandb.value.text.Ascii;

/** Cuts text into tokens, one at a time. It allocates nothing and never fails: bad text is an UNRECOGNIZED token. */
final class Lexer {
    private static final int NO_CHARACTER = -1;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final CharSequence sql;
    private final int limit;
    private int start;
    private int end;

    Lexer(CharSequence sql, int from, int to) {
        this.sql = sql;
        this.limit = to;
        this.start = from;
        this.end = from;
    }

    /** The offset of the latest token. */
    int start() {
        return start;
    }

    /** The offset after the latest token. */
    int end() {
        return end;
    }

    /** Moves to the next token, past any white space and comments. */
    @NotInlined
    Token next() {
        int first = skipBlanks();
        start = end;
        if (first == NO_CHARACTER) {
            return Token.END_OF_INPUT;
        }
        end++;
        if (!isWordStart(first)) {
            return symbolOrLiteral((char) first);
        }
        if ((first == 'x' || first == 'X') && accept('\'')) {
            return blob();
        }
        skipWord();
        return Keywords.classify(sql, start, end);
    }

    /** Moves to the comment that comes next, past any white space. Returns false if a token or the end comes first. */
    boolean nextComment() {
        skipSpace();
        start = end;
        return skipComment();
    }

    /** Returns the character that follows the white space and comments. */
    private int skipBlanks() {
        int next = skipSpace();
        while ((next == '-' || next == '/') && skipComment()) {
            next = skipSpace();
        }
        return next;
    }

    /** Returns the character that follows the white space. */
    private int skipSpace() {
        int next = at(end);
        while (Ascii.isSpace(next) || next == BYTE_ORDER_MARK) {
            next = at(++end);
        }
        return next;
    }

    private boolean skipComment() {
        int c = at(end);
        if (c == '-' && at(end + 1) == '-') {
            skipPast('\n');
            return true;
        }
        if (c == '/' && at(end + 1) == '*' && end + 2 < limit) {
            skipBlockComment();
            return true;
        }
        return false;
    }

    /** The end of the text also closes a comment. */
    private void skipBlockComment() {
        end += 2;
        boolean open = true;
        while (open) {
            open = skipPast('*') && !accept('/');
        }
    }

    private Token symbolOrLiteral(char first) {
        return switch (first) {
            case '(' -> Token.LEFT_PAREN;
            case ')' -> Token.RIGHT_PAREN;
            case ',' -> Token.COMMA;
            case ';' -> Token.SEMICOLON;
            case '+' -> Token.PLUS;
            case '*' -> Token.STAR;
            case '/' -> Token.SLASH;
            case '%' -> Token.PERCENT;
            case '&' -> Token.AMPERSAND;
            case '~' -> Token.TILDE;
            case '|' -> accept('|') ? Token.CONCATENATE : Token.BAR;
            case '!' -> accept('=') ? Token.NOT_EQUAL : Token.UNRECOGNIZED;
            case '-' -> accept('>') ? withOptional('>', Token.ARROW) : Token.MINUS;
            case '=' -> withOptional('=', Token.EQUAL);
            case '<' -> afterLess();
            case '>' -> afterGreater();
            case '.' -> Ascii.isDigit(at(end)) ? number() : Token.DOT;
            case '\'' -> quoted(first, Token.STRING);
            case '"', '`' -> quoted(first, Token.QUOTED_NAME);
            case '[' -> skipPast(']') ? Token.QUOTED_NAME : Token.UNRECOGNIZED;
            case '?' -> numberedParameter();
            case ':', '@', '$', '#' -> namedParameter();
            default -> Ascii.isDigit(first) ? number() : Token.UNRECOGNIZED;
        };
    }

    private Token withOptional(char last, Token token) {
        accept(last);
        return token;
    }

    private Token afterLess() {
        if (accept('=')) {
            return Token.LESS_OR_EQUAL;
        }
        if (accept('>')) {
            return Token.NOT_EQUAL;
        }
        return accept('<') ? Token.SHIFT_LEFT : Token.LESS;
    }

    private Token afterGreater() {
        if (accept('=')) {
            return Token.GREATER_OR_EQUAL;
        }
        return accept('>') ? Token.SHIFT_RIGHT : Token.GREATER;
    }

    private Token quoted(char quote, Token token) {
        while (skipPast(quote)) {
            if (!accept(quote)) {
                return token;
            }
        }
        return Token.UNRECOGNIZED;
    }

    private Token blob() {
        int digitsStart = end;
        while (Ascii.hexDigit(at(end)) >= 0) {
            end++;
        }
        boolean wellFormed = at(end) == '\'' && (end - digitsStart) % 2 == 0;
        skipPast('\'');
        return wellFormed ? Token.BLOB : Token.UNRECOGNIZED;
    }

    private Token number() {
        end = start;
        boolean hex = at(end) == '0' && (at(end + 1) == 'x' || at(end + 1) == 'X') && isDigit(end + 2, true);
        end += hex ? 2 : 0;
        boolean separated = skipDigits(hex);
        if (!hex && accept('.')) {
            separated |= skipDigits(false);
        }
        if (!hex && (at(end) == 'e' || at(end) == 'E')) {
            int exponent = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
            if (isDigit(exponent, false)) {
                end = exponent;
                separated |= skipDigits(false);
            }
        }
        if (isWordPart(at(end))) {
            skipWord();
            return Token.UNRECOGNIZED;
        }
        if (!separated) {
            return Token.NUMBER;
        }
        return separatorsLieBetweenDigits(hex) ? Token.SEPARATED_NUMBER : Token.UNRECOGNIZED;
    }

    /** Returns whether there were underscores among the digits. */
    private boolean skipDigits(boolean hex) {
        boolean separated = false;
        for (; isDigit(end, hex) || at(end) == '_'; end++) {
            separated |= at(end) == '_';
        }
        return separated;
    }

    private boolean separatorsLieBetweenDigits(boolean hex) {
        for (int i = start; i < end; i++) {
            if (at(i) == '_' && !(isDigit(i - 1, hex) && isDigit(i + 1, hex))) {
                return false;
            }
        }
        return true;
    }

    private Token numberedParameter() {
        while (Ascii.isDigit(at(end))) {
            end++;
        }
        return Token.PARAMETER;
    }

    /** As in Tcl, a name may hold {@code ::} and end in a subscript: {@code $space::array(key)}. */
    private Token namedParameter() {
        boolean named = false;
        while (isWordPart(at(end)) || (at(end) == ':' && at(end + 1) == ':')) {
            named |= at(end) != ':';
            end += at(end) == ':' ? 2 : 1;
        }
        if (named && accept('(')) {
            while (end < limit && at(end) != ')' && !Ascii.isSpace(at(end))) {
                end++;
            }
            return accept(')') ? Token.PARAMETER : Token.UNRECOGNIZED;
        }
        return named ? Token.PARAMETER : Token.UNRECOGNIZED;
    }

    private void skipWord() {
        int offset = end;
        while (offset < limit && isWordPart(sql.charAt(offset))) {
            offset++;
        }
        end = offset;
    }

    /** Moves past the next such character, or else to the end of the text; returns whether there was one. */
    private boolean skipPast(char wanted) {
        for (int offset = end; offset < limit; offset++) {
            if (sql.charAt(offset) == wanted) {
                end = offset + 1;
                return true;
            }
        }
        end = limit;
        return false;
    }

    private boolean accept(char wanted) {
        if (at(end) != wanted) {
            return false;
        }
        end++;
        return true;
    }

    private int at(int offset) {
        return offset < limit ? sql.charAt(offset) : NO_CHARACTER;
    }

    private boolean isDigit(int offset, boolean hex) {
        return hex ? Ascii.hexDigit(at(offset)) >= 0 : Ascii.isDigit(at(offset));
    }

    static boolean isWordStart(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80;
    }

    private static boolean isWordPart(int c) {
        return isWordStart(c) || Ascii.isDigit(c) || c == '$';
    }
}
