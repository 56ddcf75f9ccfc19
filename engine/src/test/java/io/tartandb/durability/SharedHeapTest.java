package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.Threads;
import io.tartandb.value.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However many files, threads and statements a JVM has, they fit in its heap, and leave the application half of it. */
class SharedHeapTest {
    private static final Config CONFIG = Config.defaults().with("synchronous", "NORMAL");

    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource
    void fits(Load load) throws IOException {
        List<String> options = List.of("-Xmx" + load.heapMegabytes + "m", "-Djava.io.tmpdir=" + directory);
        try (ChildJvm child = new ChildJvm(options, Load.class, load, directory)) {
            assertEquals(List.of("fits"), child.remainingLines(), load.name());
        }
    }

    enum Load {
        THIRTY_FILES_READ_THROUGH(128) {
            @Override
            void run(Path directory) throws IOException {
                Path first = directory.resolve("original");
                try (Database database = Database.open(first, CONFIG)) {
                    database.connect()
                            .execute(
                                    "CREATE TABLE t AS SELECT value AS id, printf('%0200d', value) AS s FROM generate_series(1, 57000)");
                }
                for (int i = 0; i < 30; i++) {
                    Connection tenant = open(Files.copy(first, directory.resolve("tenant" + i)), CONFIG);
                    assertEquals(57_000, count(tenant, "SELECT * FROM t"));
                    assertEquals(200 * 57_000, Sql.number(tenant, "SELECT sum(length(s)) FROM t WHERE s > ''"));
                }
            }
        },
        SIXTEEN_SORTS(256) {
            @Override
            void run(Path directory) {
                Database database = Database.open(directory.resolve("db"), CONFIG);
                database.connect()
                        .execute("CREATE TABLE t AS SELECT hex(randomblob(50)) AS s FROM generate_series(1, 200000)");
                Threads.run(
                        16, thread -> assertEquals(200_000, count(database.connect(), "SELECT s FROM t ORDER BY s")));
            }
        },
        CLOSED_QUERIES_OF_LARGE_VALUES(128) {
            @Override
            void run(Path directory) {
                Connection connection = open(directory.resolve("db"), CONFIG);
                connection.execute(
                        "CREATE TABLE t AS SELECT randomblob(2000000) AS large, randomblob(500000) AS medium, 1 AS small");
                connection.execute("CREATE TABLE u AS SELECT medium, small FROM t");
                for (String sql : List.of(
                        "SELECT large AS c%d FROM t",
                        "SELECT small AS c%d FROM t",
                        "SELECT small AS c%d FROM u",
                        "SELECT length(hex(zeroblob(abs(random() * 0) + 1000000))) AS c%d")) {
                    for (int i = 0; i < 150; i++) {
                        assertEquals(1, count(connection, sql.formatted(i)));
                    }
                }
                for (int i = 0; i < 150; i++) {
                    Statement leftOpen = connection.prepare("SELECT large AS open" + i + " FROM t");
                    leftOpen.execute();
                    HELD.add(leftOpen);
                }
            }
        },
        FORTY_CHANGELOGS(128) {
            @Override
            void run(Path directory) {
                Connection connection = open(directory.resolve("db"), CONFIG.with("column_memory", "4M"));
                for (int i = 0; i < 40; i++) {
                    connection.execute("CREATE TABLE t" + i + " AS SELECT 0 AS n FROM generate_series(1, 12000)");
                    assertEquals(0, Sql.number(connection, "SELECT sum(n) FROM t" + i));
                    for (int round = 0; round < 6; round++) {
                        connection.execute("UPDATE t" + i + " SET n = n + 1");
                    }
                }
                for (int i = 0; i < 40; i++) {
                    assertEquals(72_000, Sql.number(connection, "SELECT sum(n) FROM t" + i));
                }
            }
        },
        A_THOUSAND_SMALL_DATABASES(256) {
            @Override
            void run(Path directory) {
                for (int i = 0; i < 1000; i++) {
                    Connection tenant = open(directory.resolve("tenant" + i), CONFIG);
                    tenant.execute(
                            "CREATE TABLE t AS SELECT value AS id, printf('%0100d', value) AS s FROM generate_series(1, 800)");
                    assertEquals(
                            799,
                            Sql.number(
                                    tenant,
                                    "SELECT count(*) FROM t a JOIN t b ON a.id = b.id + 1 WHERE b.s LIKE '0%'"));
                }
            }
        },
        TWENTY_LARGE_TRANSACTIONS(64) {
            @Override
            void run(Path directory) {
                for (int i = 0; i < 20; i++) {
                    open(directory.resolve("tenant" + i), CONFIG)
                            .executeScript(
                                    "BEGIN; CREATE TABLE t AS SELECT randomblob(1000) FROM generate_series(1, 4000)");
                }
            }
        },
        A_SCAN_WHOSE_COLUMNS_ARE_EVICTED(96) {
            @Override
            void run(Path directory) {
                Connection scanner = open(directory.resolve("db"), CONFIG.with("columnar", "always"));
                Connection other = open(directory.resolve("db"), CONFIG);
                scanner.executeScript("PRAGMA memory_limit = '16M'; PRAGMA column_memory = '8M'");
                scanner.execute(
                        "CREATE TABLE t AS SELECT value AS id, printf('%0400d', value) AS s FROM generate_series(1, 150000)");
                Rows rows = scanner.query("SELECT id, s FROM t WHERE id % 10 = 0");
                HELD.add(rows);
                assertTrue(rows.next());
                other.execute("PRAGMA memory_limit = '1M'");
                assertEquals(30_000, count(other, "SELECT DISTINCT -value FROM generate_series(1, 30000) ORDER BY 1"));
                assertEquals(
                        List.of(),
                        Sql.rows(other, "SELECT 1 FROM pragma_memory_usage WHERE kind = 'columns' AND bytes > 1e5"));
                other.execute("PRAGMA memory_limit = '16M'");
                for (int i = 0; i < 14_500; i++) {
                    assertTrue(rows.next());
                }
            }
        },
        GROWING_GROUPS_AND_QUEUES(64) {
            @Override
            void run(Path directory) {
                Connection connection = open(directory.resolve("db"), CONFIG);
                String texts = "(SELECT value, printf('%0500d', value) AS s FROM generate_series(1, 160000))";
                assertEquals(
                        "100|100",
                        Sql.text(
                                connection,
                                "SELECT count(*), sum(length(g) = 1600 * 501 - 1 AND substr(g, 1, 500) + 0 = least) FROM"
                                        + " (SELECT group_concat(s) AS g, min(value) AS least FROM " + texts
                                        + " GROUP BY value % 100)"));
                assertEquals(
                        "160000|160000",
                        Sql.text(
                                connection,
                                "WITH RECURSIVE r(n, s) AS (SELECT * FROM " + texts
                                        + " UNION ALL SELECT n, s FROM r WHERE 0 ORDER BY 1 DESC)"
                                        + " SELECT count(*), sum(n + place = 160001) FROM (SELECT n, row_number() OVER () AS place FROM r)"));
                for (String sql : List.of(
                        "SELECT median(value) FROM generate_series(1, 9000000)",
                        "SELECT median(value) OVER () FROM generate_series(1, 900000)")) {
                    connection.execute("PRAGMA memory_limit = '4M'");
                    assertTrue(Sql.assertFails(ErrorCode.OUT_OF_MEMORY, () -> connection.execute(sql))
                            .contains("memory_limit"));
                }
            }
        };

        private static final List<Object> HELD = new ArrayList<>();

        final int heapMegabytes;

        Load(int heapMegabytes) {
            this.heapMegabytes = heapMegabytes;
        }

        abstract void run(Path directory) throws IOException;

        private static Connection open(Path file, Config config) {
            Connection connection = Database.open(file, config).connect();
            HELD.add(connection);
            return connection;
        }

        private static long count(Connection connection, String sql) {
            long count = 0;
            try (Rows rows = connection.query(sql)) {
                while (rows.next()) {
                    count++;
                }
            }
            return count;
        }

        public static void main(String[] arguments) throws IOException {
            valueOf(arguments[0]).run(Path.of(arguments[1]));
            System.gc();
            long used =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            System.out.println(
                    used < Runtime.getRuntime().maxMemory() * 55 / 100 ? "fits" : used + " bytes are in use");
        }
    }
}
