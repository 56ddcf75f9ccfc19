package io.tartandb.bench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds the analytic syntax to DuckDB, by rows and by columns. {@code -Dtartan.seed} replays a run, and {@code -Dtartan.queries} lengthens it. */
class SyntaxAsInDuckDbTest {
    @Test
    void generatedQueriesGiveTheSameRows() throws SQLException {
        long seed = Long.getLong("tartan.seed", 1);
        System.out.println("replay with -Dtartan.seed=" + seed);
        AnalyticQueries queries = new AnalyticQueries(seed);
        try (Connection oracle = DriverManager.getConnection("jdbc:duckdb:");
                Connection byRows = DriverManager.getConnection("jdbc:tartan::memory:?columnar=off");
                Connection byColumns = DriverManager.getConnection("jdbc:tartan::memory:?columnar=always")) {
            execute(oracle, List.of("SET threads = 1", "SET default_null_order = 'nulls_first_on_asc_last_on_desc'"));
            List<String> setup = queries.setup();
            for (Connection connection : List.of(oracle, byRows, byColumns)) {
                execute(connection, setup);
            }
            for (int left = Integer.getInteger("tartan.queries", 400); left > 0; left--) {
                String sql = queries.next();
                String where = "seed " + seed + ": " + sql;
                List<String> expected = assertDoesNotThrow(() -> rows(oracle, sql), where);
                assertEquals(expected, assertDoesNotThrow(() -> rows(byRows, sql), where), "by rows, " + where);
                assertEquals(expected, assertDoesNotThrow(() -> rows(byColumns, sql), where), "by columns, " + where);
            }
        }
    }

    private static void execute(Connection connection, List<String> statements) throws SQLException {
        for (String sql : statements) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        }
    }

    private static List<String> rows(Connection connection, String sql) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            int width = result.getMetaData().getColumnCount();
            while (result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= width; column++) {
                    row.add(text(result.getObject(column)));
                }
                rows.add(row.toString());
            }
        }
        if (!sql.contains("ORDER BY ALL")) {
            Collections.sort(rows);
        }
        return rows;
    }

    /** The two have different types for truth and for sums. */
    private static String text(@Nullable Object value) {
        Object plain = value instanceof Boolean truth ? Integer.valueOf(truth ? 1 : 0) : value;
        return plain instanceof Number number
                ? String.format(Locale.ROOT, "%.7f", number.doubleValue())
                : String.valueOf(plain);
    }
}
