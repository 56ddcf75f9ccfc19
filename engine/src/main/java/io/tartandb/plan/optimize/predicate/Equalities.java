package io.tartandb.plan.optimize.predicate;

import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of a join, divided for a hash table.
 *
 * @param residual those that are left to test on each pair of rows that the keys bring together
 */
public record Equalities(List<Plan.LookupKey> keys, List<Scalar> residual) {
    /** A hash table computes its keys for every row, so an equality that may fail is only a tentative key. */
    public static Equalities of(List<Scalar> conditions, BitSet keyed) {
        Equalities divided = new Equalities(new ArrayList<>(), new ArrayList<>());
        for (Scalar condition : conditions) {
            boolean testedTwice = Fallibility.canBeTentative(condition);
            Plan.LookupKey key = keyOf(testedTwice ? new Scalar.Tentative(condition) : condition, keyed);
            if (key != null) {
                divided.keys.add(key);
            }
            if (key == null || testedTwice) {
                divided.residual.add(condition);
            }
        }
        return divided;
    }

    /** The key of a condition that equates something of the given slots alone with something of none of them. */
    public static Plan.@Nullable LookupKey keyOf(Scalar condition, BitSet keyed) {
        if (!(Scalar.Tentative.unwrap(condition) instanceof Scalar.Compare compare)
                || (compare.operator() != Comparison.EQUAL && compare.operator() != Comparison.IS)) {
            return null;
        }
        Usage left = Usage.of(compare.left());
        Usage right = Usage.of(compare.right());
        boolean leftIsKey = left.needsAny(keyed);
        if (left.isVolatile()
                || right.isVolatile()
                || leftIsKey == right.needsAny(keyed)
                || !(leftIsKey ? left : right).needsOnly(keyed)) {
            return null;
        }
        Scalar.Compare keyFirst = leftIsKey ? compare : compare.mirrored();
        return new Plan.LookupKey(
                keyFirst.left(),
                keyFirst.right(),
                compare.collation(),
                compare.operator() == Comparison.IS,
                condition instanceof Scalar.Tentative);
    }
}
