package io.tartandb.plan.optimize;

import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a condition says of one expression over a table's row: that it is one of some values, or on one side of a bound.
 *
 * @param collation null if any will do
 */
record Restriction(
        Scalar condition,
        Scalar term,
        @Nullable Collation collation,
        AccessPath.@Nullable Choices choices,
        AccessPath.@Nullable Bound low,
        AccessPath.@Nullable Bound high) {
    /** The restrictions by values that are known before the scan starts. */
    static List<Restriction> allOf(List<Scalar> conditions, Plan.Scan scan) {
        List<Restriction> found = new ArrayList<>();
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Compare compare) {
                if (isKnown(Usage.of(compare.right()), scan)) {
                    addComparison(condition, compare, found);
                } else if (isKnown(Usage.of(compare.left()), scan)) {
                    addComparison(condition, compare.mirrored(), found);
                }
            } else if (condition instanceof Scalar.InList in && isKnown(Usage.of(in.candidates()), scan)) {
                found.add(new Restriction(
                        condition,
                        in.operand(),
                        in.collation(),
                        new AccessPath.Choices(in.candidates(), null, false),
                        null,
                        null));
            } else if (condition instanceof Scalar.InQuery in
                    && in.operands().size() == 1
                    && isKnown(Usage.of(in.plan(), in.values()), scan)) {
                found.add(new Restriction(
                        condition,
                        in.operands().get(0),
                        in.collations().get(0),
                        new AccessPath.Choices(in.values(), in.plan(), false),
                        null,
                        null));
            }
        }
        return found;
    }

    static boolean isKnown(Usage value, Plan.Scan scan) {
        return !value.isVolatile() && !value.readsAny(scan.defines());
    }

    private static void addComparison(Scalar condition, Scalar.Compare compare, List<Restriction> found) {
        Comparison operator = compare.operator();
        Scalar value = compare.right();
        Collation collation = Scalars.isNullConstant(value) ? null : compare.collation();
        switch (operator) {
            case EQUAL, IS ->
                found.add(new Restriction(
                        condition,
                        compare.left(),
                        collation,
                        new AccessPath.Choices(List.of(value), null, operator == Comparison.IS),
                        null,
                        null));
            case GREATER, GREATER_OR_EQUAL ->
                found.add(new Restriction(
                        condition,
                        compare.left(),
                        collation,
                        null,
                        new AccessPath.Bound(value, operator.holds(0)),
                        null));
            case LESS, LESS_OR_EQUAL ->
                found.add(new Restriction(
                        condition,
                        compare.left(),
                        collation,
                        null,
                        null,
                        new AccessPath.Bound(value, operator.holds(0))));
            case NOT_EQUAL, IS_NOT -> {}
        }
    }

    /** Whether it restricts a term that is ordered by a collation, or that is never text if that is null. */
    boolean restricts(Scalar other, @Nullable Collation order) {
        return term.equals(other) && (collation == null || order == null || collation.equals(order));
    }

    boolean pins() {
        return choices != null && choices.isSingle();
    }
}
