package io.tartandb.jdbc.differential;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;

/** Stores each kind of Java value, and reads each kind of SQL value with every getter. */
final class ValueCalls {
    private static final long MILLIS = 1_700_000_000_123L;
    private static final ZonedDateTime MOMENT = ZonedDateTime.parse("2020-01-02T03:04:05.678+01:00[Europe/Paris]");
    private static final List<String> DATE_OPTIONS = List.of(
            "date_class=INTEGER",
            "date_precision=SECONDS",
            "date_class=REAL",
            "date_class=TEXT",
            "date_class=TEXT&date_string_format=dd/MM/yyyy");
    private static final Map<String, List<String>> LITERALS = Map.of(
            "number", List.of("0", "1", "-7", "0.5", "2.0", "-1.75", "'12'", "'1.5'", "NULL"),
            "large", List.of("300", "70000", "3000000000", "4294967296", "1700000000123", "1e300"),
            "word", List.of("''", "'true'", "'12abc'", "'é☃'", "x''", "x'4142'"),
            "time",
                    List.of(
                            "'2020-01-02'",
                            "'03:04:05'",
                            "'2020-01-02 03:04:05'",
                            "'2020-01-02 03:04:05.678'",
                            "'2020-01-02T03:04:05.678'",
                            "2460000.25"));
    private static final List<Class<?>> CLASSES = List.of(
            String.class,
            Boolean.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            byte[].class,
            Date.class,
            Time.class,
            Timestamp.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class);

    private ValueCalls() {}

    static void store(Transcript log) throws SQLException {
        List<Object> values = List.of(
                true,
                (byte) -1,
                (short) 2,
                3,
                Long.MIN_VALUE,
                1.1f,
                0.1,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                'c',
                "",
                "é☃😀",
                new byte[0],
                new BigDecimal("1.50"),
                new BigDecimal("1E+3"),
                BigInteger.TEN.pow(20),
                new UUID(1, 2),
                DayOfWeek.MONDAY,
                MOMENT,
                MOMENT.toInstant(),
                MOMENT.toOffsetDateTime(),
                MOMENT.toLocalDateTime(),
                MOMENT.toLocalDate(),
                MOMENT.toLocalTime(),
                Duration.ofMinutes(90),
                new Date(MILLIS),
                new Time(MILLIS),
                new Timestamp(MILLIS));
        try (Connection db = log.connect(":memory:")) {
            for (Object value : values) {
                String name = value.getClass().getSimpleName()
                        + (value instanceof byte[] || value instanceof java.util.Date ? "" : " " + value);
                echo(log, db, "setObject " + name, echo -> echo.setObject(1, value));
                echo(log, db, "setObject as VARCHAR " + name, echo -> echo.setObject(1, value, Types.VARCHAR));
            }
            byte[] bytes = "abc".getBytes(StandardCharsets.UTF_8);
            echo(log, db, "setNull", echo -> echo.setNull(1, Types.INTEGER));
            echo(log, db, "setByte", echo -> echo.setByte(1, (byte) -1));
            echo(log, db, "setFloat", echo -> echo.setFloat(1, 1.1f));
            echo(log, db, "setBigDecimal", echo -> echo.setBigDecimal(1, new BigDecimal("1E+3")));
            echo(log, db, "setBytes null", echo -> echo.setBytes(1, null));
            echo(log, db, "setBinaryStream", echo -> echo.setBinaryStream(1, new ByteArrayInputStream(bytes), 2));
            echo(
                    log,
                    db,
                    "setBinaryStream too short",
                    echo -> echo.setBinaryStream(1, new ByteArrayInputStream(bytes), 9));
            echo(log, db, "setAsciiStream", echo -> echo.setAsciiStream(1, new ByteArrayInputStream(bytes), 2));
            echo(log, db, "setCharacterStream", echo -> echo.setCharacterStream(1, new StringReader("é☃x"), 2));
            echo(log, db, "setCharacterStream too short", echo -> echo.setCharacterStream(1, new StringReader("é"), 9));
            echo(log, db, "unset", echo -> {});
        }
    }

    static void storeDates(Transcript log) throws SQLException {
        Calendar tokyo = Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"));
        for (String options : DATE_OPTIONS) {
            try (Connection db = log.connect(":memory:?" + options)) {
                echo(log, db, options + " setDate", echo -> echo.setDate(1, new Date(MILLIS)));
                echo(log, db, options + " setTime", echo -> echo.setTime(1, new Time(MILLIS)));
                echo(log, db, options + " setTimestamp", echo -> echo.setTimestamp(1, new Timestamp(MILLIS)));
                echo(
                        log,
                        db,
                        options + " setTimestamp in Tokyo",
                        echo -> echo.setTimestamp(1, new Timestamp(MILLIS), tokyo));
                echo(
                        log,
                        db,
                        options + " setObject LocalDateTime",
                        echo -> echo.setObject(1, MOMENT.toLocalDateTime()));
                log.ask(options + " round trip", () -> {
                    PreparedStatement echo = db.prepareStatement("SELECT ?");
                    echo.setTimestamp(1, new Timestamp(MILLIS), tokyo);
                    return echo.executeQuery().getTimestamp(1, tokyo);
                });
            }
        }
    }

    private interface Setter {
        void set(PreparedStatement statement) throws SQLException;
    }

    private static void echo(Transcript log, Connection db, String name, Setter setter) {
        log.ask(name, () -> {
            PreparedStatement echo = db.prepareStatement("SELECT quote(?)");
            setter.set(echo);
            return echo.executeQuery();
        });
    }

    static void read(Transcript log) throws SQLException {
        try (Connection db = log.connect(":memory:");
                Statement statement = db.createStatement()) {
            new TreeMap<>(LITERALS)
                    .forEach((kind, literals) ->
                            literals.forEach(literal -> readEachWay(log, statement, kind, literal)));
        }
    }

    private static void readEachWay(Transcript log, Statement statement, String kind, String literal) {
        String sql = "SELECT " + literal;
        String suffix = " of " + kind + " " + literal;
        for (Method getter : Transcript.methodsOf(ResultSet.class)) {
            if (getter.getName().startsWith("get")
                    && Arrays.equals(getter.getParameterTypes(), new Class<?>[] {int.class})) {
                log.ask(getter.getName() + suffix, () -> getter.invoke(firstRow(statement, sql), 1));
            }
        }
        for (Class<?> type : CLASSES) {
            log.ask(
                    "getObject " + type.getSimpleName() + suffix,
                    () -> firstRow(statement, sql).getObject(1, type));
        }
    }

    private static ResultSet firstRow(Statement statement, String sql) throws SQLException {
        ResultSet rows = statement.executeQuery(sql);
        rows.next();
        return rows;
    }
}
