package io.tartandb.files.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.tartandb.files.output.OutputTable;
import io.tartandb.files.text.IsoTimes;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.DecimalType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MicroSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the one Parquet type of a column whose values may be of any class, and then writes them in it. The choice is the
 * first kind that holds every value exactly, starting with the one that the declared type asks for.
 */
final class OutputColumn {
    private enum Kind {
        BOOLEAN,
        DECIMAL,
        DATE,
        TIME,
        TIMESTAMP,
        INTEGER,
        REAL,
        TEXT,
        BLOB
    }

    private static final Pattern DECIMAL_TYPE =
            Pattern.compile("(?:DECIMAL|NUMERIC) ?\\( *([1-9]\\d?) *(?:, *(\\d\\d?) *)?\\)");
    private static final int MOST_DIGITS = 38;
    private static final int LONG_DIGITS = 18;
    private static final int WIDE_DECIMAL_BYTES = 16;
    private static final int NANOS_PER_MICRO = 1000;

    private final List<Kind> candidates = new ArrayList<>();
    private final Set<StorageClass> seen = EnumSet.noneOf(StorageClass.class);
    private final Kind whenEmpty;
    private final int precision;
    private final int scale;

    OutputColumn(String declaredType) {
        Matcher decimal = DECIMAL_TYPE.matcher(declaredType);
        precision = decimal.matches() ? Integer.parseInt(decimal.group(1)) : 0;
        scale = precision == 0 || decimal.group(2) == null ? 0 : Integer.parseInt(decimal.group(2));
        whenEmpty =
                precision > 0 && precision <= MOST_DIGITS && scale <= precision ? Kind.DECIMAL : kindOf(declaredType);
        if (whenEmpty != Kind.TEXT && whenEmpty != Kind.BLOB) {
            candidates.add(whenEmpty);
        }
        candidates.addAll(List.of(Kind.INTEGER, Kind.REAL, Kind.TEXT, Kind.BLOB));
    }

    private static Kind kindOf(String type) {
        if (type.startsWith("BOOL")) {
            return Kind.BOOLEAN;
        } else if (type.startsWith("TIMESTAMP") || type.startsWith("DATETIME")) {
            return Kind.TIMESTAMP;
        } else if (type.equals("DATE") || type.equals("TIME")) {
            return Kind.valueOf(type);
        } else if (type.contains("INT")) {
            return Kind.INTEGER;
        }
        return type.matches(".*(REAL|FLOA|DOUB).*") ? Kind.REAL : type.contains("BLOB") ? Kind.BLOB : Kind.TEXT;
    }

    /** Comes for every value, before any other call. */
    void survey(Value value) {
        if (!value.isNull()) {
            seen.add(value.storageClass());
            for (int i = candidates.size() - 1; i >= 0; i--) {
                if (!holds(candidates.get(i), value)) {
                    candidates.remove(i);
                }
            }
        }
    }

    private boolean holds(Kind kind, Value value) {
        return switch (kind) {
            case BOOLEAN -> value instanceof IntegerValue && value.asLong() >>> 1 == 0;
            case DECIMAL -> unscaled(value) != null;
            case DATE -> value instanceof TextValue && IsoTimes.date(value.asText()) != null;
            case TIME -> value instanceof TextValue && IsoTimes.time(value.asText()) != null;
            case TIMESTAMP -> value instanceof TextValue && IsoTimes.moment(value.asText()) != null;
            case INTEGER -> value instanceof IntegerValue;
            case REAL ->
                value instanceof RealValue
                        || (value instanceof IntegerValue whole
                                && whole.value() != Long.MAX_VALUE
                                && (long) whole.asDouble() == whole.value());
            case TEXT -> !(value instanceof BlobValue);
            case BLOB -> true;
        };
    }

    private @Nullable BigInteger unscaled(Value value) {
        if (!(value instanceof IntegerValue || (value instanceof RealValue && Double.isFinite(value.asDouble())))) {
            return null;
        }
        BigDecimal exact = new BigDecimal(OutputTable.textOf(value));
        BigDecimal rounded = exact.setScale(scale, RoundingMode.DOWN);
        return rounded.compareTo(exact) == 0 && rounded.precision() <= precision ? rounded.unscaledValue() : null;
    }

    private Kind kind() {
        return seen.isEmpty() ? whenEmpty : candidates.get(0);
    }

    /** What has to be said if values will come back in another class. */
    Optional<String> change() {
        boolean changes = seen.size() > 1 && (kind() == Kind.TEXT || kind() == Kind.BLOB);
        return changes
                ? Optional.of("the values are of several types, and were all written as "
                        + (kind() == Kind.TEXT ? "text" : "bytes"))
                : Optional.empty();
    }

    SchemaElement schema(String name) {
        SchemaElement element = new SchemaElement(name).setRepetition_type(FieldRepetitionType.OPTIONAL);
        TimeUnit micros = TimeUnit.MICROS(new MicroSeconds());
        return switch (kind()) {
            case BOOLEAN -> element.setType(Type.BOOLEAN);
            case INTEGER -> element.setType(Type.INT64);
            case REAL -> element.setType(Type.DOUBLE);
            case BLOB -> element.setType(Type.BYTE_ARRAY);
            case TEXT ->
                element.setType(Type.BYTE_ARRAY)
                        .setConverted_type(ConvertedType.UTF8)
                        .setLogicalType(LogicalType.STRING(new StringType()));
            case DATE ->
                element.setType(Type.INT32)
                        .setConverted_type(ConvertedType.DATE)
                        .setLogicalType(LogicalType.DATE(new DateType()));
            case TIME -> element.setType(Type.INT64).setLogicalType(LogicalType.TIME(new TimeType(false, micros)));
            case TIMESTAMP ->
                element.setType(Type.INT64).setLogicalType(LogicalType.TIMESTAMP(new TimestampType(false, micros)));
            case DECIMAL ->
                (precision <= LONG_DIGITS
                                ? element.setType(Type.INT64)
                                : element.setType(Type.FIXED_LEN_BYTE_ARRAY).setType_length(WIDE_DECIMAL_BYTES))
                        .setConverted_type(ConvertedType.DECIMAL)
                        .setPrecision(precision)
                        .setScale(scale)
                        .setLogicalType(LogicalType.DECIMAL(new DecimalType(scale, precision)));
        };
    }

    /** The last two arguments of each call are the levels of a flat column: never repeated, and 1 where there is a value. */
    void write(Value value, ColumnWriter out) {
        if (value.isNull()) {
            out.writeNull(0, 0);
            return;
        }
        switch (kind()) {
            case BOOLEAN -> out.write(value.asLong() == 1, 0, 1);
            case INTEGER -> out.write(value.asLong(), 0, 1);
            case REAL -> out.write(value.asDouble(), 0, 1);
            case DATE ->
                out.write((int) requireNonNull(IsoTimes.date(value.asText())).toEpochDay(), 0, 1);
            case TIME -> out.write(requireNonNull(IsoTimes.time(value.asText())).toNanoOfDay() / NANOS_PER_MICRO, 0, 1);
            case TIMESTAMP -> {
                LocalDateTime moment = requireNonNull(IsoTimes.moment(value.asText()));
                out.write(ChronoUnit.MICROS.between(LocalDate.EPOCH.atStartOfDay(), moment), 0, 1);
            }
            case DECIMAL -> writeDecimal(requireNonNull(unscaled(value)), out);
            case TEXT, BLOB -> {
                byte[] bytes =
                        value instanceof RealValue ? OutputTable.textOf(value).getBytes(UTF_8) : value.asBytes();
                out.write(Binary.fromConstantByteArray(bytes), 0, 1);
            }
        }
    }

    private void writeDecimal(BigInteger digits, ColumnWriter out) {
        if (precision <= LONG_DIGITS) {
            out.write(digits.longValue(), 0, 1);
        } else {
            byte[] bytes = ByteBuffer.allocate(WIDE_DECIMAL_BYTES)
                    .putLong(digits.shiftRight(Long.SIZE).longValue())
                    .putLong(digits.longValue())
                    .array();
            out.write(Binary.fromConstantByteArray(bytes), 0, 1);
        }
    }
}
