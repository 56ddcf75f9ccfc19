package io.tartandb.plan.optimize.access;

import static java.util.Objects.requireNonNull;

import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.optimize.cost.Costs;
import io.tartandb.plan.optimize.predicate.PatternPrefix;
import io.tartandb.plan.optimize.predicate.Restriction;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out how far one tree, a table's own or an index, can serve some restrictions, and what that costs. */
final class SeekBuilder {
    /** How many values a subquery after IN is taken to give. */
    private static final int SUBQUERY_CHOICES = 25;

    /** A skip scan is thought of only where so many rows share each value of the skipped terms. */
    private static final int MIN_ROWS_PER_SKIP = 18;

    /** A scan of a history passes the versions of other times too, which a seek in one of its indexes does not. */
    private static final int VERSIONS_PER_ROW = 3;

    final Predicates predicates;
    final Plan.@Nullable BoundIndex index;

    /** Those of the index, and then the rowid. */
    final List<Scalar> terms;

    private final Plan.Scan scan;
    private final @Nullable KeyedMethod method;
    private final boolean byDigest;
    private final int skipped;
    private final List<AccessPath.Choices> equalities = new ArrayList<>(2);
    private final List<Scalar> used = new ArrayList<>(2);

    /** The conditions that the seek makes true, and parts of them that it makes true where they count. */
    private final List<Scalar> ensured = new ArrayList<>(2);

    /** Whether each of the equalities has one value, whether any finds NULLs, and whether any takes its values from a subquery. */
    private boolean single = true;

    private boolean findsNulls;
    private boolean runsQuery;

    private @Nullable Restriction low;
    private @Nullable Restriction high;
    private AccessPath.@Nullable Bound lowBound;
    private AccessPath.@Nullable Bound highBound;
    private AccessPath.@Nullable Prefix prefix;

    /** It goes through each value of the first {@code skipped} terms, to use the restrictions on the next. */
    SeekBuilder(Predicates predicates, Plan.@Nullable BoundIndex index, int skipped) {
        this.predicates = predicates;
        this.scan = predicates.scan;
        this.index = index;
        this.method = index == null ? null : IndexMethods.keyed(index.index());
        this.byDigest = method != null && !method.isOrdered();
        this.terms = index == null ? List.of(scan.rowid()) : Lists.concat(index.terms(), List.of(scan.rowid()));
        this.skipped = skipped;
        for (int i = 0; i < skipped; i++) {
            settle(AccessPath.Choices.ANY);
        }
        while (canNarrow() && addEquality()) {
            // Each term that is settled lets the next be used.
        }
        if (canNarrow() && !isByDigest()) {
            addRange();
        }
        if (isByDigest()) {
            ensured.clear();
        } else if (isPartial()) {
            ensured.addAll(Lists.filter(predicates.meant, requireNonNull(index).conditions()::contains));
        }
    }

    /** A skip scan of this seek's index, if its first terms have few values and only a later one is restricted. */
    @Nullable
    SeekBuilder skipScan(Statistics statistics) {
        if (index == null || isByDigest() || !used.isEmpty() || scan.period() != null) {
            return null;
        }
        // The skipped values are read from keys and encoded again, which changes nothing only under SQLite's own
        // collations.
        for (int count = 1;
                count < index.terms().size()
                        && requireNonNull(collation(count - 1)).isCore();
                count++) {
            SeekBuilder skipping = new SeekBuilder(predicates, index, count);
            if (skipping.isSelective() && !skipping.used.isEmpty()) {
                return rowsPerKey(count, statistics) >= MIN_ROWS_PER_SKIP ? skipping : null;
            }
        }
        return null;
    }

    boolean isByDigest() {
        return byDigest;
    }

    boolean isPartial() {
        return index != null && !index.conditions().isEmpty();
    }

    private boolean canNarrow() {
        return equalities.size() < terms.size() - (isByDigest() ? 1 : 0) && !findsOneRowPerProbe();
    }

    /** An index of digests is of no use without a value for every term. */
    boolean isPossible() {
        return !isByDigest() || equalities.size() == terms.size() - 1;
    }

    private boolean addEquality() {
        Restriction best = null;
        for (Restriction restriction : predicates.restrictions) {
            if (restriction.choices() != null
                    && restricts(restriction, equalities.size())
                    && (best == null || (restriction.pins() && !best.pins()))) {
                best = restriction;
            }
        }
        if (best == null) {
            return false;
        }
        settle(requireNonNull(best.choices()));
        used.add(best.condition());
        if (!(best.condition() instanceof Scalar.InQuery in) || addRestOfRow(in, best)) {
            ensured.add(best.condition());
        }
        return true;
    }

    private void settle(AccessPath.Choices choices) {
        equalities.add(choices);
        single &= choices.isSingle();
        findsNulls |= choices.nullMatches();
        runsQuery |= choices.plan() != null && !(choices.plan() instanceof Plan.Values);
    }

    /** Settles the following terms by other columns of the same rows, and returns whether every column has then been used. */
    private boolean addRestOfRow(Scalar.InQuery in, Restriction first) {
        List<Restriction> columns =
                Lists.filter(predicates.restrictions, other -> other.condition().equals(in));
        columns.remove(first);
        for (int i = 0; i < columns.size() && canNarrow(); i++) {
            if (restricts(columns.get(i), equalities.size())) {
                List<Scalar> value = requireNonNull(columns.remove(i).choices()).values();
                settle(new AccessPath.Choices(AccessPath.Choices.Kind.SAME_ROW, value, null));
                i = -1;
            }
        }
        return columns.isEmpty();
    }

    /** A prefix bounds both ends, so it takes the place of a lone bound. */
    private void addRange() {
        int next = equalities.size();
        low = boundOn(next, true, predicates.restrictions);
        high = boundOn(next, false, predicates.restrictions);
        for (PatternPrefix pattern : predicates.patterns) {
            if (prefix == null && boundCount() < 2 && pattern.column().equals(terms.get(next))) {
                prefix = pattern.under(collation(next));
                if (prefix != null) {
                    used.add(pattern.condition());
                    low = null;
                    high = null;
                }
            }
        }
        lowBound = low == null ? null : use(low, true);
        highBound = high == null ? null : use(high, false);
    }

    private AccessPath.Bound use(Restriction bound, boolean lower) {
        used.add(bound.condition());
        ensured.add(bound.condition());
        return extended(bound, lower, equalities.size(), predicates.meant);
    }

    private @Nullable Restriction boundOn(int position, boolean lower, List<Restriction> restrictions) {
        Restriction best = null;
        for (Restriction restriction : restrictions) {
            if (restriction.bound(lower) != null
                    && restricts(restriction, position)
                    && (best == null || best.onlyExcludesNull())) {
                best = restriction;
            }
        }
        return best;
    }

    private int boundCount() {
        return (low == null || low.onlyExcludesNull() ? 0 : 1) + (high == null ? 0 : 1);
    }

    /**
     * A restriction's bound, carried on into the following terms. A comparison of rows is bound as {@code a >= x AND (a > x OR b > y)},
     * so among the entries where {@code a = x} it leaves {@code b > y}.
     */
    private AccessPath.Bound extended(Restriction restriction, boolean lower, int position, List<Scalar> conditions) {
        AccessPath.Bound bound = requireNonNull(restriction.bound(lower));
        if (!bound.inclusive() || position + 1 == terms.size() || scan.period() != null) {
            return bound;
        }
        boolean nextLower = lower == (isDescending(position) == isDescending(position + 1));
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Or or
                    && or.operands().size() == 2
                    && isBeyond(or.operands().get(0), bound, lower, position)) {
                List<Scalar> atBound = Scalars.conjuncts(or.operands().get(1));
                Restriction next = boundOn(position + 1, nextLower, Restriction.allOf(atBound, scan));
                if (next != null && !Fallibility.mayFail(or)) {
                    AccessPath.Bound rest = extended(next, nextLower, position + 1, atBound);
                    used.add(or);
                    // Only a lower bound leaves out the NULLs.
                    if ((nextLower || predicates.isDeclaredNotNull(next.term()))
                            && ensured.containsAll(Scalars.without(atBound, List.of(next.condition())))) {
                        ensured.add(or);
                    }
                    return new AccessPath.Bound(bound.value(), true, rest);
                }
            }
        }
        return bound;
    }

    /** Whether a condition is the strict form of a bound. */
    private boolean isBeyond(Scalar condition, AccessPath.Bound bound, boolean lower, int position) {
        Restriction strict = boundOn(position, lower, Restriction.allOf(List.of(condition), scan));
        return strict != null && new AccessPath.Bound(bound.value(), false, null).equals(strict.bound(lower));
    }

    private boolean restricts(Restriction restriction, int position) {
        return restriction.restricts(terms.get(position), collation(position));
    }

    /** Null for the rowid. */
    @Nullable
    Collation collation(int position) {
        return index == null || position == terms.size() - 1
                ? null
                : index.index().terms().get(position).collation();
    }

    boolean isDescending(int position) {
        return index != null
                && position < terms.size() - 1
                && index.index().terms().get(position).descending();
    }

    /** The conditions that narrow the seek. */
    List<Scalar> used() {
        return used;
    }

    /** Whether it is expected to leave out most rows. IS NOT NULL is not. */
    boolean isSelective() {
        return equalities.size() > skipped || boundCount() > 0 || prefix != null || isPartial();
    }

    AccessPath.Seek seek(boolean reverse) {
        return new AccessPath.Seek(index, equalities, lowBound, highBound, prefix, reverse);
    }

    /** The access that takes a path made of this seek, and tests whatever the seek does not ensure. */
    Plan.Access access(AccessPath path, boolean ordered) {
        List<Scalar> tested = Scalars.without(predicates.conditions, ensured);
        return new Plan.Access(scan, path, tested, Scalars.without(predicates.conditions, tested), ordered);
    }

    boolean findsOneRowPerProbe() {
        int open = terms.size() - equalities.size();
        return open == 0 || (open == 1 && index != null && index.index().unique() && !findsNulls);
    }

    boolean findsOneRow() {
        return single && findsOneRowPerProbe();
    }

    /** Whether some of its values come from a subquery. */
    boolean runsQuery() {
        return runsQuery;
    }

    private double probes(Statistics statistics) {
        double probes =
                skipped == 0 ? 1 : Math.max(1, (double) statistics.rows(scan) / rowsPerKey(skipped, statistics));
        for (int i = skipped; i < equalities.size(); i++) {
            AccessPath.Choices choices = equalities.get(i);
            probes *= choices.plan() == null
                    ? choices.values().size()
                    : choices.plan() instanceof Plan.Values values
                            ? values.rows().size()
                            : SUBQUERY_CHOICES;
        }
        return probes;
    }

    double rowsPerKey(int termCount, Statistics statistics) {
        return index == null || termCount == 0
                ? (double) statistics.rows(scan)
                : statistics.rowsPerKey(scan, index.index(), termCount);
    }

    double rows(Statistics statistics) {
        if (findsOneRowPerProbe()) {
            return probes(statistics);
        }
        double partial = equalities.isEmpty() && isPartial() ? 0.2 : 1;
        double inRange = prefix != null || boundCount() == 2 ? 0.02 : boundCount() == 1 ? 0.2 : 1;
        return probes(statistics) * Math.max(1, rowsPerKey(equalities.size(), statistics) * partial * inRange);
    }

    /** What it costs to list the rowids, and fetch no row. */
    double costOfRowids(Statistics statistics) {
        return costOfProbes(statistics) + rows(statistics) * Costs.INDEX_ENTRY;
    }

    private double costOfProbes(Statistics statistics) {
        double treeCost = Costs.seek((double) statistics.rows(scan));
        return probes(statistics) * (method == null ? treeCost : method.probeCost(treeCost));
    }

    /** Whether it narrows an index, and by none of the conditions that another seek uses. */
    boolean addsTo(SeekBuilder other) {
        return index != null && !used.isEmpty() && isSelective() && Collections.disjoint(used, other.used);
    }

    double cost(Statistics statistics) {
        if (findsOneRow()) {
            return Costs.seek((double) statistics.rows(scan)) + 1;
        }
        double rows = rows(statistics);
        double entries =
                isSelective() ? rows : Math.max(rows, Costs.MIN_SCAN) * (scan.period() == null ? 1 : VERSIONS_PER_ROW);
        // Of two seeks that seem as good, the one that uses more conditions will stay good as the table grows.
        return costOfProbes(statistics)
                + entries * (index == null ? 1 : Costs.INDEXED_ROW)
                + 1.0 / (1 + Math.max(used.size(), equalities.size() - skipped));
    }
}
