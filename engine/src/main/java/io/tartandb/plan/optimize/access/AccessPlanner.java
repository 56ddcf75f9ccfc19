package io.tartandb.plan.optimize.access;

import io.tartandb.jit.NotInlined;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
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
import io.tartandb.plan.optimize.rule.PropagateConstants;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses how to find the rows of one table that meet some conditions. */
public final class AccessPlanner {
    /** A table this small is as quick to read through an index as to sort, and the index breaks ties as in SQLite. */
    private static final int FEW_ROWS = 32;

    /** A merge of seeks is sure to be short, so it is taken even where a single path seems this many times cheaper. */
    private static final int MERGE_PREFERENCE = 4;

    private static final int MAX_ASSUMPTIONS = 6;

    private final Statistics statistics;
    private final Selectivity selectivity;
    private final ListCosts lists;
    private final Plan.Scan scan;

    public AccessPlanner(Statistics statistics, Selectivity selectivity, ListCosts lists, Plan.Scan scan) {
        this.statistics = statistics;
        this.selectivity = selectivity;
        this.lists = lists;
        this.scan = scan;
    }

    /** The best way, or the scan itself at an impossible cost if INDEXED BY leaves none. */
    @NotInlined
    public Planned plan(List<Scalar> conditions, RequiredProperties required) {
        Candidates candidates = candidates(PropagateConstants.apply(conditions, scan), required);
        if (candidates.all.size() == 1 && candidates.all.get(0).certain()) {
            return candidates.all.get(0).planned();
        }
        if (candidates.predicates.seekNullWhereNoneCanBe() && !scan.indexRequired()) {
            return new Planned(
                    new Plan.Values(List.of(), scan.defines()),
                    0,
                    Cost.of(0),
                    new Order(required.order().size(), true));
        }
        Planned planned = choose(candidates);
        List<Assumption> assumptions = Assumption.allOf(candidates.predicates);
        return assumptions.isEmpty() || !candidates.predicates.allowAlternatives()
                ? planned
                : withAssumptions(planned, assumptions, required);
    }

    private Candidates candidates(List<Scalar> conditions, RequiredProperties required) {
        return new Candidates(new Predicates(scan, conditions, statistics), required, statistics, selectivity, lists);
    }

    private Planned choose(Candidates candidates) {
        RequiredProperties required = candidates.required;
        Candidate best = candidates.predicates.conditions.isEmpty() && statistics.rows(scan) <= FEW_ROWS
                ? candidates.cheapest(
                        candidate -> required.isMetBy(candidate.planned().order()))
                : null;
        best = best != null ? best : candidates.cheapest(candidate -> true);
        if (best == null) {
            return new Planned(scan, candidates.rows, Cost.of(Costs.IMPOSSIBLE), Order.NONE);
        }
        Planned merged = required.stopsEarly() && !best.certain() ? cheapestMerge(candidates, best) : null;
        return merged != null ? merged : withColumnsInMind(new Hedging(candidates).of(best), candidates);
    }

    /** A path that turns out to be long gives way to a column scan when it is run, so it costs no more than one. */
    private Planned withColumnsInMind(Planned best, Candidates candidates) {
        if (best.order().keys() > 0
                || !statistics.scansByColumn(scan)
                || best.cost().total() <= candidates.columnScanCost()) {
            return best;
        }
        double total = candidates.columnScanCost();
        return best.with(new Cost(Math.min(total, best.cost().startup()), total, 0));
    }

    /** Puts the plan for each assumption that helps before the general one, the cheapest first. */
    private Planned withAssumptions(Planned general, List<Assumption> assumptions, RequiredProperties required) {
        record Case(Scalar guard, Planned planned) {}
        List<Case> cases = new ArrayList<>();
        for (Assumption assumption : assumptions) {
            Candidates candidates = candidates(assumption.conditions(), required);
            if (cases.size() < MAX_ASSUMPTIONS && candidates.all.stream().anyMatch(assumption::helps)) {
                cases.add(new Case(assumption.guard(), choose(candidates)));
            }
        }
        cases.sort(Comparator.comparingDouble(each -> -each.planned.cost().total()));
        Planned planned = general;
        for (Case each : cases) {
            planned = required.choice(
                    each.planned, planned, (first, second) -> new Physical.GuardChoice(each.guard, first, second));
        }
        return planned;
    }

    private @Nullable Planned cheapestMerge(Candidates candidates, Candidate single) {
        RequiredProperties required = candidates.required;
        Planned best = null;
        double bestCost = required.costOf(single.planned()) * MERGE_PREFERENCE + Costs.MIN_SCAN;
        for (Split split : Split.allOf(candidates.predicates, required.order())) {
            boolean served = required.isMetBy(single.planned().order())
                    && single.access().path() instanceof AccessPath.Seek
                    && single.used().containsAll(split.replaced());
            Planned merged = served || !candidates.predicates.allowAlternatives() ? null : merge(split, candidates);
            if (merged != null && required.costOf(merged) < bestCost) {
                best = merged;
                bestCost = required.costOf(merged);
            }
        }
        return best;
    }

    /** The branches of a split, merged by as much of the order as they all have, if each has a seek of its own with some of it. */
    private @Nullable Planned merge(Split split, Candidates whole) {
        RequiredProperties required = whole.required;
        List<Scalar> others = Scalars.without(whole.predicates.conditions, split.replaced());
        List<Planned> branches = new ArrayList<>();
        int sortedKeys = required.order().size();
        for (List<Scalar> own : split.branches()) {
            Candidates candidates = candidates(Lists.concat(own, others), required);
            Candidate seek = candidates.cheapest(candidate -> candidate.access().path() instanceof AccessPath.Seek
                    && !Collections.disjoint(candidate.used(), own)
                    && (candidate.certain()
                            || candidate.sortedKeys() > 0
                            || required.order().isEmpty()));
            if (seek == null) {
                return null;
            }
            sortedKeys = seek.certain() ? sortedKeys : Math.min(sortedKeys, seek.sortedKeys());
            branches.add(new Hedging(candidates).raced(seek, seek));
        }
        RequiredProperties common = required.upTo(sortedKeys);
        Cost cost = Cost.of(0);
        List<Plan> plans = new ArrayList<>();
        for (Planned branch : branches) {
            Planned sorted = common.enforcedOn(branch);
            cost = cost.plus(sorted.cost()).after(Costs.seek((double) statistics.rows(scan)));
            plans.add(sorted.plan());
        }
        Plan merged = Plan.Compound.of(plans, split.consecutive() ? List.of() : common.order());
        List<SortKey> rowid = List.of(SortKey.ascending(scan.rowid(), Collation.BINARY));
        return new Planned(
                split.disjoint() ? merged : new Plan.Distinct(merged, rowid), whole.rows, cost, Order.of(sortedKeys));
    }
}
