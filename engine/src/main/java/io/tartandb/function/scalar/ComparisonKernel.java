package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Ordering;
import org.jspecify.annotations.Nullable;

/** The batch forms of nullif, min, max, least and greatest. They take numbers, or else text under BINARY. */
final class ComparisonKernel implements ScalarKernel {
    private final ScalarFunction function;

    ComparisonKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        return new ChoiceLoop(function, site, constants);
    }

    static ScalarFunction addTo(ScalarFunction function) {
        return function.withKernel(new ComparisonKernel(function));
    }

    private static int compare(Vector left, Vector right, int row) {
        if (left.kind() == Vector.Kind.TEXT) {
            return Intrinsics.compareUnsigned(
                    left.text(),
                    left.starts()[row],
                    left.ends()[row],
                    right.text(),
                    right.starts()[row],
                    right.ends()[row]);
        }
        if (left.kind() == Vector.Kind.INTEGER) {
            return right.kind() == Vector.Kind.INTEGER
                    ? Long.compare(left.longs()[row], right.longs()[row])
                    : Ordering.compare(left.longs()[row], right.reals()[row]);
        }
        return right.kind() == Vector.Kind.INTEGER
                ? -compare(right, left, row)
                : Ordering.compare(left.reals()[row], right.reals()[row]);
    }

    private static final class ChoiceLoop extends RowLoop {
        private final boolean isNullIf;
        private final boolean skipsNulls;
        private final int sign;
        private final boolean takesText;

        /** Among equal values, min alone gives the last. */
        private final boolean prefersLast;

        ChoiceLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants) {
            super(function, site, constants);
            String name = function.name();
            isNullIf = name.equals("nullif");
            skipsNulls = name.equals("least") || name.equals("greatest");
            sign = name.equals("max") || name.equals("greatest") ? 1 : -1;
            prefersLast = name.equals("min");
            takesText = site.collation().equals(Collation.BINARY);
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            Vector chosen = isNullIf ? unlessEqual(arguments[0], arguments[1], row) : extreme(arguments, row);
            if (chosen == null) {
                results.addNull();
            } else {
                results.add(chosen, row);
            }
            return true;
        }

        @Override
        protected boolean takesNulls() {
            return true;
        }

        @Override
        public @Nullable Vector apply(Vector[] arguments, int count) {
            boolean text = takesText && arguments[0].kind() == Vector.Kind.TEXT;
            for (Vector argument : arguments) {
                if (text ? argument.kind() != Vector.Kind.TEXT : !argument.isNumeric()) {
                    return null;
                }
            }
            return super.apply(arguments, count);
        }

        private static @Nullable Vector unlessEqual(Vector first, Vector second, int row) {
            return !first.isNull(row) && !second.isNull(row) && compare(first, second, row) == 0 ? null : first;
        }

        private @Nullable Vector extreme(Vector[] arguments, int row) {
            Vector best = null;
            for (Vector next : arguments) {
                if (!next.isNull(row)) {
                    int order = best == null ? 1 : sign * compare(next, best, row);
                    best = order > 0 || (order == 0 && prefersLast) ? next : best;
                } else if (!skipsNulls) {
                    return null;
                }
            }
            return best;
        }
    }
}
