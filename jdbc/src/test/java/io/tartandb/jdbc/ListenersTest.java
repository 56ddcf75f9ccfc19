package io.tartandb.jdbc;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.CommitListener;
import io.tartandb.Rows;
import io.tartandb.UpdateListener;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteCommitListener;
import org.sqlite.SQLiteConnection;

class ListenersTest {
    private static final String SCRIPT = """
            CREATE TABLE t(a INTEGER PRIMARY KEY AUTOINCREMENT, b UNIQUE)
            CREATE TABLE IF NOT EXISTS t(a)
            DROP TABLE IF EXISTS nothing
            INSERT INTO t VALUES (1, 1)
            INSERT INTO t VALUES (1, 1)
            INSERT INTO t VALUES (5, 5), (1, 1)
            INSERT OR FAIL INTO t VALUES (2, 2), (1, 1)
            INSERT OR IGNORE INTO t VALUES (1, 1)
            REPLACE INTO t VALUES (1, 2)
            INSERT INTO t VALUES (9, 2) ON CONFLICT (b) DO UPDATE SET b = 3
            INSERT INTO t VALUES (9, 3) ON CONFLICT DO NOTHING
            UPDATE t SET a = 7
            UPDATE t SET b = b
            UPDATE t SET b = b WHERE 0
            DELETE FROM t
            INSERT INTO t VALUES (1, 1), (2, 2) RETURNING a
            UPDATE OR REPLACE t SET b = 2 WHERE a = 1
            DELETE FROM t WHERE 1
            INSERT INTO t VALUES (1, 1)
            DELETE FROM t RETURNING a
            BEGIN
            COMMIT
            BEGIN
            SELECT * FROM t
            ROLLBACK
            BEGIN IMMEDIATE
            COMMIT
            SAVEPOINT a
            RELEASE a
            SAVEPOINT a
            INSERT INTO t VALUES (1, 1)
            ROLLBACK TO a
            RELEASE a
            INSERT INTO nothing VALUES (1)
            INSERT INTO t VALUES (3, 3)
            SELECT abs(-9223372036854775807 - 1 + 0 * a) FROM t
            BEGIN
            INSERT INTO t VALUES (3, 3)
            INSERT OR ROLLBACK INTO t VALUES (3, 3)
            COMMIT
            CREATE TABLE u AS SELECT * FROM t
            ALTER TABLE u ADD c
            ALTER TABLE u DROP b
            ALTER TABLE u RENAME TO v
            CREATE TABLE v(a)
            ANALYZE
            REINDEX
            VACUUM
            PRAGMA user_version = 3
            CREATE TEMP TABLE x(a)
            INSERT INTO X VALUES (1), (1)
            CREATE UNIQUE INDEX twice ON x(a)
            ATTACH ':memory:' AS other
            CREATE TABLE other.y(a)
            INSERT INTO y SELECT a FROM t
            DETACH other
            UPDATE sqlite_sequence SET seq = 50
            CREATE TABLE w(k PRIMARY KEY) WITHOUT ROWID
            CREATE TABLE log(what)
            CREATE TRIGGER w1 BEFORE INSERT ON w BEGIN INSERT INTO log VALUES (1); END
            CREATE TRIGGER t1 BEFORE UPDATE ON t BEGIN INSERT INTO log VALUES (2); END
            CREATE TRIGGER t2 AFTER DELETE ON t BEGIN UPDATE log SET what = 3; SELECT RAISE(ABORT, 'no') WHERE old.b = 4; END
            INSERT INTO w VALUES (1)
            UPDATE w SET k = 2
            UPDATE t SET b = 4
            DELETE FROM t
            PRAGMA recursive_triggers = on
            REPLACE INTO t VALUES (10, 10), (11, 10)
            CREATE VIEW seen AS SELECT * FROM log
            CREATE TRIGGER s1 INSTEAD OF INSERT ON seen BEGIN DELETE FROM log; INSERT INTO log VALUES (4); END
            INSERT INTO seen VALUES (1)
            DROP TABLE t
            PRAGMA foreign_keys = on
            CREATE TABLE parent(a PRIMARY KEY)
            CREATE TABLE child(a REFERENCES parent ON DELETE CASCADE ON UPDATE SET NULL)
            CREATE TABLE late(a REFERENCES parent DEFERRABLE INITIALLY DEFERRED)
            INSERT INTO late VALUES (1)
            INSERT INTO child VALUES (1)
            BEGIN
            INSERT INTO late VALUES (1)
            COMMIT
            ROLLBACK
            INSERT INTO parent VALUES (1), (2), (3), (4)
            INSERT INTO child VALUES (1), (2), (2), (3), (4)
            UPDATE parent SET a = 9 WHERE a = 1
            DELETE FROM parent WHERE a = 2
            REPLACE INTO parent VALUES (3)
            DROP TABLE parent
            BEGIN
            INSERT INTO log VALUES (5)
            """;

    private static final String ENDLESS =
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) INSERT INTO t SELECT i FROM n";

    private final List<String> events = new ArrayList<>();
    private Connection jdbc;
    private Connection other;
    private io.tartandb.Connection connection;

    private final class Recorder implements CommitListener, SQLiteCommitListener {
        @Override
        public void onCommit() {
            events.add("commit");
        }

        @Override
        public void onRollback() {
            events.add("rollback");
        }
    }

    @BeforeEach
    void open(@TempDir Path directory) throws SQLException {
        String url = "jdbc:tartan:" + directory.resolve("db") + "?synchronous=off&busy_timeout=0";
        jdbc = DriverManager.getConnection(url);
        other = DriverManager.getConnection(url);
        connection = jdbc.unwrap(io.tartandb.Connection.class);
    }

    @AfterEach
    void close() throws SQLException {
        jdbc.close();
        other.close();
    }

    @Test
    void listenersHearWhatSqliteJdbcsDo() throws SQLException {
        SQLiteConnection sqlite = (SQLiteConnection) DriverManager.getConnection("jdbc:sqlite::memory:");
        sqlite.addUpdateListener((type, database, table, rowid) -> events.add(type + " " + database + table + rowid));
        sqlite.addCommitListener(new Recorder());
        connection.addUpdateListener(
                (type, database, table, rowid) -> events.add(type + " " + database + table + rowid));
        connection.addCommitListener(new Recorder());
        List<Executable> checks = new ArrayList<>();
        for (String sql : SCRIPT.lines().toList()) {
            List<String> expected = eventsOf(() -> Sql.execute(sqlite, sql));
            List<String> actual = eventsOf(() -> Sql.execute(jdbc, sql));
            checks.add(() -> assertEquals(expected, actual, sql));
        }
        checks.add(() -> assertEquals(eventsOf(sqlite::close), eventsOf(jdbc::close)));
        assertAll(checks);
    }

    private interface Work {
        void run() throws SQLException;
    }

    private List<String> eventsOf(Work work) {
        events.clear();
        try {
            work.run();
        } catch (SQLException e) {
            events.add("error " + e.getErrorCode());
        }
        return List.copyOf(events);
    }

    @Test
    void aListenerIsAddedOnceAndCanBeRemoved() {
        connection.execute("CREATE TABLE t(a)");
        UpdateListener listener = (type, database, table, rowid) -> events.add("row " + rowid);
        Recorder recorder = new Recorder();
        connection.execute("INSERT INTO t VALUES (0)");
        connection.addUpdateListener(listener);
        connection.addUpdateListener(listener);
        connection.addCommitListener(recorder);
        connection.execute("INSERT INTO t VALUES (0)");
        connection.removeUpdateListener(listener);
        connection.removeCommitListener(recorder);
        connection.execute("INSERT INTO t VALUES (0)");
        assertEquals(List.of("row 2", "commit"), events);
        assertThrows(TartanException.class, () -> connection.addUpdateListener(null));
    }

    /** The deep expression moves the statement to another thread. */
    @ParameterizedTest
    @ValueSource(ints = {0, 900})
    void aListenerThatThrowsOrReentersUndoesOnlyItsStatement(int depth) throws SQLException {
        connection.execute("CREATE TABLE t(a UNIQUE)");
        Rows open = connection.query("SELECT 1");
        List<Work> misdeeds = List.of(
                () -> Integer.parseInt("x"),
                () -> connection.execute("COMMIT"),
                () -> connection.transaction(() -> {}),
                () -> connection.setBusyHandler(null),
                open::close,
                connection::close,
                jdbc::rollback,
                jdbc::close);
        String insert = "INSERT OR FAIL INTO t VALUES (-1), (-2" + " - random() % 1".repeat(depth) + ")";
        for (Work misdeed : misdeeds) {
            UpdateListener listener = (type, database, table, rowid) -> sneak(rowid == 3 ? misdeed : () -> {});
            connection.executeScript("DELETE FROM t; BEGIN; INSERT INTO t VALUES (1)");
            connection.addUpdateListener(listener);
            assertThrows(SQLException.class, () -> Sql.run(jdbc, insert));
            connection.execute("COMMIT");
            assertThrows(SQLException.class, () -> Sql.run(jdbc, insert));
            connection.removeUpdateListener(listener);
            Sql.run(other, "INSERT INTO t VALUES (2)");
            assertEquals("1 2", Sql.query(jdbc, "SELECT a FROM t"));
            assertEquals("ok", Sql.query(jdbc, "PRAGMA integrity_check"));
        }
    }

    /** Throws a checked exception as Kotlin would. */
    @SuppressWarnings("unchecked")
    private static <E extends Exception> void sneak(Work work) throws E {
        try {
            work.run();
        } catch (SQLException e) {
            throw (E) e;
        }
    }

    @Test
    void aCommitListenerRunsAfterTheCommitAndCannotFailIt() throws SQLException {
        connection.execute("CREATE TABLE t(a)");
        connection.addCommitListener(new CommitListener() {
            @Override
            public void onCommit() {
                sneak(() -> Sql.run(other, "INSERT INTO t SELECT a + 1 FROM t"));
                connection.execute("DELETE FROM t");
            }

            @Override
            public void onRollback() {
                throw new IllegalStateException();
            }
        });
        connection.addCommitListener(new Recorder());
        connection.executeScript("INSERT INTO t VALUES (1); BEGIN; DELETE FROM t; ROLLBACK");
        assertEquals("1 2", Sql.query(jdbc, "SELECT a FROM t"));
        assertEquals(List.of("commit", "rollback"), events);
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "always"})
    void aProgressHandlerStopsAStatement(String columnar) throws SQLException {
        connection.executeScript("PRAGMA columnar = " + columnar
                + "; CREATE TABLE t(a); INSERT INTO t SELECT value % 2 FROM generate_series(1, 100000)");
        String join = "SELECT sum(x.a + y.a + z.a) FROM t x JOIN t y USING (a) JOIN t z ON z.a = y.a";
        for (String sql : List.of(ENDLESS, join)) {
            AtomicInteger calls = new AtomicInteger();
            connection.setProgressHandler(10_000, () -> calls.incrementAndGet() >= 50);
            assertEquals(
                    9,
                    assertThrows(SQLException.class, () -> Sql.execute(jdbc, sql))
                            .getErrorCode());
            connection.setProgressHandler(500_000, connection::inTransaction);
            assertEquals(
                    9,
                    assertThrows(SQLException.class, () -> Sql.execute(jdbc, sql))
                            .getErrorCode());
        }
        connection.setProgressHandler(0, null);
        Sql.run(other, "INSERT INTO t VALUES (1)");
        assertEquals("100001", Sql.query(jdbc, "SELECT count(a) FROM t"));
        assertThrows(TartanException.class, () -> connection.setProgressHandler(0, () -> false));
    }

    @Test
    void aBusyHandlerDecidesHowLongToWait() throws SQLException {
        connection.execute("CREATE TABLE t(a)");
        Sql.run(other, "BEGIN IMMEDIATE");
        connection.setBusyHandler(count -> events.add("asked " + count) && count < 2);
        assertEquals(
                List.of("asked 0", "asked 1", "asked 2", "error 5"), eventsOf(() -> Sql.run(jdbc, "DELETE FROM t")));
        connection.setBusyHandler(count -> connection.inTransaction());
        assertEquals(List.of("error 21"), eventsOf(() -> Sql.run(jdbc, "BEGIN IMMEDIATE")));
        connection.execute("PRAGMA busy_timeout = 0");
        assertEquals(List.of("error 5"), eventsOf(() -> Sql.run(jdbc, "DELETE FROM t")));
        connection.setBusyHandler(count -> {
            sneak(() -> Sql.run(other, count == 0 ? "INSERT INTO t VALUES (1)" : "COMMIT"));
            return true;
        });
        connection.execute("INSERT INTO t SELECT a + 1 FROM t");
        assertEquals("1 2", Sql.query(other, "SELECT a FROM t"));
    }
}
