package io.tartandb.jdbc;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns Java objects into values and back, as sqlite-jdbc does. */
record Conversions(DateStorage dates) {
    /**
     * What has no storage class of its own is stored as its text: java.time types, BigDecimal and UUID among them. A stream, BLOB
     * or CLOB gives null, since it has to be read. A Date or a Calendar is for {@link DateStorage}.
     */
    @Nullable
    Value toValue(@Nullable Object object) throws SQLException {
        if (object == null) {
            return Value.NULL;
        } else if (object instanceof String text) {
            return Value.of(text);
        } else if (object instanceof Long
                || object instanceof Integer
                || object instanceof Short
                || object instanceof Byte) {
            return Value.of(((Number) object).longValue());
        } else if (object instanceof Double || object instanceof Float) {
            return Value.of(((Number) object).doubleValue());
        } else if (object instanceof Boolean truth) {
            return Value.of(truth);
        } else if (object instanceof byte[] bytes) {
            return Value.of(bytes.clone());
        } else if (object instanceof Blob
                || object instanceof Clob
                || object instanceof InputStream
                || object instanceof Reader) {
            return null;
        }
        return object instanceof Value value ? value : Value.of(object.toString());
    }

    /** An Integer where that is wide enough; otherwise a Long, Double, String, byte array or null. */
    static @Nullable Object toObject(Value value) {
        if (value instanceof IntegerValue integer && integer.value() == (int) integer.value()) {
            return (int) integer.value();
        }
        return value.asObject();
    }

    <T> @Nullable T toObject(Value value, Class<T> type) throws SQLException {
        if (value.isNull() || (Temporal.class.isAssignableFrom(type) && DateStorage.isAbsent(value))) {
            return null;
        }
        try {
            @SuppressWarnings("unchecked") // Class.cast would refuse the box of a primitive type.
            T converted = (T) convert(value, type);
            return converted;
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            throw SqlErrors.cannotConvert(value, type.getSimpleName(), e);
        }
    }

    private @Nullable Object convert(Value value, Class<?> type) throws SQLException {
        return switch (type.getName()) {
            case "java.lang.String" -> value.asText();
            case "java.lang.Boolean", "boolean" -> value.asLong() != 0;
            case "java.lang.Byte", "byte" -> (byte) toInteger(number(value), Byte.SIZE);
            case "java.lang.Short", "short" -> (short) toInteger(number(value), Short.SIZE);
            case "java.lang.Integer", "int" -> (int) toInteger(number(value), Integer.SIZE);
            case "java.lang.Long", "long" -> number(value).asLong();
            case "java.lang.Float", "float" -> (float) number(value).asDouble();
            case "java.lang.Double", "double" -> number(value).asDouble();
            case "java.math.BigDecimal", "java.lang.Number" -> toDecimal(value);
            case "java.math.BigInteger" -> new BigInteger(value.asText().strip());
            case "java.util.UUID" -> toUuid(value);
            case "java.sql.Timestamp", "java.util.Date" -> dates.toTimestamp(value, null);
            case "java.sql.Date" -> dates.toDate(value, null);
            case "java.sql.Time" -> dates.toTime(value, null);
            case "java.time.LocalDate" -> dates.toLocal(value).toLocalDate();
            case "java.time.LocalTime" -> dates.toLocal(value).toLocalTime();
            case "java.time.LocalDateTime" -> dates.toLocal(value);
            case "java.time.Instant" -> dates.toZoned(value).toInstant();
            case "java.time.OffsetTime" ->
                dates.toZoned(value).toOffsetDateTime().toOffsetTime();
            case "java.time.OffsetDateTime" -> dates.toZoned(value).toOffsetDateTime();
            case "java.time.ZonedDateTime" -> dates.toZoned(value);
            case "java.time.Duration" -> Duration.parse(value.asText());
            case "io.tartandb.value.Value" -> value;
            default -> throw SqlErrors.unsupported("reading a value as " + type.getName());
        };
    }

    /** The value as a signed integer that must fit in so many bits. */
    static long toInteger(Value value, int bits) throws SQLException {
        long integer = value.asLong();
        int spareBits = Long.SIZE - bits;
        if ((integer << spareBits) >> spareBits != integer) {
            throw SqlErrors.of(ErrorCode.INTEGER_OVERFLOW, integer + " does not fit in " + bits + " bits");
        }
        return integer;
    }

    /** Refuses text that is not wholly a number. */
    private static Value number(Value value) {
        if (value instanceof IntegerValue || value instanceof RealValue) {
            return value;
        }
        BigDecimal decimal = toDecimal(value);
        return decimal.scale() == 0 ? Value.of(decimal.longValueExact()) : Value.of(decimal.doubleValue());
    }

    private static BigDecimal toDecimal(Value value) {
        return value instanceof IntegerValue integer
                ? BigDecimal.valueOf(integer.value())
                : new BigDecimal(value.asText().strip());
    }

    private static UUID toUuid(Value value) {
        if (value instanceof BlobValue && value.asBytes().length == 2 * Long.BYTES) {
            ByteBuffer bytes = ByteBuffer.wrap(value.asBytes());
            return new UUID(bytes.getLong(), bytes.getLong());
        }
        return UUID.fromString(value.asText());
    }
}
