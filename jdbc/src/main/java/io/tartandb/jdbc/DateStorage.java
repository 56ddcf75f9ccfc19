package io.tartandb.jdbc;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.sql.Date;
import java.sql.SQLException;
import java.sql.Time;
import java.sql.Timestamp;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a connection stores and reads dates, by the options {@code date_class}, {@code date_precision} and {@code
 * date_string_format}. Whatever they say, it reads an integer as time since 1970, a real as a Julian day, and text in
 * any ISO 8601 form.
 */
@SuppressWarnings("JavaUtilDate") // JDBC's own types are built on it.
final class DateStorage {
    private static final String DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss.SSS";
    private static final double JULIAN_DAY_OF_1970 = 2_440_587.5;
    private static final double JULIAN_DAY_OF_10000 = 5_373_484.5;
    private static final double MILLIS_PER_DAY = 86_400_000;

    /** Compiled when a date is first read from text. */
    private static final class Forms {
        static final Pattern WITHOUT_ZONE = Pattern.compile("[-\\d]{10} [:.\\d]+");
        static final Pattern EPOCH = Pattern.compile("-?\\d{9,18}");
        static final Pattern ISO = Pattern.compile(
                "(?<date>[-+]?\\d{4,9}-\\d\\d-\\d\\d)?[T ]?(?<time>\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)?"
                        + "(?:(?<=[.,]\\d{9})\\d+)? ?(?<offset>Z|[-+]\\d\\d(?::?\\d\\d){0,2})?(?:\\[(?<zone>.+)])?",
                Pattern.CASE_INSENSITIVE);
    }

    private final String storedAs;
    private final long millisPerUnit;
    private final String pattern;

    DateStorage(ConnectionUrl url) throws SQLException {
        storedAs = url.choice("date_class", "integer", "real", "text");
        millisPerUnit = url.choice("date_precision", "milliseconds", "seconds").equals("seconds") ? 1000 : 1;
        pattern = Objects.requireNonNullElse(url.option("date_string_format"), DEFAULT_PATTERN);
        if (!pattern.equals(DEFAULT_PATTERN)) {
            try {
                format(null);
            } catch (IllegalArgumentException e) {
                throw SqlErrors.invalidArgument("bad date_string_format: " + e.getMessage());
            }
        }
    }

    Value store(java.util.@Nullable Date date, @Nullable Calendar calendar) {
        if (date == null) {
            return Value.NULL;
        }
        return switch (storedAs) {
            case "text" -> Value.of(format(calendar).format(date));
            case "real" -> Value.of(date.getTime() / MILLIS_PER_DAY + JULIAN_DAY_OF_1970);
            default -> Value.of(date.getTime() / millisPerUnit);
        };
    }

    /** Empty text is no date, as in sqlite-jdbc: it is what an import of CSV leaves for one that is missing. */
    static boolean isAbsent(Value value) {
        return value.isNull() || (value instanceof TextValue && value.asText().isEmpty());
    }

    /** Has text in the form of a commit time say that it is in UTC. */
    static Value inUtc(Value value) {
        return value instanceof TextValue
                        && Forms.WITHOUT_ZONE.matcher(value.asText()).matches()
                ? Value.of(value.asText() + "Z")
                : value;
    }

    /** A time that names no zone is taken to be in the calendar's, or else in the JVM's. */
    @Nullable
    Timestamp toTimestamp(Value value, @Nullable Calendar calendar) throws SQLException {
        if (isAbsent(value)) {
            return null;
        }
        Temporal time = read(value, calendar);
        if (!(time instanceof LocalDateTime local)) {
            return Timestamp.from(Instant.from(time));
        }
        if (calendar == null) {
            return Timestamp.valueOf(local);
        }
        Calendar fields = new GregorianCalendar(calendar.getTimeZone());
        fields.clear();
        fields.set(
                local.getYear(),
                local.getMonthValue() - 1,
                local.getDayOfMonth(),
                local.getHour(),
                local.getMinute(),
                local.getSecond());
        Timestamp timestamp = new Timestamp(fields.getTimeInMillis());
        timestamp.setNanos(local.getNano());
        return timestamp;
    }

    @Nullable
    Date toDate(Value value, @Nullable Calendar calendar) throws SQLException {
        Timestamp timestamp = toTimestamp(value, calendar);
        return timestamp == null ? null : new Date(timestamp.getTime());
    }

    @Nullable
    Time toTime(Value value, @Nullable Calendar calendar) throws SQLException {
        Timestamp timestamp = toTimestamp(value, calendar);
        return timestamp == null ? null : new Time(timestamp.getTime());
    }

    LocalDateTime toLocal(Value value) throws SQLException {
        Temporal time = read(value, null);
        return time instanceof Instant instant ? Timestamp.from(instant).toLocalDateTime() : LocalDateTime.from(time);
    }

    ZonedDateTime toZoned(Value value) throws SQLException {
        Temporal time = read(value, null);
        if (time instanceof LocalDateTime local) {
            return local.atZone(ZoneId.systemDefault());
        }
        return time instanceof Instant instant ? instant.atZone(ZoneId.systemDefault()) : ZonedDateTime.from(time);
    }

    /** Gives an Instant, a LocalDateTime or a ZonedDateTime: as much as the value says. */
    private Temporal read(Value value, @Nullable Calendar calendar) throws SQLException {
        try {
            return switch (value.storageClass()) {
                case INTEGER -> sinceEpoch(value.asLong());
                case REAL -> ofJulianDay(value.asDouble());
                default -> parse(value.asText().strip(), calendar);
            };
        } catch (DateTimeException | ArithmeticException e) {
            throw SqlErrors.cannotConvert(value, "a date or time", e);
        }
    }

    private Instant sinceEpoch(long units) {
        return Instant.ofEpochMilli(Math.multiplyExact(units, millisPerUnit));
    }

    /** A day that this driver stored is an instant. One from SQL's {@code julianday} names no zone, as its text did not. */
    private Temporal ofJulianDay(double day) {
        if (day < 0 || day >= JULIAN_DAY_OF_10000) {
            throw new DateTimeException("outside the range of SQLite's dates");
        }
        Instant instant = Instant.ofEpochMilli(Math.round((day - JULIAN_DAY_OF_1970) * MILLIS_PER_DAY));
        return storedAs.equals("real") ? instant : LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }

    private Temporal parse(String text, @Nullable Calendar calendar) {
        if (!pattern.equals(DEFAULT_PATTERN)) {
            ParsePosition position = new ParsePosition(0);
            java.util.Date date = format(calendar).parse(text, position);
            if (date != null && position.getIndex() == text.length()) {
                return date.toInstant();
            }
        }
        // A column of TEXT affinity turns the stored integer into its digits.
        return Forms.EPOCH.matcher(text).matches() ? sinceEpoch(Long.parseLong(text)) : parseIso(text);
    }

    private static Temporal parseIso(String text) {
        Matcher parts = Forms.ISO.matcher(text);
        if (!parts.matches() || (parts.group("date") == null && parts.group("time") == null)) {
            throw new DateTimeException("not in ISO 8601 form");
        }
        String date = parts.group("date");
        String time = parts.group("time");
        String offset = parts.group("offset");
        String zone = parts.group("zone");
        LocalDateTime local = LocalDateTime.of(
                date == null ? LocalDate.EPOCH : LocalDate.parse(date),
                time == null ? LocalTime.MIDNIGHT : LocalTime.parse(time.replace(',', '.')));
        if (offset == null) {
            return zone == null ? local : local.atZone(ZoneId.of(zone));
        }
        ZonedDateTime zoned = local.atZone(ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
        return zone == null ? zoned : zoned.withZoneSameInstant(ZoneId.of(zone));
    }

    private SimpleDateFormat format(@Nullable Calendar calendar) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
        format.setLenient(false);
        if (calendar != null) {
            format.setTimeZone(calendar.getTimeZone());
        }
        return format;
    }
}
