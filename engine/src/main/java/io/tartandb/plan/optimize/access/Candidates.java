package io.tartandb.plan.optimize.access;

import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Order;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import io.tartandb.plan.optimize.cost.Selectivity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists and costs the single accesses that find the rows which meet some conditions: seeks, and their unions and intersections. */
final class Candidates {
    final Predicates predicates;
    final Statistics statistics;
    final RequiredProperties required;
    final List<Candidate> all = new ArrayList<>();

    /** How many rows are expected to meet the conditions. */
    final double rows;

    private final ListCosts lists;
    private final Plan.Scan scan;

    Candidates(
            Predicates predicates,
            RequiredProperties required,
            Statistics statistics,
            Selectivity selectivity,
            ListCosts lists) {
        this.predicates = predicates;
        this.scan = predicates.scan;
        this.required = required;
        this.statistics = statistics;
        this.lists = lists;
        List<SeekBuilder> seeks = predicates.seeks(required.order());
        for (SeekBuilder seek : seeks) {
            if (seek.findsOneRow()) {
                this.rows = 1;
                all.add(bySeek(seek));
                return;
            }
        }
        this.rows = expectedRows(seeks, selectivity);
        for (SeekBuilder seek : seeks) {
            all.add(bySeek(seek));
            SeekBuilder skipScan = predicates.restrictions.isEmpty() ? null : seek.skipScan(statistics);
            if (skipScan != null) {
                all.add(bySeek(skipScan));
            }
            if (seek.runsQuery()) {
                addWithoutLists(seek);
            }
        }
        for (Scalar condition : predicates.meant) {
            if (condition instanceof Scalar.Or && scan.period() == null) {
                addUnion(condition);
            }
        }
        for (int i = 0; i < seeks.size() && scan.period() == null; i++) {
            for (int j = 0; j < i && !required.stopsEarly(); j++) {
                addIntersection(seeks.get(j), seeks.get(i));
            }
        }
    }

    /** How soon a plan can stop turns on this, so it must then be no more than any seek finds. */
    private double expectedRows(List<SeekBuilder> seeks, Selectivity selectivity) {
        double expected = (double) Math.max(1, statistics.rows(scan)) * selectivity.of(scan, predicates.meant);
        for (SeekBuilder seek : seeks) {
            if (required.stopsEarly() && seek.isSelective() && !seek.runsQuery()) {
                expected = Math.min(expected, seek.rows(statistics));
            }
        }
        return expected;
    }

    /** The cheapest of those that pass a test. */
    @Nullable
    Candidate cheapest(Predicate<Candidate> test) {
        Candidate best = null;
        for (Candidate candidate : all) {
            if (test.test(candidate)
                    && (best == null || required.costOf(candidate.planned()) < required.costOf(best.planned()))) {
                best = candidate;
            }
        }
        return best;
    }

    double columnScanCost() {
        return Costs.MIN_SCAN + (double) statistics.rows(scan) * Costs.BATCH_SHARE;
    }

    private Candidate bySeek(SeekBuilder seek) {
        SeekOrder given = SeekOrder.best(seek, required.order());
        if (!required.isMetBy(given.order()) && !required.stopsEarly()) {
            given = SeekOrder.best(seek, List.of());
        }
        Cost cost = withLists(Cost.of(seek.cost(statistics)), seek.used(), seek.rows(statistics));
        if (!required.isMetBy(given.order()) && given.order().keys() > 0) {
            // A partial sort reads all the rows that tie with its first.

            double tied = seek.rowsPerKey(given.terms(), statistics) * Costs.INDEXED_ROW;
            cost = new Cost(Math.min(cost.total(), cost.startup() + tied), cost.total(), 0);
        }
        Plan access = seek.access(seek.seek(given.reverse()), given.order().keys() > 0);
        return new Candidate(
                new Planned(access, rows, cost, given.order()),
                seek.used(),
                seek.isSelective(),
                seek.findsOneRowPerProbe() && !seek.runsQuery());
    }

    /** Adds a seek in the same tree that leaves to a test each subquery which need not be listed. */
    private void addWithoutLists(SeekBuilder seek) {
        List<Scalar> probed =
                Lists.filter(seek.used(), used -> used instanceof Scalar.InQuery in && lists.of(in) != null);
        SeekBuilder shorter = new SeekBuilder(new Predicates(predicates, probed), seek.index, 0);
        if (!probed.isEmpty() && shorter.isPossible()) {
            all.add(bySeek(shorter));
        }
    }

    /** A seek by a subquery's values must list them first, where a test of each row could look just for its own. */
    private Cost withLists(Cost path, List<Scalar> used, double testedRows) {
        Cost cost = path;
        for (Scalar condition : predicates.meant) {
            ListCosts.ListCost list = condition instanceof Scalar.InQuery in ? lists.of(in) : null;
            if (list != null) {
                cost = used.contains(condition)
                        ? cost.after(list.whole())
                        : cost.plus(Math.min(list.whole(), testedRows * list.probe()));
            }
        }
        return cost;
    }

    /** Adds the union of a seek for each branch of an OR, if each has one. */
    private void addUnion(Scalar or) {
        List<Scalar> others = Lists.filter(
                predicates.conditions,
                condition -> condition instanceof Scalar.Compare && Scalars.isCopyable(condition));
        List<AccessPath.Seek> parts = new ArrayList<>();
        double cost = 0;
        for (Scalar branch : Scalars.disjuncts(or)) {
            List<Scalar> own = Scalars.conjuncts(branch);
            Optional<SeekBuilder> best = new Predicates(scan, Lists.concat(own, others), statistics)
                    .seeks(List.of()).stream()
                            .filter(seek -> !Collections.disjoint(seek.used(), own))
                            .min(Comparator.comparingDouble(seek -> seek.cost(statistics)));
            if (best.isEmpty()) {
                return;
            }
            parts.add(best.get().seek(false));
            cost += best.get().cost(statistics) + best.get().rows(statistics);
        }
        addCombination(new AccessPath.Combination(parts, false), List.of(or), cost);
    }

    /** Adds the intersection of two seeks. It cannot give way to a column scan, so it must beat one from the start. */
    private void addIntersection(SeekBuilder first, SeekBuilder second) {
        if (!first.addsTo(second) || !second.addsTo(first) || first.runsQuery() || second.runsQuery()) {
            return;
        }
        double common = first.rows(statistics) * second.rows(statistics) / (double) Math.max(1, statistics.rows(scan));
        double cost = Costs.MIN_SCAN
                + first.costOfRowids(statistics)
                + second.costOfRowids(statistics)
                + common * (Costs.sortPerRow(common) + Costs.INDEXED_ROW);
        if (!statistics.scansByColumn(scan) || cost < columnScanCost()) {
            addCombination(
                    new AccessPath.Combination(List.of(first.seek(false), second.seek(false)), true),
                    Lists.concat(first.used(), second.used()),
                    cost);
        }
    }

    private void addCombination(AccessPath path, List<Scalar> used, double cost) {
        Plan access = new Plan.Access(scan, path, predicates.conditions, List.of(), false);
        Cost listed =
                withLists(Cost.of(cost), List.of(), cost / Costs.INDEXED_ROW).blocking();
        all.add(new Candidate(new Planned(access, rows, listed, Order.NONE), used, true, false));
    }
}
