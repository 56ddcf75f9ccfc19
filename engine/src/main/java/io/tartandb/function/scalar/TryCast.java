package io.tartandb.function.scalar;

import io.tartandb.function.ScalarFunction;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * TRY_CAST. Where CAST reads as much of a text as it can, this takes all of it or gives NULL. It also knows the types that SQLite
 * has only as names: a boolean is 0 or 1, and a date or a timestamp is ISO text. Any other type goes by its affinity.
 */
final class TryCast implements ScalarFunction.Body {
    private static final Pattern TYPE =
            Pattern.compile("(\\w+)\\s*(?:\\(\\s*(\\d{1,3})\\s*(?:,\\s*(\\d{1,3})\\s*)?\\))?");
    private static final Pattern MOMENT = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[ T](\\d\\d?):(\\d\\d?)(?::(\\d\\d?)(\\.\\d{1,9})?)?Z?)?");
    private static final int DEFAULT_PRECISION = 18;
    private static final int DEFAULT_SCALE = 3;

    private String type = "";
    private UnaryOperator<Value> conversion = UnaryOperator.identity();

    @Override
    public Value apply(Value[] arguments) {
        if (arguments[0].isNull() || arguments[1].isNull()) {
            return Value.NULL;
        }
        if (!type.equals(arguments[1].asText())) {
            type = arguments[1].asText();
            conversion = conversionTo(type);
        }
        return conversion.apply(arguments[0]);
    }

    private static UnaryOperator<Value> conversionTo(String type) {
        Matcher parts = TYPE.matcher(Ascii.lower(type));
        return switch (parts.matches() ? parts.group(1) : "") {
            case "tinyint" -> value -> toInteger(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case "smallint" -> value -> toInteger(value, Short.MIN_VALUE, Short.MAX_VALUE);
            case "bool", "boolean" -> TryCast::toBoolean;
            case "date" -> value -> toMoment(value, false);
            case "datetime", "timestamp" -> value -> toMoment(value, true);
            case "string" -> Affinity.TEXT::cast;
            case "decimal", "numeric" -> {
                int precision = parts.group(2) == null ? DEFAULT_PRECISION : field(parts, 2);
                int scale = parts.group(2) == null ? DEFAULT_SCALE : field(parts, 3);
                yield value -> toDecimal(value, precision, scale);
            }
            default -> conversionTo(Affinity.ofType(type));
        };
    }

    private static UnaryOperator<Value> conversionTo(Affinity affinity) {
        return switch (affinity) {
            case INTEGER -> value -> toInteger(value, Long.MIN_VALUE, Long.MAX_VALUE);
            case REAL -> value -> Affinity.REAL.apply(toNumber(value));
            case NUMERIC -> TryCast::toNumber;
            case TEXT, BLOB, UUID, NONE -> affinity::cast;
        };
    }

    private static Value toNumber(Value value) {
        Value number = Numbers.parseIfNumber(value);
        return Numbers.isNumber(number) ? number : Value.NULL;
    }

    /** As in DuckDB, a half goes to the even neighbour if it is a real, and away from zero if it is text. */
    private static Value toInteger(Value value, long least, long greatest) {
        Value number = toNumber(value);
        if (number instanceof RealValue real) {
            double magnitude = Math.abs(real.value());
            if (magnitude >= 0x1p63) {
                return Value.NULL;
            }
            long rounded = value instanceof RealValue ? (long) Math.rint(magnitude) : Math.round(magnitude);
            number = Value.of(real.value() < 0 ? -rounded : rounded);
        }
        return number.isNull() || number.asLong() < least || number.asLong() > greatest ? Value.NULL : number;
    }

    private static Value toDecimal(Value value, int precision, int scale) {
        Value number = toNumber(value);
        if (number.isNull() || Double.isInfinite(number.asDouble())) {
            return Value.NULL;
        }
        BigDecimal exact = number instanceof RealValue
                ? BigDecimal.valueOf(number.asDouble())
                : BigDecimal.valueOf(number.asLong());
        BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_UP);
        if (rounded.precision() > precision) {
            return Value.NULL;
        }
        return scale == 0 && number instanceof IntegerValue ? number : Value.of(rounded.doubleValue());
    }

    private static Value toBoolean(Value value) {
        if (Numbers.isNumber(value)) {
            return Value.of(Numbers.isTrue(value));
        }
        return switch (Ascii.lower(value.asText())) {
            case "true", "t", "yes", "y", "1" -> Value.of(true);
            case "false", "f", "no", "n", "0" -> Value.of(false);
            default -> Value.NULL;
        };
    }

    private static Value toMoment(Value value, boolean withTime) {
        Matcher parts = MOMENT.matcher(value.asText().trim());
        if (!parts.matches()
                || !isDate(field(parts, 1), field(parts, 2), field(parts, 3))
                || field(parts, 4) > 23
                || field(parts, 5) > 59
                || field(parts, 6) > 59) {
            return Value.NULL;
        }
        String date = parts.group(1) + "-" + twoDigits(parts, 2) + "-" + twoDigits(parts, 3);
        String fraction = parts.group(7) == null ? "" : parts.group(7).replaceFirst("\\.?0*$", "");
        return Value.of(
                withTime
                        ? date + " " + twoDigits(parts, 4) + ":" + twoDigits(parts, 5) + ":" + twoDigits(parts, 6)
                                + fraction
                        : date);
    }

    private static boolean isDate(int year, int month, int day) {
        int days = switch (month) {
            case 2 -> year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
            case 4, 6, 9, 11 -> 30;
            default -> 31;
        };
        return month >= 1 && month <= 12 && day >= 1 && day <= days;
    }

    /** A group of digits, or 0 if it is absent. */
    private static int field(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static String twoDigits(Matcher parts, int group) {
        int number = field(parts, group);
        return (number < 10 ? "0" : "") + number;
    }
}
