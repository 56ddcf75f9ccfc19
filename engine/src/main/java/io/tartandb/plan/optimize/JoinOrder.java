package io.tartandb.plan.optimize;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Accesses;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Orders the items of a region by a beam search, which is exhaustive for a few items and stays quick for many.
 *
 * <p>A join keeps the order of its left side. While no two of those rows tie on the keys so far, the next item may supply the next keys.
 *
 * <p>Where all the rows are wanted, a further item only adds to the cost. So a greedy order bounds the search, and one that starts from
 * a key spares it every order that starts from a scan.
 */
final class JoinOrder {
    private static final int BEAM_WIDTH = 40;
    private static final int NARROW_BEAM_WIDTH = 5;
    private static final int MANY_ITEMS = 12;

    /** The beam has room for every set of so many items. With more, a bound would change which of them it keeps. */
    private static final int FEW_ITEMS = 7;

    /** A later order must be this much cheaper to win, so that near ties keep the order that was written. */
    private static final double MARGIN = 0.999;

    /** A prefix that costs this many times as much as a whole order is given up. */
    private static final double HOPELESS = 2;

    /** Continues a hopeless prefix. It never wins, but holds a place in the beam, so that ties fall as they would without a bound. */
    private static final List<JoinStep> UNPLANNED = List.of(new JoinStep(
            Plan.JoinKind.INNER,
            new Planned(Plan.Values.ONE_ROW, 1, new Cost(0, 0, Costs.IMPOSSIBLE * Costs.IMPOSSIBLE), Order.NONE),
            List.of(),
            List.of(),
            1));

    /** A join that costs less is not worth a second plan, and a second plan is always allowed to cost as much. */
    private static final double MIN_HEDGED_COST = 1000;

    private static final int MAX_HEDGES = 2;

    private record Prefix(@Nullable Prefix before, JoinStep step, long joined, double rows, Cost cost, Order order) {
        Plan plan(Planner planner) {
            return before == null ? step.first() : planner.expect(step.after(before.plan(planner)), rows);
        }

        /** Whether it is all nested loops, from one item. */
        boolean loopsFrom(long item) {
            return before == null
                    ? joined == item
                    : !(step.right().plan() instanceof Plan.Lookup) && before.loopsFrom(item);
        }
    }

    /** Its methods are spelled out, since a record's own are slow until they have been compiled. */
    private record State(long joined, int sortedKeys, boolean strict) {
        @Override
        public boolean equals(Object other) {
            return other instanceof State state
                    && joined == state.joined
                    && sortedKeys == state.sortedKeys
                    && strict == state.strict;
        }

        @Override
        public int hashCode() {
            return 31 * Long.hashCode(joined) + sortedKeys;
        }
    }

    private final Planner planner;
    private final JoinRegion region;
    private final RequiredProperties required;
    private final List<JoinSteps> items = new ArrayList<>();
    private final double runs;

    JoinOrder(Planner planner, JoinRegion region, RequiredProperties required) {
        this.planner = planner;
        this.region = region;
        this.required = required;
        this.runs = region.isCorrelated() ? Costs.REPEATS : 1;
        for (int i = 0; i < region.items.size(); i++) {
            items.add(new JoinSteps(planner, region, i));
        }
    }

    Planned plan() {
        List<Prefix> starts = starts();
        Prefix best = search(starts);
        if (best == null) {
            throw Errors.invalid("no query solution: the tables of a join depend on one another");
        }
        boolean hedges = items.size() > 1 && best.cost.setup() + best.cost.total() > MIN_HEDGED_COST;
        Planned joined = hedges ? hedged(best, starts) : planned(best);
        return joined.as(Plan.Filter.of(joined.plan(), Lists.concat(region.gates, region.confirmations)));
    }

    private Planned planned(Prefix whole) {
        return new Planned(whole.plan(planner), whole.rows, whole.cost, whole.order);
    }

    private @Nullable Prefix search(List<Prefix> starts) {
        boolean bounded = items.size() > 1 && items.size() <= FEW_ITEMS && !required.stopsEarly();
        Prefix greedy = bounded ? greedy(starts) : null;
        double bound = greedy == null || total(greedy) >= Costs.IMPOSSIBLE
                ? Double.POSITIVE_INFINITY
                : total(greedy) * HOPELESS;
        List<Prefix> beam = starts;
        for (int length = 1; length < items.size(); length++) {
            beam = longer(beam, bound);
        }
        Prefix best = null;
        for (Prefix candidate : beam) {
            best = cheaper(best, candidate);
        }
        // The beam may have lost every order that is within the bound.
        return best != null && total(best) > bound ? greedy : best;
    }

    private Prefix cheaper(@Nullable Prefix earlier, Prefix later) {
        return earlier == null || total(later) < total(earlier) * MARGIN ? later : earlier;
    }

    /** The order that takes the cheapest start, and then always the cheapest step. */
    private @Nullable Prefix greedy(List<Prefix> starts) {
        Prefix best = null;
        for (Prefix start : starts) {
            best = cheaper(best, start);
        }
        for (int length = 1; length < items.size() && best != null; length++) {
            Prefix prefix = best;
            best = null;
            for (int i = 0; i < items.size(); i++) {
                List<JoinStep> steps =
                        items.get(i).canFollow(prefix.joined) ? items.get(i).after(prefix.joined) : List.of();
                for (JoinStep step : steps) {
                    best = cheaper(best, extended(prefix, step, prefix.joined | 1L << i));
                }
            }
        }
        return best;
    }

    /**
     * How many rows a table's own conditions leave depends on their values. So a join that reads much is given a second plan, which
     * starts from such a table's seek, for the runs in which that proves to be narrow.
     */
    private Planned hedged(Prefix general, List<Prefix> starts) {
        Planned planned = planned(general);
        int hedges = 0;
        for (int i = 0; i < items.size() && hedges < MAX_HEDGES; i++) {
            long item = 1L << i;
            List<Prefix> seeks = new ArrayList<>();
            for (Prefix start : general.loopsFrom(item) ? List.<Prefix>of() : starts) {
                if (start.joined == item) {
                    addAsOneRow(start, seeks);
                }
            }
            Prefix narrow = seeks.isEmpty() || !region.allowsAlternatives() ? null : search(seeks);
            double breakEven = narrow == null
                    ? 0
                    : (Math.max(MIN_HEDGED_COST, total(general)) - narrow.cost.setup()) / narrow.cost.total();
            if (narrow != null && breakEven >= 1) {
                double tableRows = (double) Math.max(1, planner.statistics.rows((Plan.Scan) region.items.get(i).plan));
                double share = Math.min(Costs.ROW_SCAN_SHARE, breakEven / tableRows);
                planned = required.choice(
                        planned(narrow), planned, (few, many) -> new Physical.RangeChoice(share, few, many));
                hedges++;
            }
        }
        return planned;
    }

    /** Adds a start as it would be if its seek found just one row, if it has a seek in a table's current rows. */
    private void addAsOneRow(Prefix start, List<Prefix> seeks) {
        JoinStep step = start.step;
        Plan seek = step.right().plan() instanceof Physical.RangeChoice choice
                ? choice.first()
                : step.right().plan();
        if (region.items.get(Long.numberOfTrailingZeros(start.joined)).plan instanceof Plan.Scan scan
                && scan.period() == null
                && Accesses.onlyReads(seek)
                && !Accesses.leadingSeeks(seek).isEmpty()) {
            JoinStep one = new JoinStep(step.kind(), step.right().as(seek), step.conditions(), step.afterwards(), 1);
            seeks.add(new Prefix(null, one, start.joined, 1, Cost.of(Costs.INDEXED_ROW), start.order));
        }
    }

    private List<Prefix> starts() {
        List<Prefix> starts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (!items.get(i).canFollow(0)) {
                continue;
            }
            // Only when there is a single item does its first row mean the first row of the join.
            RequiredProperties own =
                    items.size() == 1 || required.order().isEmpty() ? required : RequiredProperties.NONE;
            List<JoinStep> steps = items.get(i).asFirst(own);
            for (JoinStep step : items.size() == 1 ? steps : Lists.concat(steps, inOrder(i, 0, 0))) {
                Order order = items.size() == 1 ? step.right().order() : orderAfter(new Order(0, true), step, 1L << i);
                starts.add(new Prefix(
                        null, step, 1L << i, step.fanOut(), step.right().cost(), order));
            }
        }
        return starts;
    }

    /** The steps by which an item supplies the keys that follow those which are sorted already. */
    private List<JoinStep> inOrder(int position, long joined, int sortedKeys) {
        List<SortKey> keys = new ArrayList<>();
        for (SortKey key : required.order().subList(sortedKeys, required.order().size())) {
            SortKey own = region.keyWithin(region.items.get(position), key);
            if (own == null) {
                break;
            }
            keys.add(own);
        }
        boolean useful = required.stopsEarly()
                || sortedKeys + keys.size() == required.order().size();
        return keys.isEmpty() || !useful ? List.of() : items.get(position).inOrder(joined, keys);
    }

    private Order orderAfter(Order before, JoinStep step, long joined) {
        if (required.order().isEmpty()) {
            return Order.NONE;
        }
        if (!before.strict() || step.kind() == Plan.JoinKind.SEMI || step.kind() == Plan.JoinKind.ANTI) {
            return before;
        }
        Order own = step.right().order();
        int keys = before.keys() + own.keys();
        while (own.strict()
                && keys < required.order().size()
                && isSettledBy(required.order().get(keys), joined)) {
            keys++;
        }
        return new Order(keys, own.strict() && keys < required.order().size());
    }

    private boolean isSettledBy(SortKey key, long joined) {
        BitSet slots = new BitSet();
        for (int i = 0; i < items.size(); i++) {
            if ((joined >>> i & 1) != 0) {
                slots.or(region.items.get(i).outputs);
            }
        }
        Usage usage = Usage.of(key.value());
        return !usage.isVolatile() && usage.needsOnly(slots);
    }

    /** The prefixes with one more item. None is planned for those that have already cost more than the bound. */
    private List<Prefix> longer(List<Prefix> beam, double bound) {
        Map<State, Prefix> best = new LinkedHashMap<>();
        for (Prefix prefix : beam) {
            boolean hopeless = !prefix.order.strict() && prefix.cost.setup() / runs + prefix.cost.total() > bound;
            for (int i = 0; i < items.size(); i++) {
                for (JoinStep step : stepsAfter(prefix, i, hopeless)) {
                    Prefix next = extended(prefix, step, prefix.joined | 1L << i);
                    State state = new State(next.joined, next.order.keys(), next.order.strict());
                    best.put(state, cheaper(best.get(state), next));
                }
            }
        }
        int width = items.size() > MANY_ITEMS ? NARROW_BEAM_WIDTH : BEAM_WIDTH;
        List<Prefix> longer = new ArrayList<>(best.values());
        if (longer.size() <= width) {
            return longer;
        }
        longer.sort(Comparator.comparingDouble(prefix -> total(prefix) + prefix.rows));
        return longer.subList(0, width);
    }

    private List<JoinStep> stepsAfter(Prefix prefix, int position, boolean hopeless) {
        if (!items.get(position).canFollow(prefix.joined)) {
            return List.of();
        }
        if (hopeless) {
            return UNPLANNED;
        }
        List<JoinStep> steps = items.get(position).after(prefix.joined);
        return prefix.order.strict()
                ? Lists.concat(steps, inOrder(position, prefix.joined, prefix.order.keys()))
                : steps;
    }

    private Prefix extended(Prefix prefix, JoinStep step, long joined) {
        // Even where hardly a row is expected, there may be one.
        Cost right = step.right().cost();
        Cost cost =
                prefix.cost.plus(new Cost(right.startup(), Math.max(1, prefix.rows) * right.total(), right.setup()));
        return new Prefix(
                prefix, step, joined, prefix.rows * step.fanOut(), cost, orderAfter(prefix.order, step, joined));
    }

    private double total(Prefix prefix) {
        return prefix.cost.setup() / runs + required.costOf(prefix.cost, prefix.rows, prefix.order);
    }
}
