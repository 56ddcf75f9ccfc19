package io.tartandb.value.rule;

import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;

/** The binary operators that compute a value. Each gives NULL if an operand is NULL. */
public enum Arithmetic {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    BIT_AND,
    BIT_OR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    CONCATENATE;

    public Value apply(Value left, Value right) {
        if (left.isNull() || right.isNull()) {
            return Value.NULL;
        }
        return switch (this) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> onNumbers(left, right);
            case BIT_AND -> Value.of(left.asLong() & right.asLong());
            case BIT_OR -> Value.of(left.asLong() | right.asLong());
            case SHIFT_LEFT -> Value.of(shiftLeft(left.asLong(), right.asLong()));
            case SHIFT_RIGHT -> Value.of(shiftLeft(left.asLong(), -Math.max(right.asLong(), -Long.SIZE)));
            case CONCATENATE -> concatenate(left, right);
        };
    }

    private Value onNumbers(Value left, Value right) {
        Value a = Numbers.toNumber(left);
        Value b = Numbers.toNumber(right);
        if (a instanceof IntegerValue x && b instanceof IntegerValue y) {
            return onIntegers(x.value(), y.value());
        }
        if (this == REMAINDER) {
            return Affinity.REAL.apply(onIntegers(left.asLong(), right.asLong()));
        }
        return onReals(left.asDouble(), right.asDouble());
    }

    /** An integer where the result fits one, and otherwise a real. */
    private Value onIntegers(long a, long b) {
        boolean overflows;
        long result;
        switch (this) {
            case ADD -> {
                result = a + b;
                overflows = ((a ^ result) & (b ^ result)) < 0;
            }
            case SUBTRACT -> {
                result = a - b;
                overflows = ((a ^ b) & (a ^ result)) < 0;
            }
            case MULTIPLY -> {
                result = a * b;
                overflows = Intrinsics.multiplyHigh(a, b) != result >> 63;
            }
            default -> {
                if (b == 0) {
                    return Value.NULL;
                }
                overflows = this == DIVIDE && a == Long.MIN_VALUE && b == -1;
                result = this == DIVIDE ? (b == -1 ? -a : a / b) : (b == -1 ? 0 : a % b);
            }
        }
        return overflows ? onReals((double) a, (double) b) : Value.of(result);
    }

    private Value onReals(double a, double b) {
        return switch (this) {
            case ADD -> Value.of(a + b);
            case SUBTRACT -> Value.of(a - b);
            case MULTIPLY -> Value.of(a * b);
            default -> b == 0 ? Value.NULL : Value.of(a / b);
        };
    }

    private static long shiftLeft(long value, long distance) {
        if (distance >= 0) {
            return distance >= Long.SIZE ? 0 : value << distance;
        }
        return value >> (distance <= -Long.SIZE ? Long.SIZE - 1 : -distance);
    }

    private static Value concatenate(Value left, Value right) {
        String a = left.asText();
        String b = right.asText();
        Limits.checkLength((long) a.length() + b.length());
        String joined = a.concat(b);
        // A character's bytes may be split between the operands.
        return Value.of(!b.isEmpty() && Characters.isContinuation(b.charAt(0)) ? Utf8.rejoin(joined) : joined);
    }
}
