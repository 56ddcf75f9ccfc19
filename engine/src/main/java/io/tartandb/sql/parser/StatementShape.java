package io.tartandb.sql.parser;

import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A simple statement with parameters in the place of its literals, so that statements which differ only in those can
 * share a plan. A literal is taken out only where a parameter means the same: as a whole operand of a comparison in
 * WHERE, a whole value of SET, or a whole item of VALUES or IN.
 */
public record StatementShape(String sql, List<Value> literals) {
    private enum Clause {
        OTHER,
        CONDITIONS,
        VALUES
    }

    /** Null if the statement is not that simple, or has no such literal. */
    public static @Nullable StatementShape of(String text) {
        if (seemsToHaveParameter(text)) {
            return null;
        }
        Lexer lexer = new Lexer(text, 0, text.length());
        Token previous = lexer.next();
        return switch (previous) {
            case SELECT, INSERT, REPLACE, UPDATE, DELETE -> new Reader(text, lexer).read(previous);
            default -> null;
        };
    }

    /**
     * Whether a question mark lies before or after all the strings, which spares most statements with parameters a reading. One in a
     * comment or a name costs only the sharing.
     */
    private static boolean seemsToHaveParameter(String text) {
        int first = text.indexOf('?');
        return first >= 0 && (first < text.indexOf('\'') || text.indexOf('\'', text.lastIndexOf('?')) < 0);
    }

    private static final class Reader {
        private final String text;
        private final Lexer lexer;
        private final StringBuilder shape;
        private final List<Value> literals = new ArrayList<>();
        private Clause clause = Clause.OTHER;
        private boolean inList;
        private int copied;

        Reader(String text, Lexer lexer) {
            this.text = text;
            this.lexer = lexer;
            this.shape = new StringBuilder(text.length());
        }

        @Nullable
        StatementShape read(Token first) {
            Token previous = first;
            Token token = lexer.next();
            while (token != Token.END_OF_INPUT) {
                if (!enter(token, previous)) {
                    return null;
                }
                boolean literal = token == Token.NUMBER || token == Token.STRING || token == Token.BLOB;
                boolean replaceable = literal && opensOperand(previous);
                int start = lexer.start();
                int end = lexer.end();
                previous = token;
                token = lexer.next();
                if (replaceable && closesOperand(token)) {
                    replace(previous, start, end);
                }
            }
            return literals.isEmpty()
                    ? null
                    : new StatementShape(
                            shape.append(text, copied, text.length()).toString(), literals);
        }

        /** Follows the clauses, and returns false at a token that makes the statement too involved. */
        private boolean enter(Token token, Token previous) {
            switch (token) {
                case SELECT,
                        PARAMETER,
                        RETURNING,
                        INDEXED,
                        OVER,
                        FILTER,
                        CONFLICT,
                        JOIN,
                        UNION,
                        INTERSECT,
                        EXCEPT,
                        UNRECOGNIZED -> {
                    return false;
                }
                case WHERE, SET -> clause = Clause.CONDITIONS;
                case VALUES -> clause = previous == Token.LEFT_PAREN ? clause : Clause.VALUES;
                case GROUP, ORDER, LIMIT, HAVING, WINDOW -> clause = Clause.OTHER;
                case LEFT_PAREN ->
                    inList = previous == Token.IN
                            || (clause == Clause.VALUES && (previous == Token.VALUES || previous == Token.COMMA));
                case RIGHT_PAREN -> inList = false;
                default -> {}
            }
            return true;
        }

        private boolean opensOperand(Token token) {
            return clause != Clause.OTHER
                    && switch (token) {
                        case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
                        case LEFT_PAREN, COMMA -> inList;
                        default -> false;
                    };
        }

        private static boolean closesOperand(Token token) {
            return switch (token) {
                case END_OF_INPUT, SEMICOLON, COMMA, RIGHT_PAREN, AND, OR, WHERE, GROUP, ORDER, LIMIT -> true;
                default -> false;
            };
        }

        private void replace(Token literal, int start, int end) {
            literals.add(
                    switch (literal) {
                        case NUMBER -> Literals.number(text, start, end, false);
                        case BLOB -> Literals.blob(text, start, end);
                        default -> Value.of(Tokens.unquoted(text, start, end));
                    });
            shape.append(text, copied, start).append("? ");
            copied = end;
        }
    }
}
