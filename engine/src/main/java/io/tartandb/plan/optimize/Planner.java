package io.tartandb.plan.optimize;

import io.tartandb.jit.NotInlined;
import io.tartandb.plan.ExpectedRows;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.optimize.access.AccessPlanner;
import io.tartandb.plan.optimize.access.ListCosts;
import io.tartandb.plan.optimize.access.LooseScans;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.cost.Selectivity;
import io.tartandb.plan.optimize.predicate.Equalities;
import io.tartandb.plan.optimize.predicate.GroupConditions;
import io.tartandb.plan.optimize.predicate.RankLimit;
import io.tartandb.plan.optimize.rule.SortGroupsOnce;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Pushes predicates and the required order down the plan.
 *
 * <p>Each node is planned with the conditions that its rows must meet and the {@link RequiredProperties} of its
 * consumer. It hands on to its inputs those that still hold there, and applies the rest itself. Subqueries are left alone.
 */
final class Planner implements ListCosts {
    /** How many rows are expected where there is no telling. */
    private static final double SOME_ROWS = 100;

    /** A plan is tried in several ways only if no more than so many of the nodes that try theirs lie one within another. */
    private static final int MAX_RETRIED_NESTING = 3;

    final Statistics statistics;
    final Selectivity selectivity;
    private final Plan root;
    private final BitSet needed;
    private final Optimizer optimizer;
    private final ExpectedRows estimates;

    /** For a plan and its parts, where {@code needed} has the slots that are read above it. */
    Planner(Optimizer optimizer, Plan root, BitSet needed, ExpectedRows estimates) {
        this.optimizer = optimizer;
        this.estimates = estimates;
        this.statistics = optimizer.statistics;
        this.root = root;
        this.needed = needed;
        this.selectivity = new Selectivity(statistics, root);
    }

    @Override
    public @Nullable ListCost of(Scalar.InQuery in) {
        return optimizer.probes.costOf(in, this);
    }

    /** Whether anything may read a column that an aggregate takes from one row of each group. */
    boolean readsBareColumns(Plan.Aggregate aggregate) {
        BitSet read = neededOf(aggregate, root, needed);
        // One that is not in the plan has been made from a subquery, whose bare columns cannot be seen from here.
        return read == null
                ? !aggregate.keyVariables().equals(SortKey.values(aggregate.keys()))
                : !aggregate.bareColumns(read).isEmpty();
    }

    private static @Nullable BitSet neededOf(Plan.Aggregate sought, Plan plan, BitSet needed) {
        BitSet found = plan instanceof Plan.Aggregate && plan.defines().equals(sought.defines()) ? needed : null;
        for (int i = 0; i < plan.inputs().size() && found == null; i++) {
            found = neededOf(sought, plan.inputs().get(i), Usage.neededOfInput(plan, i, needed));
        }
        return found;
    }

    /** The share of their cost that the hash joins of a region are expected to keep. */
    double batchShare(JoinRegion region) {
        for (JoinRegion.Item item : region.items) {
            if (!region.isCorrelated() && readsColumns(item.plan)) {
                return Costs.BATCH_SHARE;
            }
        }
        return 1;
    }

    private boolean readsColumns(Plan plan) {
        if (plan instanceof Plan.Scan scan) {
            return statistics.scansByColumn(scan);
        }
        if (plan instanceof Plan.Shared shared) {
            optimizer.optimize(shared.table());
            return shared.table().isInColumns();
        }
        return plan.inputs().stream().anyMatch(this::readsColumns);
    }

    /** Plans the rows of a plan that meet some conditions. */
    @NotInlined
    Planned plan(Plan plan, List<Scalar> conditions, RequiredProperties required) {
        return expect(choose(plan, conditions, required));
    }

    /** Notes an estimate for EXPLAIN ANALYZE. */
    Planned expect(Planned planned) {
        expect(planned.plan(), planned.rows());
        return planned;
    }

    Plan expect(Plan plan, double rows) {
        estimates.note(plan, rows);
        return plan;
    }

    /** Whether a plan may be planned in more than one way, without the work multiplying with its depth. */
    static boolean canRetry(Plan plan) {
        return isShallow(plan, MAX_RETRIED_NESTING);
    }

    private static boolean isShallow(Plan plan, int nesting) {
        boolean plain = plan instanceof Plan.Join || plan instanceof Plan.Filter || plan instanceof Plan.Project;
        for (Plan input : plan.inputs()) {
            if ((nesting == 0 && !plain) || !isShallow(input, plain ? nesting : nesting - 1)) {
                return false;
            }
        }
        return true;
    }

    private Planned choose(Plan plan, List<Scalar> conditions, RequiredProperties required) {
        if (plan instanceof Plan.Scan scan) {
            return new AccessPlanner(statistics, selectivity, this, scan).plan(conditions, required);
        }
        if (plan instanceof Plan.SourceScan scan) {
            return SourcePlanner.plan(scan, conditions, required);
        }
        if (plan instanceof Plan.Filter filter && filter.input() instanceof Plan.Scan scan) {
            List<Scalar> all = Lists.concat(filter.conditions(), conditions);
            if (scan.period() == null && areOnlyAbout(scan, all)) {
                return plan(scan, all, required);
            }
        }
        if (plan instanceof Plan.Join join && join.kind() == Plan.JoinKind.FULL) {
            return fullJoin(join).filtered(conditions);
        }
        if (plan instanceof Plan.Filter || plan instanceof Plan.Join) {
            return new JoinOrder(this, new JoinRegion(plan, conditions, statistics), required).plan();
        }
        if (plan instanceof Plan.Stage stage) {
            return stage(stage, conditions, required);
        }
        if (plan instanceof Plan.Compound compound) {
            return new CompoundPlanner(this, compound).plan(conditions, required);
        }
        if (plan instanceof Plan.Recursion recursion) {
            return recursion(recursion).filtered(conditions);
        }
        double rows = plan instanceof Plan.Shared shared
                ? rowsOf(shared.table())
                : ((Plan.Values) plan).rows().size();
        return new Planned(plan, rows, Cost.of(rows), Order.NONE).filtered(conditions);
    }

    private double rowsOf(SharedTable table) {
        optimizer.optimize(table);
        return Math.max(1, table.expectedRows());
    }

    private Planned stage(Plan.Stage stage, List<Scalar> conditions, RequiredProperties required) {
        if (stage instanceof Plan.Project project) {
            return project(project, conditions, required);
        }
        if (stage instanceof Plan.Aggregate aggregate) {
            return new AggregatePlanner(this, aggregate).plan(conditions, required);
        }
        if (stage instanceof Plan.Sort sort) {
            return sort(sort, conditions, required);
        }
        if (stage instanceof Plan.Limit limit) {
            return limit(limit, required).filtered(conditions);
        }
        return stage instanceof Plan.Distinct distinct
                ? distinct(distinct, conditions, required)
                : window((Plan.Window) stage, conditions, required);
    }

    /** Whether each condition depends on a table's row alone, so that there is no join to look for. */
    private static boolean areOnlyAbout(Plan.Scan scan, List<Scalar> conditions) {
        BitSet row = Scalars.slotsOf(scan.outputs());
        for (Scalar condition : conditions) {
            Usage usage = Usage.of(condition);
            if (usage.hasSubquery() || usage.isVolatile() || !usage.needsAny() || !usage.needsOnly(row)) {
                return false;
            }
        }
        return true;
    }

    private Planned limit(Plan.Limit limit, RequiredProperties required) {
        double wanted = limit.rowsWanted();
        Planned input = plan(limit.input(), List.of(), RequiredProperties.NONE.withRows(wanted));
        Plan.Limit planned = new Plan.Limit(input.plan(), limit.count(), limit.offset());
        if (input.plan() instanceof Plan.SourceAccess access) {
            planned = SourcePlanner.withLimit(access, planned);
            expect(planned.input(), input.rows());
        }
        Cost cost = input.cost();
        return new Planned(
                planned,
                Math.min(wanted, input.rows()),
                new Cost(cost.startup(), cost.ofFirst(wanted, input.rows()), cost.setup()),
                limit.input() instanceof Plan.Sort sort ? required.within(sort.keys()) : Order.NONE);
    }

    private Planned distinct(Plan.Distinct distinct, List<Scalar> conditions, RequiredProperties required) {
        List<SortKey> keys = distinct.keys();
        List<Scalar> pushed = GroupConditions.among(conditions, keys, distinct.outputs());
        RequiredProperties ofInput = required.withRows(required.rows() * Costs.ROWS_PER_GROUP);
        Planned input = plan(distinct.input(), pushed, ofInput);
        Planned best = input.then(
                new Plan.Distinct(input.plan(), keys), selectivity.groups(keys, input.rows()), Costs.HASH_PROBE);
        LooseScans scans = LooseScans.over(Plan.Filter.of(distinct.input(), pushed), keys, statistics);
        Planned loose = scans == null ? null : scans.anyOfEach(keys, required);
        // How soon a plain scan meets enough values is a matter of luck, so it is taken to run to its end.
        if (loose != null
                && required.costOf(loose)
                        < required.costOf(best.with(best.cost().blocking()))) {
            best = expect(loose).then(new Plan.Distinct(loose.plan(), keys), loose.rows(), Costs.HASH_PROBE);
        }
        return expect(best).filtered(Scalars.without(conditions, pushed));
    }

    private Planned window(Plan.Window window, List<Scalar> conditions, RequiredProperties required) {
        List<Scalar> pushed = GroupConditions.among(conditions, window.partition(), window.outputs());
        List<SortKey> keys = window.keys();
        Order given = required.within(keys);
        boolean streams = required.order().isEmpty() || given.keys() > 0;
        RequiredProperties ofInput = (streams ? required : RequiredProperties.NONE).withOrder(keys);
        Planned input = plan(window.input(), pushed, ofInput);
        boolean presorted = ofInput.isMetBy(input.order())
                || (input.order().keys() > 0 && SortKey.values(keys).stream().allMatch(Scalars::isCopyable));
        input = presorted ? expect(ofInput.enforcedOn(input)) : input;
        Plan planned = new Plan.Window(
                input.plan(),
                window.partition(),
                window.order(),
                window.calls(),
                presorted ? Plan.Partitioning.STREAM : Plan.Partitioning.SORT,
                RankLimit.of(window, conditions));
        Planned windowed = presorted
                ? input.then(planned, input.rows(), Costs.HASH_PROBE).with(given)
                : input.gathered(planned, input.rows(), Costs.sortPerRow(input.rows()), given);
        return expect(windowed).filtered(Scalars.without(conditions, pushed));
    }

    private Planned recursion(Plan.Recursion recursion) {
        List<Plan> branches = Lists.map(
                recursion.inputs(),
                branch -> plan(branch, List.of(), RequiredProperties.NONE).plan());
        return new Planned(recursion.withInputs(branches), SOME_ROWS, Cost.of(SOME_ROWS * SOME_ROWS), Order.NONE);
    }

    private Planned project(Plan.Project project, List<Scalar> conditions, RequiredProperties required) {
        Predicate<Scalar> passes = condition -> !Usage.of(condition).readsAny(project.defines());
        List<Scalar> pushed = Fallibility.movable(conditions, passes);
        RequiredProperties ofInput = required.before(project.defines());
        Planned input = plan(project.input(), pushed, ofInput);
        Order given = ofInput.equals(required)
                ? input.order()
                : Order.of(input.order().keys());
        return input.as(new Plan.Project(input.plan(), project.values(), project.defines()))
                .with(given)
                .filtered(Scalars.without(conditions, pushed));
    }

    private Planned sort(Plan.Sort sort, List<Scalar> conditions, RequiredProperties required) {
        Order given = required.within(sort.keys());
        RequiredProperties ofInput =
                (required.isMetBy(given) ? required : RequiredProperties.NONE).withOrder(sort.keys());
        Planned input = plan(sort.input(), conditions, ofInput);
        if (ofInput.isMetBy(input.order())) {
            return input.with(given);
        }
        Planned sorted = ofInput.enforcedOn(input);
        Plan.Sort planned = SortGroupsOnce.apply((Plan.Sort) sorted.plan());
        expect(planned.input(), input.rows());
        return sorted.as(planned).with(given);
    }

    /** The right side of a full join is always a lookup, which can also give the rows that nothing matched. */
    private Planned fullJoin(Plan.Join join) {
        Planned left = plan(join.left(), List.of(), RequiredProperties.NONE);
        Planned right = plan(join.right(), List.of(), RequiredProperties.NONE);
        Equalities on =
                Equalities.of(join.conditions(), Scalars.slotsOf(join.right().outputs()));
        Plan lookup = new Plan.Lookup(right.plan(), on.keys(), Plan.Lookup.Build.ALL);
        return new Planned(
                new Plan.Join(Plan.JoinKind.FULL, left.plan(), lookup, on.residual()),
                left.rows() + right.rows(),
                left.cost()
                        .plus(right.cost()
                                .plus(right.rows() * Costs.HASH_INSERT)
                                .blocking()),
                Order.NONE);
    }
}
