package io.tartandb.files;

import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** A way to turn a column's cells into values. The narrowest comes first. */
enum Reading {
    /** Integers that look the same whatever the decimal mark. */
    DIGITS("INTEGER"),
    WHOLE_WITH_POINT("INTEGER"),
    WHOLE_WITH_COMMA("INTEGER"),
    REAL_WITH_POINT("REAL"),
    REAL_WITH_COMMA("REAL"),
    BOOLEAN("BOOLEAN"),
    DAY_FIRST("TEXT"),
    MONTH_FIRST("TEXT"),
    JSON_INTEGER("INTEGER"),
    JSON_NUMBER("REAL"),
    TEXT("TEXT"),
    /** For JSON whose values are of several types. A column without a declared type keeps each as it is. */
    MIXED(""),
    /** For a column that has shown no value, so that the first is a reason to think again. */
    UNSEEN("TEXT");

    private static final long LARGEST_EXACT_REAL = 1L << 53;

    private final String declaredType;

    Reading(String declaredType) {
        this.declaredType = declaredType;
    }

    String declaredType() {
        return declaredType;
    }

    @Nullable
    NumberStyle numberStyle() {
        return switch (this) {
            case WHOLE_WITH_POINT, REAL_WITH_POINT -> NumberStyle.POINT;
            case WHOLE_WITH_COMMA, REAL_WITH_COMMA -> NumberStyle.COMMA;
            default -> null;
        };
    }

    boolean isDate() {
        return this == DAY_FIRST || this == MONTH_FIRST;
    }

    /** The value of a cell that is not NULL, or null if it cannot be read this way. */
    @Nullable
    Value read(Value cell) {
        return switch (this) {
            case DIGITS -> cell.asText().indexOf(',') < 0 ? WHOLE_WITH_POINT.read(cell) : null;
            case WHOLE_WITH_POINT -> whole(NumberStyle.POINT.read(cell.asText()));
            case WHOLE_WITH_COMMA -> whole(NumberStyle.COMMA.read(cell.asText()));
            case REAL_WITH_POINT -> real(NumberStyle.POINT.read(cell.asText()));
            case REAL_WITH_COMMA -> real(NumberStyle.COMMA.read(cell.asText()));
            case BOOLEAN -> truth(cell.asText());
            case DAY_FIRST, MONTH_FIRST -> date(cell.asText());
            case JSON_INTEGER -> whole(cell);
            case JSON_NUMBER -> real(cell);
            case TEXT -> cell instanceof TextValue ? cell : null;
            case MIXED -> cell;
            case UNSEEN -> null;
        };
    }

    private static @Nullable Value whole(@Nullable Value number) {
        return number instanceof IntegerValue ? number : null;
    }

    private static @Nullable Value real(@Nullable Value number) {
        if (number instanceof IntegerValue whole) {
            boolean exact = whole.value() >= -LARGEST_EXACT_REAL && whole.value() <= LARGEST_EXACT_REAL;
            return exact ? Value.of(whole.asDouble()) : null;
        }
        return number instanceof RealValue ? number : null;
    }

    private static @Nullable Value truth(String text) {
        boolean isTrue = text.equalsIgnoreCase("true");
        return isTrue || text.equalsIgnoreCase("false") ? Value.of(isTrue) : null;
    }

    private @Nullable Value date(String text) {
        String iso = LocalDates.toIso(text, this == DAY_FIRST);
        return iso == null ? null : Value.of(iso);
    }
}
