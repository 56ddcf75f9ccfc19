package io.tartandb.jdbc;

import static io.tartandb.jdbc.Sql.firstRow;
import static io.tartandb.jdbc.Sql.query;
import static io.tartandb.jdbc.Sql.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answers by which frameworks choose a dialect, translate an error and read a schema. */
class FrameworkNeedsTest {
    @TempDir
    Path folder;

    private Connection db;

    private static Connection connect(Path file) throws SQLException {
        return DriverManager.getConnection("jdbc:tartan:" + file + "?foreign_keys=on&busy_timeout=0");
    }

    @BeforeEach
    void open() throws SQLException {
        db = connect(folder.resolve("app.tartan"));
        run(db, """
                CREATE TABLE t (id integer, name TEXT NOT NULL UNIQUE, parent REFERENCES t, size INT CHECK (size > 0),
                    made TEXT DEFAULT (strftime('%Y-%m-%d %H:%M:%f', 1700000000.5, 'unixepoch')), primary key (id));
                INSERT INTO t (name) VALUES ('a')""");
    }

    @AfterEach
    void close() throws SQLException {
        db.close();
    }

    @Test
    void theProductIsSqliteAndTheDriverIsTartan() throws SQLException {
        DatabaseMetaData meta = db.getMetaData();
        assertEquals("SQLite", meta.getDatabaseProductName());
        assertTrue(meta.getDriverName().startsWith("Tartan"), meta.getDriverName());
        assertEquals(
                meta.getDatabaseProductVersion() + "|" + meta.getDriverVersion(),
                query(db, "SELECT sqlite_version(), tartan_version()"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            INSERT INTO t (name) VALUES ('a')        | 23505 | 19 | UNIQUE constraint failed: t.name
            INSERT INTO t (id, name) VALUES (1, 'b') | 23505 | 19 | UNIQUE constraint failed: t.id
            UPDATE t SET name = NULL                 | 23502 | 19 | NOT NULL constraint failed: t.name
            UPDATE t SET parent = 9                  | 23503 | 19 | FOREIGN KEY constraint failed
            UPDATE t SET size = 0                    | 23514 | 19 | CHECK constraint failed: size > 0
            UPDATE t SET size = 'large'              | 22005 | 20 | strict_types
            SELECT * FROM u                          | 42S02 | 1  | no such table: u
            SELECT colour FROM t                     | 42S22 | 1  | no such column: colour
            SELEC 1                                  | 42601 | 1  | syntax error
            CREATE VIRTUAL TABLE v USING nope (a)    | HYC00 | 1  | no such module
            """)
    void anErrorHasAStateACodeAndSqlitesWords(String sql, String state, int code, String words) {
        SQLException failure = assertThrows(SQLException.class, () -> run(db, sql));
        assertEquals(state + " " + code, failure.getSQLState() + " " + failure.getErrorCode());
        assertTrue(failure.getMessage().contains(words), failure.getMessage());
    }

    @Test
    void theSqlThatTheySendWorks() throws SQLException {
        assertEquals("1|1|1", query(db, "SELECT id, _rowid_, last_insert_rowid() FROM t"));
        assertEquals(
                Timestamp.valueOf("2023-11-14 22:13:20.5"),
                firstRow(db, "SELECT made FROM t").getTimestamp(1));
        run(db, "ALTER TABLE t RENAME TO u; REINDEX");
        assertEquals(
                "u|sqlite_autoindex_u_1",
                query(db, "SELECT m.name, i.name FROM \"main\".sqlite_master m, pragma_index_list(m.name) i"));
    }

    @Test
    void everyPathToAFileSharesItsOneWriter() throws IOException, SQLException {
        Path file = folder.resolve("app.tartan");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        for (Path path : List.of(file, link, Path.of("").toAbsolutePath().relativize(file))) {
            try (Connection other = connect(path)) {
                run(db, "BEGIN; UPDATE t SET size = coalesce(size, 0) + 1");
                SQLException busy = assertThrows(SQLException.class, () -> run(other, "DELETE FROM t"));
                assertEquals("40001 5", busy.getSQLState() + " " + busy.getErrorCode());
                run(db, "COMMIT");
                assertEquals(query(db, "SELECT size FROM t"), query(other, "SELECT size FROM t"));
            }
        }
    }
}
