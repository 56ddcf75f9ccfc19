package io.tartandb.jdbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
    private static final String CONTENT = """
            CREATE TABLE t(id INTEGER PRIMARY KEY AUTOINCREMENT, name UNIQUE, body);
            CREATE TABLE w(k PRIMARY KEY, v) WITHOUT ROWID;
            CREATE VIEW summary AS SELECT count(*), sum(id), sum(length(body)), (SELECT v FROM w) FROM t;
            WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3000)
            INSERT INTO t SELECT i, 'n' || i, iif(i = 7, randomblob(100000), '') FROM n;
            INSERT INTO w VALUES (1, 'one');
            PRAGMA user_version = 4""";

    private static final String SUMMARY = "3000|4501500|100000|one";

    @TempDir
    Path directory;

    private Connection open(String name) throws SQLException {
        return DriverManager.getConnection("jdbc:tartan:" + (name.contains(":") ? name : directory.resolve(name)));
    }

    private static void assertHoldsContent(Connection connection) throws SQLException {
        assertEquals(SUMMARY, Sql.query(connection, "SELECT * FROM summary"));
        assertEquals("3000", Sql.query(connection, "SELECT count(*) FROM t"));
        assertEquals("4", Sql.query(connection, "PRAGMA user_version"));
        assertEquals("ok", Sql.query(connection, "PRAGMA integrity_check"));
    }

    private static void assertFails(int code, Connection connection, String sql) {
        assertEquals(
                code,
                assertThrows(SQLException.class, () -> Sql.run(connection, sql)).getErrorCode(),
                sql);
    }

    @ParameterizedTest
    @ValueSource(strings = {"db?columnar=always", "file:backup-test?mode=memory&cache=shared&columnar=always"})
    void aRestoreIsOneCommitToOtherConnections(String name) throws SQLException {
        Path backup = directory.resolve("backup");
        try (Connection connection = open(name);
                Connection other = open(name)) {
            Sql.run(connection, "backup to " + backup);
            Sql.run(connection, CONTENT);
            Sql.run(connection, "backup to " + backup);
            Sql.run(connection, "DELETE FROM t WHERE id > 10; CREATE TABLE later(a); PRAGMA user_version = 5");
            other.setAutoCommit(false);
            assertEquals("10|55|100000|one", Sql.query(other, "SELECT * FROM summary"));
            Sql.run(connection, "restore from " + backup);
            assertEquals("10|55|100000|one", Sql.query(other, "SELECT * FROM summary"));
            assertFails(5, other, "DELETE FROM t");
            other.rollback();
            assertHoldsContent(other);
            assertHoldsContent(connection);
            assertFails(1, connection, "DELETE FROM later");
            Sql.run(connection, "INSERT INTO t(name) VALUES ('next')");
            assertEquals("3001", Sql.query(connection, "SELECT max(id) FROM t"));
        }
        assertFalse(Files.exists(directory.resolve("backup-wal")));
        try (Connection copy = open("backup")) {
            assertHoldsContent(copy);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?encryption_key=secret"})
    void aCopyWithUncommittedChangesLeavesTheTransactionAsItWas(String options) throws SQLException {
        try (Connection connection = open("db" + options)) {
            Sql.run(connection, "CREATE TABLE v(a) WITH SYSTEM VERSIONING; CREATE VIRTUAL TABLE f USING fts5(body)");
            Sql.run(connection, "BEGIN; INSERT INTO v VALUES (1); INSERT INTO f VALUES ('kept word'); SAVEPOINT s");
            Sql.run(connection, "INSERT INTO f VALUES ('undone word'); PRAGMA query_only = 1");
            Sql.run(connection, "BACKUP TO '" + directory.resolve("copy") + "' WITH UNCOMMITTED");
            Sql.run(connection, "PRAGMA query_only = 0; ROLLBACK TO s; COMMIT");
            assertEquals("1", Sql.query(connection, "SELECT count(*) FROM f('word')"));
            assertEquals("ok", Sql.query(connection, "PRAGMA integrity_check"));
        }
        try (Connection copy = open("copy" + options)) {
            assertEquals("2|1", Sql.query(copy, "SELECT count(*), (SELECT a FROM v) FROM f('word')"));
            assertEquals("ok", Sql.query(copy, "PRAGMA integrity_check"));
        }
    }

    @Test
    void aCopyOfWhatATransactionSeesCountsAsReadingIt() throws SQLException {
        try (Connection connection = open("db");
                Connection other = open("db")) {
            Sql.run(connection, "CREATE TABLE t(a)");
            Sql.run(connection, "BEGIN; BACKUP TO '" + directory.resolve("copy") + "' WITH UNCOMMITTED");
            Sql.run(other, "INSERT INTO t VALUES (1)");
            assertFails(5, connection, "DELETE FROM t");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "'%s'", "\"%s\"", "%s;", "file:%s"})
    void namesAreWrittenAsInSqliteJdbc(String form) throws SQLException {
        String file = form.formatted(directory.resolve("a-b.c"));
        try (Connection connection = open(":memory:")) {
            Sql.run(connection, CONTENT + "; ATTACH ':memory:' AS other");
            connection.setAutoCommit(false);
            Sql.execute(connection, "BACKUP \"main\" TO " + file);
            Sql.execute(connection, "Restore other From " + file);
            Sql.run(connection, "restore 'temp' from " + file);
            assertEquals(SUMMARY, Sql.query(connection, "SELECT * FROM other.summary"));
            assertEquals(SUMMARY, Sql.query(connection, "SELECT * FROM temp.summary"));
            Sql.run(connection, "DELETE FROM main.t");
            Sql.run(connection, "backup to " + file);
            assertFails(1, connection, "restore from " + file);
            connection.rollback();
            assertHoldsContent(connection);
        }
        try (Connection copy = open("a-b.c")) {
            assertHoldsContent(copy);
        }
    }

    @Test
    void aSqliteFileIsRestoredWholeAndNeverReplaced() throws SQLException {
        Path file = directory.resolve("sqlite");
        try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + file);
                Connection connection = open("db")) {
            Sql.run(sqlite, CONTENT);
            Sql.run(connection, "restore from " + file);
            assertHoldsContent(connection);
            assertFails(8, connection, "backup to " + file);
            org.sqlite.Function.create(
                    sqlite,
                    "mine",
                    new org.sqlite.Function() {
                        @Override
                        protected void xFunc() throws SQLException {
                            result(1);
                        }
                    },
                    org.sqlite.Function.FLAG_DETERMINISTIC);
            Sql.run(sqlite, "DELETE FROM t; CREATE INDEX i ON t(mine(name))");
            assertFails(1, connection, "restore from " + file);
            assertHoldsContent(connection);
        }
    }

    @Test
    void whatFailsChangesNothing() throws SQLException, IOException {
        Path backup = directory.resolve("backup");
        Path notes = Files.writeString(directory.resolve("notes"), "not a database ".repeat(1000));
        try (Connection connection = open("db");
                Connection small = open("small?max_page_count=10")) {
            Sql.run(connection, CONTENT);
            Sql.run(connection, "backup to " + backup);
            Sql.run(small, "CREATE TABLE kept(a); INSERT INTO kept VALUES (1)");
            assertFails(13, small, "restore from " + backup);
            assertEquals("1", Sql.query(small, "SELECT * FROM kept"));
            byte[] bytes = Files.readAllBytes(backup);
            bytes[bytes.length - 100]++;
            assertFails(11, connection, "restore from " + Files.write(directory.resolve("damaged"), bytes));
            assertFails(14, connection, "restore from " + directory.resolve("missing"));
            assertFails(14, connection, "restore from " + Files.createFile(directory.resolve("empty")));
            assertFails(14, connection, "restore from :memory:");
            assertFails(26, connection, "restore from " + notes);
            assertFails(26, connection, "backup to " + notes);
            assertFails(1, connection, "restore from " + directory.resolve("db"));
            assertFails(1, connection, "backup to " + directory.resolve("db"));
            assertFails(1, connection, "backup nowhere to " + backup);
            assertFails(1, connection, "backup to");
            connection.setReadOnly(true);
            assertFails(8, connection, "restore from " + backup);
            assertHoldsContent(connection);
        }
        assertEquals("not a database ".repeat(1000), Files.readString(notes));
        try (Connection confined = open("db?limit_attached=0")) {
            assertFails(1, confined, "backup to " + backup);
        }
    }

    @Test
    void aFullTextTableGoesBackToo() throws SQLException {
        Path backup = directory.resolve("backup");
        try (Connection connection = open("db")) {
            Sql.run(connection, "CREATE VIRTUAL TABLE notes USING fts5(body); INSERT INTO notes VALUES ('old note')");
            Sql.run(connection, "backup to " + backup);
            Sql.run(connection, "DELETE FROM notes; INSERT INTO notes VALUES ('new note'), ('newer note')");
            assertEquals("2", Sql.query(connection, "SELECT count(*) FROM notes('note')"));
            Sql.run(connection, "restore from " + backup);
            Sql.run(connection, "INSERT INTO notes VALUES ('last note')");
            assertEquals("old note last note", Sql.query(connection, "SELECT body FROM notes('note')"));
            assertEquals("ok", Sql.query(connection, "PRAGMA integrity_check"));
        }
    }

    @Test
    void aRestoreEndsSubscriptions() throws Exception {
        String backup = directory.resolve("backup").toString();
        CompletableFuture<Throwable> failure = new CompletableFuture<>();
        try (Database database = Database.inMemory(Config.defaults())) {
            io.tartandb.Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a) WITH CHANGE FEED");
            connection.execute("BACKUP TO ?", backup);
            connection.execute("INSERT INTO t VALUES (1)");
            database.subscribe(2, change -> {}, failure::complete);
            connection.execute("RESTORE FROM ?", backup);
            assertEquals(ErrorCode.HISTORY_DELETED, ((TartanException) failure.get(20, TimeUnit.SECONDS)).code());
        }
    }
}
