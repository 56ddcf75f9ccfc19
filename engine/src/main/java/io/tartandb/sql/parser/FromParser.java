package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.From.JoinType;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads FROM clauses. */
final class FromParser {
    private static final int MAX_TERMS = 200;
    private static final int MAX_JOIN_WORDS = 3;

    private record JoinOperator(JoinType type, boolean natural) {}

    private final Tokens tokens;
    private final Nesting nesting;
    private final ExpressionParser expressions;
    private final SelectParser selects;
    private final HistoryParser history;

    /** The terms so far of the innermost FROM clause, with those in parentheses. */
    private int terms;

    FromParser(Tokens tokens, Nesting nesting, ExpressionParser expressions, SelectParser selects) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.expressions = expressions;
        this.selects = selects;
        this.history = new HistoryParser(tokens, expressions);
    }

    @Nullable
    From fromClause() {
        if (!tokens.accept(Token.FROM)) {
            return null;
        }
        int outerTerms = terms;
        terms = 1;
        int siblingHeight = nesting.beginTree();
        From from = joins();
        nesting.endTree(siblingHeight);
        terms = outerTerms;
        return from;
    }

    private From joins() {
        From left = pivoted(item(true));
        Token next = tokens.current();
        if (expressions.clause(Token.ON) != null || !using().isEmpty()) {
            // DO shows that the ON was meant for an upsert, whose SELECT needs a WHERE to tell the two apart.
            throw tokens.at(Token.DO)
                    ? tokens.syntaxError()
                    : Tokens.invalid("a JOIN clause is required before " + next);
        }
        for (JoinOperator operator = joinOperator(); operator != null; operator = joinOperator()) {
            if (++terms > MAX_TERMS) {
                throw Tokens.overLimit("too many FROM clause terms, max: " + MAX_TERMS);
            }
            From right = pivoted(item(false));
            Expression on = expressions.clause(Token.ON);
            List<Name> using = on == null ? using() : List.of();
            if (operator.natural() && (on != null || !using.isEmpty())) {
                throw Tokens.invalid("a NATURAL join may not have an ON or USING clause");
            }
            left = pivoted(nesting.node(new From.Join(left, operator.type(), operator.natural(), right, on, using)));
        }
        return left;
    }

    /** A source with the PIVOT clauses that follow it. */
    private From pivoted(From source) {
        From result = source;
        while (tokens.isAnalytic() && tokens.acceptWords("PIVOT", "(")) {
            result = nesting.node(new PivotParser(tokens, selects).restOfClause(result));
        }
        return result;
    }

    private List<Name> using() {
        return tokens.accept(Token.USING) ? tokens.namesInParentheses() : List.of();
    }

    /** The words before JOIN may come in any order, and more than once. */
    private @Nullable JoinOperator joinOperator() {
        if (tokens.accept(Token.COMMA) || tokens.accept(Token.JOIN)) {
            return new JoinOperator(JoinType.INNER, false);
        }
        if (!tokens.current().isJoinWord()) {
            return null;
        }
        Set<Token> words = EnumSet.noneOf(Token.class);
        List<String> written = new ArrayList<>();
        boolean known = true;
        while (written.size() < MAX_JOIN_WORDS && tokens.current().isName()) {
            known &= tokens.current().isJoinWord();
            words.add(tokens.current());
            written.add(tokens.text());
            tokens.advance();
        }
        tokens.expect(Token.JOIN);
        JoinType type = known ? joinType(words) : null;
        if (type == null) {
            throw Tokens.invalid("unknown join type: " + String.join(" ", written));
        }
        return new JoinOperator(type, words.contains(Token.NATURAL));
    }

    private static @Nullable JoinType joinType(Set<Token> words) {
        boolean left = words.contains(Token.LEFT) || words.contains(Token.FULL);
        boolean right = words.contains(Token.RIGHT) || words.contains(Token.FULL);
        if (!left && !right) {
            JoinType inner = words.contains(Token.CROSS) ? JoinType.CROSS : JoinType.INNER;
            return words.contains(Token.OUTER) ? null : inner;
        }
        if (words.contains(Token.INNER) || words.contains(Token.CROSS)) {
            return null;
        }
        if (left && right) {
            return JoinType.FULL;
        }
        return left ? JoinType.LEFT : JoinType.RIGHT;
    }

    From item(boolean first) {
        if (!tokens.accept(Token.LEFT_PAREN)) {
            QualifiedName name = tokens.qualifiedName();
            return tokens.accept(Token.LEFT_PAREN) ? new From.Call(name, arguments(), selects.alias()) : table(name);
        }
        if (selects.atQuery()) {
            Query query = selects.restOfSubquery();
            Name alias = selects.alias();
            return alias != null && tokens.isAnalytic() && tokens.at(Token.LEFT_PAREN)
                    ? new From.Derived(
                            EnclosedQueries.withColumnNames(query, alias, tokens.namesInParentheses()), alias)
                    : new From.Derived(query, alias);
        }
        nesting.enter(Nesting.JOIN);
        From inner = joins();
        nesting.leave(Nesting.JOIN);
        tokens.expect(Token.RIGHT_PAREN);
        Name alias = selects.alias();
        if (inner instanceof From.Named named && named.alias() != null) {
            Query query = DescriptionParser.spelledAs(named.name(), named.alias());
            if (query != null) {
                return new From.TableOrQuery(
                        first && alias == null ? named : (From.Named) renamed(named, alias), query, alias);
            }
        }
        // Joins nest to the left anyway, so parentheses at the start say nothing unless they have a name.
        return first && alias == null ? inner : renamed(inner, alias);
    }

    /** The rest of a table function's arguments. A file has an option ESCAPE, which to SQLite is no name. */
    private List<Expression> arguments() {
        if (!tokens.isAnalytic() || tokens.at(Token.RIGHT_PAREN)) {
            return expressions.restOfList();
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            if (tokens.at(Token.ESCAPE) || atOptionInWiderSyntax()) {
                Expression option = new Expression.Column(null, null, tokens.consumeAsName());
                tokens.acceptWords(":");
                tokens.expect(Token.EQUAL);
                tokens.acceptWords(">");
                Expression value = tokens.acceptWords("{") ? restOfPairs() : expressions.expression();
                arguments.add(new Expression.Compare(Comparison.EQUAL, option, value));
            } else {
                arguments.add(expressions.expression());
            }
        } while (tokens.accept(Token.COMMA));
        tokens.expect(Token.RIGHT_PAREN);
        return arguments;
    }

    /** Whether a name comes next, and then {@code :=}, {@code =>}, or {@code =} and a brace. */
    private boolean atOptionInWiderSyntax() {
        Lexer ahead = tokens.lookAhead();
        StringBuilder symbols = new StringBuilder();
        for (int i = 0; i < 2; i++) {
            ahead.next();
            symbols.append(tokens.sql(), ahead.start(), ahead.end());
        }
        return tokens.current().isName() && List.of(":=", "=>", "={").contains(symbols.toString());
    }

    /** DuckDB's {@code {'zip': 'TEXT'}} is read as the list {@code ('zip:TEXT')}. */
    private Expression restOfPairs() {
        List<Expression> pairs = new ArrayList<>();
        do {
            String key = tokens.name().text();
            expectSymbol(":");
            pairs.add(new Expression.Literal(Value.of(key + ":" + tokens.name().text())));
        } while (tokens.accept(Token.COMMA));
        expectSymbol("}");
        return pairs.size() == 1 ? pairs.get(0) : new Expression.Row(pairs);
    }

    private void expectSymbol(String symbol) {
        if (!tokens.acceptWords(symbol)) {
            throw tokens.syntaxError();
        }
    }

    /** A period may come before the alias or after it. */
    private From table(QualifiedName name) {
        List<Expression> times = history.period();
        Name alias = selects.alias();
        times = times == null ? history.period() : times;
        return times == null ? withHint(name, alias) : new From.Versions(name, times, alias);
    }

    /** What stood in parentheses, under their alias. As in SQLite, an item's own alias is lost even if they have none. */
    private static From renamed(From inner, @Nullable Name alias) {
        if (inner instanceof From.Named named) {
            return new From.Named(named.name(), alias, named.indexedBy(), named.notIndexed());
        }
        if (inner instanceof From.Versions versions) {
            return new From.Versions(versions.name(), versions.times(), alias);
        }
        if (inner instanceof From.Call call) {
            return new From.Call(call.name(), call.arguments(), alias);
        }
        if (inner instanceof From.Derived derived) {
            return new From.Derived(derived.query(), alias);
        }
        if (inner instanceof From.TableOrQuery either) {
            return new From.TableOrQuery((From.Named) renamed(either.table(), alias), either.query(), alias);
        }
        return new From.Nested(inner instanceof From.Nested nested ? nested.join() : inner, alias);
    }

    /** A table with the INDEXED BY or NOT INDEXED that follows it, if either does. */
    From.Named withHint(QualifiedName name, @Nullable Name alias) {
        return tokens.accept(Token.INDEXED, Token.BY)
                ? new From.Named(name, alias, tokens.name(), false)
                : new From.Named(name, alias, null, tokens.accept(Token.NOT, Token.INDEXED));
    }
}
