package io.tartandb.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Holds the functions that have DuckDB's meaning to DuckDB's answers on random rows, by rows and in batches. The columns that
 * DuckDB holds as dates and timestamps are text in Tartan. {@code -Dtartan.seed=N} replays a run.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FunctionsAsInDuckDbTest {
    private static final int ROWS = 500;
    private static final String[] PARTS = """
            millennium century decade year isoyear quarter month week yearweek day dow isodow doy julian hour minute \
            second millisecond microsecond epoch""".split(" ", -1);
    private static final String[] PIECES = {"a", "b", "ab", "B", ",", ",,", " ", "é", "😀", "1", "23", "\n", "[", "&"};

    private final long seed = Long.getLong("tartan.seed", 1);
    private final Random random = new Random(seed);
    private final List<Connection> connections = new ArrayList<>();

    @BeforeAll
    void load() throws SQLException {
        System.out.println("FunctionsAsInDuckDbTest: replay with -Dtartan.seed=" + seed);
        StringJoiner rows = new StringJoiner(", ", "INSERT INTO t VALUES ", "");
        for (int id = 0; id < ROWS; id++) {
            rows.add(row(id));
        }
        String table = """
                CREATE TABLE t(id INTEGER PRIMARY KEY, g INTEGER, n INTEGER, big BIGINT, x DOUBLE, y DOUBLE, s TEXT, w TEXT,
                    d %s, a %s, b %2$s, z %s, written TEXT)""";
        open(
                "jdbc:duckdb:",
                "SET TimeZone = 'UTC'",
                table.formatted("DATE", "TIMESTAMP", "TIMESTAMPTZ"),
                rows.toString());
        for (String columnar : List.of("off", "always")) {
            open(
                    "jdbc:tartan::memory:",
                    "PRAGMA columnar = " + columnar,
                    table.formatted("TEXT", "TEXT", "TEXT"),
                    rows.toString());
        }
    }

    private void open(String url, String... statements) throws SQLException {
        Connection connection = DriverManager.getConnection(url);
        connections.add(connection);
        for (String sql : statements) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        }
    }

    @AfterAll
    void close() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
    }

    private String row(int id) {
        LocalDateTime first = time(1600, 800);
        LocalDateTime second =
                random.nextBoolean() ? time(1600, 800) : first.plusMinutes(random.nextInt(40_000) - 20_000L);
        double x = 1000 + random.nextGaussian();
        StringJoiner row =
                new StringJoiner(", ", "(" + id + ", " + (int) (80 * Math.pow(random.nextDouble(), 4)) + ", ", ")");
        for (Object value : List.of(
                random.nextInt(13) - 6,
                random.nextLong(),
                x + "e0",
                (3 * x + random.nextGaussian()) + "e0",
                text(8),
                text(2),
                written(time(1600, 800), "uuuu-MM-dd"),
                written(first, "uuuu-MM-dd HH:mm:ss.SSSSSS"),
                written(second, "uuuu-MM-dd'T'HH:mm:ss"),
                written(
                        time(1980, 40),
                        "uuuu-MM-dd HH:mm:ss" + List.of("'Z'", "+05:30", "-08").get(random.nextInt(3))),
                written(time(1970, 90), "EEE d/M/yy, MMMM uuuu DDD hh:mm:ss.SSS a -0330"))) {
            row.add(random.nextInt(12) == 0 ? "NULL" : value.toString());
        }
        return row.toString();
    }

    /** A third fall within a few days of a new year, where weeks and years disagree. */
    private LocalDateTime time(int firstYear, int years) {
        return LocalDateTime.of(firstYear + random.nextInt(years), 1, 1, 0, 0)
                .plusDays(random.nextInt(3) == 0 ? random.nextInt(10) - 5 : random.nextInt(365))
                .plusNanos(random.nextInt(8) == 0 ? 0 : 1000 * random.nextLong(86_400_000_000L));
    }

    private static String written(LocalDateTime time, String pattern) {
        return "'" + time.format(DateTimeFormatter.ofPattern(pattern, Locale.US)) + "'";
    }

    private String text(int mostPieces) {
        StringBuilder text = new StringBuilder("'");
        for (int i = random.nextInt(mostPieces + 1); i > 0; i--) {
            text.append(PIECES[random.nextInt(PIECES.length)]);
        }
        return text + "'";
    }

    @Test
    void aggregates() throws SQLException {
        List<String> calls = new ArrayList<>(List.of(
                "count_if(n > 2)",
                "bool_and(n > -6)",
                "bool_or(n = 6)",
                "arg_min(s, x)",
                "arg_max(id, big)",
                "arg_max(x, s || id)",
                "quantile_cont(x, 0.37)",
                "quantile_cont(n, 0.2)",
                "median(y)",
                "quantile_disc(n, 0.55)",
                "quantile_disc(x, 0.3)",
                "quantile_disc(s, 0.5)"));
        for (String name : "stddev stddev_samp stddev_pop var_samp var_pop".split(" ", -1)) {
            calls.addAll(List.of(name + "(x)", name + "(n)"));
        }
        for (String name : """
                corr covar_pop covar_samp regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy \
                regr_syy""".split(" ", -1)) {
            calls.addAll(List.of(name + "(y, x)", name + "(x, n)"));
        }
        compare(
                calls.stream().map(call -> call + " OVER f").toList(),
                "WINDOW f AS (ORDER BY id ROWS 9 PRECEDING) ORDER BY id");
        // Over a window, DuckDB ignores the sign of a fraction.
        calls.addAll(List.of("quantile_cont(n, -0.2)", "quantile_disc(x, -0.3)"));
        calls.addAll(List.of("avg(big)", "any_value(g - g + n - n)", "stddev(id)", "corr(id, g)"));
        compare(calls, "");
        compare(calls, "WHERE id < 0");
        compare(calls, "GROUP BY g ORDER BY g");
    }

    @Test
    void partsOfTimes() throws SQLException {
        List<String> calls = new ArrayList<>();
        for (String part : PARTS) {
            for (String call : List.of(
                    "date_part('%s', a)",
                    "datepart('%s', d)", "date_trunc('%s', a)", "date_trunc('%s', d)", "date_diff('%s', a, b)")) {
                calls.add(call.formatted(part));
            }
        }
        for (String name : """
                century day dayname dayofmonth dayofweek dayofyear decade epoch hour isodow isoyear last_day microsecond \
                millennium millisecond minute month monthname quarter second week weekday weekofyear year yearweek""".split(" ", -1)) {
            calls.add(name + "(a)");
        }
        calls.addAll(List.of("hour(z)", "date_trunc('day', z)", "datediff('day', d, a)"));
        compare(calls, "ORDER BY id");
    }

    @Test
    void bucketsZonesAndFormats() throws SQLException {
        List<String> calls = new ArrayList<>();
        for (String width : List.of("15 minutes", "1.5 hours", "1 day 7 seconds", "2 weeks", "5 months", "1 year")) {
            for (String rest :
                    List.of("a", "d", "a, TIMESTAMP '2020-02-20 05:00:00'", "a, INTERVAL '1 month 2 hours'")) {
                calls.add("time_bucket(INTERVAL '%s', %s)".formatted(width, rest));
            }
        }
        for (String zone : List.of("America/New_York", "asia/kolkata", "Australia/Lord_Howe", "UTC")) {
            calls.add("timezone('%s', z)".formatted(zone));
            calls.add("timezone('%s', timezone('UTC', z))".formatted(zone));
        }
        calls.add("strptime(written, '%a %-d/%m/%y, %B %Y %j %I:%M:%S.%g %p %z')");
        calls.add("try_strptime(s, '%d')");
        for (String format : List.of("%G %V %u", "%Y %U %w", "%Y %W %w")) {
            calls.add("strptime((2000 + id % 30) || ' ' || (1 + id % 52) || ' ' || (1 + id % 6), '" + format + "')");
        }
        compare(calls, "ORDER BY id");
    }

    @Test
    void texts() throws SQLException {
        List<String> calls = new ArrayList<>(List.of(
                "\"left\"(s, n)",
                "\"right\"(s, n)",
                "lpad(s, n + 4, w || '-')",
                "rpad(s, n + 4, 'é' || w)",
                "split_part(s, w, n)",
                "split_part(s, ',', n)",
                "greatest(n, g, 3)",
                "least(s, w)",
                "regexp_replace(s, w, '-', 'gl')"));
        for (String name : List.of("starts_with", "ends_with", "contains")) {
            calls.addAll(List.of(name + "(s, w)", name + "(s, 'ab')", name + "(s, '')"));
        }
        for (String pattern : List.of(
                "(a|b)+", "(b*)", "(.)$", "^(\\w+)", "([[:digit:]&[]+)", "(?P<x>[^,]),", "(x)?a.", "(?m)(.)$")) {
            for (String call : List.of(
                    "regexp_extract(s, '%s')",
                    "regexp_extract(s, '%s', 1, 'is')",
                    "regexp_replace(s, '%s', '$')",
                    "regexp_replace(s, '%s', '<\\1\\\\\\0>', 'g')")) {
                calls.add(call.formatted(pattern));
            }
        }
        compare(calls, "ORDER BY id");
    }

    /** Tartan is given the calls without the names of types before literals. */
    private void compare(List<String> calls, String clauses) throws SQLException {
        String rest = " FROM t " + clauses;
        List<String> expected =
                cells(connections.get(0), "SELECT (" + String.join(")::TEXT, (", calls) + ")::TEXT" + rest);
        String query = "SELECT " + String.join(", ", calls).replaceAll("(INTERVAL|TIMESTAMP) ", "") + rest;
        for (int engine = 1; engine < connections.size(); engine++) {
            List<String> actual = cells(connections.get(engine), query);
            assertEquals(expected.size(), actual.size(), clauses);
            for (int i = 0; i < expected.size(); i++) {
                String call = calls.get(i % calls.size());
                if (!agree(expected.get(i), actual.get(i), call)) {
                    assertEquals(
                            expected.get(i),
                            actual.get(i),
                            "%s%s, row %d, %s, seed %d"
                                    .formatted(
                                            call,
                                            rest,
                                            i / calls.size(),
                                            engine == 1 ? "by rows" : "in batches",
                                            seed));
                }
            }
        }
    }

    /** Tartan has no booleans and no NaN. Reals may differ by rounding, and an intercept magnifies that. */
    private static boolean agree(String expected, String actual, String call) {
        if (expected.equals(actual)) {
            return true;
        }
        if (expected.matches("true|false|-?nan")) {
            return actual.equals(expected.equals("true") ? "1" : expected.equals("false") ? "0" : "NULL");
        }
        String real = "-?\\d+(\\.\\d+)?e[-+]\\d+|-?\\d+\\.\\d+";
        if (!expected.matches(real) || !actual.matches(real)) {
            return false;
        }
        double tolerance = call.matches(".*(epoch|julian).*") ? 1e-14 : call.startsWith("regr_intercept") ? 1e-6 : 1e-8;
        double wanted = Double.parseDouble(expected);
        return Math.abs(wanted - Double.parseDouble(actual)) <= tolerance * Math.max(1, Math.abs(wanted));
    }

    private static List<String> cells(Connection connection, String query) throws SQLException {
        List<String> cells = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            int width = rows.getMetaData().getColumnCount();
            while (rows.next()) {
                for (int column = 1; column <= width; column++) {
                    String cell = rows.getString(column);
                    cells.add(cell == null ? "NULL" : cell);
                }
            }
        }
        return cells;
    }
}
