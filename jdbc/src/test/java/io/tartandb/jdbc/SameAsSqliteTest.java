package io.tartandb.jdbc;

import static io.tartandb.jdbc.Sql.firstRow;
import static io.tartandb.jdbc.Sql.query;
import static io.tartandb.jdbc.Sql.run;
import static io.tartandb.jdbc.Sql.show;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Date;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.util.Calendar;
import java.util.TimeZone;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls that must give the same results on both drivers. */
@ParameterizedClass
@ValueSource(strings = {"jdbc:sqlite::memory:", "jdbc:tartan::memory:"})
class SameAsSqliteTest {
    private static final long MILLIS = 1_700_000_000_123L;

    @Parameter
    String url;

    private Connection db;

    @BeforeEach
    void open() throws SQLException {
        db = DriverManager.getConnection(url);
        run(db, "CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, name VARCHAR(20) NOT NULL DEFAULT 'x' UNIQUE)");
    }

    @AfterEach
    void close() throws SQLException {
        db.close();
    }

    private static String stored(Connection connection, Object value) throws SQLException {
        try (PreparedStatement quote = connection.prepareStatement("SELECT quote(?)")) {
            quote.setObject(1, value);
            return show(quote.executeQuery());
        }
    }

    @Test
    void javaValuesAreStoredAlike() throws SQLException {
        assertEquals("NULL", stored(db, null));
        assertEquals("NULL", stored(db, Double.NaN));
        assertEquals("1", stored(db, true));
        assertEquals("1.5", stored(db, 1.5f));
        assertEquals("X'01FF'", stored(db, new byte[] {1, -1}));
        assertEquals("'1.50'", stored(db, new BigDecimal("1.50")));
        assertEquals("'2020-01-02T03:04'", stored(db, LocalDateTime.of(2020, 1, 2, 3, 4)));
        assertEquals("'00000000-0000-0001-0000-000000000002'", stored(db, new UUID(1, 2)));
        assertEquals("1700000000123", stored(db, new Timestamp(MILLIS)));
    }

    @Test
    void dateOptionsChooseTheStoredForm() throws SQLException {
        try (Connection seconds = DriverManager.getConnection(url + "?date_precision=SECONDS");
                Connection text = DriverManager.getConnection(url + "?date_class=TEXT");
                Connection custom =
                        DriverManager.getConnection(url + "?date_class=TEXT&date_string_format=dd/MM/yyyy")) {
            assertEquals("1700000000", stored(seconds, new Timestamp(MILLIS)));
            assertEquals("'2020-01-02 03:04:05.600'", stored(text, Timestamp.valueOf("2020-01-02 03:04:05.6")));
            assertEquals("'02/01/2020'", stored(custom, Date.valueOf("2020-01-02")));
            assertEquals(
                    Date.valueOf("2020-01-02"),
                    firstRow(custom, "SELECT '02/01/2020'").getDate(1));
        }
    }

    @Test
    void valuesAreReadAlike() throws SQLException {
        ResultSet row = firstRow(db, "SELECT 1, 3000000000, 1.5, '12abc' AS Word, x'41', NULL");
        assertEquals(Integer.valueOf(1), row.getObject(1));
        assertEquals(Long.valueOf(3_000_000_000L), row.getObject(2));
        assertEquals(new BigDecimal("1.5"), row.getBigDecimal(3));
        assertEquals(12, row.getInt("word"));
        assertEquals("A", row.getString(5));
        assertFalse(row.wasNull());
        assertEquals(0, row.getLong(6));
        assertTrue(row.wasNull());
        assertNull(row.getTimestamp(6));
        assertThrows(SQLException.class, () -> row.getBigDecimal(4));
        assertThrows(SQLException.class, () -> row.getInt(7));
        assertThrows(SQLException.class, () -> row.getInt("missing"));
    }

    @Test
    void timesAreReadFromEachStorageClass() throws SQLException {
        ResultSet row = firstRow(db, "SELECT 1700000000123, 2460000.25, '2023-11-15 07:13:20.123'");
        assertEquals(new Timestamp(MILLIS), row.getTimestamp(1));
        assertEquals(Timestamp.valueOf("2023-02-24 18:00:00"), row.getTimestamp(2));
        assertEquals(
                new Timestamp(MILLIS), row.getTimestamp(3, Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo"))));
    }

    @Test
    void streamsGoInAndOut() throws Exception {
        PreparedStatement echo = db.prepareStatement("SELECT ?, ?");
        echo.setBinaryStream(1, new ByteArrayInputStream(new byte[] {1, 2, 3}), 2);
        echo.setCharacterStream(2, new StringReader("héllo"), 4);
        ResultSet row = echo.executeQuery();
        assertTrue(row.next());
        assertArrayEquals(new byte[] {1, 2}, row.getBinaryStream(1).readAllBytes());
        assertEquals("éll", row.getClob(2).getSubString(2, 3));
    }

    @Test
    void updatesGiveCountsAndKeys() throws SQLException {
        Statement statement = db.createStatement();
        assertEquals(
                3, statement.executeUpdate("INSERT INTO t VALUES (1, 'a;'); INSERT INTO t VALUES (2, 'b'), (3, 'c');"));
        assertFalse(statement.execute("/* note */ INSERT INTO t (name) VALUES ('d')"));
        assertEquals(1, statement.getUpdateCount());
        assertFalse(statement.getMoreResults());
        assertEquals(-1, statement.getUpdateCount());
        PreparedStatement insert = db.prepareStatement("INSERT INTO t (name) VALUES ('e')");
        assertEquals(1, insert.executeUpdate());
        assertEquals("5", show(insert.getGeneratedKeys(), "last_insert_rowid()"));
        assertThrows(SQLException.class, () -> statement.executeQuery("DELETE FROM t"));
    }

    @Test
    void aBatchKeepsEachEntrysParameters() throws SQLException {
        PreparedStatement insert = db.prepareStatement("INSERT INTO t VALUES (?, ?)");
        for (int i = 1; i <= 3; i++) {
            insert.setInt(1, i);
            insert.setString(2, "n" + i);
            insert.addBatch();
        }
        assertArrayEquals(new int[] {1, 1, 1}, insert.executeBatch());
        assertArrayEquals(new int[0], insert.executeBatch());
        assertEquals("1|n1 2|n2 3|n3", query(db, "SELECT * FROM t"));
    }

    @Test
    void transactionsAndSavepoints() throws SQLException {
        assertThrows(SQLException.class, db::commit);
        db.setAutoCommit(false);
        run(db, "INSERT INTO t VALUES (1, 'a')");
        Savepoint savepoint = db.setSavepoint("one");
        run(db, "INSERT INTO t VALUES (2, 'b')");
        db.rollback(savepoint);
        db.releaseSavepoint(savepoint);
        db.commit();
        run(db, "INSERT INTO t VALUES (3, 'c')");
        db.rollback();
        run(db, "INSERT INTO t VALUES (4, 'd')");
        db.setAutoCommit(true);
        run(db, "BEGIN");
        run(db, "DELETE FROM t");
        run(db, "ROLLBACK");
        assertEquals("1 4", query(db, "SELECT id FROM t"));
    }

    @Test
    void cursorsKnowTheirPlaceAndClose() throws SQLException {
        Statement statement = db.createStatement();
        assertFalse(statement.executeQuery("SELECT * FROM t").isBeforeFirst());
        statement.setMaxRows(2);
        ResultSet rows = statement.executeQuery("VALUES (7), (8), (9)");
        assertTrue(rows.isBeforeFirst());
        assertEquals(7, rows.getInt(1));
        assertEquals("7 8", show(rows));
        ResultSet open = statement.executeQuery("SELECT 1");
        statement.close();
        assertTrue(open.isClosed());
        db.close();
        assertFalse(db.isValid(0));
        assertThrows(SQLException.class, db::createStatement);
    }

    @Test
    void metadataDescribesTheSchema() throws SQLException {
        run(db, """
                CREATE TABLE a_b (a, b, CONSTRAINT pk PRIMARY KEY (b, a),
                    CONSTRAINT fk FOREIGN KEY (a) REFERENCES t (id) ON DELETE CASCADE);
                CREATE TABLE axb (a); CREATE INDEX ix ON axb (a); CREATE VIEW v AS SELECT 1 AS one""");
        DatabaseMetaData meta = db.getMetaData();
        assertEquals("SQLite", meta.getDatabaseProductName());
        assertEquals(url, meta.getURL());
        assertEquals(
                "a_b axb t v", show(meta.getTables(null, null, "%", new String[] {"TABLE", "VIEW"}), "TABLE_NAME"));
        assertEquals("a_b", show(meta.getTables(null, null, "A\\_B", null), "TABLE_NAME"));
        assertEquals(
                "id|INTEGER|YES|null|YES name|VARCHAR|NO|'x'|NO",
                show(
                        meta.getColumns(null, null, "t", null),
                        "COLUMN_NAME",
                        "TYPE_NAME",
                        "IS_NULLABLE",
                        "COLUMN_DEF",
                        "IS_AUTOINCREMENT"));
        assertEquals(
                "a|2|pk b|1|pk", show(meta.getPrimaryKeys(null, null, "a_b"), "COLUMN_NAME", "KEY_SEQ", "PK_NAME"));
        String[] key = {"PKTABLE_NAME", "PKCOLUMN_NAME", "FKTABLE_NAME", "FKCOLUMN_NAME", "DELETE_RULE", "FK_NAME"};
        assertEquals("t|id|a_b|a|0|fk", show(meta.getImportedKeys(null, null, "a_b"), key));
        assertEquals("t|id|a_b|a|0|fk", show(meta.getExportedKeys(null, null, "t"), key));
        assertEquals(
                "ix|1|a",
                show(meta.getIndexInfo(null, null, "axb", false, false), "INDEX_NAME", "NON_UNIQUE", "COLUMN_NAME"));
    }
}
