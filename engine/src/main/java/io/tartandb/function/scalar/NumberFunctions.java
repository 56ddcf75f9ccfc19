package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.strict;
import static io.tartandb.function.Definitions.unary;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.Trait;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Decimal;
import java.util.function.DoubleUnaryOperator;

/** Functions on the sign and the digits of a number. All but round give an integer of an integer. */
public final class NumberFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = "abs ceil ceiling floor round sign square trunc";

    private static final int MAX_PLACES = 30;

    /** A real beyond this has no fraction. */
    private static final double WHOLE_FROM = 0x1p52;

    private static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};

    /** A product below this is off by less than 2^-13, which is well within {@link #TIE_MARGIN}. */
    private static final double ACCURATE_BELOW = 0x1p40;

    private static final double TIE_MARGIN = 0x1p-10;

    private NumberFunctions() {}

    public static ScalarFunction define(String name) {
        ScalarFunction function = describe(name);
        return function.withKernel(new NumberKernel(function));
    }

    private static ScalarFunction describe(String name) {
        return switch (name) {
            case "abs" ->
                unary(name, NumberFunctions::absolute)
                        .with(Trait.MAY_FAIL)
                        .withHelp("x", "The magnitude. That of the least integer is an error.");
            case "sign" ->
                unary(name, NumberFunctions::sign).withHelp("x", "-1, 0 or 1 as a number is below, at or above zero.");
            case "square" ->
                unary(name, NumberFunctions::square).with(Trait.EXTENSION).withHelp("x", "`x` times itself.");
            case "ceil", "ceiling" -> rounding(name, Math::ceil).withHelp("x", "Rounds up to a whole number.");
            case "floor" -> rounding(name, Math::floor).withHelp("x", "Rounds down to a whole number.");
            case "trunc" -> rounding(name, NumberFunctions::truncate).withHelp("x", "Drops the fraction.");
            case "round" ->
                strict(
                                name,
                                1,
                                2,
                                arguments -> Value.of(round(
                                        arguments[0].asDouble(), arguments.length > 1 ? arguments[1].asLong() : 0)))
                        .withHelp("x[, places]", "The nearest real with so many decimal places, or with none.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value absolute(Value value) {
        if (!(value instanceof IntegerValue integer)) {
            return Value.of(Math.abs(value.asDouble()));
        }
        if (integer.value() == Long.MIN_VALUE) {
            throw new TartanException(ErrorCode.INTEGER_OVERFLOW, "integer overflow");
        }
        return integer.value() < 0 ? Value.of(-integer.value()) : value;
    }

    private static Value sign(Value value) {
        Value number = Numbers.parseIfNumber(value);
        return Numbers.isNumber(number) ? Value.of((long) Math.signum(number.asDouble())) : Value.NULL;
    }

    private static Value square(Value value) {
        return value instanceof IntegerValue integer
                ? Value.of(integer.value() * integer.value())
                : Value.of(value.asDouble() * value.asDouble());
    }

    private static ScalarFunction rounding(String name, DoubleUnaryOperator toWhole) {
        return unary(name, value -> {
            Value number = Numbers.parseIfNumber(value);
            if (number instanceof RealValue real) {
                return Value.of(toWhole.applyAsDouble(real.value()));
            }
            return number instanceof IntegerValue ? number : Value.NULL;
        });
    }

    static double truncate(double value) {
        return value < 0 ? Math.ceil(value) : Math.floor(value);
    }

    static double round(double value, long places) {
        if (Math.abs(value) > WHOLE_FROM) {
            return value;
        }
        if (places <= 0) {
            return (double) (long) (value + (value < 0 ? -0.5 : 0.5));
        }
        double magnitude = roundMagnitude(Math.abs(value), (int) Math.min(places, MAX_PLACES));
        return value < 0 ? -magnitude : magnitude;
    }

    /**
     * Away from a tie, a product picks the same whole number as the decimal digits do. Both ways then give the real nearest to
     * that number over a power of ten, so they agree in every bit.
     */
    private static double roundMagnitude(double magnitude, int places) {
        if (places < POWERS_OF_TEN.length) {
            double scaled = magnitude * POWERS_OF_TEN[places];
            double whole = Math.floor(scaled + 0.5);
            if (scaled < ACCURATE_BELOW && Math.abs(scaled - whole) < 0.5 - TIE_MARGIN) {
                return whole / POWERS_OF_TEN[places];
            }
        }
        return Decimal.fixed(magnitude, places, Integer.MAX_VALUE).toDouble();
    }
}
