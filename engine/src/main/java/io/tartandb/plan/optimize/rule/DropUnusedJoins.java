package io.tartandb.plan.optimize.rule;

import io.tartandb.plan.ExpectedRows;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.optimize.predicate.Equalities;
import io.tartandb.value.rule.Collation;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Drops each left join of which nothing is read, if it can match at most one row or duplicates make no difference. */
public final class DropUnusedJoins implements JoinRewriter.Rule {
    private DropUnusedJoins() {}

    /** {@code needed} has the slots that are read above the plan. */
    public static Plan apply(Plan plan, BitSet needed) {
        return new JoinRewriter(new DropUnusedJoins(), ExpectedRows.IGNORED).rewrite(plan, needed, true);
    }

    @Override
    public boolean concerns(Plan.Join join) {
        return join.kind() == Plan.JoinKind.LEFT;
    }

    @Override
    public @Nullable Plan unreadRight(Plan.Join join, boolean duplicatesCount) {
        return !duplicatesCount || matchesOneRow(join) ? join.left() : null;
    }

    private static boolean matchesOneRow(Plan.Join join) {
        List<Plan.LookupKey> keys = Lists.filter(
                Equalities.of(join.conditions(), Scalars.slotsOf(join.right().outputs()))
                        .keys(),
                key -> !key.nullsMatch());
        Plan right = join.right();
        while (right instanceof Plan.Filter || right instanceof Plan.Project) {
            right = right.inputs().get(0);
        }
        if (right instanceof Plan.Aggregate groups) {
            return groups.outputOrder().stream().allMatch(key -> isEquated(key.value(), key.collation(), keys));
        }
        return right instanceof Plan.Scan scan
                && scan.period() == null
                && (isEquated(scan.rowid(), Collation.BINARY, keys)
                        || scan.indexes().stream().anyMatch(index -> isEquatedKey(index, keys)));
    }

    private static boolean isEquatedKey(Plan.BoundIndex index, List<Plan.LookupKey> keys) {
        return index.index().unique()
                && index.conditions().isEmpty()
                && IntStream.range(0, index.terms().size())
                        .allMatch(i -> isEquated(
                                index.terms().get(i),
                                index.index().terms().get(i).collation(),
                                keys));
    }

    private static boolean isEquated(Scalar term, Collation collation, List<Plan.LookupKey> keys) {
        return keys.stream()
                .anyMatch(key -> key.key().equals(term) && key.collation().equals(collation));
    }
}
