package io.tartandb.plan.optimize.predicate;

import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.UnaryOperation;
import java.util.BitSet;
import java.util.List;

/** Tells when a condition cannot be true of a row whose variables are NULL, as those of an outer join's missing side are. */
public final class NullRejection {
    private final BitSet nulls;

    private NullRejection(BitSet nulls) {
        this.nulls = nulls;
    }

    public static boolean rejects(List<Scalar> conditions, List<Variable> nulls) {
        return new NullRejection(Scalars.slotsOf(nulls)).anyIsNeverTrue(conditions);
    }

    private boolean anyIsNeverTrue(List<Scalar> conditions) {
        for (Scalar condition : conditions) {
            if (isNeverTrue(condition)) {
                return true;
            }
        }
        return false;
    }

    private boolean isNeverTrue(Scalar condition) {
        if (condition instanceof Scalar.And and) {
            return anyIsNeverTrue(and.operands());
        }
        if (condition instanceof Scalar.Or or) {
            return or.operands().stream().allMatch(this::isNeverTrue);
        }
        if (condition instanceof Scalar.Compare compare && compare.operator() == Comparison.IS_NOT) {
            return Scalars.isNullConstant(compare.right()) && isNull(compare.left());
        }
        return condition instanceof Scalar.InQuery in
                ? in.operands().stream().anyMatch(this::isNull)
                : isNull(condition);
    }

    private boolean isNull(Scalar value) {
        if (value instanceof Variable variable) {
            return nulls.get(variable.slot());
        }
        if (value instanceof Scalar.Compare compare) {
            return !compare.operator().comparesNulls() && (isNull(compare.left()) || isNull(compare.right()));
        }
        if (value instanceof Scalar.Binary binary) {
            return isNull(binary.left()) || isNull(binary.right());
        }
        if (value instanceof Scalar.Coerce coerce) {
            return isNull(coerce.operand());
        }
        if (value instanceof Scalar.Cast cast) {
            return isNull(cast.operand());
        }
        if (value instanceof Scalar.InList in) {
            return isNull(in.operand());
        }
        return value instanceof Scalar.Unary unary
                && unary.operation() != UnaryOperation.IS_TRUE
                && unary.operation() != UnaryOperation.IS_FALSE
                && isNull(unary.operand());
    }
}
