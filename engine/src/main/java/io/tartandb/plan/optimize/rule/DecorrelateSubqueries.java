package io.tartandb.plan.optimize.rule;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.Trait;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.predicate.Equalities;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns a subquery that aggregates the rows which equal something of the outer row into a join with all such groups.
 * The planner can then compute them in one pass, or still one at a time through an index. EXISTS is treated alike where
 * there is no index, and it would otherwise read its table for each outer row.
 *
 * <p>That computes groups which no outer row asks for, so nothing in them may fail. The overflow of a sum is put off
 * until its group is read.
 */
public final class DecorrelateSubqueries implements Rewriter {
    /** Rows for a left join, and its conditions. */
    public record Groups(Plan.Aggregate plan, List<Scalar> conditions) {}

    private final Statistics statistics;
    private final Predicate<Usage> readsOuterRows;
    private final List<Groups> found = new ArrayList<>(0);

    public DecorrelateSubqueries(Statistics statistics, Predicate<Usage> readsOuterRows) {
        this.statistics = statistics;
        this.readsOuterRows = readsOuterRows;
    }

    /** What the scalars that have been rewritten now read. */
    public List<Groups> found() {
        return found;
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (scalar instanceof Scalar.FirstRow row
                && row.plan() instanceof Plan.Aggregate aggregate
                && aggregate.input() instanceof Plan.Filter filter
                && isWorthIt(row, aggregate)) {
            return aggregated(row, aggregate, filter);
        }
        // Only an aggregate that is computed for every row is taken out, so that none is run that would not have been.
        return scalar instanceof Scalar.Compare || scalar instanceof Scalar.Binary || scalar instanceof Scalar.Coerce
                ? scalar.map(this)
                : withoutExists(scalar);
    }

    private Scalar withoutExists(Scalar scalar) {
        if (scalar instanceof Scalar.Exists exists && exists.plan() instanceof Plan.Filter filter) {
            return tested(exists, filter);
        }
        if (scalar instanceof Scalar.Unary unary) {
            return new Scalar.Unary(unary.operation(), withoutExists(unary.operand()));
        }
        if (scalar instanceof Scalar.And and) {
            return new Scalar.And(Lists.map(and.operands(), this::withoutExists));
        }
        return scalar instanceof Scalar.Or or ? new Scalar.Or(Lists.map(or.operands(), this::withoutExists)) : scalar;
    }

    private Scalar tested(Scalar.Exists exists, Plan.Filter filter) {
        Usage usage = Usage.of(exists);
        Groups groups = readsColumns(usage) && !Fallibility.mayFail(exists) ? groupsOf(filter, List.of()) : null;
        if (groups == null
                || groups.conditions.stream().anyMatch(DecorrelateSubqueries::matchesNulls)
                || groups.plan.keyVariables().stream()
                        .anyMatch(key -> usage.scans().stream().anyMatch(scan -> scan.maySeek(key)))) {
            return exists;
        }
        found.add(groups);
        return Scalars.isNotNull(groups.plan.keyVariables().get(0));
    }

    private static boolean matchesNulls(Scalar equality) {
        return !(equality instanceof Scalar.Compare compare)
                || compare.operator().comparesNulls();
    }

    private boolean readsColumns(Usage usage) {
        return !usage.isVolatile()
                && readsOuterRows.test(usage)
                && usage.scans().stream().anyMatch(statistics::scansByColumn);
    }

    @Override
    public Plan plan(Plan plan) {
        return plan;
    }

    private boolean isWorthIt(Scalar.FirstRow row, Plan.Aggregate aggregate) {
        return aggregate.keys().isEmpty()
                && aggregate.calls().stream().allMatch(DecorrelateSubqueries::canComputeUnasked)
                && !Fallibility.mayFailBeneath(aggregate)
                && !Usage.of(row.values()).readsAny(aggregate.input().outputs())
                && readsColumns(Usage.of(aggregate, row.values()));
    }

    /** Null unless the outer row is read only by equalities with different columns. */
    private @Nullable Groups groupsOf(Plan.Filter filter, List<AggregateCall> calls) {
        BitSet inner = Scalars.slotsOf(filter.outputs());
        List<Scalar> local = new ArrayList<>();
        List<Scalar> joining = new ArrayList<>();
        List<SortKey> keys = new ArrayList<>();
        for (Scalar condition : filter.conditions()) {
            Plan.LookupKey key = readsOuterRows.test(Usage.of(condition)) ? Equalities.keyOf(condition, inner) : null;
            if (key != null && key.key() instanceof Variable) {
                keys.add(SortKey.ascending(key.key(), key.collation()));
                joining.add(condition);
            } else {
                local.add(condition);
            }
        }
        // Each key goes back to the variable that it came from, where the joining conditions already look for it.
        Plan.Aggregate groups = new Plan.Aggregate(
                Plan.Filter.of(filter.input(), local),
                keys,
                Lists.map(keys, key -> (Variable) key.value()),
                Lists.map(calls, call -> mayOverflow(call) ? call.deferringOverflow() : call),
                Plan.Grouping.HASH);
        return keys.isEmpty()
                        || readsOuterRows.test(Usage.of(groups, List.of()))
                        || SortKey.values(keys).stream().distinct().count() < keys.size()
                ? null
                : new Groups(groups, joining);
    }

    private Scalar aggregated(Scalar.FirstRow row, Plan.Aggregate aggregate, Plan.Filter filter) {
        Groups groups = groupsOf(filter, aggregate.calls());
        if (groups == null) {
            return row;
        }
        found.add(groups);
        Map<Variable, Scalar> results = new HashMap<>();
        for (AggregateCall call : aggregate.calls()) {
            results.put(call.result(), resultAfterJoin(call));
        }
        Map<Variable, Scalar> values = new HashMap<>();
        for (int i = 0; i < row.variables().size(); i++) {
            values.put(row.variables().get(i), Scalars.substitute(row.values().get(i), results));
        }
        return Scalars.substitute(row.body(), values);
    }

    private static boolean canComputeUnasked(AggregateCall call) {
        return call.function().resultOfNoRows() != null
                && (mayOverflow(call)
                        || !call.function().mayFail(call.arguments().size()));
    }

    private static boolean mayOverflow(AggregateCall call) {
        return call.function().has(Trait.MAY_OVERFLOW);
    }

    /** The left join gives NULL where there is no group. */
    private static Scalar resultAfterJoin(AggregateCall call) {
        Scalar result = mayOverflow(call) ? new Scalar.CheckedSum(call.result()) : call.result();
        Value ofNoRows = requireNonNull(call.function().resultOfNoRows());
        return ofNoRows.isNull() ? result : new Scalar.Coalesce(List.of(result, new Scalar.Constant(ofNoRows)));
    }
}
