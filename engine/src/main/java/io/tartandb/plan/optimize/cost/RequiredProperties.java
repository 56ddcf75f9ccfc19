package io.tartandb.plan.optimize.cost;

import io.tartandb.plan.Plan;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import java.util.List;
import java.util.function.BiFunction;

/**
 * What the consumer of a plan would like: rows in an order, and perhaps only the first so many. Both are wishes. A plan says how much
 * of the order it has, and must give all its rows if it is asked for them.
 */
public record RequiredProperties(List<SortKey> order, double rows) {
    public static final RequiredProperties NONE = new RequiredProperties(List.of(), Double.POSITIVE_INFINITY);
    public static final RequiredProperties ONE_ROW = new RequiredProperties(List.of(), 1);

    /** How many rows are taken to tie on the first keys of a partial sort. */
    private static final int TIED_ROWS = 16;

    /** Up to so many rows are a page, rather than a cap on a report. */
    private static final int PAGE_ROWS = 2000;

    /**
     * A plan that streams a page costs the same as its tables grow, and needs no columns to be built, where one that reads
     * everything first does neither. So it is taken even if it seems this many times dearer.
     */
    private static final int STREAMING_PREFERENCE = 16;

    public boolean stopsEarly() {
        return rows < Double.POSITIVE_INFINITY;
    }

    public RequiredProperties withOrder(List<SortKey> other) {
        return new RequiredProperties(other, rows);
    }

    public RequiredProperties withRows(double other) {
        return new RequiredProperties(order, other);
    }

    /** These properties with only the first keys of the order. */
    public RequiredProperties upTo(int keys) {
        return withOrder(order.subList(0, keys));
    }

    /** What can be asked of a plan in which some variables are not yet set. Any part of a plan may sort by the keys that it is asked for. */
    public RequiredProperties before(List<Variable> unset) {
        for (int keys = 0; keys < order.size(); keys++) {
            if (Usage.of(order.get(keys).value()).readsAny(unset)) {
                return keys == 0 ? NONE : upTo(keys);
            }
        }
        return this;
    }

    public boolean isMetBy(Order given) {
        return given.keys() >= order.size();
    }

    /** How much of the order there is in rows that are sorted by some keys. */
    public Order within(List<SortKey> keys) {
        int common = 0;
        while (common < Math.min(order.size(), keys.size()) && order.get(common).equals(keys.get(common))) {
            common++;
        }
        return Order.of(common);
    }

    /** What plans are compared by: the cost of getting these properties from one, by sorting if need be. */
    public double costOf(Planned planned) {
        return costOf(planned.cost(), planned.rows(), planned.order());
    }

    public double costOf(Cost cost, double planRows, Order given) {
        Cost sorted = sortedCost(cost, planRows, given);
        double streamed = sorted.ofFirst(rows, planRows) - sorted.startup();
        return sorted.startup() + (rows <= PAGE_ROWS ? streamed / STREAMING_PREFERENCE : streamed);
    }

    /** The plan, with whatever sort it needs to have the order. */
    public Planned enforcedOn(Planned planned) {
        if (isMetBy(planned.order())) {
            return planned;
        }
        return new Planned(
                new Plan.Sort(planned.plan(), order, presorted(planned.order())),
                planned.rows(),
                sortedCost(planned.cost(), planned.rows(), planned.order()),
                Order.of(order.size()));
    }

    /** A partial sort pays only by stopping early. */
    private int presorted(Order given) {
        return stopsEarly() ? given.keys() : 0;
    }

    private Cost sortedCost(Cost cost, double planRows, Order given) {
        if (isMetBy(given)) {
            return cost;
        }
        return presorted(given) > 0
                ? cost.plus(planRows * Costs.sortPerRow(TIED_ROWS))
                : cost.plus(planRows * Costs.sortPerRow(Math.min(rows, planRows)))
                        .blocking();
    }

    /** A choice between two plans, with the estimates of the second, and as much of the order as either has. */
    public Planned choice(Planned first, Planned second, BiFunction<Plan, Plan, Plan> node) {
        RequiredProperties common =
                upTo(Math.max(first.order().keys(), second.order().keys()));
        Planned usual = common.enforcedOn(second);
        return usual.as(node.apply(common.enforcedOn(first).plan(), usual.plan()))
                .with(new Order(
                        common.order.size(),
                        first.order().strict() && second.order().strict()));
    }
}
