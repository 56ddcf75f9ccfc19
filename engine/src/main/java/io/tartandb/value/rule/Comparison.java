package io.tartandb.value.rule;

import io.tartandb.value.Value;

/** The comparison operators. */
public enum Comparison {
    EQUAL("="),
    NOT_EQUAL("<>"),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    IS("IS"),
    IS_NOT("IS NOT");

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** Whether NULL is compared as a value, instead of making the result NULL. */
    public boolean comparesNulls() {
        return this == IS || this == IS_NOT;
    }

    /** Whether the comparison is true of operands in the given order, as {@link Ordering#compare} gives it. */
    public boolean holds(int order) {
        return switch (this) {
            case EQUAL, IS -> order == 0;
            case NOT_EQUAL, IS_NOT -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
        };
    }

    public Value apply(Value left, Value right, Collation collation) {
        if ((left.isNull() || right.isNull()) && !comparesNulls()) {
            return Value.NULL;
        }
        return Value.of(holds(Ordering.compare(left, right, collation)));
    }

    /** The operator that says the same with its operands swapped. */
    public Comparison mirrored() {
        return switch (this) {
            case LESS -> GREATER;
            case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
            case GREATER -> LESS;
            case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
            case EQUAL, NOT_EQUAL, IS, IS_NOT -> this;
        };
    }

    /** The operator that gives NOT of this one. */
    public Comparison negated() {
        return switch (this) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            case LESS -> GREATER_OR_EQUAL;
            case LESS_OR_EQUAL -> GREATER;
            case GREATER -> LESS_OR_EQUAL;
            case GREATER_OR_EQUAL -> LESS;
            case IS -> IS_NOT;
            case IS_NOT -> IS;
        };
    }
}
