package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.function.AggregateFunction;
import io.tartandb.plan.Lists;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds PIVOT as a grouped SELECT, in which each aggregate is repeated with a FILTER for each column's values. */
final class PivotBinder {
    /** The rows that one heading from each axis selects, and the name that they make. */
    private record Cell(String name, Expression condition) {}

    private final From.Pivot pivot;
    private final Context context;
    private final @Nullable Scope outer;

    PivotBinder(From.Pivot pivot, Context context, @Nullable Scope outer) {
        this.pivot = pivot;
        this.context = context;
        this.outer = outer;
    }

    BoundQuery bind() {
        FromBinder from = new FromBinder(context, outer, List.of());
        Relation source = from.bind(pivot.source());
        // A condition is put off only for a missing column, and here no later table can supply it.
        from.postponedConditions().forEach(new Scope(context, outer, source.fields())::bind);
        List<Query.ResultColumn> columns = new ArrayList<>(pivot.groupBy());
        int keyCount = columns.isEmpty() ? addUnnamedColumns(source, columns) : columns.size();
        List<Expression> groupBy = new ArrayList<>();
        for (int number = 1; number <= keyCount; number++) {
            groupBy.add(new Expression.Literal(Value.of(number)));
        }
        for (Cell cell : cells()) {
            for (Query.Computed aggregate : pivot.aggregates()) {
                columns.add(column(cell, aggregate));
            }
        }
        Query.Select select = new Query.Select(false, columns, pivot.source(), null, groupBy, null, List.of(), null);
        return new SelectBinder(select, context, outer, source).bind(List.of());
    }

    /** Adds a star for the columns that no axis or aggregate names, if there are any, and returns how many they are. */
    private int addUnnamedColumns(Relation source, List<Query.ResultColumn> columns) {
        List<Field> shown = Lists.filter(source.fields(), field -> field.isShownByStar(null));
        List<Expression.Column> named = new ArrayList<>();
        List<Expression> used = new ArrayList<>(Lists.map(pivot.aggregates(), Query.Computed::expression));
        pivot.axes().forEach(axis -> used.addAll(axis.keys()));
        while (!used.isEmpty()) {
            Expression part = used.remove(used.size() - 1);
            used.addAll(Expressions.children(part));
            if (part instanceof Expression.Column column
                    && shown.stream().anyMatch(field -> StarExclusion.names(column, field))) {
                named.add(column);
            }
        }
        int count = StarExclusion.without(shown, named).size();
        if (count > 0) {
            columns.add(new Query.Star(null, named));
        }
        return count;
    }

    private List<Cell> cells() {
        List<Cell> cells = List.of();
        for (From.Pivot.Axis axis : pivot.axes()) {
            List<Cell> own = Lists.map(axis.headings(), heading -> cellOf(axis, heading));
            if ((long) Math.max(1, cells.size())
                            * own.size()
                            * pivot.aggregates().size()
                    > Limits.COLUMNS) {
                throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many columns in result set");
            }
            List<Cell> product = new ArrayList<>();
            for (Cell left : cells) {
                for (Cell right : own) {
                    product.add(new Cell(
                            left.name + "_" + right.name, new Expression.And(left.condition, right.condition)));
                }
            }
            cells = cells.isEmpty() ? own : product;
        }
        return cells;
    }

    private static Cell cellOf(From.Pivot.Axis axis, From.Pivot.Heading heading) {
        List<Expression> values = Lists.map(heading.values(), Expression.Literal::new);
        return new Cell(heading.name(), new Expression.Compare(Comparison.IS, rowOf(axis.keys()), rowOf(values)));
    }

    private static Expression rowOf(List<Expression> parts) {
        return parts.size() == 1 ? parts.get(0) : new Expression.Row(parts);
    }

    private Query.Computed column(Cell cell, Query.Computed aggregate) {
        if (!context.isForNamesOnly() && !Expressions.any(aggregate.expression(), this::isAggregate)) {
            throw Errors.invalid("PIVOT needs an aggregate, and this is none: " + aggregate.text());
        }
        String suffix = aggregate.alias() != null
                ? "_" + aggregate.alias()
                : pivot.aggregates().size() > 1 ? "_" + aggregate.text() : "";
        return new Query.Computed(
                filtered(aggregate.expression(), cell.condition), Name.of(cell.name + suffix), aggregate.text());
    }

    private boolean isAggregate(Expression expression) {
        return expression instanceof Expression.Call call
                && call.over() == null
                && context.catalog()
                                .functions()
                                .find(call.function().text(), call.arguments().size())
                        instanceof AggregateFunction;
    }

    /** An expression whose aggregates take only the rows that meet a condition. */
    private Expression filtered(Expression expression, Expression condition) {
        if (!Expressions.any(expression, this::isAggregate)) {
            return expression;
        }
        if (expression instanceof Expression.Call call && isAggregate(call)) {
            Expression filter = call.filter() == null ? condition : new Expression.And(condition, call.filter());
            return new Expression.Call(
                    call.function(), call.arguments(), call.distinct(), call.orderBy(), filter, null, false);
        }
        List<Expression> parts = Lists.map(Expressions.children(expression), part -> filtered(part, condition));
        if (expression instanceof Expression.Call call && call.over() == null) {
            return Expression.Call.of(call.function(), parts);
        } else if (expression instanceof Expression.Binary binary) {
            return new Expression.Binary(binary.operator(), parts.get(0), parts.get(1));
        } else if (expression instanceof Expression.Compare compare) {
            return new Expression.Compare(compare.operator(), parts.get(0), parts.get(1));
        } else if (expression instanceof Expression.Cast cast) {
            return new Expression.Cast(parts.get(0), cast.type());
        } else if (expression instanceof Expression.Negate) {
            return new Expression.Negate(parts.get(0));
        }
        throw new TartanException(
                ErrorCode.UNSUPPORTED,
                "an aggregate of PIVOT may stand only in arithmetic, a comparison, a CAST or a call");
    }
}
