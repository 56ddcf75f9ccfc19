package io.tartandb.value.rule;

import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.NumberText;

/** How values turn into numbers and truth values. */
public final class Numbers {
    /** Below this magnitude, a real read from text is known to be the integer that the text meant. */
    private static final double EXACT_LIMIT = 0x1p51;

    private Numbers() {}

    public static boolean isNumber(Value value) {
        return value instanceof IntegerValue || value instanceof RealValue;
    }

    /** Whether a WHERE clause would accept the value. NULL is neither true nor false. */
    public static boolean isTrue(Value value) {
        return value instanceof IntegerValue integer ? integer.value() != 0 : value.asDouble() != 0;
    }

    public static boolean isFalse(Value value) {
        return !value.isNull() && !isTrue(value);
    }

    /** The number that arithmetic sees: text and blobs give their leading number, or 0. NULL stays NULL. */
    public static Value toNumber(Value value) {
        return value instanceof TextValue || value instanceof BlobValue
                ? valueOf(NumberText.scan(value.asText()))
                : value;
    }

    /** The number that a text spells, if it spells one and nothing else; otherwise the value itself. */
    public static Value parseIfNumber(Value value) {
        if (value instanceof TextValue) {
            NumberText number = NumberText.scan(value.asText());
            if (number.isWholeText()) {
                return number.integral() && number.endsAtNul() ? narrowIfSmall(number.toDouble()) : valueOf(number);
            }
        }
        return value;
    }

    private static Value valueOf(NumberText number) {
        return number.isLong() && !number.endsAtNul() ? Value.of(number.toLong()) : Value.of(number.toDouble());
    }

    /** The integer equal to a real, if there is one; otherwise the value itself. */
    public static Value narrow(Value value) {
        if (value instanceof RealValue real) {
            long integer = (long) real.value();
            if ((double) integer == real.value() && integer != Long.MIN_VALUE && integer != Long.MAX_VALUE) {
                return Value.of(integer);
            }
        }
        return value;
    }

    /** An integer if the text surely means one, however it is spelled; otherwise a real. */
    static Value simplest(NumberText number) {
        return number.isLong() ? Value.of(number.toLong()) : narrowIfSmall(number.toDouble());
    }

    private static Value narrowIfSmall(double real) {
        return real >= -EXACT_LIMIT && real < EXACT_LIMIT ? narrow(Value.of(real)) : Value.of(real);
    }

    /** The integer that a rowid or a LIMIT must be, or spell. */
    public static long requireInteger(Value value) {
        if (Affinity.NUMERIC.apply(value) instanceof IntegerValue integer) {
            return integer.value();
        }
        throw new TartanException(ErrorCode.TYPE_MISMATCH, "datatype mismatch: " + value + " is not an integer");
    }
}
