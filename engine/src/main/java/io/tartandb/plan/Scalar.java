package io.tartandb.plan;

import io.tartandb.function.ScalarFunction;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.UnaryOperation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression whose meaning depends on nothing around it. The binder has made every affinity a {@link Coerce} and put
 * every collation in the node that uses it, so no rewrite and no way of running a plan can forget either.
 */
public sealed interface Scalar
        permits Variable,
                Scalar.Constant,
                Scalar.Parameter,
                Scalar.Unary,
                Scalar.And,
                Scalar.Or,
                Scalar.Binary,
                Scalar.Compare,
                Scalar.Coerce,
                Scalar.Cast,
                Scalar.InList,
                Scalar.Case,
                Scalar.Coalesce,
                Scalar.Call,
                Scalar.Let,
                Scalar.Raise,
                Scalar.Tentative,
                Scalar.CheckedSum,
                Scalar.Subquery {
    /** This node, with the rewriter applied to its direct parts. The commonest kinds are not copied if no part changes. */
    Scalar map(Rewriter rewriter);

    record Constant(Value value) implements Scalar {
        public static final Constant NULL = new Constant(Value.NULL);

        @Override
        public Scalar map(Rewriter rewriter) {
            return this;
        }
    }

    record Parameter(int number) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return this;
        }
    }

    record Unary(UnaryOperation operation, Scalar operand) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Unary(operation, rewriter.scalar(operand));
        }
    }

    record And(List<Scalar> operands) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new And(rewriter.scalars(operands));
        }
    }

    record Or(List<Scalar> operands) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Or(rewriter.scalars(operands));
        }
    }

    record Binary(Arithmetic operator, Scalar left, Scalar right) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Binary(operator, rewriter.scalar(left), rewriter.scalar(right));
        }
    }

    record Compare(Comparison operator, Scalar left, Scalar right, Collation collation) implements Scalar {
        @Override
        @SuppressWarnings("ReferenceEquality") // A part that is unchanged is the same object.
        public Scalar map(Rewriter rewriter) {
            Scalar newLeft = rewriter.scalar(left);
            Scalar newRight = rewriter.scalar(right);
            return newLeft == left && newRight == right ? this : new Compare(operator, newLeft, newRight, collation);
        }

        public Compare mirrored() {
            return new Compare(operator.mirrored(), /* left= */ right, /* right= */ left, collation);
        }
    }

    /** Applies an affinity. Made by {@link Scalars#coerce}, which leaves it out where it can do nothing. */
    record Coerce(Scalar operand, Affinity affinity) implements Scalar {
        @Override
        @SuppressWarnings("ReferenceEquality") // A part that is unchanged is the same object.
        public Scalar map(Rewriter rewriter) {
            Scalar mapped = rewriter.scalar(operand);
            return mapped == operand ? this : Scalars.coerce(mapped, affinity);
        }
    }

    record Cast(Scalar operand, Affinity affinity) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Cast(rewriter.scalar(operand), affinity);
        }
    }

    /** IN with one or more candidates. */
    record InList(Scalar operand, List<Scalar> candidates, Collation collation) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new InList(rewriter.scalar(operand), rewriter.scalars(candidates), collation);
        }
    }

    /** The result for the first true condition. */
    record Case(List<Scalar> conditions, List<Scalar> results, Scalar otherwise) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Case(rewriter.scalars(conditions), rewriter.scalars(results), rewriter.scalar(otherwise));
        }
    }

    record Coalesce(List<Scalar> operands) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Coalesce(rewriter.scalars(operands));
        }
    }

    /** The last two components are those of the {@code CallSite}. */
    record Call(ScalarFunction function, List<Scalar> arguments, Collation collation, boolean schemaBound)
            implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Call(function, rewriter.scalars(arguments), collation, schemaBound);
        }
    }

    /** Computes a value once for a body that uses it more than once. */
    record Let(Variable variable, Scalar value, Scalar body) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Let(variable, rewriter.scalar(value), rewriter.scalar(body));
        }
    }

    record Raise(ConflictAction action, Scalar message) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Raise(action, rewriter.scalar(message));
        }
    }

    /**
     * A condition that is tested early, on rows that it was never meant for, and so is true where it would fail. The
     * condition itself is tested later, on the rows that are left.
     */
    record Tentative(Scalar condition) implements Scalar {
        /** The condition in a tentative one, or else the scalar itself. */
        public static Scalar unwrap(Scalar scalar) {
            return scalar instanceof Tentative tentative ? tentative.condition : scalar;
        }

        @Override
        public Scalar map(Rewriter rewriter) {
            return new Tentative(rewriter.scalar(condition));
        }
    }

    /** The result of a sum that {@linkplain AggregateCall#defersOverflow defers its overflow}, which is raised here. */
    record CheckedSum(Scalar sum) implements Scalar {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new CheckedSum(rewriter.scalar(sum));
        }
    }

    /** A scalar that runs a plan. */
    sealed interface Subquery extends Scalar {
        Plan plan();
    }

    record Exists(Plan plan) implements Subquery {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new Exists(rewriter.plan(plan));
        }
    }

    /** Sets variables to the values of a query's first row, or to NULLs if it has none, and then computes a body. */
    record FirstRow(Plan plan, List<Scalar> values, List<Variable> variables, Scalar body) implements Subquery {
        @Override
        public Scalar map(Rewriter rewriter) {
            return new FirstRow(rewriter.plan(plan), rewriter.scalars(values), variables, rewriter.scalar(body));
        }
    }

    /** Whether a row of operands equals the values of any row of a query. */
    record InQuery(
            List<Scalar> operands,
            Plan plan,
            List<Scalar> values,
            List<Collation> collations,
            @Nullable Probe probe) implements Subquery {
        /**
         * How to answer through an index of the query's own, without listing its rows.
         *
         * @param matches whether a row equals the operands
         * @param hasNull whether a row has a NULL
         * @param limit after so many answers, listing the rows is the cheaper way
         */
        public record Probe(Scalar matches, Scalar hasNull, long limit) {}

        public InQuery(List<Scalar> operands, Plan plan, List<Scalar> values, List<Collation> collations) {
            this(operands, plan, values, collations, null);
        }

        @Override
        public Scalar map(Rewriter rewriter) {
            return new InQuery(
                    rewriter.scalars(operands),
                    rewriter.plan(plan),
                    rewriter.scalars(values),
                    collations,
                    probe == null
                            ? null
                            : new Probe(rewriter.scalar(probe.matches), rewriter.scalar(probe.hasNull), probe.limit));
        }
    }
}
