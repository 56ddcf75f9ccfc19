package io.tartandb.sqlite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.ConversionReport;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that SQLite wrote go in and out again, and SQLite finds them sound and the same. */
class RoundTripTest {
    private static final Path SAMPLES = Path.of(System.getProperty("tartan.shared", "../../shared"), "data");
    private static final String SCHEMA = """
            PRAGMA user_version = -7; PRAGMA application_id = 42; PRAGMA ignore_check_constraints = ON;
            CREATE TABLE plain(a, b TEXT COLLATE NOCASE UNIQUE, c REAL CHECK (c < 0));
            CREATE INDEX plain_terms ON plain(c DESC, b COLLATE RTRIM, a);
            CREATE INDEX plain_part ON plain(typeof(a), length(c)) WHERE c > 0;
            CREATE TABLE counted(id INTEGER PRIMARY KEY AUTOINCREMENT, v AS (typeof(a)), a INT, s AS (b IS NULL) STORED, b, c);
            CREATE INDEX counted_generated ON counted(v, id DESC, s);
            CREATE TABLE keyed(a, b COLLATE NOCASE, c REAL, UNIQUE (a), PRIMARY KEY (c DESC, b, c)) WITHOUT ROWID;
            CREATE INDEX keyed_b ON keyed(b COLLATE BINARY);
            CREATE INDEX keyed_type ON keyed(typeof(a));
            CREATE TABLE numbered(a INTEGER PRIMARY KEY, b UNIQUE, c) WITHOUT ROWID;
            CREATE TABLE tiny(a PRIMARY KEY) WITHOUT ROWID; INSERT INTO tiny VALUES (0), (1), ('');
            CREATE TABLE "no ""rows\"""(a UNIQUE);
            CREATE VIEW joined AS SELECT * FROM plain, tiny;
            """;
    private static final String LATER = """
            DELETE FROM plain WHERE rowid % 5 = 0;
            INSERT INTO plain(rowid) VALUES (-9223372036854775808), (-1), (0), (72057594037927936), (9223372036854775807);
            ALTER TABLE plain ADD d REAL DEFAULT 3; ALTER TABLE keyed ADD d DEFAULT 'later';
            CREATE INDEX plain_later ON plain(d);
            CREATE TRIGGER refuse BEFORE INSERT ON plain BEGIN SELECT RAISE(ABORT, 'fired'); END;
            ANALYZE;
            """;

    @TempDir
    Path directory;

    @Test
    void randomRowsSurviveEveryPageSizeAndEncoding() throws SQLException {
        Random random = Seed.random("RoundTripTest");
        List<String> encodings = List.of("UTF-8", "UTF-16le", "UTF-16be");
        for (int round = 0; round < Seed.rounds(8); round++) {
            Path file = directory.resolve(round + ".db");
            try (Sqlite sqlite = new Sqlite(file)) {
                sqlite.run(
                        "PRAGMA page_size = %d; PRAGMA encoding = '%s'; PRAGMA auto_vacuum = %d; PRAGMA synchronous = OFF;"
                                        .formatted(512 << (round % 8), encodings.get(round % 3), random.nextInt(3))
                                + SCHEMA + "BEGIN");
                for (String table : List.of("plain", "counted", "keyed", "numbered")) {
                    fill(sqlite, table, random);
                }
                sqlite.run(LATER + "COMMIT");
            }
            assertSurvives(file);
        }
    }

    private static void fill(Sqlite sqlite, String table, Random random) throws SQLException {
        try (PreparedStatement insert =
                sqlite.connection.prepareStatement("INSERT OR IGNORE INTO " + table + "(a, b, c) VALUES (?, ?, ?)")) {
            for (int row = random.nextInt(800); row > 0; row--) {
                for (int i = 1; i <= 3; i++) {
                    insert.setObject(i, value(random));
                }
                insert.executeUpdate();
            }
        }
    }

    private static @Nullable Object value(Random random) {
        int length = random.nextInt(1 << random.nextInt(random.nextInt(60) == 0 ? 18 : 11));
        return switch (random.nextInt(6)) {
            case 0 -> null;
            case 1 -> random.nextLong() >> random.nextInt(64);
            case 2 -> Double.longBitsToDouble(random.nextLong());
            case 3 -> (double) random.nextInt(100);
            case 4 -> {
                byte[] bytes = new byte[length];
                random.nextBytes(bytes);
                yield bytes;
            }
            default -> {
                StringBuilder text = new StringBuilder();
                random.ints(length, 0, 7)
                        .forEach(i -> text.append(
                                List.of("a", "A", "b", " ", "é", "ｚ", "😀").get(i)));
                yield text.toString();
            }
        };
    }

    @Test
    void catalogsOfAnySizeFitOnOrUnderTheFirstPage() throws SQLException {
        for (int length : new int[] {0, 3900, 3980, 4020, 9000}) {
            String sql = "CREATE TABLE t(a /*" + "x".repeat(length) + "*/)";
            assertSurvives(Sqlite.create(directory.resolve(length + ".db"), sql));
        }
        assertSurvives(Sqlite.create(directory.resolve("empty.db"), "PRAGMA user_version = 1"));
    }

    @Test
    void commitsInTheLogComeOverAndUnfinishedOnesDoNot() throws Exception {
        Path copy = directory.resolve("copy.db");
        try (Sqlite sqlite = new Sqlite(directory.resolve("live.db"))) {
            sqlite.run("""
                    PRAGMA journal_mode = WAL; PRAGMA cache_size = 2;
                    CREATE TABLE t(a); INSERT INTO t VALUES (zeroblob(90000)); PRAGMA wal_checkpoint(RESTART);
                    UPDATE t SET a = 'committed'; PRAGMA user_version = 5;
                    BEGIN; INSERT INTO t VALUES (zeroblob(40000));""");
            Files.copy(directory.resolve("live.db"), copy);
            Files.copy(directory.resolve("live.db-wal"), directory.resolve("copy.db-wal"));
        }
        try (Sqlite exported = new Sqlite(assertSurvives(copy))) {
            assertEquals(List.of("'committed|5"), exported.rows("SELECT * FROM t, pragma_user_version"));
        }
    }

    @Test
    void chinookSurvives() throws Exception {
        assumeTrue(Files.exists(SAMPLES.resolve("chinook.sqlite")));
        assertSurvives(Files.copy(SAMPLES.resolve("chinook.sqlite"), directory.resolve("chinook.db")));
    }

    @Test
    void sakilaSurvives() throws Exception {
        assumeTrue(Files.exists(SAMPLES.resolve("sakila-schema.sql")));
        assertSurvives(
                Sqlite.create(directory.resolve("sakila.db"), Files.readString(SAMPLES.resolve("sakila-schema.sql"))));
    }

    @Test
    void aHashIndexIsExportedAsAPlainOneAndAColumnarOneIsNamed() throws SQLException {
        Path file = directory.resolve("hashed.db");
        try (Database database = Database.inMemory(Config.defaults())) {
            database.connect().executeScript("""
                    CREATE TABLE t(a); CREATE INDEX i ON t USING HASH (a); CREATE INDEX c ON t USING COLUMNAR;
                    INSERT INTO t VALUES (3), ('b'), (1.0), (NULL), ('a'), (2);""");
            assertEquals(
                    new ConversionReport(6, List.of("index c: SQLite has no columnar indexes")),
                    database.exportSqlite(file, rows -> {}));
        }
        try (Sqlite sqlite = new Sqlite(file)) {
            assertEquals(List.of("'ok"), sqlite.rows("PRAGMA integrity_check"));
            assertEquals(
                    List.of("'CREATE INDEX i ON t (a)"),
                    sqlite.rows("SELECT sql FROM sqlite_schema WHERE type = 'index'"));
        }
    }

    private static Path assertSurvives(Path original) throws SQLException {
        Path imported = Path.of(original + ".tartan");
        Path exported = Path.of(original + ".out");
        assertEquals(
                List.of(), Database.importSqlite(original, imported, rows -> {}).leftOut());
        try (Database database = Database.open(imported, Config.defaults());
                Connection connection = database.connect()) {
            connection.execute("PRAGMA ignore_check_constraints = ON");
            try (Rows check = connection.query("PRAGMA integrity_check")) {
                check.next();
                assertEquals("ok", check.get(0).asText());
            }
            database.exportSqlite(exported, rows -> {});
        }
        try (Sqlite before = new Sqlite(original);
                Sqlite after = new Sqlite(exported)) {
            after.run("PRAGMA ignore_check_constraints = ON");
            assertEquals(List.of("'ok"), after.rows("PRAGMA integrity_check"));
            assertIterableEquals(before.contents(), after.contents());
        }
        return exported;
    }
}
