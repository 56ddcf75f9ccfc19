package io.tartandb.value.rule;

import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;

/** The storage class that a column or an expression prefers. */
public enum Affinity {
    /** That of an expression that is neither a column nor a cast. */
    NONE,
    BLOB,
    TEXT,
    NUMERIC,
    INTEGER,
    REAL,
    /** As BLOB, but the text of a UUID becomes its 16 bytes. No type has it by {@link #ofType}, since SQLite lacks it. */
    UUID;

    private static final Value NEGATIVE_ZERO = Value.of(-0.0);

    /** The affinity of a declared type, which may be empty. */
    public static Affinity ofType(String declaredType) {
        String type = Ascii.upper(declaredType);
        if (type.contains("INT")) {
            return INTEGER;
        }
        if (type.contains("CHAR") || type.contains("CLOB") || type.contains("TEXT")) {
            return TEXT;
        }
        if (type.isEmpty() || type.contains("BLOB")) {
            return BLOB;
        }
        return type.contains("REAL") || type.contains("FLOA") || type.contains("DOUB") ? REAL : NUMERIC;
    }

    /** The affinity that both operands of a comparison are given: NUMERIC, UUID, TEXT or NONE. */
    public static Affinity forComparison(Affinity left, Affinity right) {
        if (left.isNumeric() || right.isNumeric()) {
            return NUMERIC;
        }
        if (left == UUID || right == UUID) {
            return UUID;
        }
        return (left == TEXT && right == NONE) || (left == NONE && right == TEXT) ? TEXT : NONE;
    }

    public boolean isNumeric() {
        return this == NUMERIC || this == INTEGER || this == REAL;
    }

    /** Converts a value as storing it in a column does: only where nothing is lost. */
    public Value apply(Value value) {
        return switch (this) {
            case NONE, BLOB -> value;
            case UUID -> value instanceof TextValue ? UuidText.toBlobIfUuid(value) : value;
            case TEXT -> Numbers.isNumber(value) ? Value.of(value.asText()) : value;
            case NUMERIC, INTEGER ->
                value instanceof IntegerValue ? value : Numbers.narrow(Numbers.parseIfNumber(value));
            case REAL -> {
                Value number = Numbers.parseIfNumber(value);
                // Adding zero drops the sign of a negative zero, as SQLite's storage does.
                yield number instanceof IntegerValue || number.equals(NEGATIVE_ZERO)
                        ? Value.of(number.asDouble() + 0.0)
                        : number;
            }
        };
    }

    /** Converts a value as {@code CAST} does: always, unless it is NULL. */
    public Value cast(Value value) {
        if (value.isNull()) {
            return value;
        }
        return switch (this) {
            case NONE, BLOB, UUID -> value instanceof BlobValue ? value : Value.of(value.asBytes());
            case TEXT -> value instanceof TextValue ? value : Value.of(value.asText());
            case NUMERIC -> Numbers.isNumber(value) ? value : Numbers.simplest(NumberText.scan(value.asText()));
            case INTEGER -> Value.of(value.asLong());
            case REAL -> Value.of(value.asDouble());
        };
    }
}
