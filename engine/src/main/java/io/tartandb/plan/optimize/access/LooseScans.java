package io.tartandb.plan.optimize.access;

import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.cost.Selectivity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plans loose index scans, which take one row of each group and leap over the rest. They may give more rows than that, so whatever
 * makes the groups must still lie above.
 */
public final class LooseScans {
    /** In smaller groups, stepping is as quick as leaping. */
    private static final int MIN_GROUP_ROWS = 8;

    private final Statistics statistics;
    private final Predicates predicates;

    private LooseScans(Statistics statistics, Predicates predicates) {
        this.statistics = statistics;
        this.predicates = predicates;
    }

    /** For a plan that only filters one table, of which an index has all the keys. */
    public static @Nullable LooseScans over(Plan input, List<SortKey> keys, Statistics statistics) {
        List<Scalar> conditions = new ArrayList<>();
        Plan source = input;
        for (; source instanceof Plan.Filter filter; source = filter.input()) {
            conditions.addAll(0, filter.conditions());
        }
        if (!(source instanceof Plan.Scan scan)
                || scan.indexes().stream().noneMatch(index -> index.terms().containsAll(SortKey.values(keys)))) {
            return null;
        }
        Predicates predicates = new Predicates(scan, conditions, statistics);
        return predicates.allowAlternatives() ? new LooseScans(statistics, predicates) : null;
    }

    /** At least one row for each value of the keys. */
    public @Nullable Planned anyOfEach(List<SortKey> keys, RequiredProperties required) {
        // For a few groups it pays however small they are on average, since the first may be large.
        return cheapest(keys, required.stopsEarly() ? 0 : MIN_GROUP_ROWS, (seek, terms) -> {
            SeekOrder given = SeekOrder.best(seek, required.order());
            return planned(
                    seek,
                    terms,
                    given.reverse(),
                    List.of(),
                    Order.of(given.order().keys()));
        });
    }

    /** At least the row with the least or greatest value of each group, or any row if all its values are NULL. */
    public @Nullable Planned extremeOfEach(List<SortKey> keys, SortKey extreme) {
        return cheapest(keys, MIN_GROUP_ROWS, (seek, terms) -> {
            int next = SeekOrder.afterPinned(seek, terms);
            if (next == seek.terms.size() || !SeekOrder.isTerm(extreme, seek, next)) {
                return null;
            }
            List<Scalar> after = extreme.descending() ? List.of() : List.of(Scalars.isNotNull(extreme.value()));
            return planned(seek, terms, extreme.descending() != seek.isDescending(next), after, Order.NONE);
        });
    }

    /** A seek is passed over if it would have to search its groups for rows that another could go straight to. */
    private @Nullable Planned cheapest(
            List<SortKey> keys, int minGroupRows, BiFunction<SeekBuilder, Integer, @Nullable Planned> planner) {
        List<SeekBuilder> seeks = predicates.seeks(keys);
        boolean anyMayBeIndexed = seeks.stream().anyMatch(SeekBuilder::isPartial)
                || !Assumption.allOf(predicates).isEmpty();
        List<Scalar> sought =
                Lists.filter(predicates.meant, condition -> anyMayBeIndexed || condition instanceof Scalar.Or);
        seeks.stream().filter(SeekBuilder::isSelective).forEach(seek -> sought.addAll(seek.used()));
        Planned best = null;
        for (SeekBuilder seek : seeks) {
            int terms = Collections.disjoint(
                            sought, seek.access(seek.seek(false), false).conditions())
                    ? termsHolding(keys, seek)
                    : 0;
            Planned planned =
                    terms == 0 || seek.rowsPerKey(terms, statistics) < minGroupRows ? null : planner.apply(seek, terms);
            if (planned != null
                    && (best == null || planned.cost().total() < best.cost().total())) {
                best = planned;
            }
        }
        return best;
    }

    /** How many first terms of a seek's index it takes to settle all the keys, or 0 if they cannot. */
    private int termsHolding(List<SortKey> keys, SeekBuilder seek) {
        List<SortKey> open = Lists.filter(keys, key -> !predicates.pin(key.value(), key.collation()));
        int terms = 0;
        while (terms < seek.terms.size() - 1 && !open.isEmpty()) {
            int position = terms++;
            open.removeIf(key -> SeekOrder.isTerm(key, seek, position));
        }
        return open.isEmpty() && !seek.isByDigest() && seek.seek(false).prefix() == null
                ? Math.max(terms, Math.min(SeekOrder.afterPinned(seek, 0), seek.terms.size() - 1))
                : 0;
    }

    private Planned planned(SeekBuilder seek, int terms, boolean reverse, List<Scalar> after, Order order) {
        Plan.Access access = seek.access(new AccessPath.Skipping(seek.seek(reverse), terms, after), order.keys() > 0);
        double groupRows = seek.rowsPerKey(terms, statistics);
        double groups = Math.max(1, seek.rows(statistics) / groupRows);
        double tried = Math.min(groupRows, 1 / Selectivity.guess(access.conditions()));
        double perGroup = Costs.seek((double) statistics.rows(predicates.scan)) + tried * Costs.INDEXED_ROW;
        return new Planned(access, groups, Cost.of(groups * perGroup), order);
    }
}
