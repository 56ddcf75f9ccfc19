package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Binds a whole query: its WITH clause, its compound operators, ORDER BY and LIMIT. */
final class QueryBinder {
    private final Query query;
    private final Context context;
    private final @Nullable Scope outer;
    private final List<SelectBinder> selects = new ArrayList<>();

    /** The terms of a compound, once it is bound. */
    private final List<BoundQuery> terms = new ArrayList<>();

    /** The columns of the last term of a compound, or row of VALUES, once it is bound. */
    private List<Typed> lastTerm = List.of();

    QueryBinder(Query query, Context context, @Nullable Scope outer) {
        this.query = query;
        this.context = context.with(query.with());
        this.outer = outer;
    }

    /** Binds a query that stands in an expression, where as in SQLite a compound compares as its last term does. */
    static BoundQuery subquery(Query query, Scope scope) {
        scope.context().refuseInSchema("subqueries");
        boolean allowedWindows = scope.allowsWindows;
        scope.allowsWindows = false;
        QueryBinder binder = new QueryBinder(query, scope.context(), scope);
        BoundQuery bound = binder.bind();
        scope.allowsWindows = allowedWindows;
        return binder.lastTerm.isEmpty()
                ? bound
                : bound.retyped((i, value) -> binder.lastTerm.get(i).withScalar(value.scalar()));
    }

    BoundQuery bind() {
        if (query.compounds().isEmpty()) {
            return limited(core(query.first(), query.orderBy()));
        }
        BoundQuery compound = compound(query.compounds().size());
        List<SortKey> order = order(compound);
        Plan plan = order.isEmpty() ? compound.plan() : new Plan.Sort(compound.plan(), order);
        return limited(new BoundQuery(plan, compound.outputs()))
                .retyped((i, value) -> CompoundColumn.at(i, terms).outside(value.scalar()));
    }

    /** Each compound operator may put one more level of the plan above the core. */
    BoundQuery core(Query.Core core, List<OrderTerm> orderBy) {
        int levels = Depth.QUERY - 1 + query.compounds().size();
        context.depth().enter(levels);
        try {
            return selectOrValues(core, orderBy);
        } finally {
            context.depth().leave(levels);
        }
    }

    private BoundQuery selectOrValues(Query.Core core, List<OrderTerm> orderBy) {
        if (core instanceof Query.Values values) {
            return values.rows().size() == 1 && callsFunction(values.rows().get(0))
                    ? selectOrValues(asSelect(values.rows().get(0)), orderBy)
                    : values(values);
        }
        SelectBinder select = new SelectBinder((Query.Select) core, context, outer);
        selects.add(select);
        return select.bind(orderBy);
    }

    private static boolean callsFunction(List<Expression> row) {
        for (Expression value : row) {
            if (Expressions.any(value, Expression.Call.class::isInstance)) {
                return true;
            }
        }
        return false;
    }

    /** A single row is a SELECT without FROM, and so may use aggregates and windows. */
    private static Query.Select asSelect(List<Expression> row) {
        List<Query.ResultColumn> columns = new ArrayList<>();
        for (Expression value : row) {
            columns.add(new Query.Computed(value, Name.of("column" + (columns.size() + 1)), ""));
        }
        return Query.Select.of(columns, null);
    }

    private BoundQuery values(Query.Values values) {
        Scope scope = new Scope(context, outer, List.of());
        List<List<Typed>> rows = Lists.map(
                values.rows(),
                row -> Lists.map(row, expression -> {
                    Typed value = scope.bind(expression);
                    return JsonMarks.leaving(value, value.scalar());
                }));
        List<BoundQuery.Output> outputs = new ArrayList<>();
        for (Typed value : rows.get(0)) {
            outputs.add(new BoundQuery.Output("column" + (outputs.size() + 1), value, OutputColumn.Origin.COMPUTED));
        }
        BoundQuery first = new BoundQuery(Plan.Values.ONE_ROW, outputs);
        if (rows.size() == 1) {
            return first;
        }
        if (rows.stream().anyMatch(row -> row.size() != outputs.size())) {
            throw Errors.invalid("all VALUES must have the same number of terms");
        }
        List<Variable> variables = variablesFor(first);
        lastTerm = rows.get(rows.size() - 1);
        return first.retyped((i, value) -> value.affinity() == Affinity.NONE
                        ? value
                        : value.withAffinity(new CompoundColumn(Lists.map(rows, row -> row.get(i))).affinity()))
                .through(new Plan.Values(Lists.map(rows, Typed::scalars), variables), variables);
    }

    /** Binds the first SELECT and as many of those after it as asked. */
    BoundQuery compound(int laterTerms) {
        terms.add(core(query.first(), List.of()));
        for (Query.Compound term : query.compounds().subList(0, laterTerms)) {
            terms.add(sameWidth(terms.get(0), term));
        }
        lastTerm = Lists.map(terms.get(laterTerms).outputs(), BoundQuery.Output::value);
        BoundQuery shape =
                terms.get(0).retyped((i, value) -> CompoundColumn.at(i, terms).inside());
        List<Collation> collations =
                Lists.map(shape.outputs(), output -> output.value().collationOrBinary());
        BoundQuery result = terms.get(0);
        int next = 0;
        while (next < laterTerms) {
            Query.SetOperator operator = query.compounds().get(next).operator();
            if (operator != Query.SetOperator.UNION_ALL) {
                collations.forEach(Collation::requireKnown);
            }
            List<Plan.Branch> branches = new ArrayList<>(List.of(result.branch()));
            while (next < laterTerms && query.compounds().get(next).operator() == operator) {
                branches.add(terms.get(++next).branch());
            }
            List<Variable> variables = variablesFor(shape, branches, context);
            result = shape.through(new Plan.Compound(operator, branches, collations, variables), variables);
        }
        return result;
    }

    /** The terms that {@link #compound} has bound. */
    List<BoundQuery> terms() {
        return terms;
    }

    BoundQuery sameWidth(BoundQuery first, Query.Compound term) {
        BoundQuery bound = core(term.core(), List.of());
        if (bound.outputs().size() != first.outputs().size()) {
            throw Errors.invalid("SELECTs to the left and right of "
                    + term.operator().name().replace('_', ' ') + " do not have the same number of result columns");
        }
        return bound;
    }

    List<Variable> variablesFor(BoundQuery shape) {
        return Lists.map(shape.outputs(), output -> context.variables().create(output.name()));
    }

    /** Variables for the columns that some branches give. One that is a table's column in each needs no conversion to be compared. */
    static List<Variable> variablesFor(BoundQuery shape, List<Plan.Branch> branches, Context context) {
        List<Variable> variables = new ArrayList<>();
        for (BoundQuery.Output output : shape.outputs()) {
            List<Scalar> values = Lists.map(branches, branch -> branch.values().get(variables.size()));
            variables.add(context.variables().create(output.name(), Scalars.storedAffinity(values)));
        }
        return variables;
    }

    /** The ORDER BY of a compound, whose terms must each be one of its columns. */
    List<SortKey> order(BoundQuery compound) {
        return Lists.map(spelledOut(query.orderBy(), compound.outputs().size()), term -> {
            Expression bare = IndexBuilder.withoutCollation(term.expression());
            int position = positionByNumber(bare, compound.outputs().size());
            if (position < 0 && query.first() instanceof Query.Values && bare instanceof Expression.Column column) {
                position = Lists.map(compound.outputs(), BoundQuery.Output::name)
                        .indexOf(column.name().key());
            }
            for (int i = 0; position < 0 && i < selects.size(); i++) {
                position = selects.get(i).positionOf(bare);
            }
            if (position < 0) {
                throw Errors.invalid("ORDER BY term does not match any column in the result set");
            }
            Typed value = compound.outputs().get(position).value();
            Collation collation = term.expression() instanceof Expression.Collate collate
                    ? context.catalog().collation(collate.collation().text())
                    : value.collationOrBinary();
            return new SortKey(value.scalar(), collation.requireKnown(), term.descending(), term.nullsFirst());
        });
    }

    /** The terms of an ORDER BY, with the number of each column in the place of ALL. */
    static List<OrderTerm> spelledOut(List<OrderTerm> orderBy, int columnCount) {
        if (orderBy.size() != 1
                || !(orderBy.get(0).expression() instanceof Expression.Column column && column.isAll())) {
            return orderBy;
        }
        List<OrderTerm> terms = new ArrayList<>();
        for (int number = 1; number <= columnCount; number++) {
            terms.add(new OrderTerm(
                    new Expression.Literal(Value.of(number)),
                    orderBy.get(0).descending(),
                    orderBy.get(0).nullsFirst()));
        }
        return terms;
    }

    /** The position that a term gives by number, or -1 if it is no number. */
    static int positionByNumber(Expression term, int columnCount) {
        Expression unsigned = term;
        while (unsigned instanceof Expression.Plus || unsigned instanceof Expression.Negate) {
            unsigned = Expressions.children(unsigned).get(0);
        }
        if (!(unsigned instanceof Expression.Literal literal && literal.value() instanceof IntegerValue)) {
            return -1;
        }
        long number = requireNonNull(Constants.valueOf(term)).asLong();
        if (number != (int) number) {
            return -1;
        }
        if (number < 1 || number > columnCount) {
            throw Errors.invalid("ORDER BY or GROUP BY term out of range - should be between 1 and " + columnCount);
        }
        return (int) number - 1;
    }

    BoundQuery limited(BoundQuery input) {
        return new BoundQuery(limit(input.plan(), query.limit(), query.offset(), context), input.outputs());
    }

    static Plan limit(Plan input, @Nullable Expression count, @Nullable Expression offset, Context context) {
        if (count == null) {
            return input;
        }
        Scope scope = new Scope(context, context.triggerRows(), List.of());
        return new Plan.Limit(
                input,
                scope.bind(count).scalar(),
                offset == null
                        ? new Scalar.Constant(Value.of(0))
                        : scope.bind(offset).scalar());
    }
}
