package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Ordering;
import org.jspecify.annotations.Nullable;

/** The batch forms of nullif, min, max, least and greatest. They take only numbers, since a loop is not told the collation. */
final class ComparisonKernel implements ScalarKernel {
    private final ScalarFunction function;

    ComparisonKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(@Nullable Value[] constants) {
        return new ChoiceLoop(function, constants);
    }

    static ScalarFunction addTo(ScalarFunction function) {
        return function.withKernel(new ComparisonKernel(function));
    }

    private static int compare(Vector left, Vector right, int row) {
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

        /** Among equal values, min alone gives the last. */
        private final boolean prefersLast;

        ChoiceLoop(ScalarFunction function, @Nullable Value[] constants) {
            super(function, constants);
            String name = function.name();
            isNullIf = name.equals("nullif");
            skipsNulls = name.equals("least") || name.equals("greatest");
            sign = name.equals("max") || name.equals("greatest") ? 1 : -1;
            prefersLast = name.equals("min");
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            Vector chosen = isNullIf ? unlessEqual(arguments[0], arguments[1], row) : extreme(arguments, row);
            if (chosen == null || chosen.isNull(row)) {
                results.addNull();
            } else if (chosen.kind() == Vector.Kind.INTEGER) {
                results.addInteger(chosen.longs()[row]);
            } else if (chosen.hasIntegers() && chosen.integers()[row] != 0) {
                results.addInteger((long) chosen.reals()[row]);
            } else {
                results.addReal(chosen.reals()[row]);
            }
            return true;
        }

        @Override
        protected boolean takesNulls() {
            return true;
        }

        @Override
        public @Nullable Vector apply(Vector[] arguments, int count) {
            for (Vector argument : arguments) {
                if (!argument.isNumeric()) {
                    return null;
                }
            }
            return super.apply(arguments, count);
        }

        private static @Nullable Vector unlessEqual(Vector first, Vector second, int row) {
            return !second.isNull(row) && compare(first, second, row) == 0 ? null : first;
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
