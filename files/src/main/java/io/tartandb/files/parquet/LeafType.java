package io.tartandb.files.parquet;

import io.tartandb.files.text.IsoTimes;
import io.tartandb.files.text.Utf8Text;
import io.tartandb.spi.ColumnData;
import io.tartandb.value.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** What the stored values of a column mean in SQL. Files say that with a logical type, an older converted type, or both. */
final class LeafType {
    private enum Kind {
        BOOLEAN,
        INTEGER,
        UNSIGNED,
        REAL,
        HALF_REAL,
        DECIMAL,
        DATE,
        TIME,
        TIMESTAMP,
        JULIAN_TIMESTAMP,
        INTERVAL,
        UUID,
        TEXT,
        BLOB
    }

    /** A real keeps this many digits, and an integer these. */
    private static final int REAL_DIGITS = 15;

    private static final int INTEGER_DIGITS = 18;
    private static final int MAX_SCALE = 1000;
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private final SchemaElement element;
    private final LogicalType logical;
    private final Kind kind;
    private final int precision;
    private final int scale;
    private final boolean decimalsAsText;

    /** How values that were read, on any thread, have been changed. */
    private volatile @Nullable String change;

    LeafType(SchemaElement element, boolean decimalsAsText) throws IOException {
        this.element = element;
        this.decimalsAsText = decimalsAsText;
        logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        precision = logical.isSetDECIMAL() ? logical.getDECIMAL().getPrecision() : element.getPrecision();
        scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
        if (!element.isSetType() || scale < 0 || scale > MAX_SCALE) {
            throw new IOException("the column " + element.getName() + " has no valid type");
        }
        kind = findKind();
    }

    private Kind findKind() {
        boolean decimal = logical.isSetDECIMAL() || is("DECIMAL");
        return switch (element.getType()) {
            case BOOLEAN -> Kind.BOOLEAN;
            case FLOAT, DOUBLE -> Kind.REAL;
            case INT96 -> Kind.JULIAN_TIMESTAMP;
            case INT32, INT64 -> decimal ? Kind.DECIMAL : kindOfInteger();
            case BYTE_ARRAY, FIXED_LEN_BYTE_ARRAY -> decimal ? Kind.DECIMAL : kindOfBytes();
        };
    }

    private Kind kindOfInteger() {
        if (logical.isSetDATE() || is("DATE")) {
            return Kind.DATE;
        } else if (logical.isSetTIMESTAMP() || is("TIMESTAMP_")) {
            return Kind.TIMESTAMP;
        } else if (logical.isSetTIME() || is("TIME_")) {
            return Kind.TIME;
        }
        return is("UINT_") || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned())
                ? Kind.UNSIGNED
                : Kind.INTEGER;
    }

    private Kind kindOfBytes() {
        if (logical.isSetSTRING()
                || logical.isSetENUM()
                || logical.isSetJSON()
                || is("UTF8")
                || is("ENUM")
                || is("JSON")) {
            return Kind.TEXT;
        } else if (logical.isSetUUID()) {
            return Kind.UUID;
        }
        return logical.isSetFLOAT16() ? Kind.HALF_REAL : is("INTERVAL") ? Kind.INTERVAL : Kind.BLOB;
    }

    private boolean is(String convertedPrefix) {
        ConvertedType converted = element.getConverted_type();
        return converted != null && converted.name().startsWith(convertedPrefix);
    }

    String declaredType() {
        return switch (kind) {
            case BOOLEAN, INTEGER, REAL, DATE, TIME, TIMESTAMP, TEXT, BLOB -> kind.name();
            case UNSIGNED -> element.getType() == Type.INT32 ? "INTEGER" : "NUMERIC";
            case HALF_REAL -> "REAL";
            case DECIMAL -> decimalsAsText ? "TEXT" : "DECIMAL(" + precision + "," + scale + ")";
            case JULIAN_TIMESTAMP -> "TIMESTAMP";
            case INTERVAL, UUID -> "TEXT";
        };
    }

    boolean isBoolean() {
        return kind == Kind.BOOLEAN;
    }

    /** What has been changed so far. Decimals go by their type, since to check each would slow the scan. */
    Optional<String> note() {
        return kind == Kind.DECIMAL && !decimalsAsText && precision > (scale == 0 ? INTEGER_DIGITS : REAL_DIGITS)
                ? Optional.of("any decimal of more than 15 digits may be rounded to a real; --text keeps every digit")
                : Optional.ofNullable(change);
    }

    /** Whether SQL's order of the values is the one in which the file's bounds were found. */
    boolean keepsOrder() {
        return switch (kind) {
            case BOOLEAN, INTEGER, REAL, DATE, TIME, TIMESTAMP, TEXT -> true;
            case DECIMAL -> !decimalsAsText;
            default -> false;
        };
    }

    /** Turns some stored values, none of them NULL, into SQL's. Bytes come as {@code Texts}, whatever they hold. */
    ColumnData convert(ColumnData stored, int count) throws IOException {
        if (stored instanceof ColumnData.Reals reals) {
            return withoutNan(reals.values(), count);
        } else if (kind == Kind.BOOLEAN || kind == Kind.INTEGER) {
            return stored;
        } else if (kind == Kind.TEXT && stored instanceof ColumnData.Texts texts) {
            for (int i = 0; i < count; i++) {
                Utf8Text.requireValid(texts.utf8(), texts.starts()[i], texts.ends()[i]);
            }
            return texts;
        } else if (kind == Kind.DECIMAL && !decimalsAsText && stored instanceof ColumnData.Integers digits) {
            return scale == 0 ? digits : scaled(digits.values(), count);
        }
        Value[] values = new Value[count];
        for (int i = 0; i < count; i++) {
            values[i] = stored instanceof ColumnData.Texts bytes
                    ? ofBytes(Arrays.copyOfRange(bytes.utf8(), bytes.starts()[i], bytes.ends()[i]))
                    : ofInteger(((ColumnData.Integers) stored).values()[i]);
        }
        return new ColumnData.Values(values);
    }

    private ColumnData withoutNan(double[] reals, int count) {
        byte[] nulls = null;
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(reals[i])) {
                nulls = nulls == null ? new byte[count] : nulls;
                nulls[i] = 1;
                reals[i] = 0;
            }
        }
        if (nulls != null) {
            change = "NaN was taken for NULL";
        }
        return new ColumnData.Reals(reals, nulls);
    }

    /** Where the digits and the power of ten are both exact as reals, their quotient is the nearest real. */
    private ColumnData scaled(long[] digits, int count) {
        double[] reals = new double[count];
        double divisor = Math.pow(10, scale);
        for (int i = 0; i < count; i++) {
            boolean exact = scale <= INTEGER_DIGITS && Math.abs((double) digits[i]) < 0x1p53;
            reals[i] = exact
                    ? (double) digits[i] / divisor
                    : BigDecimal.valueOf(digits[i], scale).doubleValue();
        }
        return new ColumnData.Reals(reals, null);
    }

    private Value ofInteger(long stored) {
        return switch (kind) {
            case UNSIGNED ->
                element.getType() == Type.INT32
                        ? Value.of(Integer.toUnsignedLong((int) stored))
                        : stored >= 0 ? Value.of(stored) : ofHugeUnsigned(stored);
            case DECIMAL -> ofDecimal(BigInteger.valueOf(stored));
            case DATE -> Value.of(LocalDate.ofEpochDay(stored).toString());
            case TIME ->
                Value.of(
                        stored == IsoTimes.SECONDS_PER_DAY * unitsPerSecond()
                                ? "24:00:00"
                                : IsoTimes.of(moment(stored, unitsPerSecond()).toLocalTime()));
            default -> Value.of(IsoTimes.of(moment(stored, unitsPerSecond())));
        };
    }

    private Value ofHugeUnsigned(long stored) {
        if (change == null) {
            change = "integers beyond 63 bits were rounded to reals";
        }
        return Value.of(Double.parseDouble(Long.toUnsignedString(stored)));
    }

    private long unitsPerSecond() {
        TimeUnit unit = logical.isSetTIME()
                ? logical.getTIME().getUnit()
                : logical.isSetTIMESTAMP() ? logical.getTIMESTAMP().getUnit() : null;
        if (unit == null ? is("TIME_MILLIS") || is("TIMESTAMP_MILLIS") : unit.isSetMILLIS()) {
            return 1000;
        }
        return unit != null && unit.isSetNANOS() ? IsoTimes.NANOS_PER_SECOND : 1_000_000;
    }

    private static LocalDateTime moment(long units, long perSecond) {
        long nanos = Math.floorMod(units, perSecond) * (IsoTimes.NANOS_PER_SECOND / perSecond);
        return LocalDateTime.ofEpochSecond(Math.floorDiv(units, perSecond), (int) nanos, ZoneOffset.UTC);
    }

    private Value ofBytes(byte[] stored) {
        ByteBuffer bytes =
                ByteBuffer.wrap(stored).order(kind == Kind.UUID ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return switch (kind) {
            case DECIMAL -> ofDecimal(new BigInteger(stored));
            case UUID -> Value.of(new UUID(bytes.getLong(), bytes.getLong()).toString());
            case HALF_REAL ->
                withoutNan(new double[] {halfReal(bytes.getShort())}, 1).get(0);
            case INTERVAL ->
                Value.of("P" + bytes.getInt() + "M" + bytes.getInt() + "DT"
                        + BigDecimal.valueOf(Integer.toUnsignedLong(bytes.getInt()), 3)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "S");
            case JULIAN_TIMESTAMP ->
                Value.of(IsoTimes.of(moment(bytes.getLong(), IsoTimes.NANOS_PER_SECOND)
                        .plusDays(bytes.getInt() - JULIAN_DAY_OF_1970)));
            default -> Value.of(stored);
        };
    }

    private Value ofDecimal(BigInteger digits) {
        if (decimalsAsText) {
            return Value.of(new BigDecimal(digits, scale).toPlainString());
        }
        return scale == 0 && digits.bitLength() < Long.SIZE
                ? Value.of(digits.longValue())
                : Value.of(new BigDecimal(digits, scale).doubleValue());
    }

    /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
    private static double halfReal(short bits) {
        int exponent = bits >> 10 & 0x1F;
        int fraction = bits & 0x3FF;
        double size = exponent == 0x1F
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }
}
