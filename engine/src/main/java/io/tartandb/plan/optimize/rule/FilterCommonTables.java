package io.tartandb.plan.optimize.rule;

import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.predicate.GroupConditions;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has a common table leave out the rows that none of its uses wants. If one use asks for {@code year = 1999} and the other for
 * {@code year = 2000}, the body gets {@code year = 1999 OR year = 2000}, which the planner can take down to its tables.
 */
public final class FilterCommonTables {
    /** A use, with the conditions that its rows must meet. */
    private record Use(List<Variable> columns, List<Scalar> conditions) {}

    private final Map<SharedTable, List<Use>> uses = new LinkedHashMap<>();

    private FilterCommonTables() {}

    /** Changes the common tables that have not been planned, and all of whose uses are in a plan outside its subqueries. */
    public static void apply(Plan plan) {
        if (hasShared(plan)) {
            FilterCommonTables rule = new FilterCommonTables();
            rule.visit(plan, List.of());
            rule.uses.forEach(FilterCommonTables::filter);
        }
    }

    private static boolean hasShared(Plan plan) {
        for (Plan input : plan.inputs()) {
            if (hasShared(input)) {
                return true;
            }
        }
        return plan instanceof Plan.Shared;
    }

    private void visit(Plan plan, List<Scalar> conditions) {
        if (plan instanceof Plan.Shared shared) {
            visit(shared, conditions);
        } else if (plan instanceof Plan.Filter filter) {
            visit(filter.input(), Lists.concat(conditions, filter.conditions()));
        } else if (plan instanceof Plan.Join join && join.kind() == Plan.JoinKind.LEFT) {
            visit(join.left(), conditions);
            visit(join.right(), join.conditions());
        } else if (plan instanceof Plan.Join join
                && (join.kind() == Plan.JoinKind.INNER || join.kind() == Plan.JoinKind.CROSS)) {
            join.inputs().forEach(side -> visit(side, Lists.concat(conditions, join.conditions())));
        } else {
            plan.inputs().forEach(input -> visit(input, plan instanceof Plan.Project ? conditions : List.of()));
        }
    }

    private void visit(Plan.Shared shared, List<Scalar> conditions) {
        if (shared.table().isOptimized()) {
            return;
        }
        boolean isFirst = !uses.containsKey(shared.table());
        uses.computeIfAbsent(shared.table(), table -> new ArrayList<>()).add(new Use(shared.defines(), conditions));
        if (isFirst) {
            visit(shared.table().body().plan(), List.of());
        }
    }

    private static void filter(SharedTable table, List<Use> found) {
        Plan.Branch body = table.body();
        if (found.stream().map(Use::columns).distinct().count() != table.uses()
                || Usage.of(body.plan(), body.values()).isVolatile()) {
            return;
        }
        List<Scalar> conditions = new ArrayList<>();
        for (int column = 0; column < body.values().size(); column++) {
            Scalar wanted = wantedOf(column, body.values().get(column), found);
            if (wanted != null) {
                conditions.add(wanted);
            }
        }
        // One that can tell 1 from 1.0 would change the groups of the body, if it went beneath them.
        List<Variable> row = body.plan().outputs();
        List<SortKey> keys = Lists.map(row, variable -> SortKey.ascending(variable, Collation.BINARY));
        table.setBody(new Plan.Branch(
                Plan.Filter.of(body.plan(), GroupConditions.among(conditions, keys, row)), body.values()));
    }

    /** What the uses ask of one column, as a condition on the value that the body gives it. Null if one of them asks nothing. */
    private static @Nullable Scalar wantedOf(int column, Scalar value, List<Use> uses) {
        if (!Scalars.isCopyable(value) || Fallibility.mayFail(value)) {
            return null;
        }
        Set<Scalar> alternatives = new LinkedHashSet<>();
        for (Use use : uses) {
            Variable variable = use.columns.get(column);
            List<Scalar> own = Lists.filter(use.conditions, condition -> isOnlyAbout(variable, condition));
            if (own.isEmpty()) {
                return null;
            }
            alternatives.add(Scalars.substitute(Scalars.allOf(own), Map.of(variable, value)));
        }
        return Scalars.anyOf(List.copyOf(alternatives));
    }

    private static boolean isOnlyAbout(Variable variable, Scalar condition) {
        return Usage.of(condition).read().equals(Scalars.slotsOf(List.of(variable)))
                && Scalars.isCopyable(condition)
                && !Fallibility.mayFail(condition);
    }
}
