package io.tartandb.value.rule;

import io.tartandb.value.Value;

/** The operators of one operand. */
public enum UnaryOperation {
    NOT,
    NEGATE,
    BIT_NOT,
    IS_TRUE,
    IS_FALSE;

    public Value apply(Value operand) {
        return switch (this) {
            case NOT -> operand.isNull() ? operand : Value.of(!Numbers.isTrue(operand));
            case NEGATE -> Arithmetic.SUBTRACT.apply(Value.of(0), operand);
            case BIT_NOT -> operand.isNull() ? operand : Value.of(~operand.asLong());
            case IS_TRUE -> Value.of(Numbers.isTrue(operand));
            case IS_FALSE -> Value.of(Numbers.isFalse(operand));
        };
    }
}
