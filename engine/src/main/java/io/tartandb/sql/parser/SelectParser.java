package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Query.CommonTable;
import io.tartandb.sql.ast.Query.Materialization;
import io.tartandb.sql.ast.Query.SetOperator;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads SELECT and VALUES, and the clauses that writes share with them. */
final class SelectParser {
    /** The clauses that end a query, an UPDATE or a DELETE. */
    record Tail(
            List<OrderTerm> orderBy,
            @Nullable Expression limit,
            @Nullable Expression offset) {
        static final Tail NONE = new Tail(List.of(), null, null);
    }

    private final Tokens tokens;
    private final Nesting nesting = new Nesting();
    private final ExpressionParser expressions;
    private final FromParser sources;

    SelectParser(Tokens tokens, Parameters parameters) {
        this.tokens = tokens;
        this.expressions = new ExpressionParser(tokens, nesting, parameters, this);
        this.sources = new FromParser(tokens, nesting, expressions, this);
    }

    ExpressionParser expressions() {
        return expressions;
    }

    FromParser sources() {
        return sources;
    }

    boolean atQuery() {
        return tokens.at(Token.SELECT)
                || tokens.at(Token.VALUES)
                || tokens.at(Token.WITH)
                || (tokens.isAnalytic() && AnalyticSyntax.atSubquery(tokens));
    }

    /** Whether a query that SQLite does not have starts here, where no expression or table could. */
    boolean atAnalyticStatement() {
        return tokens.isAnalytic() && AnalyticSyntax.atStatement(tokens);
    }

    Query query() {
        return query(with());
    }

    /** A query, and the parenthesis that closes it. */
    Query restOfSubquery() {
        nesting.enter(Nesting.QUERY);
        Query query = query(with());
        tokens.expect(Token.RIGHT_PAREN);
        nesting.leave(Nesting.QUERY);
        return query;
    }

    /** The rest of a query whose WITH clause has been read. */
    Query query(List<CommonTable> with) {
        Query enclosed = enclosed();
        Query.Core first = enclosed == null ? core() : EnclosedQueries.asTerm(enclosed);
        Tail tail = enclosed == null ? tailOf(first) : tail();
        List<Query.Compound> compounds = new ArrayList<>();
        for (SetOperator operator = setOperator(); operator != null; operator = setOperator()) {
            checkMayContinue(tail, operator, compounds.size() + 1);
            Query next = enclosed();
            Query.Core core = next == null ? core() : EnclosedQueries.asTerm(next);
            compounds.add(new Query.Compound(operator, core));
            tail = next == null ? tailOf(core) : tail();
        }
        Query query = new Query(with, first, compounds, tail.orderBy(), tail.limit(), tail.offset());
        return enclosed != null && compounds.isEmpty() ? EnclosedQueries.merged(enclosed, query) : query;
    }

    private @Nullable Query enclosed() {
        return tokens.isAnalytic() && tokens.accept(Token.LEFT_PAREN) ? restOfSubquery() : null;
    }

    private static void checkMayContinue(Tail tail, SetOperator operator, int termsSoFar) {
        if (!tail.orderBy().isEmpty() || tail.limit() != null) {
            String clause = tail.orderBy().isEmpty() ? "LIMIT" : "ORDER BY";
            throw Tokens.invalid(
                    clause + " clause should come after " + operator.name().replace('_', ' ') + " not before");
        }
        if (termsSoFar == Limits.COMPOUND_TERMS) {
            throw Tokens.overLimit("too many terms in compound SELECT");
        }
    }

    private @Nullable SetOperator setOperator() {
        if (tokens.accept(Token.UNION)) {
            return tokens.accept(Token.ALL) ? SetOperator.UNION_ALL : SetOperator.UNION;
        }
        if (tokens.accept(Token.INTERSECT)) {
            return SetOperator.INTERSECT;
        }
        return tokens.accept(Token.EXCEPT) ? SetOperator.EXCEPT : null;
    }

    /** Neither ORDER BY nor LIMIT may follow VALUES. */
    private Tail tailOf(Query.Core core) {
        return core instanceof Query.Select ? tail() : Tail.NONE;
    }

    Tail tail() {
        List<OrderTerm> orderBy = tokens.isAnalytic() && tokens.acceptWords("ORDER", "BY", "ALL")
                ? List.of(expressions.orderTerm(AnalyticSyntax.allColumns(tokens)))
                : expressions.orderBy();
        Expression first = expressions.clause(Token.LIMIT);
        if (first == null) {
            return new Tail(orderBy, null, null);
        }
        return tokens.accept(Token.COMMA)
                ? new Tail(orderBy, expressions.expression(), first)
                : new Tail(orderBy, first, expressions.clause(Token.OFFSET));
    }

    /** The tables of a WITH clause, if there is one. */
    List<CommonTable> with() {
        if (!tokens.accept(Token.WITH)) {
            return List.of();
        }
        tokens.accept(Token.RECURSIVE);
        List<CommonTable> tables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        do {
            Name name = tokens.name();
            List<Name> columns = tokens.optionalNamesInParentheses();
            tokens.expect(Token.AS);
            Materialization materialization = materialization();
            tokens.expect(Token.LEFT_PAREN);
            tables.add(new CommonTable(name, columns, materialization, restOfSubquery()));
            if (!names.add(name.key())) {
                throw Tokens.invalid("duplicate WITH table name: " + name);
            }
        } while (tokens.accept(Token.COMMA));
        return tables;
    }

    private Materialization materialization() {
        if (tokens.accept(Token.NOT, Token.MATERIALIZED)) {
            return Materialization.NOT_MATERIALIZED;
        }
        return tokens.accept(Token.MATERIALIZED) ? Materialization.MATERIALIZED : Materialization.UNSPECIFIED;
    }

    private Query.Core core() {
        if (tokens.accept(Token.VALUES)) {
            return values();
        }
        if (atAnalyticStatement()) {
            return Query.Select.allOf(
                    tokens.acceptWords("PIVOT")
                            ? new PivotParser(tokens, this).statement()
                            : new DescriptionParser(tokens, nesting, this).statement());
        }
        tokens.expect(Token.SELECT);
        boolean distinct = distinct();
        List<Query.ResultColumn> columns = resultColumns();
        From from = sources.fromClause();
        Expression where = expressions.clause(Token.WHERE);
        List<Expression> groupBy = tokens.accept(Token.GROUP, Token.BY) ? groupingTerms() : List.of();
        ExpressionParser.checkWidth(groupBy, "too many terms in GROUP BY clause");
        Expression having = expressions.clause(Token.HAVING);
        Expression qualify = qualify();
        List<Query.NamedWindow> windows =
                tokens.accept(Token.WINDOW) ? new WindowParser(tokens, nesting, expressions).namedWindows() : List.of();
        return new Query.Select(
                distinct, columns, from, where, groupBy, having, windows, qualify == null ? qualify() : qualify);
    }

    private List<Expression> groupingTerms() {
        return tokens.isAnalytic() ? new GroupingParser(tokens, nesting, expressions).terms() : expressions.list();
    }

    /** QUALIFY may come before the WINDOW clause or after it. */
    private @Nullable Expression qualify() {
        return tokens.isAnalytic() && tokens.acceptWords("QUALIFY") ? expressions.expression() : null;
    }

    private Query.Values values() {
        List<List<Expression>> rows = new ArrayList<>();
        do {
            tokens.expect(Token.LEFT_PAREN);
            List<Expression> row = expressions.list();
            tokens.expect(Token.RIGHT_PAREN);
            rows.add(row);
            if (row.size() != rows.get(0).size()) {
                throw Tokens.invalid("all VALUES must have the same number of terms");
            }
        } while (tokens.accept(Token.COMMA));
        ExpressionParser.checkWidth(rows.get(0), "too many columns in result set");
        return new Query.Values(rows);
    }

    /** Reads DISTINCT or ALL, if either is there. */
    boolean distinct() {
        return !tokens.accept(Token.ALL) && tokens.accept(Token.DISTINCT);
    }

    List<Query.ResultColumn> resultColumns() {
        List<Query.ResultColumn> columns = new ArrayList<>();
        do {
            columns.add(resultColumn());
        } while (tokens.accept(Token.COMMA));
        ExpressionParser.checkWidth(columns, "too many columns in result set");
        return columns;
    }

    private Query.ResultColumn resultColumn() {
        if (tokens.accept(Token.STAR)) {
            return new Query.Star(null, excluded());
        }
        if (atQualifiedStar()) {
            Name table = tokens.name();
            tokens.expect(Token.DOT);
            tokens.expect(Token.STAR);
            return new Query.Star(table, excluded());
        }
        int start = tokens.start();
        Expression expression = expressions.expression();
        String text = tokens.trimmedSince(start);
        return new Query.Computed(expression, alias(), text);
    }

    private List<Expression.Column> excluded() {
        if (!tokens.isAnalytic() || !tokens.accept(Token.EXCLUDE)) {
            return List.of();
        }
        if (!tokens.accept(Token.LEFT_PAREN)) {
            return List.of(expressions.operands().column(tokens.name()));
        }
        List<Expression.Column> columns = new ArrayList<>();
        do {
            columns.add(expressions.operands().column(tokens.name()));
        } while (tokens.accept(Token.COMMA));
        tokens.expect(Token.RIGHT_PAREN);
        return columns;
    }

    private boolean atQualifiedStar() {
        return switch (tokens.current()) {
            case CAST, RAISE, CURRENT_DATE, CURRENT_TIME, CURRENT_TIMESTAMP -> false;
            default -> {
                Lexer ahead = tokens.lookAhead();
                yield tokens.current().isName() && ahead.next() == Token.DOT && ahead.next() == Token.STAR;
            }
        };
    }

    @Nullable
    Name alias() {
        if (tokens.isAnalytic() && AnalyticSyntax.atClause(tokens)) {
            return null;
        }
        return tokens.accept(Token.AS) || tokens.current().isIdentifierOrString() ? tokens.name() : null;
    }

    /** The table or table-valued function after IN, as a query of all its columns. */
    Query wholeTable() {
        QualifiedName name = tokens.qualifiedName();
        nesting.enter(Nesting.QUERY);
        List<Expression> arguments = tokens.accept(Token.LEFT_PAREN) ? expressions.restOfList() : List.of();
        nesting.leave(Nesting.QUERY);
        From from =
                arguments.isEmpty() ? new From.Named(name, null, null, false) : new From.Call(name, arguments, null);
        return Query.of(Query.Select.allOf(from));
    }
}
