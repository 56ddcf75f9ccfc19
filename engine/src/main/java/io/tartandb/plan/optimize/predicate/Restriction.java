package io.tartandb.plan.optimize.predicate;

import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.value.RealValue;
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
public record Restriction(
        Scalar condition,
        Scalar term,
        @Nullable Collation collation,
        AccessPath.@Nullable Choices choices,
        AccessPath.@Nullable Bound low,
        AccessPath.@Nullable Bound high) {
    /** The restrictions by values that are known before the scan starts. */
    public static List<Restriction> allOf(List<Scalar> conditions, Plan.Scan scan) {
        List<Restriction> found = new ArrayList<>();
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Compare compare) {
                if (isKnown(compare.right(), scan)) {
                    addComparison(condition, compare, found);
                } else if (isKnown(compare.left(), scan)) {
                    addComparison(condition, compare.mirrored(), found);
                }
            } else if (condition instanceof Scalar.InList in && isKnown(Usage.of(in.candidates()), scan)) {
                found.add(among(condition, in.operand(), in.collation(), in.candidates(), null));
            } else if (condition instanceof Scalar.InQuery in && isKnown(Usage.of(in.plan(), in.values()), scan)) {
                for (int i = 0; i < in.operands().size(); i++) {
                    found.add(among(
                            in,
                            in.operands().get(i),
                            in.collations().get(i),
                            List.of(in.values().get(i)),
                            in.plan()));
                }
            }
        }
        return found;
    }

    private static Restriction among(
            Scalar condition, Scalar term, Collation collation, List<Scalar> values, @Nullable Plan plan) {
        return new Restriction(
                condition,
                term,
                collation,
                new AccessPath.Choices(AccessPath.Choices.Kind.EQUAL, values, plan),
                null,
                null);
    }

    private static boolean isKnown(Scalar value, Plan.Scan scan) {
        if (value instanceof Scalar.Coerce coerce) {
            return isKnown(coerce.operand(), scan);
        }
        return value instanceof Scalar.Constant || value instanceof Scalar.Parameter || isKnown(Usage.of(value), scan);
    }

    public static boolean isKnown(Usage value, Plan.Scan scan) {
        return !value.isVolatile() && !value.readsAny(scan.defines());
    }

    private static void addComparison(Scalar condition, Scalar.Compare compare, List<Restriction> found) {
        Comparison operator = compare.operator();
        Scalar term = compare.left();
        Scalar value = compare.right();
        Collation collation = Scalars.isNullConstant(value) ? null : compare.collation();
        switch (operator) {
            case EQUAL, IS -> {
                AccessPath.Choices.Kind kind =
                        operator == Comparison.IS ? AccessPath.Choices.Kind.IS : AccessPath.Choices.Kind.EQUAL;
                found.add(new Restriction(
                        condition, term, collation, new AccessPath.Choices(kind, List.of(value), null), null, null));
            }
            case GREATER, GREATER_OR_EQUAL ->
                found.add(new Restriction(
                        condition, term, collation, null, new AccessPath.Bound(value, operator.holds(0), null), null));
            case LESS, LESS_OR_EQUAL ->
                found.add(new Restriction(
                        condition, term, collation, null, null, new AccessPath.Bound(value, operator.holds(0), null)));
            case IS_NOT -> {
                if (collation == null) {
                    found.add(new Restriction(condition, term, null, null, AccessPath.Bound.NOT_NULL, null));
                }
            }
            case NOT_EQUAL -> {}
        }
    }

    /** Whether it restricts a term that is ordered by a collation, or that is never text if that is null. */
    public boolean restricts(Scalar other, @Nullable Collation order) {
        return term.equals(other) && (collation == null || order == null || collation.equals(order));
    }

    public boolean pins() {
        return choices != null && choices.isSingle();
    }

    public boolean onlyExcludesNull() {
        return low != null
                && low.inclusive()
                && low.value() instanceof Scalar.Constant least
                && least.value() instanceof RealValue real
                && real.asDouble() == Double.NEGATIVE_INFINITY;
    }

    public boolean excludesNull() {
        return choices == null || !choices.nullMatches();
    }

    public AccessPath.@Nullable Bound bound(boolean lower) {
        return lower ? low : high;
    }
}
