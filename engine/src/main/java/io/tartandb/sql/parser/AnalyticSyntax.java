package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;

/** Tells the words of the analytic syntax from names that are spelled alike, by what follows them. None is reserved. */
final class AnalyticSyntax {
    private AnalyticSyntax() {}

    /** Whether a query starts here, where no expression or table could. */
    static boolean atStatement(Tokens tokens) {
        return tokens.at(Token.LEFT_PAREN)
                || tokens.atWord("PIVOT")
                || tokens.atWord("DESCRIBE")
                || tokens.atWord("SUMMARIZE")
                || tokens.atWord("SHOW");
    }

    /** Whether a query starts here, just after an opening parenthesis, where an expression or a table could too. */
    static boolean atSubquery(Tokens tokens) {
        Lexer ahead = tokens.lookAhead();
        if (tokens.at(Token.LEFT_PAREN)) {
            return atQueryInParentheses(tokens)
                    && switch (afterClosing(ahead)) {
                        case UNION, INTERSECT, EXCEPT, ORDER, LIMIT -> true;
                        default -> false;
                    };
        }
        return tokens.at(Token.WORD) && startsQuery(tokens.text(), ahead);
    }

    /** Whether some opening parentheses come next, and then a query. */
    static boolean atQueryInParentheses(Tokens tokens) {
        if (!tokens.at(Token.LEFT_PAREN)) {
            return false;
        }
        Lexer ahead = tokens.lookAhead();
        Token first = ahead.next();
        while (first == Token.LEFT_PAREN) {
            first = ahead.next();
        }
        return switch (first) {
            case SELECT, VALUES -> true;
            case WITH -> ahead.next().isName();
            default -> startsQuery(tokens.sql().substring(ahead.start(), ahead.end()), ahead);
        };
    }

    private static boolean startsQuery(String word, Lexer ahead) {
        return switch (Ascii.lower(word)) {
            case "pivot" -> isSourceOfPivot(ahead);
            case "describe", "summarize" -> isSubjectOfDescription(ahead);
            default -> false;
        };
    }

    private static boolean isSourceOfPivot(Lexer ahead) {
        Token token = ahead.next();
        if (token != Token.LEFT_PAREN && !token.isIdentifier()) {
            return false;
        }
        while (token == Token.LEFT_PAREN || token == Token.DOT || token == Token.AS || token.isIdentifier()) {
            token = token == Token.LEFT_PAREN ? afterClosing(ahead) : ahead.next();
        }
        return token == Token.ON;
    }

    private static boolean isSubjectOfDescription(Lexer ahead) {
        Token token = ahead.next();
        if (token == Token.SELECT || token == Token.VALUES || token == Token.WITH || token == Token.TABLE) {
            return true;
        }
        return token.isIdentifier() && ahead.next() == Token.DOT;
    }

    /** The token after the parenthesis that closes one which has just been passed. */
    private static Token afterClosing(Lexer ahead) {
        int open = 1;
        Token token = ahead.next();
        while (open > 0 && token != Token.END_OF_INPUT) {
            open += token == Token.LEFT_PAREN ? 1 : token == Token.RIGHT_PAREN ? -1 : 0;
            token = ahead.next();
        }
        return token;
    }

    /** Whether QUALIFY or PIVOT starts here, where an alias could. */
    static boolean atClause(Tokens tokens) {
        return (tokens.atWord("QUALIFY") && startsExpression(tokens.lookAhead()))
                || (tokens.atWord("PIVOT") && tokens.lookAhead().next() == Token.LEFT_PAREN);
    }

    /** Whether the operator ILIKE is here, where an alias could be. */
    static boolean atIlike(Tokens tokens) {
        return tokens.atWord("ILIKE") && startsExpression(tokens.lookAhead());
    }

    private static boolean startsExpression(Lexer ahead) {
        Token token = ahead.next();
        return switch (token) {
            case NUMBER, SEPARATED_NUMBER, BLOB, NULL, PARAMETER, CASE, EXISTS, MINUS, PLUS, TILDE, LEFT_PAREN -> true;
            case NOT -> ahead.next() != Token.INDEXED;
            case LEFT, RIGHT -> ahead.next() == Token.LEFT_PAREN;
            default -> token.isIdentifierOrString();
        };
    }

    /** The word ALL, which has just been consumed, as a term of GROUP BY or ORDER BY. */
    static Expression allColumns(Tokens tokens) {
        return new Expression.Column(
                null, null, tokens.nameAt(tokens.previousEnd() - "ALL".length(), tokens.previousEnd()));
    }

    /** The text of a table or an index keeps to SQLite's grammar, since an export could not leave the table out. */
    static void refuseInTables(Command command) {
        boolean refused = command instanceof Definition.Replace replace
                ? replace.creation() instanceof Definition.CreateTable table
                        && SqlParser.usesAnalyticSyntax(table.sql())
                : command instanceof Definition.CreateTable
                        || command instanceof Definition.CreateIndex
                        || command instanceof Definition.Alter;
        if (refused) {
            throw new TartanException(
                    ErrorCode.UNSUPPORTED,
                    "the definition of a table or an index cannot use analytic syntax; call ilike(), try_cast() or"
                            + " date_part() instead");
        }
    }
}
