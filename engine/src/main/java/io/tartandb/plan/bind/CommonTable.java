package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.rule.Affinity;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table of a WITH clause, which is bound where it is used. */
final class CommonTable {
    /** A body with no more nodes than this may be bound afresh for each use, so that it merges with the query around it. */
    private static final int MAX_REPEATED_NODES = 60;

    private final Query.CommonTable definition;
    private final Context context;
    private boolean binding;
    /** While a recursive term is being bound, the row that it may read, once. */
    private @Nullable BoundQuery currentRow;

    /** The position of the column that each variable stands for, where a recursive term reads the table. */
    private final Map<Variable, Integer> ownColumns = new HashMap<>();

    private @Nullable SharedTable shared;
    private @Nullable BoundQuery sharedShape;
    private int levels;

    CommonTable(Query.CommonTable definition, Context context) {
        this.definition = definition;
        this.context = context;
    }

    Name name() {
        return definition.name();
    }

    BoundQuery use(@Nullable Scope outer) {
        if (binding) {
            return useWithinItself();
        }
        if (shared == null || sharedShape == null) {
            binding = true;
            try {
                levels = context.depth()
                        .measure(() -> sharedShape = bind(outer).namedAsWritten(name().text(), definition.columns()));
            } finally {
                binding = false;
            }
            if (!isWorthSharing(requireNonNull(sharedShape))) {
                return sharedShape;
            }
            shared = new SharedTable(name().text(), sharedShape.branch());
        }
        context.depth().reach(levels);
        shared.addUse();
        List<Variable> variables = QueryBinder.variablesFor(sharedShape, List.of(sharedShape.branch()), context);
        return sharedShape.through(new Plan.Shared(shared, variables), variables);
    }

    private BoundQuery useWithinItself() {
        BoundQuery row = currentRow;
        if (row == null) {
            throw Errors.invalid("circular reference: " + name());
        }
        currentRow = null;
        List<Variable> copies =
                Lists.map(row.outputs(), output -> context.variables().create(output.name()));
        for (int i = 0; i < copies.size(); i++) {
            ownColumns.put(copies.get(i), i);
        }
        return row.through(new Plan.Values(List.of(row.scalars()), copies), copies);
    }

    private boolean isWorthSharing(BoundQuery body) {
        Usage usage = Usage.of(body.plan(), body.scalars());
        if (!usage.free().isEmpty() || definition.materialization() == Query.Materialization.NOT_MATERIALIZED) {
            return false;
        }
        // A condition that reaches a virtual table may mean something else there, as one on the rank does.
        boolean isFenced =
                definition.materialization() == Query.Materialization.MATERIALIZED && usage.readsVirtualTable();
        return isFenced
                || usage.isVolatile()
                || usage.nodeCount() > MAX_REPEATED_NODES
                || !isSelectionOfJoins(body.plan());
    }

    private static boolean isSelectionOfJoins(Plan plan) {
        boolean simple = plan instanceof Plan.Scan
                || (plan instanceof Plan.SourceScan scan && scan.source() instanceof VirtualTable)
                || plan instanceof Plan.Filter
                || plan instanceof Plan.Join
                || plan instanceof Plan.Values;
        return simple && plan.inputs().stream().allMatch(CommonTable::isSelectionOfJoins);
    }

    private BoundQuery bind(@Nullable Scope outer) {
        Query query = definition.query();
        QueryBinder binder = new QueryBinder(query, context, outer);
        List<Query.Compound> terms = query.compounds();
        int firstRecursive = terms.size();
        while (firstRecursive > 0
                && isRecursive(
                        terms.get(firstRecursive - 1),
                        terms.get(terms.size() - 1).operator())) {
            firstRecursive--;
        }
        if (firstRecursive == terms.size()) {
            return binder.bind();
        }

        return bindRecursion(binder, binder.compound(firstRecursive), terms.subList(firstRecursive, terms.size()));
    }

    /**
     * The columns' affinities depend on all the terms, and the recursive terms compare by those affinities. So these are
     * bound as if the start alone decided, and once more if they turn out to contradict it.
     */
    private BoundQuery bindRecursion(QueryBinder binder, BoundQuery start, List<Query.Compound> recursive) {
        List<Variable> variables = binder.variablesFor(start);
        BoundQuery queued =
                start.through(new Plan.Recursion(List.of(start.branch()), List.of(), List.of(), variables), variables);
        BoundQuery assumed = queued.retyped(
                (i, value) -> CompoundColumn.at(i, binder.terms()).outside(value.scalar()));
        List<BoundQuery> steps = bindSteps(binder, recursive, assumed);
        List<CompoundColumn> columns = columnsOf(Lists.concat(binder.terms(), steps));
        BoundQuery table = queued.retyped((i, value) -> columns.get(i).outside(value.scalar()));
        if (!affinitiesOf(table).equals(affinitiesOf(assumed))) {
            steps = bindSteps(binder, recursive, table);
        }
        BoundQuery inside = queued.retyped((i, value) -> columns.get(i).inside().withScalar(value.scalar()));
        List<SortKey> distinct = recursive.get(0).operator() == Query.SetOperator.UNION_ALL
                ? List.of()
                : Lists.map(
                        inside.outputs(),
                        output -> SortKey.ascending(
                                output.value().scalar(), output.value().comparingCollation()));
        List<Plan.Branch> branches = Lists.map(Lists.concat(List.of(start), steps), BoundQuery::branch);
        List<SortKey> order = binder.order(inside.namedAsWritten(name().text(), definition.columns()));
        return binder.limited(
                new BoundQuery(new Plan.Recursion(branches, distinct, order, variables), table.outputs()));
    }

    private List<BoundQuery> bindSteps(QueryBinder binder, List<Query.Compound> recursive, BoundQuery table) {
        List<BoundQuery> steps = new ArrayList<>();
        for (Query.Compound term : recursive) {
            currentRow = table.namedAsWritten(name().text(), definition.columns());
            BoundQuery step = binder.sameWidth(table, term);
            if (aggregates(step.plan())) {
                throw Errors.invalid("recursive aggregate and window queries are not supported");
            }
            steps.add(step);
        }
        currentRow = null;
        return steps;
    }

    private List<CompoundColumn> columnsOf(List<BoundQuery> terms) {
        List<CompoundColumn> columns = new ArrayList<>();
        for (int i = 0; i < terms.get(0).outputs().size(); i++) {
            List<Typed> seen = new ArrayList<>();
            for (Typed value : CompoundColumn.at(i, terms).terms()) {
                seen.add(seenAfter(columns, new CompoundColumn(seen), value));
            }
            columns.add(new CompoundColumn(seen));
        }
        return columns;
    }

    /**
     * SQLite settles the columns from left to right, and each from its first term to its last. So a term that repeats a later
     * column finds no affinity there, and one that repeats its own finds what the terms before it have given.
     */
    private Typed seenAfter(List<CompoundColumn> settled, CompoundColumn soFar, Typed value) {
        Integer repeated = value.scalar() instanceof Variable variable ? ownColumns.get(variable) : null;
        if (repeated == null) {
            return value;
        }
        if (repeated > settled.size()) {
            return value.withAffinity(Affinity.NONE);
        }
        return value.withAffinity((repeated == settled.size() ? soFar : settled.get(repeated)).affinity());
    }

    private static List<Affinity> affinitiesOf(BoundQuery query) {
        return Lists.map(query.outputs(), output -> output.value().affinity());
    }

    private static boolean aggregates(Plan plan) {
        Plan top = plan;
        while (top instanceof Plan.Distinct
                || top instanceof Plan.Project
                || (top instanceof Plan.Filter filter
                        && (filter.input() instanceof Plan.Aggregate || filter.input() instanceof Plan.Window))) {
            top = top.inputs().get(0);
        }
        return top instanceof Plan.Aggregate || top instanceof Plan.Window;
    }

    private boolean isRecursive(Query.Compound term, Query.SetOperator lastOperator) {
        boolean union = lastOperator == Query.SetOperator.UNION || lastOperator == Query.SetOperator.UNION_ALL;
        return union
                && term.operator() == lastOperator
                && term.core() instanceof Query.Select select
                && select.from() != null
                && namesItself(select.from());
    }

    private boolean namesItself(From from) {
        if (from instanceof From.Join join) {
            return namesItself(join.left()) || namesItself(join.right());
        }
        if (from instanceof From.Nested nested) {
            return namesItself(nested.join());
        }
        From table = from instanceof From.Named || !(from instanceof From.TableOrQuery either) ? from : either.table();
        return table instanceof From.Named named
                && named.name().schema() == null
                && named.name().name().is(name().text());
    }
}
