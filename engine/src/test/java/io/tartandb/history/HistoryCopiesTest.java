package io.tartandb.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of history, the feed and backlogs in each kind of copy, and between connections. */
class HistoryCopiesTest {
    private static final String PAST = "SELECT *, row_start, row_end FROM t FOR SYSTEM_TIME ALL";

    @TempDir
    Path directory;

    private Database database;
    private Connection connection;

    @BeforeEach
    void fill() {
        database = Database.open(directory.resolve("db"), Config.defaults());
        connection = database.connect();
        connection.executeScript("""
                CREATE TABLE t(k TEXT PRIMARY KEY, v) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
                CREATE INDEX by_v ON t(v) WITH (maintenance = async);
                CREATE VIEW audit AS SELECT * FROM t FOR SYSTEM_TIME ALL;
                INSERT INTO t VALUES ('a', 1), ('b', 1); UPDATE t SET v = 2; DELETE HISTORY FROM t;
                BEGIN; UPDATE t SET v = 3; DELETE FROM t WHERE k = 'b'; COMMIT; DELETE CHANGES BEFORE 3""");
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aBackupAndARecoveryKeepAllOfIt() {
        List<String> queries =
                List.of(PAST, "SELECT * FROM sqlite_changes", "PRAGMA tracked_tables", "SELECT k FROM t WHERE v = 3");
        List<String> expected =
                queries.stream().map(query -> Sql.text(connection, query)).toList();
        database.backup(directory.resolve("backup"));
        database.close();
        Database.recover(directory.resolve("db"), directory.resolve("recovered"));
        for (String file : List.of("backup", "recovered")) {
            try (Database copy = Database.open(directory.resolve(file), Config.defaults())) {
                Connection reader = copy.connect();
                assertEquals(
                        expected,
                        queries.stream().map(query -> Sql.text(reader, query)).toList(),
                        file);
                reader.execute("UPDATE t SET v = 4");
                assertEquals(8, Sql.number(reader, "SELECT max(seq) FROM sqlite_changes"), file);
                Sql.assertIntact(reader);
            }
        }
    }

    @Test
    void aRecoveryDropsOnlyWhatHasLostALargeValue() throws IOException {
        String large = "LARGE".repeat(9000);
        connection.execute("PRAGMA compression = off");
        connection.execute("INSERT INTO t VALUES ('c', 0)");
        connection.executeScript(
                "DROP INDEX by_v; UPDATE t SET v = '" + large + "' WHERE k = 'c'; UPDATE t SET v = 1 WHERE k = 'c'");
        database.close();
        Path file = directory.resolve("db");
        String content = Files.readString(file, StandardCharsets.ISO_8859_1);
        Files.writeString(file, content.replace("LARGE".repeat(700), "small".repeat(700)), StandardCharsets.ISO_8859_1);
        Database.recover(file, directory.resolve("recovered"));
        try (Database copy = Database.open(directory.resolve("recovered"), Config.defaults())) {
            Connection reader = copy.connect();
            assertEquals("0\n1", Sql.text(reader, "SELECT v FROM t FOR SYSTEM_TIME ALL WHERE k = 'c'"));
            assertEquals(
                    "insert\nforgotten\nforgotten",
                    Sql.text(reader, "SELECT operation FROM sqlite_changes WHERE seq > 7"));
            Sql.assertIntact(reader);
        }
    }

    @Test
    void anExportToSqliteKeepsThePresentAndNamesTheRest() throws SQLException {
        connection.executeScript(
                "ALTER TABLE t ADD seen DEFAULT 0 WITHOUT SYSTEM VERSIONING; ALTER TABLE t ADD HISTORY GUARD");
        Path target = directory.resolve("out.db");
        String leftOut = database.exportSqlite(target, rows -> {}).leftOut().toString();
        assertTrue(leftOut.contains("history") && leftOut.contains("audit"), leftOut);
        try (java.sql.Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + target);
                ResultSet row = sqlite.createStatement()
                        .executeQuery("SELECT k, integrity_check FROM t, pragma_integrity_check WHERE v = 3")) {
            assertTrue(row.next());
            assertEquals("a ok", row.getString(1) + " " + row.getString(2));
        }
    }

    @Test
    void aTransactionThatReadThePastConflictsOnlyIfThatHasChanged() {
        Connection other = database.connect();
        connection.executeScript("BEGIN; " + PAST + " WHERE k = 'a'");
        other.execute("INSERT INTO t VALUES ('z', 0)");
        connection.executeScript("INSERT INTO t VALUES ('c', 0); COMMIT; BEGIN; " + PAST + " WHERE k = 'a'");
        other.execute("UPDATE t SET v = 9 WHERE k = 'a'");
        Sql.assertFails(ErrorCode.CONFLICT, () -> connection.execute("INSERT INTO t VALUES ('d', 0)"));
    }

    @Test
    void aGuardedHistoryIsNotRestoredOver() {
        database.backup(directory.resolve("backup"));
        connection.execute("ALTER TABLE t ADD HISTORY GUARD");
        Sql.assertFails(
                ErrorCode.NOT_AUTHORIZED,
                () -> connection.execute(
                        "RESTORE FROM ?", directory.resolve("backup").toString()));
    }

    @Test
    void attachedAndTemporaryTablesHaveTheirOwn() {
        connection.execute("ATTACH ? AS other", directory.resolve("other").toString());
        for (String schema : List.of("other", "temp")) {
            connection.executeScript("""
                    CREATE TABLE %1$s.u(v) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
                    INSERT INTO %1$s.u VALUES (1); UPDATE %1$s.u SET v = 2; DELETE CHANGES FROM %1$s BEFORE 2""".formatted(schema));
            assertEquals("1\n2", Sql.text(connection, "SELECT v FROM " + schema + ".u FOR SYSTEM_TIME ALL"));
            assertEquals(2, Sql.number(connection, "SELECT seq FROM " + schema + ".sqlite_changes"));
        }
        Sql.assertIntact(connection);
    }
}
