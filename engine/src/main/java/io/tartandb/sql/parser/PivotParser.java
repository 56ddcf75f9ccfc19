package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Reads the two forms of PIVOT.
 *
 * <pre>
 * source PIVOT (aggregates FOR key IN (values) [key IN (values)]... [GROUP BY columns]) [alias]
 * PIVOT source ON key IN (values) [, key IN (values)]... [USING aggregates] [GROUP BY columns]
 * </pre>
 */
final class PivotParser {
    private final Tokens tokens;
    private final SelectParser selects;
    private final ExpressionParser expressions;

    PivotParser(Tokens tokens, SelectParser selects) {
        this.tokens = tokens;
        this.selects = selects;
        this.expressions = selects.expressions();
    }

    /** The first form, after its opening parenthesis. */
    From restOfClause(From source) {
        List<Query.Computed> aggregates = columns();
        tokens.expect(Token.FOR);
        List<From.Pivot.Axis> axes = new ArrayList<>();
        do {
            axes.add(axis());
        } while (!tokens.at(Token.GROUP) && !tokens.at(Token.RIGHT_PAREN));
        List<Query.Computed> groupBy = groupBy();
        tokens.expect(Token.RIGHT_PAREN);
        return new From.Pivot(source, aggregates, axes, groupBy, selects.alias());
    }

    /** The second form, after its first word. */
    From statement() {
        From source = selects.sources().item(false);
        tokens.expect(Token.ON);
        List<From.Pivot.Axis> axes = new ArrayList<>();
        do {
            axes.add(axis());
        } while (tokens.accept(Token.COMMA));
        List<Query.Computed> aggregates = tokens.accept(Token.USING)
                ? columns()
                : List.of(new Query.Computed(Expression.Call.of(Name.of("count"), List.of()), null, "count(*)"));
        return new From.Pivot(source, aggregates, axes, groupBy(), null);
    }

    private List<Query.Computed> groupBy() {
        return tokens.accept(Token.GROUP, Token.BY) ? columns() : List.of();
    }

    private List<Query.Computed> columns() {
        List<Query.Computed> columns = new ArrayList<>();
        do {
            int start = tokens.start();
            Expression expression = expressions.expression();
            String text = tokens.consumedSince(start);
            columns.add(new Query.Computed(expression, tokens.at(Token.FOR) ? null : selects.alias(), text));
        } while (tokens.accept(Token.COMMA));
        return columns;
    }

    private From.Pivot.Axis axis() {
        List<Expression> keys = partsOf(expressions.beforeIn());
        if (!tokens.accept(Token.IN, Token.LEFT_PAREN)) {
            throw new TartanException(ErrorCode.UNSUPPORTED, "PIVOT needs its values listed, as in: key IN (1, 2)");
        }
        List<From.Pivot.Heading> headings = new ArrayList<>();
        do {
            headings.add(heading(keys.size()));
        } while (tokens.accept(Token.COMMA));
        tokens.expect(Token.RIGHT_PAREN);
        return new From.Pivot.Axis(keys, headings);
    }

    private From.Pivot.Heading heading(int width) {
        List<Value> values = new ArrayList<>();
        StringJoiner name = new StringJoiner("_");
        for (Expression part : partsOf(expressions.expression())) {
            Value value = valueOf(part);
            values.add(value);
            name.add(
                    part instanceof Expression.Column word
                            ? word.name().text()
                            : value.isNull() ? "NULL" : value.asText());
        }
        if (values.size() != width) {
            throw Tokens.invalid("a value of PIVOT has " + values.size() + " terms - expected " + width);
        }
        Name alias = selects.alias();
        return new From.Pivot.Heading(values, alias == null ? name.toString() : alias.text());
    }

    private static List<Expression> partsOf(Expression expression) {
        return expression instanceof Expression.Row row ? row.parts() : List.of(expression);
    }

    /** The values name the columns, so they must be known before the statement runs. A word stands for its own text. */
    private static Value valueOf(Expression listed) {
        if (listed instanceof Expression.Literal literal) {
            return literal.value();
        }
        if (listed instanceof Expression.Column column && column.table() == null) {
            Name word = column.name();
            boolean truth = word.quote() == 0 && (word.is("true") || word.is("false"));
            return truth ? Value.of(word.is("true")) : Value.of(word.text());
        }
        throw Tokens.invalid("the values of PIVOT must be literals");
    }
}
