package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Protocol;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Table;
import io.tartandb.bench.workload.Workload;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What an analyst asks of two million rows: groups, joins, windows, and functions of text, dates and JSON. */
final class AnalystSuite implements Suite {
    private final int rows;

    AnalystSuite(double scale) {
        rows = Math.max(1, (int) (2_000_000 * scale));
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Analyst: %,d rows", rows);
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MILLISECONDS;
    }

    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.DUCKDB);
    }

    @Override
    public Protocol protocol() {
        return Protocol.BEST_RUN;
    }

    /** An analyst opens a file and asks, so even the cache is the default one. */
    @Override
    public List<String> options() {
        return List.of();
    }

    @Override
    public int heapMegabytes() {
        return 8192;
    }

    /** DuckDB makes the data, and the other engines get a copy. */
    @Override
    public void load(Session session) throws SQLException {
        if (session.engine() == Engine.DUCKDB) {
            generate(session.connection());
            return;
        }
        try (Connection source = DriverManager.getConnection("jdbc:duckdb:")) {
            generate(source);
            session.load(List.of(copyOf(source, "bands"), copyOf(source, "m"), copyOf(source, "x")));
        }
    }

    private void generate(Connection duckDb) throws SQLException {
        try (Statement statement = duckDb.createStatement()) {
            statement.execute("SET VARIABLE row_count = " + rows);
            for (String sql : SqlFiles.statements("analyst.sql")) {
                statement.execute(sql);
            }
        }
    }

    /** Dates become ISO text, as SQLite's users store them. */
    private static Table copyOf(Connection source, String table) throws SQLException {
        StringJoiner columns = new StringJoiner(", ");
        List<@Nullable Object[]> rows = new ArrayList<>();
        try (Statement statement = source.createStatement();
                ResultSet result = statement.executeQuery("SELECT * FROM " + table)) {
            ResultSetMetaData shape = result.getMetaData();
            for (int i = 1; i <= shape.getColumnCount(); i++) {
                columns.add(shape.getColumnName(i) + " "
                        + shape.getColumnTypeName(i).replace("DATE", "TEXT"));
            }
            while (result.next()) {
                @Nullable Object[] row = new Object[shape.getColumnCount()];
                for (int i = 0; i < row.length; i++) {
                    row[i] = result.getObject(i + 1);
                }
                rows.add(row);
            }
        }
        return new Table(table, columns.toString(), List.of(), rows);
    }

    @Override
    public List<Workload> workloads() {
        return SqlFiles.queries("analyst.tsv").stream()
                .map(query -> new Workload(query.name(), 1, Workload.Access.READS, session -> ask(session, query)))
                .toList();
    }

    private static Workload.Round ask(Session session, SqlFiles.Query query) throws SQLException {
        if (session.engine() == Engine.DUCKDB) {
            // As SQLite divides and sorts.
            session.execute(
                    "SET integer_division = true", "SET default_null_order = 'nulls_first_on_asc_last_on_desc'");
        }
        Connection connection = session.connection();
        return (round, random, answer) -> {
            try (Statement statement = connection.createStatement()) {
                statement.setQueryTimeout(Protocol.TIMEOUT_SECONDS);
                answer.readObjects(statement.executeQuery(query.sqlFor(session.engine())));
            }
        };
    }
}
