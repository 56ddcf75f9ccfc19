package io.tartandb.sqlite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Opening SQLite files, and what happens when a conversion cannot be done. */
class SqliteFileTest {
    @TempDir
    Path directory;

    private Path sample() throws SQLException {
        return Sqlite.create(directory.resolve("app.db"), """
                PRAGMA page_size = 512; CREATE TABLE t(a INTEGER PRIMARY KEY, b); CREATE INDEX i ON t(b);
                CREATE TABLE w(a PRIMARY KEY) WITHOUT ROWID; INSERT INTO w VALUES (1), (2);
                WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 100)
                INSERT INTO t SELECT i, iif(i % 50, i, zeroblob(1500)) FROM n;""");
    }

    @Test
    void anOpenSqliteFileIsOnlyRead() throws Exception {
        Path file = sample();
        byte[] before = Files.readAllBytes(file);
        try (Database first = Database.open(file, Config.defaults());
                Database second = Database.open(file, Config.defaults().readOnly(true));
                Database memory = Database.inMemory(Config.defaults())) {
            assertEquals("100", single(second.connect(), "SELECT count(*) FROM t"));
            for (String write : List.of("DELETE FROM t", "CREATE TABLE u(a)", "VACUUM", "PRAGMA user_version = 1")) {
                assertFails(
                        ErrorCode.READ_ONLY,
                        "tartan import",
                        () -> first.connect().execute(write));
            }
            Connection attaching = memory.connect();
            attaching.execute("ATTACH ? AS old", file.toString());
            attaching.execute("CREATE TABLE copied AS SELECT * FROM old.w");
            assertEquals("3", single(attaching, "SELECT sum(a) FROM copied"));
            assertFails(ErrorCode.READ_ONLY, "tartan import", () -> attaching.execute("DELETE FROM old.w"));
        }
        assertArrayEquals(before, Files.readAllBytes(file));
        assertEquals(List.of("app.db"), files());
    }

    @Test
    void aVirtualTableThatCannotComeIsNamed() throws SQLException {
        Path file = Sqlite.create(
                directory.resolve("search.db"),
                "CREATE VIRTUAL TABLE notes USING fts5(a); INSERT INTO notes VALUES ('kept'); PRAGMA writable_schema = ON;"
                        + " UPDATE sqlite_schema SET sql = replace(sql, '(a)', '(a, tokenize=icu)') WHERE name = 'notes'");
        String expected = "table notes: no such tokenizer: icu";
        assertEquals(
                List.of(expected),
                Database.importSqlite(file, directory.resolve("new"), rows -> {})
                        .leftOut());
        try (Database database = Database.open(file, Config.defaults())) {
            assertEquals(expected, single(database.connect(), "PRAGMA left_out"));
            assertEquals("kept", single(database.connect(), "SELECT c0 FROM notes_content"));
        }
    }

    @Test
    void aHotJournalOrAShortFileIsRefused() throws Exception {
        Path file = sample();
        Path journal = Files.write(directory.resolve("app.db-journal"), new byte[] {(byte) 0xd9, (byte) 0xd5});
        assertFails(ErrorCode.CANNOT_OPEN, "unfinished transaction", () -> Database.open(file, Config.defaults()));
        Files.write(journal, new byte[512]);
        Database.open(file, Config.defaults()).close();
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {16, 99, 512, whole.length - 1}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertFails(ErrorCode.CORRUPT, "damaged", () -> Database.open(file, Config.defaults()));
        }
    }

    @Test
    void damageIsATypedErrorAndLosesNoRowInSilence() throws Exception {
        Path file = sample();
        byte[] whole = Files.readAllBytes(file);
        Random random = Seed.random("SqliteFileTest");
        int refused = 0;
        for (int round = 0; round < Seed.rounds(400); round++) {
            byte[] damaged = whole.clone();
            int page = random.nextInt(whole.length / 512);
            damaged[page * 512 + random.nextInt(random.nextBoolean() ? 16 : 512)] = (byte) random.nextInt();
            Files.write(file, damaged);
            try (Database database = Database.open(file, Config.defaults())) {
                assertEquals("100", single(database.connect(), "SELECT count(*) FROM t"));
            } catch (TartanException e) {
                assertNotEquals(ErrorCode.INTERNAL, e.code(), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0);
    }

    @Test
    void nothingIsOverwrittenOrLeftHalfWritten() throws Exception {
        Path file = sample();
        Path taken = Files.writeString(directory.resolve("old-wal"), "precious");
        Path target = directory.resolve("new");
        assertFails(ErrorCode.INVALID_STATEMENT, "exists", () -> Database.importSqlite(file, taken, rows -> {}));
        assertFails(ErrorCode.INTERRUPTED, "stop", () -> Database.importSqlite(file, target, SqliteFileTest::stop));
        try (Database database = Database.open(file, Config.defaults())) {
            assertFails(ErrorCode.INVALID_STATEMENT, "exists", () -> database.exportSqlite(taken, rows -> {}));
            assertFails(
                    ErrorCode.INVALID_STATEMENT,
                    "exists",
                    () -> database.exportSqlite(directory.resolve("old"), rows -> {}));
            assertFails(ErrorCode.INTERRUPTED, "stop", () -> database.exportSqlite(target, SqliteFileTest::stop));
        }
        assertEquals("precious", Files.readString(taken));
        assertEquals(List.of("app.db", "old-wal"), files());
    }

    private static void stop(long rows) {
        if (rows == 60) {
            throw new TartanException(ErrorCode.INTERRUPTED, "stop");
        }
    }

    private static void assertFails(ErrorCode code, String words, Executable work) {
        TartanException failure = assertThrows(TartanException.class, work);
        assertEquals(code, failure.code(), failure.getMessage());
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
    }

    private static String single(Connection connection, String query) {
        try (Rows rows = connection.query(query)) {
            assertTrue(rows.next());
            return rows.get(0).asText();
        }
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
