package io.tartandb.spark;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The Spark types that a column can be read as. Each takes the values that it can hold without loss. */
enum ColumnType {
    BIGINT(DataTypes.LongType),
    DOUBLE(DataTypes.DoubleType),
    BOOLEAN(DataTypes.BooleanType),
    STRING(DataTypes.StringType),
    BINARY(DataTypes.BinaryType);

    /** A double holds every integer up to this size. */
    private static final long EXACT_IN_DOUBLE = 1L << 53;

    private static final int SHOWN_CHARACTERS = 60;

    @SuppressWarnings("ImmutableEnumChecker") // Spark's types are immutable, but not marked so.
    private final DataType sparkType;

    ColumnType(DataType sparkType) {
        this.sparkType = sparkType;
    }

    /** Follows SQLite's rules for affinity. A type that says nothing sure of its values, such as DATE, is text. */
    static ColumnType ofDeclared(String declaredType) {
        if (mentions(declaredType, "INT")) {
            return BIGINT;
        }
        if (hasTextAffinity(declaredType)) {
            return STRING;
        }
        if (mentions(declaredType, "BLOB", "BINARY")) {
            return BINARY;
        }
        if (mentions(declaredType, "REAL", "FLOA", "DOUB", "NUM", "DEC")) {
            return DOUBLE;
        }
        return mentions(declaredType, "BOOL") ? BOOLEAN : STRING;
    }

    static boolean hasTextAffinity(String declaredType) {
        return !mentions(declaredType, "INT") && mentions(declaredType, "CHAR", "CLOB", "TEXT");
    }

    private static boolean mentions(String declaredType, String... words) {
        return Arrays.stream(words).anyMatch(declaredType.toUpperCase(Locale.ROOT)::contains);
    }

    static ColumnType of(StructField field) {
        return Arrays.stream(values())
                .filter(type -> type.sparkType.equals(field.dataType()))
                .findFirst()
                .orElseThrow(() -> new TartanException(
                        ErrorCode.UNSUPPORTED,
                        "column " + field.name() + " cannot be read as "
                                + field.dataType().sql() + ": read it as one of " + Arrays.toString(values())
                                + ", and cast that"));
    }

    DataType sparkType() {
        return sparkType;
    }

    /** The value as Spark holds it in a row. */
    @Nullable
    Object read(Value value, String column) {
        if (value.isNull()) {
            return null;
        }
        if (!fits(value)) {
            throw new TartanException(
                    ErrorCode.TYPE_MISMATCH,
                    "column " + column + " holds the " + value.storageClass() + " " + abbreviate(value.toString())
                            + ", which does not fit " + this + "; give the column another type with schema(...)");
        }
        return switch (this) {
            case BIGINT -> value.asLong();
            case DOUBLE -> value.asDouble();
            case BOOLEAN -> value.asLong() == 1;
            case STRING -> UTF8String.fromBytes(value.asBytes());
            case BINARY -> value.asBytes();
        };
    }

    private boolean fits(Value value) {
        StorageClass stored = value.storageClass();
        return switch (this) {
            case BIGINT -> stored == StorageClass.INTEGER;
            case DOUBLE -> stored == StorageClass.REAL || isIntegerBetween(value, -EXACT_IN_DOUBLE, EXACT_IN_DOUBLE);
            case BOOLEAN -> isIntegerBetween(value, 0, 1);
            case STRING -> stored != StorageClass.BLOB;
            case BINARY -> stored == StorageClass.BLOB || stored == StorageClass.TEXT;
        };
    }

    /** SQL that is true for just the values that {@link #read} refuses. */
    String misfit(String column) {
        return switch (this) {
            case BIGINT -> "typeof(%s) NOT IN ('integer', 'null')".formatted(column);
            case DOUBLE ->
                notIntegerBetween(column, -EXACT_IN_DOUBLE, EXACT_IN_DOUBLE) + " AND typeof(" + column + ") <> 'real'";
            case BOOLEAN -> notIntegerBetween(column, 0, 1);
            case STRING -> "typeof(%s) = 'blob'".formatted(column);
            case BINARY -> "typeof(%s) IN ('integer', 'real')".formatted(column);
        };
    }

    private static boolean isIntegerBetween(Value value, long least, long greatest) {
        return value.storageClass() == StorageClass.INTEGER && value.asLong() >= least && value.asLong() <= greatest;
    }

    private static String notIntegerBetween(String column, long least, long greatest) {
        return "(" + BIGINT.misfit(column) + " OR " + column + " NOT BETWEEN " + least + " AND " + greatest + ")";
    }

    private static String abbreviate(String text) {
        return text.length() <= SHOWN_CHARACTERS ? text : text.substring(0, SHOWN_CHARACTERS) + "...";
    }
}
