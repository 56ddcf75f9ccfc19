package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.LargeObject;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text and blobs that lie apart from their rows. */
class LargeValueTest {
    private static final int PAGE_BYTES = 4096;
    private static final int[] EDGES = {2000, 4088, 4088 + 1600, 16 * 4088, 2 * 16 * 4088, 56 * 16 * 4088};

    private final Random random = Seed.random("large values");
    private final byte[] photo = noise(300_000);
    private final byte[] other = noise(300_000);
    private Path file;
    private Database database;
    private Connection connection;

    @BeforeEach
    void create(@TempDir Path directory) {
        file = directory.resolve("large.tartan");
        open();
        connection.execute("CREATE TABLE t(id INTEGER PRIMARY KEY, a, b, flag)");
    }

    private void open() {
        database = Database.open(file, Config.defaults().with("synchronous", "NORMAL"));
        connection = database.connect();
    }

    @AfterEach
    void close() {
        Sql.assertIntact(connection);
        database.close();
    }

    private void reopen() {
        database.close();
        open();
    }

    @Test
    void lengthAndSubstrAgreeWithSqlite() throws SQLException {
        String results = "length(a), octet_length(a), CAST(substr(a, ?2, ?3) AS BLOB), CAST(substr(a, -?3) AS BLOB)";
        try (java.sql.Connection sqlite = DriverManager.getConnection("jdbc:sqlite::memory:")) {
            for (int round = 0; round < Seed.rounds(60); round++) {
                byte[] bytes = text(EDGES[random.nextInt(EDGES.length)] + random.nextInt(5) - 2);
                String value = random.nextInt(4) == 0 ? "?1" : "CAST(?1 AS TEXT)";
                connection.execute("REPLACE INTO t(id, a) VALUES (1, " + value + ")", (Object) bytes);
                assertArrayEquals(bytes, bytesOf("SELECT a FROM t"));
                try (PreparedStatement expected =
                        sqlite.prepareStatement("SELECT " + results + " FROM (SELECT " + value + " AS a)")) {
                    for (int i = 0; i < 5; i++) {
                        Object[] parameters = {
                            bytes,
                            random.nextInt(2 * bytes.length) - bytes.length,
                            random.nextInt(1 << random.nextInt(19))
                        };
                        assertSameRow(expected, "SELECT " + results + " FROM t", parameters);
                    }
                }
            }
        }
    }

    private void assertSameRow(PreparedStatement sqlite, String sql, Object[] parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            sqlite.setObject(i + 1, parameters[i]);
        }
        try (ResultSet expected = sqlite.executeQuery();
                Rows actual = connection.query(sql, parameters)) {
            assertTrue(expected.next() && actual.next());
            for (int column = 0; column < actual.columns().size(); column++) {
                assertArrayEquals(
                        expected.getBytes(column + 1), actual.get(column).asBytes(), "column " + column);
            }
        }
    }

    @Test
    void substrOfMalformedTextIsTheSameWhereverItLies() {
        byte[] alphabet = {'a', 'a', (byte) 0x80, (byte) 0xa9, (byte) 0xc3, (byte) 0xe2, (byte) 0xf0};
        for (int round = 0; round < Seed.rounds(20); round++) {
            byte[] bytes = new byte[random.nextBoolean() ? 2500 : 140_000];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = random.nextInt(bytes.length) == 0 ? 0 : alphabet[random.nextInt(alphabet.length)];
            }
            connection.execute("REPLACE INTO t(id, a) VALUES (1, CAST(? AS TEXT))", (Object) bytes);
            assertEquals(
                    1,
                    Sql.number(
                            connection,
                            "SELECT substr(a, -?2, 50) = substr(CAST(?1 AS TEXT), -?2, 50) FROM t",
                            bytes,
                            random.nextInt(bytes.length)));
        }
    }

    @Test
    void noFunctionKeepsOneForTheNextRun() {
        connection.execute("INSERT INTO t VALUES (1, ?, ?, 0)", "k".repeat(2500), "+1" + " ".repeat(2500) + "day");
        List<String> calls = List.of(
                "'{}' -> a",
                "json_extract('{}', '$.' || a)",
                "json_valid(a)",
                "date('2020-01-01', b)",
                "strftime(a, '2020-01-01')",
                "'k' LIKE a",
                "'k' GLOB a",
                "'k' REGEXP a",
                "(SELECT t.a FROM t AS inner_t)");
        for (String call : calls) {
            String sql = "SELECT " + call + " FROM t";
            String first = Sql.text(connection, sql);
            assertEquals(first, Sql.text(connection, sql), call);
            assertEquals(first, Sql.text(connection, sql), call);
        }
    }

    @Test
    void neighboursLengthsAndRangesDoNotReadIt() {
        connection.execute(
                "INSERT INTO t VALUES (1, ?, ?, 0)", noise(3_000_000), "\u00e9t\u00e9 ".repeat(500_000) + "fin");
        reopen();
        long pages = Sql.number(connection, "PRAGMA page_count");
        assertEquals(
                "1|3000000|2000003|blob|0",
                Sql.text(connection, "SELECT id, length(a), length(b), typeof(a), a IS NULL FROM t"));
        assertEquals(
                "fin|10", Sql.text(connection, "SELECT substr(b, 2000001), length(substr(a, 1500000, 10)) FROM t"));
        connection.execute("UPDATE t SET flag = 1, id = 2");
        assertEquals(pages, Sql.number(connection, "PRAGMA page_count"));
        connection.execute("DELETE FROM t WHERE flag");
        assertTrue(
                database.statistics().cacheMisses() < 40, database.statistics().toString());
        assertEquals(pages - 3, Sql.number(connection, "PRAGMA freelist_count"));
    }

    @Test
    void aStatementCanReadWhatItHasReplaced() {
        connection.executeScript("""
                CREATE TABLE audit(was);
                CREATE TRIGGER kept AFTER DELETE ON t BEGIN
                  INSERT INTO audit VALUES (randomblob(300000)), (old.a);
                END""");
        connection.execute("INSERT INTO t VALUES (1, ?, ?, 0)", photo, other);
        connection.execute("UPDATE t SET a = b, b = a");
        assertArrayEquals(photo, bytesOf("SELECT b FROM t"));
        assertArrayEquals(photo, bytesOf("DELETE FROM t RETURNING b"));
        assertArrayEquals(other, bytesOf("SELECT was FROM audit WHERE rowid = 2"));
    }

    @Test
    void aStatementReusesThePagesOfWhatItHasReplaced() {
        connection.executeScript("""
                CREATE TABLE part(n);
                CREATE TRIGGER rewrites AFTER INSERT ON part BEGIN
                  UPDATE t SET b = randomblob(20000) WHERE length(a) > 0;
                END;
                PRAGMA max_page_count = 400;
                INSERT INTO t(id, a) SELECT 1, hex(randomblob(20)) FROM generate_series(1, 1000) WHERE true
                  ON CONFLICT DO UPDATE SET a = a || excluded.a;
                INSERT INTO part SELECT value FROM generate_series(1, 1000);
                INSERT INTO t(b) SELECT randomblob(100000) FROM generate_series(1, 12);
                UPDATE t SET b = randomblob(100000) WHERE length(b) > 0""");
        assertEquals("40000|1300000", Sql.text(connection, "SELECT max(length(a)), sum(length(b)) FROM t"));
    }

    @Test
    void whatAStatementHoldsFromRowToRowOutlastsItsRow() {
        connection.execute("INSERT INTO t VALUES (1, ?, 0, 0), (2, ?, 0, 0), (3, ?, 0, 0)", photo, other, other);
        connection.execute("UPDATE t SET a = randomblob(300000), b = (SELECT a FROM t WHERE id = 1)");
        assertArrayEquals(photo, bytesOf("SELECT b FROM t WHERE id = 3"));
        connection.execute("UPDATE t SET b = randomblob(300000), a = u.b FROM t AS u WHERE u.id = 1");
        assertArrayEquals(photo, bytesOf("SELECT a FROM t WHERE id = 3"));
        connection.execute("REPLACE INTO t(id, a, b) SELECT id % 3 + 1, b, a FROM t");
        assertEquals(3, Sql.number(connection, "SELECT count(*) FROM t WHERE b = (SELECT b FROM t)"));
        assertArrayEquals(photo, bytesOf("SELECT b FROM t WHERE id = 1"));
    }

    @Test
    void aCancelStopsTheWriteOfOneValue() {
        connection.createFunction("cancelled", 1, false, arguments -> {
            connection.cancel();
            return arguments.get(0);
        });
        Sql.assertFails(
                ErrorCode.INTERRUPTED, () -> connection.execute("INSERT INTO t(a) VALUES (cancelled(?))", photo));
        assertEquals(0, Sql.number(connection, "SELECT count(*) FROM t"));
    }

    @Test
    void aFailedStatementOrARollbackLeavesIt() {
        connection.execute("CREATE UNIQUE INDEX one ON t(flag)");
        connection.execute("INSERT INTO t VALUES (1, ?1, NULL, 1), (2, ?1, NULL, 2)", (Object) photo);
        connection.executeScript("BEGIN; SAVEPOINT s; DELETE FROM t; ROLLBACK TO s");
        Sql.assertFails(
                ErrorCode.CONSTRAINT_UNIQUE, () -> connection.execute("UPDATE t SET a = ?, flag = 3", (Object) other));
        assertEquals(2, Sql.number(connection, "SELECT count(*) FROM t WHERE a = ?", (Object) photo));
        Sql.assertFails(
                ErrorCode.CONSTRAINT_UNIQUE,
                () -> connection.execute("UPDATE OR FAIL t SET a = ?, flag = 3", (Object) other));
        Sql.assertIntact(connection);
        connection.execute("COMMIT");
        assertEquals("1", Sql.text(connection, "SELECT id FROM t WHERE a = ?", (Object) other));
    }

    @Test
    void valuesAndObjectsOutlastTheirRows() {
        List<Value> given = new ArrayList<>();
        connection.createFunction("keep", 1, false, arguments -> Value.of(given.add(arguments.get(0))));
        connection.execute("INSERT INTO t VALUES (1, ?1, ?2, 0), (2, ?2, ?1, 0)", photo, other);
        connection.execute("BEGIN");
        Rows rows = connection.query("SELECT a, b, keep(a) FROM t");
        assertTrue(rows.next());
        Value value = rows.get(0);
        LargeObject object = rows.open(1);
        connection.executeScript("DELETE FROM t; INSERT INTO t(a) VALUES (zeroblob(2000000)); COMMIT");
        assertArrayEquals(other, rows.get(1).asBytes());
        assertTrue(rows.next());
        LargeObject putAside = rows.open(1);
        reopen();
        assertArrayEquals(photo, value.asBytes());
        assertArrayEquals(photo, given.get(0).asBytes());
        assertArrayEquals(other, object.asBlob().asBytes());
        assertArrayEquals(photo, putAside.asBlob().asBytes());
        object.close();
        Sql.assertFails(ErrorCode.MISUSE, object::length);
    }

    @Test
    void anObjectIsWrittenAndReadAPartAtATime() {
        try (LargeObject object = connection.newLargeObject()) {
            for (int i = 0; i < 70; i++) {
                object.write(object.length(), photo, 0, photo.length);
            }
            Sql.assertFails(ErrorCode.RANGE, () -> object.write(object.length() + 1, photo, 0, 1));
            object.truncate(object.length() - 1);
            connection.execute("INSERT INTO t(a) VALUES (?)", object.asBlob());
        }
        try (Rows rows = connection.query("SELECT a FROM t")) {
            assertTrue(rows.next());
            assertEquals(StorageClass.BLOB, rows.storageClass(0));
            try (LargeObject object = rows.open(0)) {
                byte[] part = new byte[photo.length];
                assertEquals(photo.length - 1, object.read(69L * photo.length, part, 0, part.length));
                assertEquals(photo.length, object.read(33L * photo.length, part, 0, part.length));
                assertArrayEquals(photo, part);
            }
        }
    }

    @Test
    void aSortThatSpillsLeavesItUnread() {
        connection.execute("INSERT INTO t VALUES (0, ?, NULL, 0)", (Object) photo);
        connection.execute(Sql.withNumbers(20_000) + "INSERT INTO t SELECT i, 'x', NULL, i % 7 FROM numbers");
        connection.execute("PRAGMA work_memory = '256K'");
        assertArrayEquals(photo, bytesOf("SELECT a FROM t ORDER BY flag, id"));
    }

    @Test
    void aValueThatIsBackInItsOldPagesIsStillAConflict() {
        connection.execute("INSERT INTO t VALUES (1, ?, NULL, 0)", (Object) noise(4000));
        connection.execute("CREATE TABLE other(x)");
        Connection writer = database.connect();
        for (int replacements = 1; replacements < 12; replacements++) {
            connection.executeScript("BEGIN; SELECT hex(a) FROM t");
            for (int i = 0; i < replacements; i++) {
                writer.execute("UPDATE t SET a = ?", (Object) noise(4000));
            }
            Sql.assertFails(ErrorCode.CONFLICT, () -> connection.execute("INSERT INTO other VALUES (1)"));
            connection.execute("ROLLBACK");
        }
    }

    @Test
    void droppingAColumnDoesNotDoubleTheFile() {
        connection.execute(
                Sql.withNumbers(20_000)
                        + "INSERT INTO t SELECT i, iif(i % 2000, hex(randomblob(50)), ?1), iif(i = 1, ?1), 1 FROM numbers",
                (Object) photo);
        long pages = Sql.number(connection, "PRAGMA page_count");
        connection.execute("ALTER TABLE t DROP COLUMN b");
        assertTrue(Sql.number(connection, "PRAGMA page_count") < pages + 10);
        assertEquals(10, Sql.number(connection, "SELECT count(*) FROM t WHERE a = ?", (Object) photo));
    }

    @Test
    void compressionKeepsTextSmall() {
        connection.execute(
                Sql.withNumbers(100) + "INSERT INTO t(a) SELECT i || ? FROM numbers", "a line of text\n".repeat(300));
        connection.execute("INSERT INTO t(a) VALUES (?)", "a line of text\n".repeat(100_000));
        assertTrue(Sql.number(connection, "PRAGMA page_count") * PAGE_BYTES < 150_000);
        connection.executeScript("PRAGMA compression = off; VACUUM");
        assertTrue(Sql.number(connection, "PRAGMA page_count") * PAGE_BYTES > 1_900_000);
    }

    private byte[] bytesOf(String sql) {
        try (Rows rows = connection.query(sql)) {
            assertTrue(rows.next());
            return rows.get(0).asBytes();
        }
    }

    private byte[] noise(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** Valid UTF-8 but for its end, in words that may be ASCII alone, and now and then with a NUL. */
    private byte[] text(int length) {
        List<String> words = List.of("plain ", "words and more ", "caf\u00e9", "\u20ac", "\ud83d\ude00");
        int choices = random.nextBoolean() ? 2 : words.size();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        while (text.size() < length) {
            String word = random.nextInt(length) == 0 ? "\0" : words.get(random.nextInt(choices));
            text.writeBytes(word.getBytes(StandardCharsets.UTF_8));
        }
        return Arrays.copyOf(text.toByteArray(), length);
    }
}
