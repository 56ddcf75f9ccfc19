package io.tartandb.plan.optimize.access;

import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.optimize.cost.Cost;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.cost.Planned;
import io.tartandb.plan.optimize.cost.RequiredProperties;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Guards the choice of a path against estimates that are wrong for the values at hand.
 *
 * <p>An estimate is for a typical value, but one user has half the orders, and one status hardly any. So where another path could be
 * far shorter, the plan keeps it too, and finds out when it is run: by a {@link Physical.Race} against a path that is taken for its
 * order or its luck, or by a {@link Physical.RangeChoice} before reading a whole table.
 */
final class Hedging {
    private static final int MAX_RIVALS = 2;

    /** How many rows a favourite may reject before the entries of a rival that is not expected to win are counted. */
    private static final int DELAY = 32;

    /** How many entries of a rival that may well win are counted before the favourite starts. */
    private static final int HEAD_START = 64;

    /**
     * The same for a seek by key against a walk of a whole index. The walk passes {@code rows / n} entries for each one that it finds
     * among {@code n}, so even a few hundred are quicker to sort.
     */
    private static final int LONG_HEAD_START = 256;

    /** The fewest rows that a walk rejects before it gives way to a column scan. */
    private static final int MIN_PATIENCE = 2048;

    /** A seek may spend this much on a subquery before its first row, and still count as quick to start. */
    private static final double QUICK_START = 500;

    private final Candidates candidates;
    private final RequiredProperties required;
    private final Statistics statistics;
    private final Plan.Scan scan;

    Hedging(Candidates candidates) {
        this.candidates = candidates;
        this.required = candidates.required;
        this.statistics = candidates.statistics;
        this.scan = candidates.predicates.scan;
    }

    /** The plan to run, given the candidate that is expected to be the cheapest. */
    Planned of(Candidate best) {
        if (best.certain() || !candidates.predicates.allowAlternatives()) {
            return best.planned();
        }
        Candidate walk = best.sortedKeys() > 0 || !required.stopsEarly() ? best : orderedWalk();
        if (walk != null && walk.sortedKeys() > 0) {
            return raced(required.stopsEarly() ? narrowest(walk) : walk, best);
        }
        if (best.selective() && startsQuickly(best)) {
            Candidate whole = required.stopsEarly() ? null : wholeTableIfNoPrefix(best);
            return whole == null
                    ? raced(best, best)
                    : measured(best, whole).with(best.planned().cost());
        }
        Candidate seek = leastWork(other -> other.narrows() && isWorthMeasuring(other) && startsQuickly(other));
        if (!required.stopsEarly()) {
            seek = seek != null || best.selective() ? seek : leastWork(Candidate::selective);
            return seek == null ? best.planned() : measured(seek, best);
        }
        // A scan would be quick only if the rows came early.
        return seek != null && seek.selective() ? raced(seek, seek) : raced(best, best);
    }

    private Planned measured(Candidate narrow, Candidate otherwise) {
        double share = statistics.scansByColumn(scan) ? Costs.COLUMN_SCAN_SHARE : Costs.ROW_SCAN_SHARE;
        return otherwise
                .planned()
                .as(new Physical.RangeChoice(
                        share,
                        raced(narrow, narrow).plan(),
                        otherwise.access().withConditions(soughtFirst(otherwise.access()))));
    }

    private @Nullable Candidate orderedWalk() {
        Candidate full = candidates.cheapest(candidate -> candidate.sortedKeys() > 0
                && required.isMetBy(candidate.planned().order()));
        return full != null || candidates.predicates.conditions.isEmpty()
                ? full
                : candidates.cheapest(candidate -> candidate.sortedKeys() > 0);
    }

    /** A walk that seeks by more of the conditions is the safer, even where nearly all rows now meet them, as in a full queue. */
    private Candidate narrowest(Candidate walk) {
        Candidate narrower = leastWork(other -> other.selective()
                && other.sortedKeys() >= walk.sortedKeys()
                && startsQuickly(other)
                && (!walk.selective()
                        || (other.used().size() > walk.used().size()
                                && other.used().containsAll(walk.used()))));
        return narrower == null ? walk : narrower;
    }

    /** In a small table, IS NOT NULL is no reason to change the order of the rows. */
    private boolean isWorthMeasuring(Candidate candidate) {
        return candidate.selective() || statistics.rows(scan) > Costs.MIN_SCAN;
    }

    private static boolean startsQuickly(Candidate candidate) {
        return listingCost(candidate) <= QUICK_START;
    }

    /** What a seek spends on the subqueries whose values it looks for. */
    private static double listingCost(Candidate candidate) {
        for (Scalar condition : candidate.used()) {
            if (condition instanceof Scalar.InQuery) {
                return candidate.planned().cost().startup();
            }
        }
        return 0;
    }

    /** A pattern that is not known yet may start with a wildcard, and its seek would then fetch every row. */
    private @Nullable Candidate wholeTableIfNoPrefix(Candidate seek) {
        boolean byUnknownPattern = seek.access().path() instanceof AccessPath.Seek path
                && path.equalities().isEmpty()
                && path.prefix() != null
                && Usage.of(path.prefix().text()).hasParameter();
        return byUnknownPattern ? leastWork(candidate -> !candidate.narrows()) : null;
    }

    private @Nullable Candidate leastWork(Predicate<Candidate> test) {
        List<Candidate> passed = byWork(test);
        return passed.isEmpty() ? null : passed.get(0);
    }

    private List<Candidate> byWork(Predicate<Candidate> test) {
        List<Candidate> passed = Lists.filter(candidates.all, test);
        passed.sort(Comparator.comparingDouble(
                candidate -> candidate.planned().cost().total()));
        return passed;
    }

    /** A favourite, in a race with the paths that could be shorter. The estimates are those of the expected winner. */
    Planned raced(Candidate favourite, Candidate expected) {
        Plan.Access access = favourite.access();
        if (access.conditions().isEmpty() || favourite.certain() || !(access.path() instanceof AccessPath.Seek)) {
            return favourite.planned();
        }
        RequiredProperties kept = required.upTo(favourite.sortedKeys());
        List<Physical.Rival> rivals = new ArrayList<>();
        Cost cost = favourite.planned().cost();
        for (Candidate rival : byWork(other -> other.narrowsBeyond(favourite) && isWorthMeasuring(other))) {
            if (rivals.size() < MAX_RIVALS && !rival.equals(favourite)) {
                Planned sorted =
                        kept.enforcedOn(rival.planned().as(rival.access().withConditions(soughtFirst(rival.access()))));
                rivals.add(entered(sorted.plan(), rival, favourite, expected));
                cost = rival.equals(expected) ? sorted.cost() : bounded(cost, sorted.cost());
            }
        }
        if (rivals.isEmpty() && !favourite.selective() && access.ordered() && required.stopsEarly()) {
            addColumnScan(kept, rivals);
        }
        return rivals.isEmpty()
                ? favourite.planned()
                : favourite
                        .planned()
                        .as(new Physical.Race(access.withConditions(List.of()), soughtFirst(access), rivals))
                        .with(cost);
    }

    /** In all but a small table, the start does not depend on LIMIT or OFFSET, so that all pages of a query break their ties alike. */
    private Physical.Rival entered(Plan plan, Candidate rival, Candidate favourite, Candidate expected) {
        if (!startsQuickly(rival)) {
            return new Physical.Rival(plan, 0, (long) (listingCost(rival) / Costs.INDEXED_ROW));
        }
        if (favourite.sortedKeys() > 0 && required.stopsEarly() && statistics.rows(scan) > Costs.MIN_SCAN) {
            boolean byKey = rival.access().path() instanceof AccessPath.Seek seek
                    && !seek.equalities().isEmpty();
            return new Physical.Rival(plan, byKey && !favourite.selective() ? LONG_HEAD_START : HEAD_START, 0);
        }
        return rival.equals(expected) ? new Physical.Rival(plan, HEAD_START, 0) : new Physical.Rival(plan, 0, DELAY);
    }

    /**
     * An access's conditions, with those first that another path would have sought by. One that may fail is then not shown a row
     * which that path would have kept from it.
     */
    private List<Scalar> soughtFirst(Plan.Access access) {
        if (!Fallibility.anyMayFail(access.conditions())) {
            return access.conditions();
        }
        List<Scalar> sought = Lists.filter(
                access.conditions(),
                condition -> !Fallibility.mayFail(condition)
                        && candidates.all.stream()
                                .anyMatch(other -> other.used().contains(condition)
                                        || other.access().ensured().contains(condition)));
        return Lists.concat(sought, Scalars.without(access.conditions(), sought));
    }

    /** A race costs no more than a small multiple of any rival. */
    private static Cost bounded(Cost race, Cost rival) {
        double total = Math.min(race.total(), 2 * rival.total());
        return new Cost(Math.min(race.startup(), total), total, race.setup());
    }

    private void addColumnScan(RequiredProperties kept, List<Physical.Rival> rivals) {
        if (statistics.scansByColumn(scan) && !scan.table().withoutRowid()) {
            Plan whole = new Plan.Access(
                    scan, AccessPath.Seek.WHOLE_TABLE, candidates.predicates.conditions, List.of(), false);
            long patience = (long) Math.max(MIN_PATIENCE, candidates.columnScanCost() / Costs.INDEXED_ROW);
            rivals.add(new Physical.Rival(new Plan.Sort(whole, kept.order()), 0, patience));
        }
    }
}
