package io.tartandb.plan.optimize.access;

import io.tartandb.catalog.Index;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.optimize.predicate.Implication;
import io.tartandb.plan.optimize.predicate.NullRejection;
import io.tartandb.plan.optimize.predicate.PatternPrefix;
import io.tartandb.plan.optimize.predicate.Restriction;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The conditions on the rows of one table, and what they say of its terms. */
final class Predicates {
    final Plan.Scan scan;

    /** As they are to be tested. */
    final List<Scalar> conditions;

    /** The same, with each tentative one as it is meant. */
    final List<Scalar> meant;

    final List<Restriction> restrictions;
    final List<PatternPrefix> patterns;
    final Implication implication;

    Predicates(Plan.Scan scan, List<Scalar> conditions, Statistics statistics) {
        this.scan = scan;
        this.conditions = conditions;
        this.meant = Lists.map(conditions, Scalar.Tentative::unwrap);
        this.restrictions = Restriction.allOf(meant, scan);
        this.patterns = PatternPrefix.allOf(meant, scan, statistics.caseSensitiveLike());
        this.implication = new Implication(meant, restrictions);
    }

    /** The same conditions, of which some are only to be tested. */
    Predicates(Predicates all, List<Scalar> unsought) {
        this.scan = all.scan;
        this.conditions = all.conditions;
        this.meant = all.meant;
        this.restrictions = Lists.filter(all.restrictions, restriction -> !unsought.contains(restriction.condition()));
        this.patterns = all.patterns;
        this.implication = all.implication;
    }

    /**
     * A seek in each tree that has all the rows, in the order in which they win ties. Where the table itself can be scanned, that
     * beats any index of which neither the conditions nor the keys say anything, so those are left out.
     */
    List<SeekBuilder> seeks(List<SortKey> keys) {
        List<SeekBuilder> seeks = new ArrayList<>();
        boolean scansTable = false;
        if (!scan.indexRequired() && !isReadInKeyOrder()) {
            SeekBuilder byRowid = new SeekBuilder(this, null, 0);
            seeks.add(byRowid);
            if (byRowid.findsOneRow()) {
                return seeks;
            }
            scansTable = byRowid.used().isEmpty();
        }
        for (Plan.BoundIndex index : scan.indexes()) {
            if ((!scansTable || mayServe(index, keys)) && implication.holds(index.conditions())) {
                SeekBuilder seek = new SeekBuilder(this, index, 0);
                if (seek.isPossible() && (!isOfHistory(index) || seek.isSelective())) {
                    seeks.add(winsTies(seek, index.index()) ? 0 : seeks.size(), seek);
                }
            }
        }
        return seeks;
    }

    /** An index of a history is of no use for its order alone, since each entry costs a seek. */
    private boolean isOfHistory(Plan.BoundIndex index) {
        return scan.period() != null && scan.table().historyIndexOf(index.index()) != null;
    }

    private boolean mayServe(Plan.BoundIndex index, List<SortKey> keys) {
        List<Scalar> terms = index.terms();
        boolean serves = !index.conditions().isEmpty();
        for (int i = 0; i < restrictions.size() && !serves; i++) {
            serves = terms.contains(restrictions.get(i).term());
        }
        for (int i = 0; i < patterns.size() && !serves; i++) {
            serves = terms.contains(patterns.get(i).column());
        }
        for (int i = 0; i < keys.size() && !serves; i++) {
            serves = terms.contains(keys.get(i).value());
        }
        return serves;
    }

    /** A digest is the shorter way to a row, and a plain scan of a WITHOUT ROWID table follows its primary key. */
    private boolean winsTies(SeekBuilder seek, Index index) {
        return seek.isByDigest() || (scan.table().withoutRowid() && index.origin() == Index.Origin.PRIMARY_KEY);
    }

    /** Whether a plan may have alternatives, each with its own copy of the conditions. */
    boolean allowAlternatives() {
        return scan.period() == null
                && !scan.indexRequired()
                && Usage.of(conditions).isRepeatable();
    }

    /** Whether a term has one value in all the rows, by a collation, or null for a term that is never text. */
    boolean pin(Scalar term, @Nullable Collation collation) {
        for (Restriction restriction : restrictions) {
            if (restriction.pins() && restriction.restricts(term, collation)) {
                return true;
            }
        }
        return false;
    }

    boolean excludeNull(Scalar term) {
        for (Restriction restriction : restrictions) {
            if (restriction.excludesNull() && restriction.term().equals(term)) {
                return true;
            }
        }
        return isDeclaredNotNull(term)
                || (term instanceof Variable column && NullRejection.rejects(meant, List.of(column)));
    }

    boolean seekNullWhereNoneCanBe() {
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Compare compare
                    && compare.operator() == Comparison.IS
                    && Scalars.isNullConstant(compare.right())
                    && isDeclaredNotNull(compare.left())) {
                return true;
            }
        }
        return false;
    }

    /** A row's past versions may be older than the constraint. */
    boolean isDeclaredNotNull(Scalar term) {
        int position = term instanceof Variable column ? scan.row().indexOf(column) : -1;
        return position >= 0
                && (term.equals(scan.rowid())
                        || (scan.period() == null
                                && scan.table().column(position).notNull() != null));
    }

    /** A WITHOUT ROWID table is read through the index of its key, unless this connection lacks that index's collation. */
    private boolean isReadInKeyOrder() {
        return scan.table().withoutRowid()
                && scan.indexes().stream().anyMatch(index -> index.index().origin() == Index.Origin.PRIMARY_KEY);
    }
}
