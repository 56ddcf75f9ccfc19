package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RealLoop;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.Value;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The batch forms of {@link NumberFunctions}. */
final class NumberKernel implements ScalarKernel {
    private final ScalarFunction function;

    NumberKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        return switch (function.name()) {
            case "abs" -> new SameTypeLoop(function, site, constants, Math::abs, Math::abs);
            case "square" -> new SameTypeLoop(function, site, constants, x -> x * x, x -> x * x);
            case "ceil", "ceiling" -> new SameTypeLoop(function, site, constants, x -> x, Math::ceil);
            case "floor" -> new SameTypeLoop(function, site, constants, x -> x, Math::floor);
            case "trunc" -> new SameTypeLoop(function, site, constants, x -> x, NumberFunctions::truncate);
            case "sign" -> new SignLoop(function, site, constants);
            case "round" -> rounding(constants.length > 1);
            default -> null;
        };
    }

    private static Loop rounding(boolean hasPlaces) {
        return new RealLoop((x, places) -> NumberFunctions.round(x, hasPlaces ? (long) places : 0));
    }

    private static final class SameTypeLoop extends RowLoop {
        private final LongUnaryOperator ofInteger;
        private final DoubleUnaryOperator ofReal;
        private final Loop allReals;

        SameTypeLoop(
                ScalarFunction function,
                CallSite site,
                @Nullable Value[] constants,
                LongUnaryOperator ofInteger,
                DoubleUnaryOperator ofReal) {
            super(function, site, constants);
            this.ofInteger = ofInteger;
            this.ofReal = ofReal;
            this.allReals = RealLoop.ofOne(ofReal);
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            Vector numbers = arguments[0];
            if (numbers.kind() == Vector.Kind.INTEGER) {
                // The least integer has no magnitude, and the body says so.
                if (numbers.longs()[row] == Long.MIN_VALUE) {
                    return false;
                }
                results.addInteger(ofInteger.applyAsLong(numbers.longs()[row]));
            } else if (numbers.kind() != Vector.Kind.REAL) {
                return false;
            } else if (numbers.hasIntegers() && numbers.integers()[row] != 0) {
                results.addInteger(ofInteger.applyAsLong((long) numbers.reals()[row]));
            } else {
                results.addReal(ofReal.applyAsDouble(numbers.reals()[row]));
            }
            return true;
        }

        @Override
        public @Nullable Vector apply(Vector[] arguments, int count) {
            return arguments[0].kind() == Vector.Kind.REAL && !arguments[0].hasIntegers()
                    ? allReals.apply(arguments, count)
                    : super.apply(arguments, count);
        }
    }

    private static final class SignLoop extends RowLoop {
        SignLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants) {
            super(function, site, constants);
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!arguments[0].isNumeric()) {
                return false;
            }
            results.addInteger((long) Math.signum(RealLoop.realAt(arguments[0], row)));
            return true;
        }
    }
}
