package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.nullAware;
import static io.tartandb.function.Definitions.unary;

import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Functions on reals. An argument that is not a number, or is outside the domain, gives NULL. */
public final class MathFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = """
            acos acosh asin asinh atan atan2 atanh atn2 cos cosh cot coth degrees exp ln log log10 log2 mod pi pow \
            power radians sin sinh sqrt tan tanh""";

    private static final double LN_2 = Math.log(2);

    /** Beyond this, adding one to a square changes nothing. */
    private static final double LARGE = 0x1p28;

    private MathFunctions() {}

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "pi" -> nullAware(name, 0, 0, arguments -> Value.of(Math.PI)).withHelp("", "3.14159..., as a real.");
            case "sqrt" -> ofOne(name, Math::sqrt).withHelp("x", "The square root.");
            case "exp" -> ofOne(name, Math::exp).with(Trait.INEXACT).withHelp("x", "e to the power `x`.");
            case "ln" ->
                ofOne(name, x -> Math.log(positive(x))).with(Trait.INEXACT).withHelp("x", "The logarithm to base e.");
            case "log10" ->
                ofOne(name, x -> Math.log10(positive(x)))
                        .with(Trait.INEXACT)
                        .withHelp("x", "The logarithm to base 10.");
            case "log2" ->
                ofOne(name, x -> log2(positive(x))).with(Trait.INEXACT).withHelp("x", "The logarithm to base 2.");
            case "log" ->
                logarithm(name, x -> Math.log10(positive(x)), MathFunctions::log)
                        .with(Trait.INEXACT)
                        .withHelp("[base, ]x", "The logarithm to a base, or to 10.");
            case "pow", "power" ->
                ofTwo(name, MathFunctions::power).with(Trait.INEXACT).withHelp("x, y", "`x` to the power `y`.");
            case "mod" ->
                ofTwo(name, (x, y) -> x % y).withHelp("x, y", "What is left of `x` after dividing by `y`, as a real.");
            case "degrees" -> ofOne(name, x -> x * (180 / Math.PI)).withHelp("radians", "The angle in degrees.");
            case "radians" -> ofOne(name, x -> x * (Math.PI / 180)).withHelp("degrees", "The angle in radians.");
            case "sin" -> ofOne(name, Math::sin).with(Trait.INEXACT).withHelp("radians", "The sine.");
            case "cos" -> ofOne(name, Math::cos).with(Trait.INEXACT).withHelp("radians", "The cosine.");
            case "tan" -> ofOne(name, Math::tan).with(Trait.INEXACT).withHelp("radians", "The tangent.");
            case "asin" ->
                ofOne(name, Math::asin).with(Trait.INEXACT).withHelp("x", "The angle, in radians, whose sine is `x`.");
            case "acos" ->
                ofOne(name, Math::acos)
                        .with(Trait.INEXACT)
                        .withHelp("x", "The angle, in radians, whose cosine is `x`.");
            case "atan" ->
                ofOne(name, Math::atan)
                        .with(Trait.INEXACT)
                        .withHelp("x", "The angle, in radians, whose tangent is `x`.");
            case "atan2" ->
                ofTwo(name, Math::atan2)
                        .with(Trait.INEXACT)
                        .withHelp("y, x", "The angle, in radians, from the x axis to a point.");
            case "sinh" -> ofOne(name, Math::sinh).with(Trait.INEXACT).withHelp("x", "The hyperbolic sine.");
            case "cosh" -> ofOne(name, Math::cosh).with(Trait.INEXACT).withHelp("x", "The hyperbolic cosine.");
            case "tanh" -> ofOne(name, Math::tanh).with(Trait.INEXACT).withHelp("x", "The hyperbolic tangent.");
            case "asinh" ->
                ofOne(name, x -> Math.copySign(asinh(Math.abs(x)), x))
                        .with(Trait.INEXACT)
                        .withHelp("x", "The inverse of `sinh`.");
            case "acosh" ->
                ofOne(name, MathFunctions::acosh).with(Trait.INEXACT).withHelp("x", "The inverse of `cosh`.");
            case "atanh" ->
                ofOne(name, x -> Math.copySign(atanh(Math.abs(x)), x))
                        .with(Trait.INEXACT)
                        .withHelp("x", "The inverse of `tanh`.");
            // These three are sqlite-jdbc's own, and read any text as its leading number.
            case "cot" ->
                ofLeadingNumber(name, x -> 1 / Math.tan(x))
                        .with(Trait.EXTENSION)
                        .withHelp("radians", "One over the tangent.");
            case "coth" ->
                ofLeadingNumber(name, x -> 1 / Math.tanh(x))
                        .with(Trait.EXTENSION)
                        .withHelp("x", "One over the hyperbolic tangent.");
            case "atn2" ->
                Definitions.strict(
                                name,
                                2,
                                2,
                                arguments -> Value.of(Math.atan2(arguments[0].asDouble(), arguments[1].asDouble())))
                        .withKernel(new RealKernel(null, Math::atan2))
                        .with(Trait.EXTENSION)
                        .withHelp("y, x", "As `atan2`, but it reads any text as its leading number.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static ScalarFunction ofOne(String name, DoubleUnaryOperator function) {
        return nullAware(name, 1, 1, arguments -> Value.of(function.applyAsDouble(real(arguments[0]))))
                .withKernel(new RealKernel(function, null));
    }

    private static ScalarFunction ofLeadingNumber(String name, DoubleUnaryOperator function) {
        return unary(name, value -> Value.of(function.applyAsDouble(value.asDouble())))
                .withKernel(new RealKernel(function, null));
    }

    private static ScalarFunction ofTwo(String name, DoubleBinaryOperator function) {
        return nullAware(name, 2, 2, arguments -> {
                    double x = real(arguments[0]);
                    double y = real(arguments[1]);
                    return Double.isNaN(x) || Double.isNaN(y) ? Value.NULL : Value.of(function.applyAsDouble(x, y));
                })
                .withKernel(new RealKernel(null, function));
    }

    /** NaN, which turns into NULL, stands for anything but a number. */
    private static double real(Value value) {
        Value number = Numbers.parseIfNumber(value);
        return Numbers.isNumber(number) ? number.asDouble() : Double.NaN;
    }

    private static double positive(double x) {
        return x > 0 ? x : Double.NaN;
    }

    private static ScalarFunction logarithm(String name, DoubleUnaryOperator common, DoubleBinaryOperator toBase) {
        return nullAware(
                        name,
                        1,
                        2,
                        arguments -> Value.of(
                                arguments.length == 1
                                        ? common.applyAsDouble(real(arguments[0]))
                                        : toBase.applyAsDouble(real(arguments[0]), arguments[1].asDouble())))
                .withKernel(new RealKernel(common, toBase));
    }

    private static double log(double base, double x) {
        return Math.log(positive(x)) / positive(Math.log(positive(base)));
    }

    /** Takes the binary exponent out first, so that powers of two give whole numbers. */
    private static double log2(double x) {
        if (x < Double.MIN_NORMAL) {
            return log2(x * 0x1p64) - 64;
        }
        int exponent = Math.getExponent(x);
        exponent += Math.scalb(x, -exponent) > Math.sqrt(2) ? 1 : 0;
        return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
    }

    /** In C, unlike Java, one to an infinite power is one. */
    private static double power(double base, double exponent) {
        return Math.abs(base) == 1 && Double.isInfinite(exponent) ? 1 : Math.pow(base, exponent);
    }

    private static double asinh(double x) {
        if (x > LARGE) {
            return Math.log(x) + LN_2;
        }
        double root = Math.sqrt(x * x + 1);
        return x > 2 ? Math.log(2 * x + 1 / (root + x)) : Math.log1p(x + x * x / (1 + root));
    }

    private static double acosh(double x) {
        if (x > LARGE) {
            return Math.log(x) + LN_2;
        }
        if (x > 2) {
            return Math.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
        }
        double excess = x - 1;
        return excess < 0 ? Double.NaN : Math.log1p(excess + Math.sqrt(2 * excess + excess * excess));
    }

    private static double atanh(double x) {
        return x > 1 ? Double.NaN : Math.log1p(x < 0.5 ? 2 * x + 2 * x * x / (1 - x) : 2 * x / (1 - x)) / 2;
    }
}
