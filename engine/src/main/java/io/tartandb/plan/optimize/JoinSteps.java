package io.tartandb.plan.optimize;

import io.tartandb.jit.NotInlined;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Accesses;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.cost.Selectivity;
import io.tartandb.plan.optimize.predicate.Equalities;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which an item of a region can be joined: by running it for each row, or through a hash table. */
final class JoinSteps {
    /** A plan no taller than this is planned again with the join's conditions pushed into it. */
    private static final int MAX_REPLANNED_HEIGHT = 7;

    /** A table with fewer rows may be one that is being filled, so its size is no reason to hash it. */
    private static final int MIN_HASHED_ROWS = 100;

    private static final int MAX_PAIRED_ROWS = 10_000;

    private final Planner planner;
    private final JoinRegion region;
    private final JoinRegion.Item item;
    private final long bit;
    private final List<JoinRegion.Test> tests;
    /** The items whose presence makes a difference. */
    private final long neighbours;

    private final Map<Long, List<JoinStep>> known = new HashMap<>();
    /** The latest plan of the item by itself, which most steps share, and the conditions that it tests. */
    private @Nullable Planned alone;

    private List<Scalar> aloneConditions = List.of();

    JoinSteps(Planner planner, JoinRegion region, int position) {
        this.planner = planner;
        this.region = region;
        this.item = region.items.get(position);
        this.bit = 1L << position;
        this.tests = Lists.filter(region.tests, test -> (test.items() & bit) != 0);
        long items = 0;
        for (JoinRegion.Test test : tests) {
            items |= test.items() | test.unless();
        }
        this.neighbours = items;
    }

    boolean canFollow(long joined) {
        return (joined & bit) == 0 && (item.prerequisites & ~joined) == 0;
    }

    /** The ways to read the item before all others. */
    List<JoinStep> asFirst(RequiredProperties required) {
        return steps(0, required, true);
    }

    List<JoinStep> after(long joined) {
        long relevant = joined & neighbours;
        List<JoinStep> steps = known.get(relevant);
        if (steps == null) {
            steps = steps(relevant, onlyTests() ? RequiredProperties.ONE_ROW : RequiredProperties.NONE, false);
            known.put(relevant, steps);
        }
        return steps;
    }

    /** The ways that give at least some of an order, for each row of the items that are joined. */
    List<JoinStep> inOrder(long joined, List<SortKey> order) {
        boolean possible =
                !onlyTests() && (item.plan instanceof Plan.Scan || item.plan instanceof Plan.SourceScan || replans());
        return possible
                ? Lists.filter(
                        steps(joined, new RequiredProperties(order, 1), joined == 0),
                        step -> step.right().order().keys() > 0)
                : List.of();
    }

    private boolean onlyTests() {
        return item.kind == Plan.JoinKind.SEMI || item.kind == Plan.JoinKind.ANTI;
    }

    private boolean replans() {
        return item.plan instanceof Plan.Scan
                || (isLow(item.plan, MAX_REPLANNED_HEIGHT)
                        && !Usage.of(item.plan, List.of()).isVolatile());
    }

    /** The conditions to test when the item joins some others. */
    private List<Scalar> readyAfter(long joined) {
        List<Scalar> ready = new ArrayList<>(tests.size());
        for (JoinRegion.Test test : tests) {
            if ((test.items() & ~(joined | bit)) == 0 && (test.unless() & joined) == 0) {
                ready.add(test.condition());
            }
        }
        return ready;
    }

    @NotInlined
    private List<JoinStep> steps(long joined, RequiredProperties required, boolean first) {
        List<Scalar> ready = readyAfter(joined);
        boolean inner = item.kind == Plan.JoinKind.INNER;
        List<Scalar> conditions = inner ? ready : item.on;
        List<Scalar> afterwards = inner ? List.of() : ready;
        List<Scalar> local = Fallibility.movable(conditions, this::isLocal);
        Equalities equalities = Equalities.of(Scalars.without(conditions, local), item.outputs);
        List<Scalar> residual = equalities.residual();
        List<Plan.LookupKey> keys = equalities.keys();
        boolean rerunOnly = item.lateral
                || (item.plan instanceof Plan.SourceScan scan && !scan.source().isHashable())
                || (item.plan instanceof Plan.Values values && values.rows().size() <= 1);
        boolean replans = replans();
        if (rerunOnly || (first && (keys.isEmpty() || !replans))) {
            boolean isAlone =
                    local.size() == conditions.size() && required.order().isEmpty() && !required.stopsEarly();
            Planned rerun = isAlone ? planAlone(local) : planner.plan(item.plan, conditions, required);
            return List.of(step(rerun, List.of(), afterwards, rerun.rows()));
        }
        Planned input = planAlone(local);
        List<Plan.LookupKey> narrowing = Lists.filter(keys, key -> !region.sharesValue(key.key(), joined));
        double candidates =
                input.rows() * (narrowing.isEmpty() ? 1 : planner.selectivity.ofJoin(narrowing, input.rows()));
        double matches = candidates * Selectivity.guess(residual);
        List<JoinStep> steps = new ArrayList<>(2);
        Planned rerun = replans ? planner.plan(item.plan, conditions, required) : null;
        boolean indexed = rerun != null && seeksByOuterRow(rerun.plan());
        boolean scansAgain = rerun != null && !indexed && scansWholeTable(rerun.plan());
        if (rerun != null && scansAgain && first) {
            Planned hashed = lookup(input, keys, candidates);
            steps.add(step(untilRepeated(rerun, hashed, residual, required), List.of(), afterwards, matches));
        } else if (rerun != null && (!scansAgain || (keys.isEmpty() && item.plan instanceof Plan.Scan))) {
            // However few rows are expected on the left, there may be many. So nothing is read through for each that
            // can be kept.
            steps.add(step(indexed ? untilMatched(rerun, matches) : rerun, List.of(), afterwards, matches));
        }
        if (indexed && !isWorthHashing()) {
            return steps;
        }
        if (!replans
                || !keys.isEmpty()
                || !local.isEmpty()
                || !(item.plan instanceof Plan.Scan)
                || isSmallAmongColumns(input)) {
            steps.add(step(lookup(input, keys, candidates), residual, afterwards, matches));
        }
        if (!first && planner.batchShare(region) < 1 && anyIsColumn(keys)) {
            steps.add(step(reducedLookup(input, keys, candidates), residual, afterwards, matches));
        }
        return steps;
    }

    private static boolean anyIsColumn(List<Plan.LookupKey> keys) {
        for (Plan.LookupKey key : keys) {
            if (key.key() instanceof Variable) {
                return true;
            }
        }
        return false;
    }

    /** Batches can pair their rows with a table that is kept, but not run a scan for each. */
    private boolean isSmallAmongColumns(Planned input) {
        return input.rows() <= MAX_PAIRED_ROWS && planner.batchShare(region) < 1;
    }

    /** A subquery that reads a table through for a value of the outer row may be run once, or for each of a million rows. */
    private Planned untilRepeated(Planned scan, Planned hashed, List<Scalar> residual, RequiredProperties required) {
        return region.isCorrelated() && required.order().isEmpty() && region.allowsAlternatives()
                ? scan.as(new Physical.RepeatChoice(scan.plan(), Plan.Filter.of(hashed.plan(), residual)))
                : scan;
    }

    /** A semi-join stops at its first match. */
    private Planned untilMatched(Planned rerun, double matches) {
        Cost cost = rerun.cost();
        return onlyTests()
                ? rerun.with(new Cost(
                        cost.startup(),
                        Math.min(cost.total(), Costs.INDEXED_ROW + cost.ofFirst(1, matches)),
                        cost.setup()))
                : rerun;
    }

    /**
     * Whether a hash table may beat an index that the item has. That of a subquery or a trigger may be built again for each of its runs,
     * and a table that is small now may be large before the statement ends.
     */
    private boolean isWorthHashing() {
        return !region.isCorrelated()
                && !(item.plan instanceof Plan.Scan scan && planner.statistics.rows(scan) < MIN_HASHED_ROWS);
    }

    private static boolean seeksByOuterRow(Plan plan) {
        if ((plan instanceof Plan.Filter filter ? filter.input() : plan) instanceof Plan.SourceAccess source) {
            return source.path().isExact()
                    && Usage.of(source.pushdown().operands()).needsAny();
        }
        for (Plan.Access access : Accesses.leadingSeeks(plan)) {
            for (AccessPath.Choices choices : access.path().seeks().get(0).equalities()) {
                if (choices.plan() == null && Usage.of(choices.values()).needsAny()) {
                    return true;
                }
            }
        }
        return false;
    }

    private Planned planAlone(List<Scalar> local) {
        if (alone == null
                || !Scalars.without(local, aloneConditions).isEmpty()
                || local.size() != aloneConditions.size()) {
            alone = planner.plan(item.plan, local, RequiredProperties.NONE);
            aloneConditions = local;
        }
        return alone;
    }

    private Planned lookup(Planned input, List<Plan.LookupKey> keys, double candidates) {
        double share = planner.batchShare(region);
        double found = onlyTests() ? Math.min(1, candidates) : candidates;
        double build = input.cost().setup() + input.cost().total() + input.rows() * Costs.HASH_INSERT * share;
        return new Planned(
                new Plan.Lookup(input.plan(), keys, Plan.Lookup.Build.ALL),
                candidates,
                new Cost(0, (Costs.HASH_PROBE + found) * share, build),
                Order.NONE);
    }

    /** Each row on the left is copied, and only the rows that it finds go into the table. */
    private static Planned reducedLookup(Planned input, List<Plan.LookupKey> keys, double candidates) {
        double perRow = Costs.HASH_INSERT + Costs.HASH_PROBE + candidates * (1 + Costs.HASH_INSERT);
        return new Planned(
                new Plan.Lookup(input.plan(), keys, Plan.Lookup.Build.REDUCED),
                candidates,
                new Cost(
                        0,
                        perRow * Costs.BATCH_SHARE,
                        input.cost().setup() + input.cost().total()),
                Order.NONE);
    }

    private JoinStep step(Planned right, List<Scalar> conditions, List<Scalar> afterwards, double matches) {
        double fanOut = switch (item.kind) {
            case INNER, CROSS -> matches;
            case LEFT, FULL -> Math.max(1, matches);
            case SEMI -> Math.min(0.9, matches);
            case ANTI -> Math.max(0.3, 1 - matches);
        };
        return new JoinStep(item.kind, right, conditions, afterwards, fanOut * Selectivity.guess(afterwards));
    }

    private static boolean scansWholeTable(Plan plan) {
        if (plan instanceof Plan.Access access) {
            return access.path() instanceof AccessPath.Seek seek && seek.isFullScan();
        }
        if (plan instanceof Physical.Choice choice) {
            return scansWholeTable(choice.second());
        }
        if (plan instanceof Plan.SourceAccess source
                && (source.scan().source() instanceof VirtualTable
                        || !source.path().isExact())) {
            return !seeksByOuterRow(source)
                    && source.scan().arguments().values().stream()
                            .noneMatch(argument -> Usage.of(argument).needsAny());
        }
        if (plan instanceof Plan.Compound) {
            return plan.inputs().stream().anyMatch(JoinSteps::scansWholeTable);
        }
        return plan instanceof Plan.Shared
                || ((plan instanceof Plan.Stage || plan instanceof Plan.Join || plan instanceof Physical.Race)
                        && !(plan instanceof Plan.Limit)
                        && scansWholeTable(plan.inputs().get(0)));
    }

    private boolean isLocal(Scalar condition) {
        Usage usage = Usage.of(condition);
        return !usage.isVolatile() && usage.needsOnly(item.outputs);
    }

    private static boolean isLow(Plan plan, int height) {
        return height > 0 && plan.inputs().stream().allMatch(input -> isLow(input, height - 1));
    }
}
