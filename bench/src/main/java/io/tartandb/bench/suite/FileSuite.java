package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Protocol;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** GROUP BY over a CSV file of 1 GB, and over the same rows in Parquet, where they lie. DuckDB writes both files. */
final class FileSuite implements Suite {
    private static final String ROWS = """
            SELECT i AS id, 'customer ' || hash(i, 1) %% 100000 AS customer, 'region ' || hash(i * 7) %% 12 AS region,
              DATE '2020-01-01' + (hash(i * 11) %% 1461)::INTEGER AS day, (hash(i * 13) %% 50)::INTEGER AS quantity,
              (hash(i * 17) %% 100000)::DOUBLE / 100 AS price, 'order ' || hash(i * 19) %% 1000000 || ', by post' AS note
            FROM range(%d) AS numbers(i)""";

    private final long rows;

    FileSuite(double scale) {
        rows = Math.max(1, (long) (13_000_000 * scale));
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Files: %,d rows, with Tartan in a heap of 256 MB", rows);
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

    @Override
    public List<String> options() {
        return List.of();
    }

    /** DuckDB's memory is outside the heap, so this limits Tartan alone. */
    @Override
    public int heapMegabytes() {
        return 256;
    }

    @Override
    public void load(Session session) throws SQLException {
        try (Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = duckDb.createStatement()) {
            statement.execute("COPY (" + ROWS.formatted(rows) + ") TO " + file(session, "parquet"));
            statement.execute("COPY (FROM " + file(session, "parquet") + ") TO " + file(session, "csv"));
        }
    }

    private static String file(Session session, String format) {
        return "'" + session.directory().resolve("sales." + format).toString().replace("'", "''") + "'";
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                groupBy("CSV, 12 groups", "csv", "region"),
                groupBy("CSV, 100,000 groups", "csv", "customer"),
                groupBy("Parquet, 12 groups", "parquet", "region"),
                groupBy("Parquet, 100,000 groups", "parquet", "customer"));
    }

    private static Workload groupBy(String name, String format, String key) {
        return new Workload(name, 1, Workload.Access.READS, session -> (round, random, answer) -> {
            try (Statement statement = session.connection().createStatement()) {
                statement.setQueryTimeout(Protocol.TIMEOUT_SECONDS);
                answer.readObjects(statement.executeQuery("SELECT " + key + ", count(*), CAST(sum(quantity) AS BIGINT),"
                        + " avg(price) FROM " + file(session, format) + " GROUP BY 1 ORDER BY 1"));
            }
        });
    }
}
