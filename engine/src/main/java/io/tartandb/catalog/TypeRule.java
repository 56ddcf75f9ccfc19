package io.tartandb.catalog;

import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import org.jspecify.annotations.Nullable;

/** Which values a column accepts once its affinity has been applied. NULL always passes. */
public enum TypeRule {
    ANY,
    INTEGER,
    REAL,
    TEXT,
    BLOB;

    /** The rule of a column of a STRICT table, or null if the type is not allowed there. */
    static @Nullable TypeRule ofStrictType(String declaredType) {
        return switch (Ascii.upper(declaredType)) {
            case "INT", "INTEGER" -> INTEGER;
            case "REAL" -> REAL;
            case "TEXT" -> TEXT;
            case "BLOB" -> BLOB;
            case "ANY" -> ANY;
            default -> null;
        };
    }

    /** The rule that the {@code strict_types} option gives a column of an ordinary table. */
    static TypeRule ofDeclaredType(String declaredType) {
        int size = declaredType.indexOf('(');
        return switch (Ascii.upper(
                size < 0 ? declaredType : declaredType.substring(0, size).trim())) {
            case "INT", "INTEGER", "BIGINT", "SMALLINT", "TINYINT", "BOOL", "BOOLEAN" -> INTEGER;
            case "REAL", "FLOAT", "DOUBLE", "DOUBLE PRECISION" -> REAL;
            default -> ANY;
        };
    }

    public boolean accepts(Value value) {
        return value.isNull()
                || switch (this) {
                    case ANY -> true;
                    case INTEGER -> value instanceof IntegerValue;
                    case REAL -> value instanceof RealValue;
                    case TEXT -> value instanceof TextValue;
                    case BLOB -> value instanceof BlobValue;
                };
    }
}
