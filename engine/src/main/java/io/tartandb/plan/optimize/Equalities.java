package io.tartandb.plan.optimize;

import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.value.rule.Comparison;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds the conditions that a hash table can answer. */
final class Equalities {
    private Equalities() {}

    /** The key of a condition that equates something of the given slots alone with something of none of them. */
    static Plan.@Nullable LookupKey keyOf(Scalar condition, BitSet keyed) {
        if (!(condition instanceof Scalar.Compare compare)
                || (compare.operator() != Comparison.EQUAL && compare.operator() != Comparison.IS)) {
            return null;
        }
        Usage left = Usage.of(compare.left());
        Usage right = Usage.of(compare.right());
        boolean leftIsKey = left.free().intersects(keyed);
        if (left.isVolatile()
                || right.isVolatile()
                || leftIsKey == right.free().intersects(keyed)
                || !(leftIsKey ? left : right).needsOnly(keyed)) {
            return null;
        }
        Scalar.Compare keyFirst = leftIsKey ? compare : compare.mirrored();
        return new Plan.LookupKey(
                keyFirst.left(), keyFirst.right(), compare.collation(), compare.operator() == Comparison.IS);
    }
}
