package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Statement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Works on far more data than the heap holds, with default options. {@code -Dtartan.gigabyte=true} runs 1 GB under a
 * 64 MB heap; otherwise both are scaled down.
 */
class SmallHeapTest {
    private static final int ROW_BYTES = 200;

    @TempDir
    Path directory;

    @Test
    void loadIndexSortGroupJoinAndStream() throws IOException {
        boolean full = Boolean.getBoolean("tartan.gigabyte");
        Path spills = Files.createDirectory(directory.resolve("spills"));
        List<String> options = List.of(full ? "-Xmx64m" : "-Xmx24m", "-Djava.io.tmpdir=" + spills);
        long rows = (full ? 1L << 30 : 48L << 20) / ROW_BYTES;
        try (ChildJvm child = new ChildJvm(options, Work.class, directory.resolve("large.tartan"), rows)) {
            List<String> steps = List.of("load", "index", "sort", "group", "join", "stream", "check", "vacuum");
            assertEquals(steps, child.remainingLines());
        }
        try (Stream<Path> left = Files.list(spills)) {
            assertEquals(List.of(), left.toList());
        }
    }

    @Test
    void searchesByPrefixAndRank() throws IOException {
        try (ChildJvm child = new ChildJvm(List.of("-Xmx32m"), Searches.class, directory.resolve("search.tartan"))) {
            assertEquals(List.of("index", "prefixes", "statements", "rank"), child.remainingLines());
        }
    }

    /** Each prefix fills its window, and each statement stays in the cache. */
    static final class Searches {
        private static final long ROWS = 100_000;

        private Searches() {}

        public static void main(String[] arguments) {
            try (Database database = Database.open(Path.of(arguments[0]), Config.defaults())) {
                Connection connection = database.connect();
                connection.execute("CREATE VIRTUAL TABLE f USING fts5(body)");
                Work.step(
                        "index",
                        () -> connection.execute(
                                "INSERT INTO f SELECT 'abcdef1 abcdef2 abcdef3' FROM generate_series(1, ?)", ROWS));
                Work.step(
                        "prefixes",
                        () -> assertEquals(
                                ROWS,
                                Sql.number(connection, "SELECT count(*) FROM f('a* ab* abc* abcd* abcde* abcdef*')")));
                Work.step("statements", () -> {
                    for (int i = 0; i < 12; i++) {
                        assertEquals(ROWS, Sql.number(connection, "SELECT count(*) AS n" + i + " FROM f('a*')"));
                    }
                });
                Work.step(
                        "rank",
                        () -> assertEquals(
                                ROWS,
                                Sql.number(
                                        connection,
                                        "SELECT rowid FROM f('a*') ORDER BY rank LIMIT 1 OFFSET " + (ROWS - 1))));
            }
        }
    }

    /** Prints the name of each step that gives the right answer. */
    static final class Work {
        private Work() {}

        public static void main(String[] arguments) {
            long count = Long.parseLong(arguments[1]);
            try (Database database = Database.open(Path.of(arguments[0]), Config.defaults())) {
                Connection connection = database.connect();
                connection.execute("CREATE TABLE t(id INTEGER PRIMARY KEY, code INTEGER, token TEXT, body TEXT)");
                step("load", () -> connection.transaction(() -> load(connection, count)));
                step("index", () -> connection.execute("CREATE UNIQUE INDEX by_code ON t(code)"));
                step("sort", () -> assertAscends(connection, "SELECT token, body FROM t ORDER BY token", count));
                step("group", () -> assertAscends(connection, "SELECT token, max(body) FROM t GROUP BY token", count));
                step("join", () -> assertEquals(count, Sql.number(connection, """
                        SELECT count(*) FROM t a JOIN t b ON a.token = b.token WHERE a.body = b.body""")));
                step("stream", () -> assertAscends(connection, "SELECT printf('%012d', id), * FROM t", count));
                step("check", () -> Sql.assertIntact(connection));
                step("vacuum", () -> connection.execute("VACUUM"));
            }
        }

        private static void step(String name, Runnable work) {
            long start = System.nanoTime();
            work.run();
            System.err.println(name + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
            System.out.println(name);
        }

        private static void load(Connection connection, long count) {
            try (Statement insert = connection.prepare("INSERT INTO t VALUES (?, ?, ?, ?)")) {
                for (long id = 1; id <= count; id++) {
                    // Multiplying by an odd number scatters the ids and keeps them distinct.
                    long code = id * 0x9E3779B97F4A7C15L;
                    String token = HexFormat.of().toHexDigits(code);
                    insert.bindAll(id, code, token, token.repeat(11)).execute();
                }
            }
        }

        private static void assertAscends(Connection connection, String query, long count) {
            long found = 0;
            String previous = "";
            try (Rows rows = connection.query(query)) {
                for (; rows.next(); found++) {
                    assertEquals(
                            -1, Integer.signum(previous.compareTo(rows.get(0).asText())));
                    previous = rows.get(0).asText();
                }
            }
            assertEquals(count, found);
        }
    }
}
