package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Window;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Binds one SELECT of a query, with the ORDER BY if it is the only one. */
final class SelectBinder {
    private final Query.Select select;
    private final Context context;
    private final Scope scope;
    private final Plan from;
    private final List<Expression> laterConditions;
    private final List<BoundQuery.Output> outputs = new ArrayList<>();
    /** For each output, the alias that it was given, if any. */
    private final List<@Nullable String> aliases = new ArrayList<>();

    /** Whether the GROUP BY is more than a list of keys. */
    private final boolean hasGroupingSets;

    SelectBinder(Query.Select select, Context context, @Nullable Scope outer) {
        this(select, context, outer, null);
    }

    /** {@code source} is the FROM clause, if the caller has bound it. */
    SelectBinder(Query.Select select, Context context, @Nullable Scope outer, @Nullable Relation source) {
        this.select = select;
        this.context = context;
        context.permits(SqlAction.SELECT, null, null, null);
        FromBinder fromBinder = new FromBinder(context, outer, select.columns());
        Relation relation = source != null
                ? source
                : select.from() == null ? new Relation(Plan.Values.ONE_ROW, List.of()) : fromBinder.bind(select.from());
        boolean sets = false;
        for (Expression term : select.groupBy()) {
            sets |= !isKey(term, context);
        }
        this.hasGroupingSets = sets;
        relation = sets ? GroupingTerms.withOwnVariables(relation, context.variables()) : relation;
        this.from = relation.plan();
        this.laterConditions = fromBinder.postponedConditions();
        this.scope = new Scope(context, outer, relation.fields());
        scope.selected = select.columns();
        scope.namedWindows = select.windows();
        WindowBinder.check(select.windows());
    }

    /** Whether a term of GROUP BY is one expression. A function that is registered as rollup or cube stays a function. */
    static boolean isKey(Expression term, Context context) {
        if (term instanceof Expression.Column column) {
            return !column.isAll();
        }
        if (term instanceof Expression.Call call) {
            Name name = call.function();
            boolean makesSets = name.is("rollup") || name.is("cube") || name.is(Expression.Call.GROUPING_SETS);
            return !makesSets
                    || context.catalog()
                                    .functions()
                                    .find(name.text(), call.arguments().size())
                            != null;
        }
        return term instanceof Expression.Literal || !(term instanceof Expression.Row);
    }

    BoundQuery bind(List<OrderTerm> writtenOrder) {
        allow(true, true);
        for (Query.ResultColumn column : select.columns()) {
            addOutputs(column);
        }
        if (outputs.size() > Limits.COLUMNS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many columns in result set");
        }
        List<OrderTerm> orderBy = QueryBinder.spelledOut(writtenOrder, outputs.size());
        List<Expression> groupBy = hasGroupingSets
                ? GroupingTerms.spelledOut(select.groupBy(), outputs, from, computedAboveRows())
                : select.groupBy();
        boolean grouped = !groupBy.isEmpty() || !scope.aggregates.isEmpty();
        if (!grouped && select.having() != null && !context.isForNamesOnly()) {
            throw Errors.invalid("HAVING clause on a non-aggregate query");
        }
        scope.aliases = select.columns();
        for (Query.NamedWindow named : select.windows()) {
            context.noteUnused(() -> bindKeys(named.window()));
        }

        allow(false, false);
        scope.refusesOuterAggregates = !grouped;
        List<Scalar> where = new ArrayList<>(scope.bindConditions(select.where()));
        for (Expression condition : laterConditions) {
            where.addAll(scope.bindConditions(condition));
        }
        GroupingTerms sets =
                hasGroupingSets ? new GroupingTerms(groupBy, context, term -> groupKey(term, false)) : null;
        List<SortKey> groupKeys = sets == null ? groupKeys(orderBy) : sets.keys();
        allow(grouped, false);
        List<Scalar> having = scope.bindConditions(select.having());
        List<Scalar> qualify = qualify(grouped);
        List<SortKey> order = order(orderBy, grouped);
        if (!scope.groupingCalls.isEmpty() && groupBy.isEmpty()) {
            throw Errors.invalid("grouping() needs a GROUP BY clause");
        }
        Plan plan = Plan.Filter.of(from, where);
        BoundQuery query;
        if (grouped) {
            List<Variable> keys = Lists.map(groupKeys, this::variableFor);
            Plan.Aggregate groups = new Plan.Aggregate(
                    plan, groupKeys, keys, List.copyOf(scope.aggregates), Plan.Grouping.HASH_THEN_SORT);
            boolean plain = (sets == null && scope.groupingCalls.isEmpty()) || context.isForNamesOnly();
            Rewriter aboveGroups = plain ? Scalars.replacing(SortKey.values(groupKeys), keys) : new AboveGroups(groups);
            plan = Plan.Filter.of(
                    plain ? groups : new GroupingSets(groups, sets, scope.groupingCalls, context.variables()).plan(),
                    aboveGroups.scalars(having));
            plan = Plan.Filter.of(
                    scope.withWindows(plan, window -> window.map(aboveGroups)), aboveGroups.scalars(qualify));
            query = new BoundQuery(plan, outputs)
                    .retyped((i, value) -> value.withScalar(aboveGroups.scalar(value.scalar())));
            order = SortKey.map(order, aboveGroups);
        } else {
            query = new BoundQuery(Plan.Filter.of(scope.withWindows(plan, UnaryOperator.identity()), qualify), outputs);
        }
        boolean merges = !grouped && scope.windows.isEmpty() && order.isEmpty() && !select.distinct();
        return leaving(finish(query, order), merges);
    }

    private List<Scalar> qualify(boolean grouped) {
        if (select.qualify() == null) {
            return List.of();
        }
        allow(grouped, true);
        scope.reusesWindowCalls = true;
        List<Scalar> conditions = scope.bindConditions(select.qualify());
        if (scope.windows.isEmpty() && !context.isForNamesOnly()) {
            throw Errors.invalid("QUALIFY needs a window function, in itself or in the SELECT list");
        }
        return conditions;
    }

    /** As in SQLite, the one row of a query without FROM may be ordered even by an aggregate. */
    private List<SortKey> order(List<OrderTerm> orderBy, boolean grouped) {
        scope.refusesOuterAggregates = false;
        allow(grouped || select.from() == null, true);
        List<SortKey> order = new ArrayList<>();
        for (OrderTerm term : orderBy) {
            order.add(term(term.expression(), true).sortKey(term));
        }
        if (grouped || scope.aggregates.isEmpty()) {
            return order;
        }
        if (!scope.windows.isEmpty()) {
            throw Errors.invalid("misuse of aggregate in ORDER BY");
        }
        return List.of();
    }

    /** A plain column keeps its mark if the query is one that SQLite merges into the query around it. */
    private BoundQuery leaving(BoundQuery query, boolean merges) {
        List<BoundQuery.Output> columns = new ArrayList<>(outputs.size());
        for (BoundQuery.Output output : query.outputs()) {
            Scalar written = outputs.get(columns.size()).value().scalar();
            columns.add(
                    merges && written instanceof Variable
                            ? output
                            : output.with(JsonMarks.leaving(output.value(), written)));
        }
        return new BoundQuery(query.plan(), columns);
    }

    private void bindKeys(Window window) {
        window.partitionBy().forEach(scope::bind);
        window.orderBy().forEach(term -> scope.bind(term.expression()));
    }

    private void allow(boolean aggregates, boolean windows) {
        scope.allowsAggregates = aggregates;
        scope.allowsWindows = windows;
    }

    private Variable variableFor(SortKey key) {
        return key.value() instanceof Variable column
                ? context.variables().create(column.toString(), column.stored())
                : context.variables().create("key");
    }

    /** Adds DISTINCT and ORDER BY. */
    private BoundQuery finish(BoundQuery query, List<SortKey> keys) {
        if (keys.isEmpty() && !select.distinct()) {
            return query;
        }

        List<Scalar> sorted = SortKey.values(keys);
        BoundQuery kept = query.keeping(
                scalar -> Scalars.isCopyable(scalar) || !(select.distinct() || sorted.contains(scalar)),
                context.variables());
        Plan plan = kept.plan();
        if (select.distinct()) {
            plan = new Plan.Distinct(
                    plan,
                    Lists.map(
                            kept.outputs(),
                            output -> SortKey.ascending(
                                    output.value().scalar(), output.value().comparingCollation())));
        }
        if (!keys.isEmpty()) {
            plan = new Plan.Sort(plan, SortKey.map(keys, Scalars.replacing(query.scalars(), kept.scalars())));
        }
        return new BoundQuery(plan, kept.outputs());
    }

    private void addOutputs(Query.ResultColumn column) {
        if (column instanceof Query.Star star && select.from() instanceof From.Join) {
            Scope.requireDistinct(
                    Lists.filter(scope.fields(), field -> star.table() == null || field.belongsTo(null, star.table())));
        }
        for (BoundQuery.Output output : outputsOf(column, scope)) {
            outputs.add(output);
            aliases.add(
                    column instanceof Query.Computed computed
                            ? (computed.alias() == null
                                    ? null
                                    : computed.alias().text())
                            : output.name());
        }
    }

    /** The columns that an item of a SELECT list, or of RETURNING, stands for. */
    static List<BoundQuery.Output> outputsOf(Query.ResultColumn column, Scope scope) {
        if (column instanceof Query.Star star) {
            return expand(
                    star.table(),
                    star.excluded().isEmpty() ? scope.fields() : StarExclusion.remaining(star, scope),
                    scope);
        }
        Query.Computed computed = (Query.Computed) column;
        BoundQuery.Output output = computed.expression() instanceof Expression.Column name ? scope.resolve(name) : null;
        if (output == null) {
            String type = computed.expression() instanceof Expression.Cast cast ? cast.type() : "";
            output = new BoundQuery.Output(
                    computed.text(), scope.bind(computed.expression()), OutputColumn.Origin.ofType(type));
        }
        return List.of(
                computed.alias() == null
                        ? new BoundQuery.Output(output.name(), output.value(), output.origin(), computed.expression())
                        : new BoundQuery.Output(computed.alias().text(), output.value(), output.origin()));
    }

    private static List<BoundQuery.Output> expand(@Nullable Name table, List<Field> fields, Scope scope) {
        List<BoundQuery.Output> columns = new ArrayList<>();
        for (Field field : fields) {
            if (field.isShownByStar(table)) {
                scope.context().note(mentions -> mentions.noteField(field, table, null));
                columns.add(new BoundQuery.Output(field.name(), scope.context().read(field, table), field.origin()));
            }
        }
        if (columns.isEmpty()) {
            throw table == null ? Errors.invalid("no tables specified") : Errors.noSuchTable(table);
        }
        return columns;
    }

    /** As in SQLite, groups take their directions from an ORDER BY of as many terms, which settles its ties. */
    private List<SortKey> groupKeys(List<OrderTerm> orderBy) {
        List<SortKey> keys = new ArrayList<>();
        for (Expression expression : select.groupBy()) {
            boolean descending = orderBy.size() == select.groupBy().size()
                    && orderBy.get(keys.size()).descending();
            keys.add(groupKey(expression, descending));
        }
        return keys;
    }

    private SortKey groupKey(Expression expression, boolean descending) {
        SortKey key = term(expression, false).sortKey(new OrderTerm(expression, descending, !descending));
        if (Usage.of(key.value()).readsAny(computedAboveRows())) {
            throw Errors.invalid("aggregate functions are not allowed in the GROUP BY clause");
        }
        return key;
    }

    /** The results of the aggregates, windows and calls of grouping() so far. */
    private List<Variable> computedAboveRows() {
        List<Variable> results = new ArrayList<>(Lists.map(scope.aggregates, AggregateCall::result));
        scope.windows.forEach(window -> results.addAll(window.defines()));
        for (GroupingCall call : scope.groupingCalls) {
            results.add(call.result());
        }
        return results;
    }

    /** A term of ORDER BY or GROUP BY: a column's number, an alias, or an expression. */
    private Typed term(Expression expression, boolean aliasesFirst) {
        Expression bare = IndexBuilder.withoutCollation(expression);
        int position = QueryBinder.positionByNumber(bare, outputs.size());
        position = position < 0 && aliasesFirst ? positionByAlias(bare) : position;
        if (position < 0) {
            return aliasesFirst ? orderedExpression(expression) : scope.bind(expression);
        }
        Typed output = outputs.get(position).value();
        return expression instanceof Expression.Collate collate
                ? new Typed(
                        output.scalar(),
                        output.affinity(),
                        context.catalog().collation(collate.collation().text()),
                        true)
                : output;
    }

    /** A name that several tables have, which SQLite refuses, means the one column of that name in the SELECT list. */
    private Typed orderedExpression(Expression expression) {
        try {
            return scope.bind(expression);
        } catch (TartanException refusal) {
            if (!(expression instanceof Expression.Column bare) || bare.table() != null) {
                throw refusal;
            }
            List<BoundQuery.Output> named =
                    Lists.filter(outputs, output -> bare.name().is(output.name()));
            if (named.size() != 1 || !(named.get(0).written() instanceof Expression.Column selected)) {
                throw refusal;
            }
            return scope.bind(new Expression.Column(selected.schema(), selected.table(), bare.name()));
        }
    }

    private int positionByAlias(Expression bare) {
        for (int i = 0; i < aliases.size() && bare instanceof Expression.Column column && column.table() == null; i++) {
            if (column.name().is(aliases.get(i))) {
                if (select.columns().stream().allMatch(Query.Star.class::isInstance)) {
                    context.noteUnused(() -> scope.bind(bare));
                }
                return i;
            }
        }
        return -1;
    }

    /** The output that a term of a compound's ORDER BY names or repeats, or -1. Call it after {@link #bind}. */
    int positionOf(Expression bare) {
        int position = positionByAlias(bare);
        if (position >= 0) {
            return position;
        }
        try {
            position = Lists.map(outputs, output -> output.value().scalar())
                    .indexOf(scope.bind(bare).scalar());
            return context.isForNamesOnly() && !(bare instanceof Expression.Column) ? Math.max(0, position) : position;
        } catch (TartanException meansNothingHere) {
            return -1;
        }
    }
}
