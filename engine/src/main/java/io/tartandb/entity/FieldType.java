package io.tartandb.entity;

import static java.util.Objects.requireNonNull;

import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one Java type are stored.
 *
 * @param declared the column's type, by which a later record is known to fit it
 * @param ordered whether stored values sort as the Java ones do
 * @param write and {@code read} may throw anything for a value that does not fit
 */
record FieldType(
        Class<?> boxed,
        String declared,
        StorageClass stored,
        boolean ordered,
        Function<Object, Value> write,
        Function<Value, Object> read) {
    /** The form that the date functions read and write. It sorts, since a fraction has no trailing zeros. */
    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-MM-dd HH:mm:ss")
            .optionalStart()
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .toFormatter(Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter DATE = new DateTimeFormatterBuilder()
            .appendValue(ChronoField.YEAR, 4)
            .appendPattern("-MM-dd")
            .toFormatter(Locale.ROOT);

    private static final int LAST_YEAR = 9999;

    /** For a column's type, another whose every value it can hold. */
    private static final Map<String, String> NARROWER = Map.of(
            "BIGINT",
            "INT",
            "DOUBLE",
            "FLOAT",
            "I64_LIST TEXT",
            "I32_LIST TEXT",
            "DOUBLE_LIST TEXT",
            "FLOAT_LIST TEXT");

    private static final List<FieldType> TYPES = List.of(
            of(Boolean.class, "BOOLEAN", StorageClass.INTEGER, Value::of, value -> value.asLong() != 0),
            of(
                    Integer.class,
                    "INT",
                    StorageClass.INTEGER,
                    number -> Value.of((long) number),
                    value -> Math.toIntExact(value.asLong())),
            of(Long.class, "BIGINT", StorageClass.INTEGER, number -> Value.of((long) number), Value::asLong),
            of(Float.class, "FLOAT", StorageClass.REAL, number -> Value.of((double) number), FieldType::toFloat),
            of(Double.class, "DOUBLE", StorageClass.REAL, number -> Value.of((double) number), Value::asDouble),
            of(String.class, "TEXT", StorageClass.TEXT, Value::of, Value::asText),
            of(
                    byte[].class,
                    "BLOB",
                    StorageClass.BLOB,
                    bytes -> Value.of(bytes.clone()),
                    value -> value.asBytes().clone()),
            of(UUID.class, "UUID BLOB", StorageClass.BLOB, FieldType::toBlob, FieldType::toUuid),
            text(Instant.class, "TIMESTAMP TEXT", true, TIME::format, FieldType::toInstant),
            text(OffsetDateTime.class, "TIMESTAMPTZ TEXT", false, FieldType::toText, OffsetDateTime::parse),
            text(LocalDate.class, "DATE TEXT", true, DATE::format, LocalDate::parse),
            text(BigDecimal.class, "DECIMAL TEXT", false, BigDecimal::toString, BigDecimal::new));

    /** The type for a record's component, or null if there is none. */
    static @Nullable FieldType find(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            FieldType element = list.getActualTypeArguments()[0] instanceof Class<?> plain ? find(plain) : null;
            return element == null ? null : new JsonList(element).fieldType();
        }
        return type instanceof Class<?> plain ? findSingle(plain) : null;
    }

    private static @Nullable FieldType findSingle(Class<?> type) {
        if (type.isEnum()) {
            Map<String, Object> constants = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(((Enum<?>) constant).name(), constant);
            }
            return new FieldType(
                    type,
                    "TEXT",
                    StorageClass.TEXT,
                    false,
                    constant -> Value.of(((Enum<?>) constant).name()),
                    name -> requireNonNull(constants.get(name.asText())));
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return TYPES.stream().filter(known -> known.boxed == boxed).findFirst().orElse(null);
    }

    private static <T> FieldType of(
            Class<T> type,
            String declared,
            StorageClass stored,
            Function<T, Value> write,
            Function<Value, Object> read) {
        return new FieldType(type, declared, stored, true, value -> write.apply(type.cast(value)), read);
    }

    private static <T> FieldType text(
            Class<T> type, String declared, boolean ordered, Function<T, String> write, Function<String, T> read) {
        return new FieldType(
                type,
                declared,
                StorageClass.TEXT,
                ordered,
                value -> Value.of(write.apply(type.cast(value))),
                value -> read.apply(value.asText()));
    }

    /** Whether this can hold all that a column of some type was made for. */
    boolean holds(String columnType) {
        return columnType.equalsIgnoreCase(declared) || columnType.equalsIgnoreCase(NARROWER.get(declared));
    }

    /** What JDBC binds too, for the years that the date functions read. */
    private static String toText(OffsetDateTime time) {
        if (time.getYear() < 0 || time.getYear() > LAST_YEAR) {
            throw new IllegalArgumentException("a year has four digits");
        }
        return time.toString();
    }

    private static float toFloat(Value value) {
        float narrow = (float) value.asDouble();
        if (narrow != value.asDouble()) {
            throw new ArithmeticException("a float is too narrow");
        }
        return narrow;
    }

    private static Value toBlob(UUID id) {
        return Value.of(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(id.getMostSignificantBits())
                .putLong(id.getLeastSignificantBits())
                .array());
    }

    private static UUID toUuid(Value value) {
        ByteBuffer bytes = ByteBuffer.wrap(value.asBytes());
        if (bytes.remaining() != 2 * Long.BYTES) {
            throw new IllegalArgumentException("a UUID has 16 bytes");
        }
        return new UUID(bytes.getLong(), bytes.getLong());
    }

    static Instant toInstant(String text) {
        return TIME.parse(text, Instant::from);
    }
}
