package io.tartandb.plan.bind;

import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scalar, with what SQLite's rules need to know of the expression that it came from.
 *
 * @param collation null if the expression has none, which lets another operand's apply
 * @param explicit whether the collation comes from a COLLATE operator
 */
record Typed(Scalar scalar, Affinity affinity, @Nullable Collation collation, boolean explicit, Time time) {
    /** What an expression is known to be, as far as histories care. */
    enum Time {
        NONE,
        /** A commit time, such as row_start. */
        SYSTEM,
        /** CURRENT_TIMESTAMP or the like. */
        NOW
    }

    Typed(Scalar scalar, Affinity affinity, @Nullable Collation collation, boolean explicit) {
        this(scalar, affinity, collation, explicit, Time.NONE);
    }

    static Typed plain(Scalar scalar) {
        return new Typed(scalar, Affinity.NONE, null, false);
    }

    static Typed constant(Value value) {
        return plain(new Scalar.Constant(value));
    }

    /** The result of an operator or function, which takes on the first explicit collation among its operands. */
    static Typed computed(Scalar scalar, List<Typed> operands) {
        for (Typed operand : operands) {
            if (operand.explicit) {
                return new Typed(scalar, Affinity.NONE, operand.collation, true);
            }
        }
        return plain(scalar);
    }

    /** What a value is that may be any of some: a system time if they all are, but for any NULL. */
    static Time timeOfAny(List<Typed> alternatives) {
        Time common = Time.NONE;
        for (int i = 0; i < alternatives.size(); i++) {
            if (alternatives.get(i).isSystemTime()) {
                common = Time.SYSTEM;
            } else if (!Scalars.isNullConstant(alternatives.get(i).scalar)) {
                return Time.NONE;
            }
        }
        return common;
    }

    static List<Scalar> scalars(List<Typed> operands) {
        return Lists.map(operands, Typed::scalar);
    }

    Typed withScalar(Scalar other) {
        return new Typed(other, affinity, collation, explicit, time);
    }

    Typed withAffinity(Affinity other) {
        return new Typed(scalar, other, collation, explicit, time);
    }

    Typed withTime(Time other) {
        return other == time ? this : new Typed(scalar, affinity, collation, explicit, other);
    }

    boolean isSystemTime() {
        return time == Time.SYSTEM;
    }

    /** As a column of a subquery, which always has a collation, and never an explicit one. */
    Typed asColumn() {
        return new Typed(scalar, affinity, collationOrBinary(), false, time);
    }

    Collation collationOrBinary() {
        return collation == null ? Collation.BINARY : collation;
    }

    /** The collation by which this value is about to be compared with others like it. */
    Collation comparingCollation() {
        return collationOrBinary().requireKnown();
    }

    SortKey sortKey(OrderTerm term) {
        return new SortKey(scalar, comparingCollation(), term.descending(), term.nullsFirst());
    }

    /** The collation of a comparison with this on the left. */
    Collation collationAgainst(Typed right) {
        return explicit || (collation != null && !right.explicit) ? comparingCollation() : right.comparingCollation();
    }

    /** This operand, converted for comparison with another. */
    Scalar against(Typed other) {
        if (other.isSystemTime() && !isSystemTime()) {
            return HistoryBinder.comparable(this);
        }
        return Scalars.coerceForComparison(JsonMarks.ignored(scalar), Affinity.forComparison(affinity, other.affinity));
    }

    /** As {@link #against}, for IN with a subquery. There SQLite makes a real of an integer that meets a REAL column, and may round it. */
    Scalar among(Typed other) {
        return affinity == Affinity.NONE
                        && other.affinity == Affinity.REAL
                        && Scalars.knownAffinity(scalar) != Affinity.REAL
                ? Scalars.coerce(JsonMarks.ignored(scalar), Affinity.REAL)
                : against(other);
    }

    Scalar compare(Comparison operator, Typed right) {
        if (Scalars.isNullConstant(right.scalar)) {
            return new Scalar.Compare(operator, scalar, right.scalar, Collation.BINARY);
        }
        return new Scalar.Compare(operator, against(right), right.against(this), collationAgainst(right));
    }
}
