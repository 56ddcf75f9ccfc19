package io.tartandb.plan.optimize.rule;

import io.tartandb.function.Trait;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.ExpectedRows;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Usage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes down a plan to rewrite its joins, knowing of each what is read above it, and whether a row that comes twice counts there. */
final class JoinRewriter {
    interface Rule {
        /** Whether it could apply to a join. */
        boolean concerns(Plan.Join join);

        /** What takes the place of a join of which nothing on the right is read, or null to leave it. */
        @Nullable
        Plan unreadRight(Plan.Join join, boolean duplicatesCount);
    }

    private final Rule rule;
    private final ExpectedRows estimates;

    JoinRewriter(Rule rule, ExpectedRows estimates) {
        this.rule = rule;
        this.estimates = estimates;
    }

    Plan rewrite(Plan plan, BitSet needed, boolean duplicatesCount) {
        if (!hasJoin(plan) || plan instanceof Plan.Recursion) {
            return plan;
        }
        Plan replacement = plan instanceof Plan.Join join
                        && rule.concerns(join)
                        && join.right().neededOutputs(needed).isEmpty()
                ? rule.unreadRight(join, duplicatesCount)
                : null;
        if (replacement != null) {
            return rewrite(replacement, needed, duplicatesCount);
        }
        // What is not needed goes too, since it may read what is dropped.
        Plan pruned = plan instanceof Plan.Project project
                ? project.keeping(needed)
                : plan instanceof Plan.Compound compound ? compound.keeping(needed) : plan;
        List<Plan> inputs = new ArrayList<>();
        for (Plan input : pruned.inputs()) {
            inputs.add(rewrite(
                    input,
                    Usage.neededOfInput(pruned, inputs.size(), needed),
                    countsDuplicates(plan, duplicatesCount)));
        }
        return estimates.replacing(plan, pruned.withInputs(inputs));
    }

    private boolean hasJoin(Plan plan) {
        for (Plan input : plan.inputs()) {
            if (hasJoin(input)) {
                return true;
            }
        }
        return plan instanceof Plan.Join join && rule.concerns(join);
    }

    /** Whether a node gives the same however often each of its input's rows comes. */
    static boolean dropsDuplicates(Plan plan) {
        if (!(plan instanceof Plan.Aggregate aggregate)) {
            return plan instanceof Plan.Distinct;
        }
        for (AggregateCall call : aggregate.calls()) {
            if (!call.function().has(Trait.CHOOSES_LEAST | Trait.CHOOSES_GREATEST)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a row that comes twice from a node's input makes a difference, given whether one from the node does. */
    private static boolean countsDuplicates(Plan plan, boolean countedAbove) {
        if (dropsDuplicates(plan)) {
            return Usage.of(plan, List.of()).isVolatile();
        }
        return countedAbove
                || !(plan instanceof Plan.Filter
                        || plan instanceof Plan.Project
                        || plan instanceof Plan.Join
                        || plan instanceof Physical.Choice);
    }
}
