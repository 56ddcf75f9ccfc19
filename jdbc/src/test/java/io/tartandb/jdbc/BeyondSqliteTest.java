package io.tartandb.jdbc;

import static io.tartandb.jdbc.Sql.firstRow;
import static io.tartandb.jdbc.Sql.query;
import static io.tartandb.jdbc.Sql.run;
import static io.tartandb.jdbc.Sql.show;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.sql.BatchUpdateException;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.Date;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Where the driver differs from sqlite-jdbc on purpose. */
class BeyondSqliteTest {
    private static final String ENDLESS =
            "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n";

    private Connection db;

    @BeforeEach
    void open() throws SQLException {
        db = DriverManager.getConnection("jdbc:tartan::memory:");
        run(db, "CREATE TABLE t (id INTEGER PRIMARY KEY, name TEXT UNIQUE, score REAL)");
    }

    @AfterEach
    void close() throws SQLException {
        db.close();
    }

    @Test
    void keysComeForEveryRowAndBelongToTheirStatement() throws SQLException {
        PreparedStatement insert =
                db.prepareStatement("INSERT INTO t (name) VALUES (?), (NULL)", Statement.RETURN_GENERATED_KEYS);
        insert.addBatch();
        insert.addBatch();
        assertArrayEquals(new int[] {2, 2}, insert.executeBatch());
        Statement other = db.createStatement();
        other.executeUpdate("INSERT INTO t (name) VALUES ('other')");
        assertEquals("1 2 3 4", show(insert.getGeneratedKeys()));
        other.executeUpdate("UPDATE t SET score = 1");
        assertEquals("", show(other.getGeneratedKeys()));
    }

    @Test
    void aFailedBatchGivesTheCountsSoFar() throws SQLException {
        PreparedStatement insert = db.prepareStatement("INSERT INTO t (name) VALUES (?)");
        for (String name : List.of("a", "b", "a", "c")) {
            insert.setString(1, name);
            insert.addBatch();
        }
        BatchUpdateException failure = assertThrows(BatchUpdateException.class, insert::executeBatch);
        assertArrayEquals(new int[] {1, 1}, failure.getUpdateCounts());
        assertEquals("23505", failure.getSQLState());
        assertEquals(19, failure.getErrorCode());
        assertInstanceOf(SQLIntegrityConstraintViolationException.class, failure.getNextException());
        assertEquals(1, insert.executeUpdate());
        assertEquals("a b c", query(db, "SELECT name FROM t ORDER BY name"));
    }

    @Test
    void everyStatementOfAStringRunsAndHasItsResult() throws SQLException {
        Statement statement = db.createStatement();
        assertTrue(statement.execute("SELECT count(*) FROM t; INSERT INTO t (id) VALUES (7); SELECT id FROM t"));
        assertEquals("1", query(db, "SELECT count(*) FROM t"));
        assertEquals("0", show(statement.getResultSet()));
        assertFalse(statement.getMoreResults());
        assertEquals(1, statement.getUpdateCount());
        assertTrue(statement.getMoreResults());
        assertEquals("7", show(statement.getResultSet()));
        assertFalse(statement.getMoreResults());
        assertEquals(-1, statement.getUpdateCount());
    }

    @Test
    void aPreparedStatementMayHoldSeveral() throws SQLException {
        PreparedStatement several = db.prepareStatement(
                "INSERT INTO t (name) VALUES (?); CREATE TABLE IF NOT EXISTS u (a); INSERT INTO u SELECT name FROM t; SELECT '?', count(*) FROM u");
        several.setString(1, "a");
        assertEquals("?|1", show(several.executeQuery()));
        several.setString(1, "b");
        assertEquals(3, several.executeUpdate());
        assertThrows(SQLException.class, () -> db.prepareStatement("SELECT :a; DELETE FROM t WHERE name IS NOT :a"));
    }

    @Test
    void aFailedInsertHasNoKeys() throws SQLException {
        PreparedStatement insert =
                db.prepareStatement("INSERT INTO t (name) VALUES ('a'), ('a')", Statement.RETURN_GENERATED_KEYS);
        assertThrows(SQLException.class, insert::executeUpdate);
        assertEquals("", show(insert.getGeneratedKeys()));
    }

    @Test
    void anErrorThatEndsATransactionDoesNotTurnAutoCommitOn() throws SQLException {
        db.setAutoCommit(false);
        assertThrows(SQLException.class, () -> run(db, "INSERT OR ROLLBACK INTO t (id) VALUES (1), (1)"));
        run(db, "INSERT INTO t (id) VALUES (2)");
        db.rollback();
        assertEquals("", query(db, "SELECT id FROM t"));
    }

    @Test
    void hundredsOfTablesAreListed() throws SQLException {
        for (int i = 0; i < 600; i++) {
            run(db, "CREATE TABLE child" + i + " (parent REFERENCES t)");
        }
        assertEquals(
                600,
                show(db.getMetaData().getColumns(null, null, "child%", "%"), "TABLE_NAME")
                        .split(" ", -1)
                        .length);
        assertEquals(
                600,
                show(db.getMetaData().getExportedKeys(null, null, "t"), "FKTABLE_NAME")
                        .split(" ", -1)
                        .length);
    }

    @Test
    void errorsHaveTheirSubclass() {
        assertThrows(SQLSyntaxErrorException.class, () -> run(db, "SELEC 1"));
        assertEquals(
                1,
                assertThrows(SQLSyntaxErrorException.class, () -> query(db, "SELECT * FROM u"))
                        .getErrorCode());
        assertThrows(
                SQLDataException.class, () -> firstRow(db, "SELECT 3000000000").getInt(1));
        assertThrows(
                SQLDataException.class,
                () -> firstRow(db, "SELECT '2020-13-01'").getDate(1));
        assertThrows(SQLDataException.class, () -> firstRow(db, "SELECT 'x'").getObject(1, UUID.class));
        assertThrows(SQLFeatureNotSupportedException.class, () -> db.prepareCall("x"));
    }

    @Test
    void timesAreReadInEveryIsoForm() throws SQLException {
        ResultSet row = firstRow(
                db,
                "SELECT '2020-01-02 03:04:05.123456', '2020-01-02T03:04', '2020-01-02', '2020-01-02 03:04:05+0200'");
        assertEquals(Timestamp.valueOf("2020-01-02 03:04:05.123456"), row.getTimestamp(1));
        assertEquals(Timestamp.valueOf("2020-01-02 03:04:00"), row.getTimestamp(2));
        assertEquals(Date.valueOf("2020-01-02"), row.getDate(3));
        assertEquals(Instant.parse("2020-01-02T01:04:05Z"), row.getTimestamp(4).toInstant());
    }

    @Test
    void objectsComeBackAsTheyWent() throws SQLException {
        ZonedDateTime time = ZonedDateTime.parse("2020-01-02T03:04:05.123456789+01:00[Europe/Paris]");
        PreparedStatement echo = db.prepareStatement("SELECT ?");
        for (Object value : List.of(
                time,
                time.toOffsetDateTime(),
                time.toInstant(),
                time.toLocalDateTime(),
                time.toLocalDate(),
                time.toLocalTime(),
                time.toOffsetDateTime().toOffsetTime(),
                new UUID(1, 2),
                BigInteger.TEN.pow(30),
                (byte) -1)) {
            echo.setObject(1, value);
            ResultSet row = echo.executeQuery();
            assertTrue(row.next());
            assertEquals(value, row.getObject(1, value.getClass()));
        }
    }

    @Test
    void largeObjectsCanBeBuiltAndRead() throws Exception {
        Blob blob = db.createBlob();
        blob.setBinaryStream(1).write(new byte[] {1, 2, 3});
        blob.setBytes(3, new byte[] {4, 5});
        Clob clob = db.createClob();
        clob.setCharacterStream(1).write("tartan");
        clob.truncate(4);
        PreparedStatement echo = db.prepareStatement("SELECT ?, ?");
        echo.setBlob(1, blob);
        echo.setClob(2, clob);
        ResultSet row = echo.executeQuery();
        assertTrue(row.next());
        assertArrayEquals(new byte[] {1, 2, 4, 5}, row.getBlob(1).getBytes(1, 99));
        assertEquals(3, row.getBlob(1).position(new byte[] {4, 5}, 1));
        assertEquals("tart", row.getString(2));
    }

    @Test
    void aBoundArrayMayBeReused() throws SQLException {
        PreparedStatement hex = db.prepareStatement("SELECT hex(?)");
        byte[] bytes = {1};
        hex.setBytes(1, bytes);
        bytes[0] = 2;
        assertEquals("01", show(hex.executeQuery()));
    }

    @Test
    void columnTypesAreRightWithoutRows() throws SQLException {
        ResultSetMetaData meta =
                db.createStatement().executeQuery("SELECT * FROM t WHERE 1 = 0").getMetaData();
        assertEquals(Types.BIGINT, meta.getColumnType(1));
        assertEquals("INTEGER", meta.getColumnTypeName(1));
        assertTrue(meta.isSigned(1));
        assertEquals(Types.VARCHAR, meta.getColumnType(2));
        assertEquals(Types.DOUBLE, meta.getColumnType(3));
    }

    @Test
    void foreignKeysHaveTheirNames() throws SQLException {
        run(db, """
                CREATE TABLE c (a CONSTRAINT "first ""key" REFERENCES T DEFERRABLE INITIALLY DEFERRED, -- REFERENCES
                    b DEFAULT 'references', CONSTRAINT [second] FOREIGN KEY (b) REFERENCES t (name))""");
        assertEquals(
                "second|name|7 first \"key|id|5",
                show(db.getMetaData().getImportedKeys(null, null, "c"), "FK_NAME", "PKCOLUMN_NAME", "DEFERRABILITY"));
    }

    @Test
    void anOpenConnectionCanBeMadeReadOnly() throws SQLException {
        db.setReadOnly(true);
        assertEquals(
                8,
                assertThrows(SQLException.class, () -> run(db, "INSERT INTO t (id) VALUES (1)"))
                        .getErrorCode());
        db.setReadOnly(false);
        run(db, "INSERT INTO t (id) VALUES (1)");
        assertEquals("1", query(db, "SELECT id FROM t"));
    }

    @Test
    @Timeout(30)
    void aQueryTimesOutOrIsCancelled() throws Exception {
        Statement statement = db.createStatement();
        statement.setQueryTimeout(1);
        assertEquals(
                "57014",
                assertThrows(SQLTimeoutException.class, () -> statement.executeQuery(ENDLESS))
                        .getSQLState());
        statement.setQueryTimeout(0);
        ExecutorService thread = Executors.newSingleThreadExecutor();
        try {
            Future<SQLException> stopped =
                    thread.submit(() -> assertThrows(SQLException.class, () -> statement.executeQuery(ENDLESS)));
            while (!stopped.isDone()) {
                statement.cancel();
                Thread.sleep(10);
            }
            assertEquals(9, stopped.get().getErrorCode());
        } finally {
            thread.shutdownNow();
        }
        assertEquals("1", show(statement.executeQuery("SELECT 1")));
    }
}
