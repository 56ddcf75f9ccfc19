package io.tartandb.files.survey;

import static java.util.Objects.requireNonNull;

import io.tartandb.files.cell.Amount;
import io.tartandb.files.cell.BlobText;
import io.tartandb.files.cell.LocalDates;
import io.tartandb.files.cell.NumberStyle;
import io.tartandb.files.source.ColumnTypes;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A way to turn a column's cells into values. The narrowest comes first. */
public enum Reading {
    /** By a format that the user gave, which comes first because its dates may look like numbers. */
    FORMATTED_DATE("TEXT"),
    /** Integers that look the same whatever the decimal mark. */
    DIGITS("INTEGER"),
    WHOLE_WITH_POINT("INTEGER"),
    WHOLE_WITH_COMMA("INTEGER"),
    REAL_WITH_POINT("REAL"),
    REAL_WITH_COMMA("REAL"),
    BOOLEAN("BOOLEAN"),
    /** Dates that need no rewriting. */
    ISO_DATE("TEXT"),
    DAY_FIRST("TEXT"),
    MONTH_FIRST("TEXT"),
    YEAR_FIRST("TEXT"),
    /** This and the next are for formats whose cells have types. */
    GIVEN_INTEGER("INTEGER"),
    GIVEN_NUMBER("REAL"),
    /** This and the next are for a column that the user has typed. They take codes such as {@code 007} and {@code +49} too. */
    CAST_INTEGER("INTEGER"),
    CAST_REAL("REAL"),
    TEXT("TEXT"),
    /** For cells that are of several types. A column without a declared type keeps each as it is. */
    MIXED(""),
    /** For cells that have types, in a column that the user wants as text. */
    CAST_TEXT("TEXT"),
    /** For COPY into a column that is declared BLOB. Text that spells no blob stays text. */
    BLOB("BLOB"),
    /** For a column that has shown no value, so that the first is a reason to think again. */
    UNSEEN("TEXT");

    private static final Pattern INFINITY = Pattern.compile("[-+]?[Ii]nf(inity)?");
    private static final Pattern PLAIN_INTEGER = Pattern.compile("[-+]?0*\\d{1,19}");
    private static final Pattern PLAIN_REAL = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
    private static final long LARGEST_EXACT_REAL = 1L << 53;

    private final String declaredType;

    Reading(String declaredType) {
        this.declaredType = declaredType;
    }

    public String declaredType() {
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

    /** Whether it rewrites dates. */
    public boolean isDate() {
        return this == FORMATTED_DATE || dateOrder() != null;
    }

    LocalDates.@Nullable Order dateOrder() {
        return switch (this) {
            case DAY_FIRST -> LocalDates.Order.DAY_FIRST;
            case MONTH_FIRST -> LocalDates.Order.MONTH_FIRST;
            case YEAR_FIRST -> LocalDates.Order.YEAR_FIRST;
            default -> null;
        };
    }

    /** Whether it gives numbers, truth values or dates. */
    public boolean converts() {
        return compareTo(TEXT) < 0;
    }

    /** The value of a cell that is not NULL, or null if it cannot be read this way. */
    public @Nullable Value read(Value cell, ReadOptions options) {
        return switch (this) {
            case FORMATTED_DATE ->
                options.dateFormats.stream()
                        .map(format -> format.toIso(cell.asText()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(Value::of)
                        .orElse(null);
            case DIGITS -> cell.asText().indexOf(',') < 0 ? WHOLE_WITH_POINT.read(cell, options) : null;
            case WHOLE_WITH_POINT -> whole(NumberStyle.POINT.read(number(cell, options)));
            case WHOLE_WITH_COMMA -> whole(NumberStyle.COMMA.read(number(cell, options)));
            case REAL_WITH_POINT -> real(NumberStyle.POINT, number(cell, options));
            case REAL_WITH_COMMA -> real(NumberStyle.COMMA, number(cell, options));
            case BOOLEAN -> truth(cell.asText());
            case ISO_DATE -> cell instanceof TextValue && LocalDates.isIso(cell.asText()) ? cell : null;
            case DAY_FIRST, MONTH_FIRST, YEAR_FIRST -> cell instanceof TextValue ? date(cell.asText()) : null;
            case GIVEN_INTEGER -> whole(cell);
            case GIVEN_NUMBER -> real(cell);
            case CAST_INTEGER -> whole(cell instanceof TextValue ? castToNumber(cell.asText(), options) : cell);
            case CAST_REAL -> {
                Value number = cell instanceof TextValue ? castToNumber(cell.asText(), options) : cell;
                yield number instanceof IntegerValue ? Value.of(number.asDouble()) : real(number);
            }
            case BLOB -> {
                byte[] bytes = cell instanceof TextValue ? BlobText.parse(cell.asText()) : null;
                yield bytes == null ? cell : Value.of(bytes);
            }
            case CAST_TEXT -> Value.of(cell.asText());
            case TEXT -> cell instanceof TextValue ? cell : null;
            case MIXED -> cell;
            case UNSEEN -> null;
        };
    }

    /** The part of a cell that should be a number. */
    static String number(Value cell, ReadOptions options) {
        Amount amount = options.stripsUnits ? Amount.of(cell.asText()) : null;
        return amount == null ? cell.asText() : amount.number();
    }

    /** A comma is taken for thousands only before a point, which leaves no doubt. */
    private static @Nullable Value castToNumber(String text, ReadOptions options) {
        String digits = text.strip();
        if (PLAIN_INTEGER.matcher(digits).matches()) {
            BigInteger whole = new BigInteger(digits);
            return whole.bitLength() < Long.SIZE ? Value.of(whole.longValue()) : Value.of(whole.doubleValue());
        }
        if (options.numberStyle == NumberStyle.COMMA || (digits.contains(",") && !digits.contains("."))) {
            return null;
        }
        return PLAIN_REAL.matcher(digits).matches()
                ? Value.of(Double.parseDouble(digits))
                : NumberStyle.POINT.read(digits);
    }

    /** Whether it gives values of a type. */
    boolean gives(ColumnTypes.Type type) {
        return switch (type) {
            case DATE, TIMESTAMP -> isDate() || this == ISO_DATE;
            case TEXT -> this == TEXT || this == CAST_TEXT;
            default -> declaredType.equals(type.name());
        };
    }

    private static @Nullable Value whole(@Nullable Value number) {
        return number instanceof IntegerValue ? number : null;
    }

    private static @Nullable Value real(NumberStyle style, String text) {
        Value number = style.read(text);
        if (number == null && INFINITY.matcher(text).matches()) {
            return Value.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return real(number);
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
        String iso = LocalDates.toIso(text, requireNonNull(dateOrder()));
        return iso == null ? null : Value.of(iso);
    }
}
