package io.tartandb.plan.optimize.rule;

import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import java.util.List;

/** Applies, throughout a bound plan and its subqueries, the rules that are always a gain and need to know nothing of what lies above. */
public final class Rules implements Rewriter {
    public static final Rules INSTANCE = new Rules();

    private Rules() {}

    @Override
    public Scalar scalar(Scalar scalar) {
        return SimplifyExists.apply(scalar).map(this);
    }

    @Override
    public Plan plan(Plan plan) {
        Plan mapped = InlineCommonTable.apply(plan).map(this);
        if (mapped instanceof Plan.Filter filter) {
            return new Plan.Filter(filter.input(), conditions(filter.conditions(), filter));
        }
        return mapped instanceof Plan.Join join
                ? new Plan.Join(join.kind(), join.left(), join.right(), conditions(join.conditions(), join))
                : mapped;
    }

    private static List<Scalar> conditions(List<Scalar> conditions, Plan node) {
        if (!anyCompound(conditions)) {
            return conditions;
        }
        List<Scalar> split = SplitSharedSubquery.apply(conditions, node);
        return Lists.map(BoundKeysets.apply(FactorDisjunctions.apply(split)), CombineEqualities::apply);
    }

    /** The rules for conditions all take apart an OR or the row of a subquery. */
    private static boolean anyCompound(List<Scalar> conditions) {
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Or || condition instanceof Scalar.FirstRow) {
                return true;
            }
        }
        return false;
    }
}
