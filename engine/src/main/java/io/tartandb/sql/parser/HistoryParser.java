package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the statements and clauses about a table's past. Their words are not keywords, so any can still be a name. */
final class HistoryParser {
    static final String SYSTEM_TIME = "SYSTEM_TIME";

    private final Tokens tokens;
    private final ExpressionParser expressions;

    HistoryParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** The times of a FOR SYSTEM_TIME clause, as {@code From.Versions} holds them, or null if there is no clause. */
    @Nullable
    List<Expression> period() {
        if (!tokens.at(Token.FOR) || !tokens.acceptWords("FOR", SYSTEM_TIME)) {
            return null;
        }
        if (tokens.accept(Token.ALL)) {
            return List.of();
        }
        if (tokens.accept(Token.AS, Token.OF)) {
            return List.of(time());
        }
        tokens.expect(Token.BETWEEN);
        Expression from = time();
        tokens.expect(Token.AND);
        return List.of(from, time());
    }

    private Expression time() {
        if (tokens.lookAhead().next() == Token.STRING) {
            tokens.acceptWords("TIMESTAMP");
        }
        return expressions.beforeAnd();
    }

    /** DELETE HISTORY, INSERT HISTORY or DELETE CHANGES, or null if the statement is none of them. */
    Command.@Nullable Past statement(SelectParser selects) {
        if (tokens.acceptWords("DELETE", "HISTORY")) {
            return deleteHistory();
        }
        if (tokens.acceptWords("INSERT", "HISTORY")) {
            tokens.expect(Token.INTO);
            return new Command.InsertHistory(
                    tokens.qualifiedName(), tokens.optionalNamesInParentheses(), selects.query());
        }
        if (!tokens.acceptWords("DELETE", "CHANGES")) {
            return null;
        }
        Name schema = tokens.accept(Token.FROM) ? tokens.name() : Name.of("main");
        if (tokens.accept(Token.WHERE)) {
            return new Command.ForgetChanges(schema, expressions.expression());
        }
        tokens.expect(Token.BEFORE);
        return new Command.DeleteChanges(schema, expressions.expression());
    }

    private Command.Past deleteHistory() {
        tokens.expect(Token.FROM);
        QualifiedName table = tokens.qualifiedName();
        Expression before = new Expression.Literal(Value.of("now"));
        if (tokens.accept(Token.BEFORE)) {
            if (!tokens.acceptWords(SYSTEM_TIME)) {
                throw tokens.syntaxError();
            }
            before = time();
        }
        return new Command.DeleteHistory(table, before, expressions.clause(Token.WHERE));
    }

    /** SET TRANSACTION, with an AUTHOR, a REASON or both. */
    Command setTransaction() {
        if (!tokens.acceptWords("SET", "TRANSACTION")) {
            throw tokens.syntaxError();
        }
        Expression author = null;
        Expression reason = null;
        do {
            if (author == null && tokens.acceptWords("AUTHOR")) {
                author = setting();
            } else if (reason == null && tokens.acceptWords("REASON")) {
                reason = setting();
            } else {
                throw tokens.syntaxError();
            }
        } while (tokens.accept(Token.COMMA));
        return new Command.SetTransaction(author, reason);
    }

    private Expression setting() {
        tokens.accept(Token.EQUAL);
        return expressions.expression();
    }
}
