package io.tartandb.sql.parser;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.LargeStack;
import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Command.ExplainMode;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns SQL text into a syntax tree. The short statements are read here, and the rest by a parser for each kind.
 *
 * <p>There are two grammars: SQLite's, and a wider one with the analytic syntax. A text is read by the second only if the first
 * refuses it, so the new words can change the meaning of no statement that SQLite accepts, and cost it nothing.
 *
 * <p>Text that does not fit the grammar is a {@link ErrorCode#SYNTAX} error with a line and column. No expression in a
 * tree is taller than the limit on expression depth, counting the expressions and joins of the queries inside it.
 */
public final class SqlParser {
    private final Tokens tokens;
    private final Parameters parameters = new Parameters();
    private final SelectParser selects;

    private SqlParser(String sql, boolean analytic) {
        this.tokens = new Tokens(sql, analytic);
        this.selects = new SelectParser(tokens, parameters);
    }

    /** The one statement that the text holds, or null if it holds none. A second is a {@link ErrorCode#MISUSE} error. */
    public static @Nullable ParsedCommand parse(String sql) {
        return LargeStack.<@Nullable ParsedCommand>ifRequired(() -> byEitherGrammar(sql));
    }

    private static @Nullable ParsedCommand byEitherGrammar(String sql) {
        try {
            return new SqlParser(sql, false).onlyStatement();
        } catch (TartanException refusal) {
            if (refusal.code() != ErrorCode.SYNTAX && refusal.code() != ErrorCode.INVALID_STATEMENT) {
                throw refusal;
            }
            ParsedCommand parsed = new SqlParser(sql, true).onlyStatement();
            AnalyticSyntax.refuseInTables(requireNonNull(parsed).command());
            return parsed;
        }
    }

    /** Whether SQLite's grammar has no place for some part of a valid statement. */
    public static boolean usesAnalyticSyntax(String sql) {
        return LargeStack.ifRequired(() -> {
            try {
                new SqlParser(sql, false).onlyStatement();
                return false;
            } catch (TartanException refusal) {
                return true;
            }
        });
    }

    /** The expression that makes up the whole text. */
    public static Expression parseExpression(String sql) {
        return LargeStack.ifRequired(() -> {
            SqlParser parser = new SqlParser(sql, false);
            Expression expression = parser.expression();
            parser.tokens.expect(Token.END_OF_INPUT);
            return expression;
        });
    }

    /** The schemas that a statement names before the names of tables. */
    public static List<Name> schemasIn(String sql) {
        return LargeStack.ifRequired(() -> {
            try {
                return new SqlParser(sql, false).schemas();
            } catch (TartanException refusal) {
                return new SqlParser(sql, true).schemas();
            }
        });
    }

    private List<Name> schemas() {
        onlyStatement();
        return tokens.schemas();
    }

    /** The constraints in the text of a CREATE TABLE statement, in order. */
    public static List<Clause> clausesOf(String sql) {
        return LargeStack.ifRequired(() -> {
            SqlParser parser = new SqlParser(sql, false);
            DdlParser definitions = new DdlParser(parser.tokens, parser.parameters, parser.selects);
            definitions.definition();
            return definitions.clauses();
        });
    }

    private @Nullable ParsedCommand onlyStatement() {
        skipSemicolons();
        if (tokens.at(Token.END_OF_INPUT)) {
            return null;
        }
        Command command = tokens.accept(Token.EXPLAIN) ? new Command.Explain(explainMode(), command()) : command();
        if (!tokens.at(Token.END_OF_INPUT)) {
            tokens.expect(Token.SEMICOLON);
            skipSemicolons();
        }
        if (!tokens.at(Token.END_OF_INPUT)) {
            throw new TartanException(ErrorCode.MISUSE, "the text holds more than one statement");
        }
        return new ParsedCommand(command, parameters.names());
    }

    private void skipSemicolons() {
        while (tokens.at(Token.SEMICOLON)) {
            tokens.advance();
        }
    }

    /** ANALYZE is a mode only before a query or a write; otherwise it is the statement to explain. */
    private ExplainMode explainMode() {
        if (tokens.accept(Token.QUERY, Token.PLAN)) {
            return ExplainMode.QUERY_PLAN;
        }
        return tokens.at(Token.ANALYZE)
                        && (tokens.isAnalytic()
                                || startsQueryOrWrite(tokens.lookAhead().next()))
                ? tokens.consumeAs(ExplainMode.ANALYZE)
                : ExplainMode.PLAIN;
    }

    private static boolean startsQueryOrWrite(Token token) {
        return switch (token) {
            case SELECT, VALUES, WITH, INSERT, REPLACE, UPDATE, DELETE -> true;
            default -> false;
        };
    }

    private Command command() {
        Command past = tokens.at(Token.DELETE) || tokens.at(Token.INSERT)
                ? new HistoryParser(tokens, selects.expressions()).statement(selects)
                : null;
        if (past != null) {
            return past;
        }
        if (startsQueryOrWrite(tokens.current()) || selects.atAnalyticStatement()) {
            List<Query.CommonTable> with = selects.with();
            return selects.atQuery() || selects.atAnalyticStatement()
                    ? selects.query(with)
                    : new WriteParser(tokens, selects, false).write(with);
        }
        return switch (tokens.current()) {
            case CREATE, DROP, ALTER -> new DdlParser(tokens, parameters, selects).definition();
            case BEGIN -> begin();
            case COMMIT, END -> commit();
            case ROLLBACK -> rollback();
            case SAVEPOINT -> savepoint();
            case RELEASE -> release();
            case SET -> new HistoryParser(tokens, selects.expressions()).setTransaction();
            case PRAGMA -> pragma();
            case ATTACH -> attach();
            case DETACH -> new Command.Detach(attachmentSubject());
            case ANALYZE -> new Command.Analyze(optionalTarget());
            case REINDEX -> new Command.Reindex(optionalTarget());
            case VACUUM -> vacuum();
            default ->
                tokens.isAnalytic() && tokens.acceptWords("copy")
                        ? new CopyParser(tokens, selects).restOfStatement()
                        : backupOrRestore();
        };
    }

    private Command begin() {
        tokens.advance();
        boolean immediate = tokens.accept(Token.IMMEDIATE) || tokens.accept(Token.EXCLUSIVE);
        if (!immediate) {
            tokens.accept(Token.DEFERRED);
        }
        skipTransactionName();
        return new Command.Begin(immediate);
    }

    private Command commit() {
        tokens.advance();
        skipTransactionName();
        return new Command.Commit();
    }

    private Command rollback() {
        tokens.advance();
        skipTransactionName();
        return new Command.Rollback(tokens.accept(Token.TO) ? savepointName() : null);
    }

    private void skipTransactionName() {
        if (tokens.accept(Token.TRANSACTION) && tokens.current().isName()) {
            tokens.advance();
        }
    }

    private Command savepoint() {
        tokens.advance();
        return new Command.Savepoint(tokens.name());
    }

    private Command release() {
        tokens.advance();
        return new Command.Release(savepointName());
    }

    private Name savepointName() {
        tokens.accept(Token.SAVEPOINT);
        return tokens.name();
    }

    private Command pragma() {
        tokens.advance();
        QualifiedName name = tokens.qualifiedName();
        String argument = null;
        if (tokens.accept(Token.EQUAL)) {
            argument = pragmaArgument();
        } else if (tokens.accept(Token.LEFT_PAREN)) {
            argument = pragmaArgument();
            tokens.expect(Token.RIGHT_PAREN);
        }
        return new Command.Pragma(name, argument);
    }

    private String pragmaArgument() {
        return switch (tokens.current()) {
            case NUMBER, ON, DELETE, DEFAULT -> tokens.consumeAs(tokens.text());
            case PLUS, MINUS -> {
                String sign = tokens.consumeAs(tokens.at(Token.MINUS) ? "-" : "");
                String digits = tokens.text();
                tokens.expect(Token.NUMBER);
                yield sign + digits;
            }
            default -> tokens.name().text();
        };
    }

    /** A KEY is read and dropped, as by SQLite without encryption. */
    private Command attach() {
        Expression file = attachmentSubject();
        tokens.expect(Token.AS);
        Expression schema = nameAsString(expression());
        Expression key = selects.expressions().clause(Token.KEY);
        return new Command.Attach(file, schema, key == null ? null : nameAsString(key));
    }

    private Expression attachmentSubject() {
        tokens.advance();
        tokens.accept(Token.DATABASE);
        return nameAsString(expression());
    }

    private static Expression nameAsString(Expression expression) {
        return expression instanceof Expression.Column column && column.table() == null
                ? new Expression.Literal(Value.of(column.name().text()))
                : expression;
    }

    private @Nullable QualifiedName optionalTarget() {
        tokens.advance();
        return tokens.current().isName() ? tokens.qualifiedName() : null;
    }

    private Command vacuum() {
        tokens.advance();
        Name schema = tokens.current().isName() ? tokens.name() : null;
        return new Command.Vacuum(schema, selects.expressions().clause(Token.INTO));
    }

    /** Neither word is a keyword. */
    private Command backupOrRestore() {
        boolean isBackup = tokens.acceptWords("backup");
        if (!isBackup && !tokens.acceptWords("restore")) {
            throw tokens.syntaxError();
        }
        Name schema = tokens.current().isName() ? tokens.name() : null;
        tokens.expect(isBackup ? Token.TO : Token.FROM);
        Expression file = expression();
        return isBackup
                ? new Command.Backup(schema, file, tokens.acceptWords("with", "uncommitted"))
                : new Command.Restore(schema, file);
    }

    private Expression expression() {
        return selects.expressions().expression();
    }
}
