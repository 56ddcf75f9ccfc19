package io.tartandb.plan.bind;

import io.tartandb.catalog.Errors;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Variable;
import java.util.BitSet;
import java.util.List;

/**
 * Makes what is computed above grouping sets read their keys, inside subqueries too. It refuses any other column of the rows,
 * since no one row stands for a group that is made from other groups.
 */
final class AboveGroups implements Rewriter {
    private final List<Scalar> keys;
    private final List<Variable> keyVariables;
    private final BitSet row;
    private int depth;

    AboveGroups(Plan.Aggregate groups) {
        this.keys = SortKey.values(groups.keys());
        this.keyVariables = groups.keyVariables();
        this.row = Scalars.slotsOf(groups.input().outputs());
    }

    @Override
    public Scalar scalar(Scalar part) {
        // A key may be a constant, and an equal one within a larger expression is not that key.
        int position = depth > 0 && part instanceof Scalar.Constant ? -1 : keys.indexOf(part);
        if (position >= 0) {
            return keyVariables.get(position);
        }
        if (part instanceof Variable column && row.get(column.slot())) {
            throw Errors.invalid("column " + column + " must be in the GROUP BY clause or in an aggregate");
        }
        depth++;
        Scalar mapped = part.map(this);
        depth--;
        return mapped;
    }

    /** A subquery's plan is rewritten, and a window's input is not. */
    @Override
    public Plan plan(Plan plan) {
        return depth == 0 ? plan : plan.map(this);
    }
}
