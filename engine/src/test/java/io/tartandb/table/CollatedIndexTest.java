package io.tartandb.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexes on registered collations. */
class CollatedIndexTest {
    /** By the last letter first, in any case: nothing like the order of the bytes. */
    private static final Comparator<String> RHYME =
            Comparator.comparing(text -> new StringBuilder(text).reverse().toString(), String.CASE_INSENSITIVE_ORDER);

    private static final String SCHEMA = """
            CREATE TABLE t(id INTEGER PRIMARY KEY, a COLLATE rhyme, b COLLATE rhyme, c COLLATE rhyme UNIQUE, n);
            CREATE INDEX a_b ON t(a, b DESC);
            CREATE INDEX n_b ON t(n DESC, (b || 'x') COLLATE RHYME) WHERE n > 0;
            CREATE TABLE w(k COLLATE rhyme PRIMARY KEY DESC, v, UNIQUE (v COLLATE rhyme, k)) WITHOUT ROWID;
            """;

    private static final List<String> STATEMENTS = List.of(
            "INSERT INTO t(a, b, c, n) VALUES (?, ?, ?, #)",
            "INSERT OR REPLACE INTO t(a, b, c, n) VALUES (?, ?, ?, #), (?, ?, NULL, #), (?, ?, ?, #)",
            "INSERT INTO t(a, c) VALUES (?, ?) ON CONFLICT (c COLLATE rhyme) DO UPDATE SET b = excluded.a",
            "UPDATE t SET a = b, b = ? WHERE a = ?",
            "UPDATE OR IGNORE t SET c = ? WHERE c = ?",
            "DELETE FROM t WHERE a = ? AND b < ?",
            "INSERT INTO w VALUES (?, ?)",
            "DELETE FROM w WHERE k = ?",
            "SELECT id FROM t WHERE a > ? AND a <= ? ORDER BY a, b DESC, id",
            "SELECT id FROM t WHERE a IN (?, ?, ?) AND b >= ? ORDER BY id",
            "SELECT id FROM t WHERE b = ? ORDER BY id",
            "SELECT id FROM t WHERE (a, b) > (?, ?) ORDER BY a, b, id LIMIT 5",
            "SELECT c FROM t WHERE c < ? ORDER BY c DESC LIMIT 3",
            "SELECT id FROM t WHERE n = 1 AND n > 0 AND (b || 'x') COLLATE rhyme > ? ORDER BY id",
            "SELECT count(DISTINCT a), lower(max(a)), min(c) FROM t",
            "SELECT count(*) FROM t GROUP BY a ORDER BY a LIMIT 9",
            "SELECT count(*) FROM w JOIN t ON t.a = w.k WHERE w.k > ?",
            "SELECT k, v FROM w WHERE k BETWEEN ? AND ? ORDER BY k");

    @TempDir
    Path directory;

    private Database database;
    private Connection connection;

    @BeforeEach
    void open() {
        database = Database.open(directory.resolve("db"), Config.defaults().with("synchronous", "off"));
        connection = connectWithCollation();
        connection.executeScript(SCHEMA);
    }

    @AfterEach
    void close() {
        try {
            Sql.assertIntact(connection);
        } finally {
            database.close();
        }
    }

    private Connection connectWithCollation() {
        Connection knowing = database.connect();
        knowing.createCollation("Rhyme", RHYME);
        return knowing;
    }

    @Test
    void randomStatementsAgreeWithSqlite() throws SQLException {
        Random random = Seed.random("collated indexes");
        try (java.sql.Connection sqlite = DriverManager.getConnection("jdbc:sqlite::memory:");
                java.sql.Statement oracle = sqlite.createStatement()) {
            org.sqlite.Collation.create(sqlite, "rhyme", new org.sqlite.Collation() {
                @Override
                protected int xCompare(String left, String right) {
                    return RHYME.compare(left, right);
                }
            });
            oracle.executeUpdate(SCHEMA);
            for (int round = 1; round <= Seed.rounds(4000); round++) {
                String sql = Pattern.compile("[?#]")
                        .matcher(STATEMENTS.get(random.nextInt(STATEMENTS.size())))
                        .replaceAll(mark -> mark.group().equals("#") ? "" + random.nextInt(3) : literal(random));
                assertEquals(outcome(oracle, sql), outcome(sql), sql);
                if (round % 900 == 0) {
                    Sql.assertIntact(connection);
                    connection.execute(round % 1800 == 0 ? "REINDEX rhyme" : "VACUUM");
                }
            }
        }
    }

    private static String literal(Random random) {
        if (random.nextInt(12) == 0) {
            return List.of("NULL", "7", "2.5").get(random.nextInt(3));
        }
        return random.ints(random.nextInt(5), 0, 8)
                .mapToObj(i -> "aAbB !~z".substring(i, i + 1))
                .collect(Collectors.joining("", "'", "'"));
    }

    private List<String> outcome(String sql) {
        try {
            return Sql.rows(connection, sql);
        } catch (TartanException e) {
            return List.of("error " + e.code().resultCode());
        }
    }

    private static List<String> outcome(java.sql.Statement oracle, String sql) {
        List<String> rows = new ArrayList<>();
        try (ResultSet result = oracle.execute(sql) ? oracle.getResultSet() : null) {
            while (result != null && result.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    row.add(Objects.toString(result.getString(i), ""));
                }
                rows.add(row.toString());
            }
        } catch (SQLException e) {
            rows.add("error " + e.getErrorCode());
        }
        return rows;
    }

    /** Ascending, descending and scattered, between two texts that are already there. */
    @ParameterizedTest
    @ValueSource(strings = {"value", "20000 - value", "value * 7919 % 20011"})
    void searchesAndKeysStayShort(String number) {
        AtomicLong comparisons = new AtomicLong();
        connection.createCollation("counted", (left, right) -> {
            comparisons.incrementAndGet();
            return left.compareTo(right);
        });
        connection.executeScript("CREATE TABLE u(a COLLATE counted UNIQUE); INSERT INTO u VALUES ('a'), ('z')");
        connection.execute("INSERT INTO u SELECT printf('m%05d', " + number + ") FROM generate_series(1, 10000)");
        assertTrue(comparisons.getAndSet(0) < 10_000 * 50);
        assertEquals(List.of("a"), Sql.rows(connection, "SELECT a FROM u WHERE a < 'b'"));
        assertTrue(comparisons.get() < 1000);
        assertTrue(Sql.number(connection, "PRAGMA page_count") < 250);
    }

    @Test
    @Timeout(30)
    void insertionsThatCloseInOnOnePointLengthenKeysUntilReindex() {
        connection.createCollation("plain", Comparator.naturalOrder());
        connection.executeScript("""
                CREATE TABLE u(a COLLATE plain UNIQUE);
                INSERT INTO u SELECT printf('%04d', iif(value % 2, value, 9999 - value)) FROM generate_series(1, 4000)""");
        Sql.assertIntact(connection);
        connection.executeScript("REINDEX; VACUUM");
        assertTrue(Sql.number(connection, "PRAGMA page_count") < 60);
    }

    @Test
    void aProgramThatLacksTheCollationReadsButDoesNotWrite() {
        connection.executeScript(
                "INSERT INTO t VALUES (1, 'ab', 'b', 'c', 1), (2, 'ba', 'b', 'd', 2); INSERT INTO w VALUES ('k', 'v')");
        Connection lacking = database.connect();
        lacking.executeScript("UPDATE t SET n = 0 WHERE 0; ANALYZE; VACUUM; ALTER TABLE t ADD z; UPDATE t SET z = 1");
        assertEquals(List.of("ab", "ba"), Sql.rows(lacking, "SELECT a FROM t WHERE n > 0 ORDER BY a COLLATE BINARY"));
        assertEquals(List.of("k|v"), Sql.rows(lacking, "SELECT * FROM w"));
        Sql.assertIntact(lacking);
        for (String sql : List.of(
                "INSERT INTO t(a) VALUES ('x')",
                "INSERT INTO t(c) VALUES ('x') ON CONFLICT (c) DO NOTHING",
                "UPDATE t SET c = 'x'",
                "DELETE FROM t WHERE id = 1",
                "REINDEX",
                "SELECT n FROM t INDEXED BY a_b",
                "CREATE INDEX more ON t(n COLLATE rhyme)")) {
            String message = Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> lacking.execute(sql));
            assertEquals("no such collation sequence: rhyme", message.toLowerCase(Locale.ROOT), sql);
        }
        lacking.execute("BACKUP TO ?", directory.resolve("backup").toString());
        lacking.executeScript("DROP INDEX a_b; DROP TABLE w");
        lacking.execute("RESTORE FROM ?", directory.resolve("backup").toString());
        assertEquals(
                List.of("ba", "ab"), Sql.rows(connection, "SELECT a FROM t INDEXED BY a_b WHERE a >= '' ORDER BY a"));
    }

    @Test
    void aChangedOrderIsFoundAndMendedByReindex() {
        connection.execute("INSERT INTO t(c) SELECT 'x' || value FROM generate_series(1, 50)");
        connection.createCollation("rhyme", RHYME.reversed());
        assertNotEquals(List.of("ok"), Sql.rows(connection, "PRAGMA integrity_check"));
        connection.execute("REINDEX rhyme");
    }

    @Test
    void aTextThatWasSoughtAndThenAddedByAnotherIsAConflict() {
        Connection other = connectWithCollation();
        connection.executeScript("INSERT INTO t(c) VALUES ('a'), ('z'); BEGIN; SELECT id FROM t WHERE c = 'm'");
        other.execute("INSERT INTO t(c) VALUES ('b'), ('m')");
        Sql.assertFails(ErrorCode.CONFLICT, () -> connection.execute("INSERT INTO w VALUES (1, 1)"));
        connection.execute("ROLLBACK");
    }

    @Test
    void usesThatCannotHaveItAreRefused() {
        for (String sql : List.of(
                "CREATE INDEX h ON t USING HASH (a)",
                "CREATE INDEX h ON t(a) WITH (maintenance = async)",
                "ALTER TABLE w ADD SYSTEM VERSIONING",
                "CREATE TABLE f(k COLLATE rhyme PRIMARY KEY) WITH CHANGE FEED")) {
            Sql.assertFails(ErrorCode.UNSUPPORTED, () -> connection.execute(sql));
        }
    }

    @Test
    void aProgramsOwnUnicodeWinsAndLeavesIndexesOnTheBuiltInOneAlone() {
        connection.executeScript("CREATE TABLE u(a COLLATE UNICODE UNIQUE); INSERT INTO u VALUES ('ab'), ('ba')");
        connection.createCollation("unicode", RHYME);
        assertEquals(List.of("ba", "ab"), Sql.rows(connection, "SELECT a FROM u ORDER BY a"));
        Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> connection.execute("INSERT INTO u VALUES ('AB')"));
    }

    @Test
    void anExportHasOnlyKeysThatSqliteCanCheck() throws SQLException {
        connection.executeScript("""
                CREATE TABLE u(a COLLATE UNICODE UNIQUE, b UNIQUE, UNIQUE (a COLLATE BINARY)); CREATE INDEX u_a ON u(a);
                CREATE INDEX w_v ON w(v); INSERT INTO u VALUES ('b', 1), ('Z', 2), ('é', 3);
                INSERT INTO t(a, c) VALUES ('ab', 'ab'), ('ba', 'ba'); INSERT INTO w VALUES ('ab', 1), ('ba', 1), ('C', 1)""");
        Path file = directory.resolve("sqlite");
        assertEquals(7, database.exportSqlite(file, rows -> {}).leftOut().size());
        try (java.sql.Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + file);
                java.sql.Statement oracle = sqlite.createStatement()) {
            assertEquals(List.of("ok"), outcome(oracle, "PRAGMA integrity_check"));
            assertEquals(List.of("3"), outcome(oracle, "SELECT count(*) FROM w"));
        }
    }
}
