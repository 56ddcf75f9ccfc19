package io.tartandb.plan.optimize.rule;

import io.tartandb.plan.ExpectedRows;
import io.tartandb.plan.Plan;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes a semi-join of each nested loop whose further matches would only be dropped as duplicates. It comes after the joins are
 * ordered, since a semi-join could not change sides.
 */
public final class StopAtFirstMatch implements JoinRewriter.Rule {
    private final boolean ofHashJoins;

    private StopAtFirstMatch(boolean ofHashJoins) {
        this.ofHashJoins = ofHashJoins;
    }

    /** As {@link #apply}, for the list of an IN, where even a hash join's further matches are only more to gather. */
    public static Plan applyToList(Plan plan, BitSet needed, ExpectedRows estimates) {
        return new JoinRewriter(new StopAtFirstMatch(true), estimates).rewrite(plan, needed, false);
    }

    /** {@code needed} has the slots that are read above the plan. */
    public static Plan apply(Plan plan, BitSet needed, ExpectedRows estimates) {
        return dropsAnyDuplicates(plan)
                ? new JoinRewriter(new StopAtFirstMatch(false), estimates).rewrite(plan, needed, true)
                : plan;
    }

    private static boolean dropsAnyDuplicates(Plan plan) {
        for (Plan input : plan.inputs()) {
            if (dropsAnyDuplicates(input)) {
                return true;
            }
        }
        return JoinRewriter.dropsDuplicates(plan);
    }

    @Override
    public boolean concerns(Plan.Join join) {
        return join.kind() == Plan.JoinKind.INNER && (ofHashJoins || !(join.right() instanceof Plan.Lookup));
    }

    @Override
    public @Nullable Plan unreadRight(Plan.Join join, boolean duplicatesCount) {
        return duplicatesCount ? null : new Plan.Join(Plan.JoinKind.SEMI, join.left(), join.right(), join.conditions());
    }
}
