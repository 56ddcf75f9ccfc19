package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Warnings;
import io.tartandb.value.ErrorCode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people and their tools do to real files: copy, move, link, delete and replace them, open or left by a kill. */
class FileAccidentsTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format1");
    private static final Config DEFAULTS = Config.defaults();

    @TempDir
    Path directory;

    @Test
    void sqliteLeavesTheLogOfAKilledDatabaseAlone() throws IOException {
        Path file = killed("db");
        assertThrows(SQLException.class, () -> {
            try (java.sql.Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + file)) {
                sqlite.createStatement().execute("SELECT * FROM sqlite_schema");
            }
        });
        assertEquals("1,2", contentOf(file, DEFAULTS));
        assertEquals(List.of("db"), names());
    }

    @ParameterizedTest
    @ValueSource(strings = {"copy", "move", "link"})
    void aFileWithoutItsLogIsRefusedUntouched(String accident) throws IOException {
        Path file = killed("db");
        Path other = directory.resolve("other");
        switch (accident) {
            case "copy" -> Files.copy(file, other);
            case "move" -> Files.move(file, other);
            default -> Files.createLink(other, file);
        }
        assertRefusedUntouched(other);
        Files.copy(logOf(file), logOf(other));
        assertEquals("1,2", contentOf(other, DEFAULTS));
    }

    @Test
    void anEmptyLogOrThatOfAnotherDatabaseIsNoSubstitute() throws IOException {
        Path file = killed("db");
        Files.copy(logOf(killed("other")), logOf(file), StandardCopyOption.REPLACE_EXISTING);
        assertRefusedUntouched(file);
        Files.write(logOf(file), new byte[0]);
        assertRefusedUntouched(file);
    }

    @Test
    void aLogThatWasCopiedAfterALaterCheckpointIsNoSubstitute() throws IOException {
        Path copy = directory.resolve("copy");
        try (Database database = Database.open(directory.resolve("db"), DEFAULTS)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a)");
            Files.copy(directory.resolve("db"), copy);
            connection.executeScript("PRAGMA wal_autocheckpoint = 1; INSERT INTO t VALUES (randomblob(50000));"
                    + " PRAGMA wal_autocheckpoint = 0; INSERT INTO t VALUES (2)");
            Files.copy(directory.resolve("db-redo"), logOf(copy));
        }
        assertRefusedUntouched(copy);
    }

    private void assertRefusedUntouched(Path file) throws IOException {
        byte[] before = Files.readAllBytes(file);
        List<String> names = new ArrayList<>(names());
        names.remove(file.getFileName() + "-lock");
        for (Config config : List.of(DEFAULTS, DEFAULTS.readOnly(true))) {
            String message = Sql.assertFails(ErrorCode.CANNOT_OPEN, () -> Database.open(file, config));
            assertTrue(message.contains(logOf(file).getFileName().toString()), message);
            assertTrue(message.contains("ignore_missing_log"), message);
        }
        assertArrayEquals(before, Files.readAllBytes(file));
        assertEquals(names, names());
    }

    @Test
    void anOptionGivesUpTheCommitsOfAMissingLog() throws IOException {
        Path file = killed("db");
        Files.delete(logOf(file));
        Config config = DEFAULTS.with("ignore_missing_log", "on");
        assertEquals(1, Database.recover(file, directory.resolve("saved")).rows());
        try (Warnings warnings = new Warnings()) {
            assertEquals("1", contentOf(file, config.readOnly(true)));
            assertRefusedUntouched(file);
            assertEquals("1", contentOf(file, config));
            warnings.assertLogged("db-redo");
        }
        assertEquals("1", contentOf(file, DEFAULTS));
    }

    @Test
    void aCopyMadeAfterACheckpointNeedsNoLog() throws IOException {
        try (Database database = Database.open(directory.resolve("db"), DEFAULTS)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a)");
            for (String mode : List.of("PASSIVE", "TRUNCATE")) {
                connection.executeScript(
                        "DELETE FROM t; INSERT INTO t VALUES ('" + mode + "'); PRAGMA wal_checkpoint(" + mode + ")");
                assertEquals(mode, contentOf(Files.copy(directory.resolve("db"), directory.resolve(mode)), DEFAULTS));
            }
            assertEquals(0, Files.size(directory.resolve("db-redo")));
        }
    }

    @Test
    void aFileOfFormatOneOpensWithoutItsLogWithAWarning() throws IOException {
        Path file = Files.copy(FORMAT_1.resolve("database"), directory.resolve("db"));
        try (Warnings warnings = new Warnings();
                Database database = Database.open(file, DEFAULTS)) {
            Sql.assertIntact(database.connect());
            warnings.assertLogged("db-wal");
        }
    }

    @Test
    void aFileOfFormatOneBecomesFormatTwoWhenItIsSharedOrFirstWritten() throws IOException {
        Path file = Files.copy(FORMAT_1.resolve("database"), directory.resolve("db"));
        Files.copy(FORMAT_1.resolve("database-wal"), directory.resolve("db-wal"));
        Database.open(file, DEFAULTS.with("locking_mode", "exclusive")).close();
        assertEquals(List.of("db"), names());
        assertEquals(1, ByteBuffer.wrap(Files.readAllBytes(file)).getInt(16));
        Database.open(file, DEFAULTS).close();
        assertEquals(2, ByteBuffer.wrap(Files.readAllBytes(file)).getInt(16));
        ScriptRunner.runAndKill(List.of(), List.of(), file, "CREATE TABLE t AS SELECT 5 AS a");
        assertEquals(List.of("db", "db-lock", "db-redo"), names());
        assertEquals(2, ByteBuffer.wrap(Files.readAllBytes(file)).getInt(16));
        assertEquals("5", contentOf(file, DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FULL", "OFF"})
    void afterABackupIsRenamedOverAnOpenFileNewConnectionsSeeItAndOldOnesCannotWrite(String synchronous)
            throws IOException {
        Path file = directory.resolve("db");
        Database old = Database.open(file, DEFAULTS.with("synchronous", synchronous));
        Connection stale = old.connect();
        stale.execute("CREATE TABLE t AS SELECT 1 AS a");
        old.backup(directory.resolve("backup"));
        stale.execute("INSERT INTO t VALUES (2)");
        Files.move(directory.resolve("backup"), file, StandardCopyOption.ATOMIC_MOVE);

        Sql.assertFails(ErrorCode.READ_ONLY, () -> stale.execute("INSERT INTO t VALUES (3)"));
        assertFalse(stale.isHealthy());
        try (Database fresh = Database.open(file, DEFAULTS)) {
            fresh.connect().execute("INSERT INTO t VALUES (4)");
            assertEquals("1,4", contentOf(old.connect()));
            assertEquals("1,2", contentOf(stale));
            Sql.assertFails(ErrorCode.READ_ONLY, () -> stale.execute("INSERT INTO t VALUES (3)"));
            old.close();
            assertEquals(List.of("db", "db-lock", "db-redo"), names());
            assertEquals("1,4", contentOf(snapshotOf(file), DEFAULTS));
        }
    }

    @Test
    void closingADeletedDatabaseLeavesItsSuccessorsLogAlone() throws IOException {
        Path file = directory.resolve("db");
        try (Database old = Database.open(file, DEFAULTS)) {
            Connection stale = old.connect();
            stale.executeScript("CREATE TABLE old(a); BEGIN; INSERT INTO old VALUES (1)");
            Files.delete(file);
            Files.delete(logOf(file));
            killed("db");
            Sql.assertFails(ErrorCode.READ_ONLY, () -> stale.execute("COMMIT"));
        }
        assertEquals("1,2", contentOf(file, DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatIsMovedAwayWhileOpenKeepsItsCommits(boolean inMidTransaction) throws IOException {
        Path file = directory.resolve("db");
        try (Database old = Database.open(file, DEFAULTS)) {
            old.connect()
                    .executeScript("CREATE TABLE t AS SELECT 1 AS a;" + (inMidTransaction ? "BEGIN IMMEDIATE" : ""));
            Files.move(file, directory.resolve("archive"));
            try (Database fresh = Database.open(file, DEFAULTS)) {
                fresh.connect().execute("CREATE TABLE t AS SELECT 2 AS a");
            }
        }
        assertEquals(List.of("archive", "db"), names());
        assertEquals("1", contentOf(directory.resolve("archive"), DEFAULTS));
        assertEquals("2", contentOf(file, DEFAULTS));
    }

    @Test
    void aLogThatIsDeletedWhileOpenIsFoldedInAndMadeAgain() throws IOException {
        Path file = directory.resolve("db");
        try (Database database = Database.open(file, DEFAULTS)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t AS SELECT 1 AS a");
            Files.delete(logOf(file));
            Sql.assertFails(ErrorCode.IO, () -> connection.execute("INSERT INTO t VALUES (2)"));
            connection.execute("INSERT INTO t VALUES (3)");
            assertEquals("1,3", contentOf(snapshotOf(file), DEFAULTS));
        }
    }

    @Test
    void aHardLinkToAnOpenFileIsTheSameDatabase() throws IOException {
        Path file = directory.resolve("db");
        try (Database database = Database.open(file, DEFAULTS)) {
            database.connect().execute("CREATE TABLE t AS SELECT 1 AS a");
            try (Database linked = Database.open(Files.createLink(directory.resolve("link"), file), DEFAULTS)) {
                linked.connect().execute("INSERT INTO t VALUES (2)");
            }
            assertEquals("1,2", contentOf(database.connect()));
        }
    }

    @Test
    void aLookWithoutTheLogCannotCostItsCommitsOnceItIsPutBack() throws IOException {
        Path file = killed("db");
        Files.move(logOf(file), directory.resolve("aside"));
        Config ignoring = DEFAULTS.with("ignore_missing_log", "on");
        try (Database look = Database.open(file, ignoring.readOnly(true))) {
            assertEquals("1", contentOf(look.connect()));
            Sql.assertFails(ErrorCode.CANNOT_OPEN, () -> Database.open(file, DEFAULTS));
            Files.move(directory.resolve("aside"), logOf(file));
            Sql.assertFails(ErrorCode.FILE_LOCKED, () -> Database.open(file, ignoring));
        }
        assertEquals("1,2", contentOf(file, DEFAULTS));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileAndItsLogCanBeRestoredOverOpenOnes(boolean closesFirst) throws IOException {
        Path saved = killed("saved");
        Path file = directory.resolve("db");
        try (Database old = Database.open(file, DEFAULTS)) {
            old.connect().execute("CREATE TABLE old(a)");
            Files.copy(saved, file, StandardCopyOption.REPLACE_EXISTING);
            Files.write(logOf(file), Files.readAllBytes(logOf(saved)));
            if (!closesFirst) {
                assertEquals("1,2", contentOf(file, DEFAULTS));
            }
        }
        assertEquals("1,2", contentOf(file, DEFAULTS));
    }

    @ParameterizedTest
    @CsvSource({"false,false", "false,true", "true,false", "true,true"})
    void aCopyThatIsRenamedOverAnOpenFileKeepsTheLog(boolean readOnly, boolean closesFirst) throws IOException {
        Path file = killed("db");
        try (Database old = Database.open(file, DEFAULTS.readOnly(readOnly))) {
            if (!readOnly) {
                old.connect().execute("UPDATE t SET a = a + 10");
            }
            Files.move(Files.copy(file, directory.resolve("copy")), file, StandardCopyOption.ATOMIC_MOVE);
            if (!closesFirst) {
                Database.open(file, DEFAULTS).close();
            }
        }
        assertEquals(readOnly ? "1,2" : "11,12", contentOf(file, DEFAULTS));
    }

    @Test
    void aMovedFileCanBeWrittenByItsNewNameWhileOldConnectionsAreOpen() throws IOException {
        try (Database old = Database.open(directory.resolve("db"), DEFAULTS)) {
            Connection stale = old.connect();
            stale.execute("CREATE TABLE t AS SELECT 1 AS a");
            Path moved = Files.move(directory.resolve("db"), directory.resolve("moved"));
            try (Database fresh = Database.open(moved, DEFAULTS)) {
                fresh.connect().execute("INSERT INTO t VALUES (2)");
                Sql.assertFails(ErrorCode.IO, () -> stale.execute("INSERT INTO t VALUES (3)"));
            }
            assertEquals("1,2", contentOf(moved, DEFAULTS));
        }
        assertEquals(List.of("moved"), names());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBackupThatIsCopiedIntoAnOpenFileIsNotRuined(boolean closesFirst) throws IOException {
        Path file = directory.resolve("db");
        try (Database old = Database.open(file, DEFAULTS)) {
            Connection stale = old.connect();
            stale.execute("CREATE TABLE t AS SELECT 1 AS a");
            old.backup(directory.resolve("backup"));
            stale.execute("INSERT INTO t SELECT value FROM generate_series(2, 9000)");
            Files.write(file, Files.readAllBytes(directory.resolve("backup")));
            if (!closesFirst) {
                Sql.assertFails(ErrorCode.IO, () -> stale.execute("UPDATE t SET a = 0 WHERE rowid = 1"));
                assertEquals("1", contentOf(old.connect()));
            }
        }
        assertEquals("1", contentOf(file, DEFAULTS));
    }

    /** Has 1 in the main file, and 2 in the log. */
    private Path killed(String name) throws IOException {
        Path file = directory.resolve(name);
        ScriptRunner.runAndKill(
                List.of(),
                List.of(),
                file,
                "CREATE TABLE t AS SELECT 1 AS a",
                "PRAGMA checkpoint",
                "INSERT INTO t VALUES (2)");
        return file;
    }

    /** What a kill would leave of an idle database. */
    private Path snapshotOf(Path file) throws IOException {
        Path copy = Files.copy(file, directory.resolve("snapshot"));
        Files.copy(logOf(file), logOf(copy));
        return copy;
    }

    private static Path logOf(Path file) {
        return Path.of(file + "-redo");
    }

    private static String contentOf(Path file, Config config) {
        try (Database database = Database.open(file, config)) {
            return contentOf(database.connect());
        }
    }

    private static String contentOf(Connection connection) {
        Sql.assertIntact(connection);
        return Sql.text(connection, "SELECT group_concat(a) FROM t");
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
