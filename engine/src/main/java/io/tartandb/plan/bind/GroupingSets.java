package io.tartandb.plan.bind;

import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Query;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes the plan of an aggregate over grouping sets. It sets the same variables as the aggregate by all the keys would, with NULL
 * for the keys that a set lacks, and those of the calls of grouping().
 *
 * <p>The plan is a UNION ALL with an aggregate for each set, over a shared table that is computed once. If all the calls can be
 * {@linkplain Reaggregation computed in two steps}, that table holds the groups by all the keys, and otherwise the rows. A query
 * that reads an outer one's columns can have no shared table, so there each row is paired with each set instead.
 */
final class GroupingSets {
    private static final int MAX_BRANCHES = 16;
    private static final Scalar TRUE = new Scalar.Constant(Value.of(true));

    private final Plan.Aggregate finest;
    private final List<Scalar> keys;
    private final List<BitSet> sets;
    private final List<GroupingCall> groupingCalls;
    private final Variables variables;

    /** {@code terms} is null if the keys are the only set. */
    GroupingSets(
            Plan.Aggregate finest,
            @Nullable GroupingTerms terms,
            List<GroupingCall> groupingCalls,
            Variables variables) {
        this.finest = finest;
        this.keys = SortKey.values(finest.keys());
        BitSet all = new BitSet();
        all.set(0, keys.size());
        this.sets = terms == null ? List.of(all) : terms.sets();
        this.groupingCalls = groupingCalls;
        this.variables = variables;
    }

    Plan plan() {
        if (sets.size() == 1) {
            return Plan.Project.of(finest, groupingValues(sets.get(0)), groupingResults());
        }
        if (Usage.of(finest, List.of()).needsAny()) {
            return pairedWithSets();
        }
        return union(
                finest.calls().stream().allMatch(Reaggregation::suits) ? overSharedGroups() : overSharedRows(),
                Lists.concat(finest.defines(), groupingResults()));
    }

    /** Many branches make a tree, since planning one compound of aggregates takes time in the cube of its width. */
    private Plan union(List<Plan.Branch> branches, List<Variable> columns) {
        if (branches.size() <= MAX_BRANCHES) {
            return new Plan.Compound(Query.SetOperator.UNION_ALL, branches, List.of(), columns);
        }
        List<Plan.Branch> parts = new ArrayList<>();
        for (int start = 0; start < branches.size(); start += MAX_BRANCHES) {
            List<Variable> own = copiesOf(columns);
            Plan part = union(branches.subList(start, Math.min(branches.size(), start + MAX_BRANCHES)), own);
            parts.add(new Plan.Branch(part, List.copyOf(own)));
        }
        return union(parts, columns);
    }

    private List<Plan.Branch> overSharedGroups() {
        Reaggregation steps = new Reaggregation(finest.calls(), variables);
        Plan groups = new Plan.Aggregate(
                finest.input(),
                finest.keys(),
                copiesOf(finest.keyVariables()),
                steps.partialCalls(),
                Plan.Grouping.HASH);
        SharedTable table = new SharedTable("grouping sets", new Plan.Branch(groups, List.copyOf(groups.defines())));
        return Lists.map(sets, set -> {
            Plan.Shared use = use(table, groups.defines());
            List<Variable> partials =
                    use.defines().subList(keys.size(), use.defines().size());
            if (set.cardinality() == keys.size()) {
                return branch(set, use, use.defines(), steps.results(partials));
            }
            List<AggregateCall> calls = steps.mergingCalls(partials);
            return aggregate(set, use, calls, steps.results(Lists.map(calls, AggregateCall::result)));
        });
    }

    private List<Plan.Branch> overSharedRows() {
        Plan callsAlone =
                new Plan.Aggregate(Plan.Values.ONE_ROW, List.of(), List.of(), finest.calls(), Plan.Grouping.HASH);
        List<Variable> read =
                finest.input().neededOutputs(Usage.of(callsAlone, List.of()).read());
        SharedTable table = new SharedTable("grouping sets", new Plan.Branch(finest.input(), Lists.concat(keys, read)));
        return Lists.map(sets, set -> {
            Plan.Shared use = use(table, Lists.concat(finest.keyVariables(), read));
            Rewriter fromTable = renaming(
                    read, use.defines().subList(keys.size(), use.defines().size()));
            List<AggregateCall> calls =
                    Lists.map(finest.calls(), call -> call.map(fromTable).withResult(copyOf(call.result())));
            return aggregate(set, use, calls, Lists.map(calls, AggregateCall::result));
        });
    }

    private Plan.Shared use(SharedTable table, List<Variable> columns) {
        table.addUse();
        return new Plan.Shared(table, copiesOf(columns));
    }

    /** Groups a shared table, whose first columns are the keys. */
    private Plan.Branch aggregate(BitSet set, Plan.Shared use, List<AggregateCall> calls, List<Scalar> results) {
        List<Variable> grouped = copiesOf(finest.keyVariables());
        List<Integer> positions = set.stream().boxed().toList();
        Plan plan = new Plan.Aggregate(
                use,
                Lists.map(
                        positions,
                        i -> finest.keys().get(i).withValue(use.defines().get(i))),
                Lists.map(positions, grouped::get),
                calls,
                Plan.Grouping.HASH);
        return branch(set, plan, grouped, results);
    }

    private Plan.Branch branch(BitSet set, Plan plan, List<Variable> grouped, List<Scalar> results) {
        List<Scalar> values = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            values.add(set.get(i) ? grouped.get(i) : Scalar.Constant.NULL);
        }
        values.addAll(results);
        values.addAll(groupingValues(set));
        return new Plan.Branch(plan, values);
    }

    /** One aggregate over the sets and the rows. The join is an outer one, since the empty set has a group even with no rows. */
    private Plan pairedWithSets() {
        Variable number = variables.create("set");
        Variable isEmpty = variables.create("empty");
        Variable isRow = variables.create("row");
        List<Variable> hasKey = Lists.map(keys, key -> variables.create("grouped"));
        List<Variable> grouping = copiesOf(groupingResults());
        List<Variable> identity = Lists.concat(List.of(number), grouping);
        Plan pairs = new Plan.Join(
                Plan.JoinKind.LEFT,
                new Plan.Values(rowsOfSets(), Lists.concat(identity, Lists.concat(hasKey, List.of(isEmpty)))),
                new Plan.Project(finest.input(), List.of(TRUE), List.of(isRow)),
                List.of());
        List<SortKey> groupKeys = new ArrayList<>(Lists.map(identity, key -> SortKey.ascending(key, Collation.BINARY)));
        for (int i = 0; i < keys.size(); i++) {
            groupKeys.add(finest.keys()
                    .get(i)
                    .withValue(new Scalar.Case(List.of(hasKey.get(i)), List.of(keys.get(i)), Scalar.Constant.NULL)));
        }
        return new Plan.Aggregate(
                new Plan.Filter(pairs, List.of(new Scalar.Or(List.of(isEmpty, Scalars.isNotNull(isRow))))),
                groupKeys,
                Lists.concat(Lists.concat(List.of(copyOf(number)), groupingResults()), finest.keyVariables()),
                Lists.map(finest.calls(), call -> onlyWhere(isRow, call)),
                Plan.Grouping.HASH_THEN_SORT);
    }

    /** For each set: its number, its values of grouping(), whether it has each key, and whether it has none. */
    private List<List<Scalar>> rowsOfSets() {
        List<List<Scalar>> rows = new ArrayList<>();
        for (BitSet set : sets) {
            List<Scalar> row = Lists.concat(List.of(new Scalar.Constant(Value.of(rows.size()))), groupingValues(set));
            for (int i = 0; i < keys.size(); i++) {
                row.add(new Scalar.Constant(Value.of(set.get(i))));
            }
            row.add(new Scalar.Constant(Value.of(set.isEmpty())));
            rows.add(row);
        }
        return rows;
    }

    private static AggregateCall onlyWhere(Scalar condition, AggregateCall call) {
        Scalar filter = call.filter() == null ? condition : new Scalar.And(List.of(condition, call.filter()));
        return new AggregateCall(
                call.function(),
                call.arguments(),
                call.collation(),
                call.distinct(),
                call.order(),
                filter,
                false,
                call.result());
    }

    private List<Scalar> groupingValues(BitSet set) {
        return Lists.map(groupingCalls, call -> call.valueFor(set, keys));
    }

    private List<Variable> groupingResults() {
        return Lists.map(groupingCalls, GroupingCall::result);
    }

    private List<Variable> copiesOf(List<Variable> originals) {
        return Lists.map(originals, this::copyOf);
    }

    private Variable copyOf(Variable original) {
        return original.mayBeJson()
                ? variables.createResult(original.toString(), true)
                : variables.create(original.toString(), original.stored());
    }

    private static Rewriter renaming(List<Variable> from, List<Variable> to) {
        Map<Variable, Scalar> replacements = new HashMap<>();
        for (int i = 0; i < from.size(); i++) {
            replacements.put(from.get(i), to.get(i));
        }
        return new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                return Scalars.substitute(scalar, replacements);
            }

            @Override
            public Plan plan(Plan plan) {
                return plan;
            }
        };
    }
}
