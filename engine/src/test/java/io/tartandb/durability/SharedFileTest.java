package io.tartandb.durability;

import static io.tartandb.durability.ChildJvm.QUICK_START;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Change;
import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedProcess;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** This process and a real second one, on one file. */
class SharedFileTest {
    private static final Config IMPATIENT = Config.defaults().with("busy_timeout", "50");

    @TempDir
    Path directory;

    private Path file;
    private ChildJvm child;

    @BeforeEach
    void start() throws IOException {
        file = directory.resolve("db");
        try (Database database = Database.open(file, Config.defaults())) {
            database.connect()
                    .executeScript("CREATE TABLE t(id INTEGER PRIMARY KEY, a); INSERT INTO t VALUES (1, 10), (2, 20)");
        }
        child = new ChildJvm(QUICK_START, Puppet.class);
    }

    @AfterEach
    void stop() throws IOException {
        child.close();
    }

    /** Opens the database that a line names, closes it, or runs SQL, and answers with a line. */
    static final class Puppet {
        private Puppet() {}

        public static void main(String[] arguments) throws IOException {
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            Database database = Database.openNamed(":memory:", IMPATIENT);
            Connection connection = database.connect();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                try {
                    if (line.startsWith("file:") || line.equals(":memory:")) {
                        database.close();
                        database = Database.openNamed(line, IMPATIENT);
                        connection = database.connect();
                        System.out.println("open");
                    } else {
                        System.out.println(String.join(",", Sql.rows(connection, line)));
                    }
                } catch (TartanException e) {
                    System.out.println(e.code());
                }
            }
        }
    }

    private String elsewhere(String... lines) throws IOException {
        String answer = "";
        for (String line : lines) {
            child.tell(line);
            answer = child.nextLine();
        }
        return answer;
    }

    private String openElsewhere(String options) throws IOException {
        return elsewhere(file.toUri() + options);
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void anIdleReaderKeepsNobodyOutAndChangesNothing() throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertEquals("open", openElsewhere("?mode=ro"));
        assertEquals("30", elsewhere("SELECT sum(a) FROM t"));
        assertArrayEquals(before, Files.readAllBytes(file));
        for (int round = 1; round < 4; round++) {
            try (Database database = Database.open(file, Config.defaults())) {
                database.connect().execute("UPDATE t SET a = a + 1 WHERE id = 1");
                assertEquals(String.valueOf(30 + round), elsewhere("SELECT sum(a) FROM t"));
            }
            assertEquals(List.of("db", "db-lock"), names());
        }
        elsewhere(":memory:");
        assertEquals(List.of("db"), names());
    }

    @Test
    void aTimeoutNamesTheProcessAndStatementAndADeadWritersTurnIsTakenBack() throws IOException {
        try (Database database = Database.open(file, IMPATIENT)) {
            Connection connection = database.connect();
            openElsewhere("");
            elsewhere("UPDATE t SET a = 11 WHERE id = 1", "BEGIN", "UPDATE t SET a = 'secret' || 5 WHERE id = 2");
            assertEquals(31, Sql.number(connection, "SELECT sum(a) FROM t"));
            String message = Sql.assertFails(ErrorCode.BUSY, () -> connection.execute("DELETE FROM t"));
            assertTrue(
                    message.contains("process " + child.processId() + " (UPDATE t SET a = ? || ? WHERE id = ?)"),
                    message);
            child.kill();
            connection.execute("INSERT INTO t VALUES (3, 100)");
            assertEquals(131, Sql.number(connection, "SELECT sum(a) FROM t"));
        }
        assertEquals(List.of("db"), names());
    }

    @Test
    void aReadersSnapshotOutlastsCheckpointsAndADeadReaderHoldsUpNone() throws IOException {
        try (Database database = Database.open(file, IMPATIENT.with("wal_autocheckpoint", "2"))) {
            Connection connection = database.connect();
            openElsewhere("?cache_size=0");
            elsewhere("BEGIN", "SELECT count(*) FROM sqlite_schema");
            for (int i = 0; i < 50; i++) {
                connection.execute("UPDATE t SET a = randomblob(3000)");
            }
            assertEquals(
                    "1", Sql.text(connection, "PRAGMA wal_checkpoint(TRUNCATE)").substring(0, 1));
            assertEquals("10,20", elsewhere("SELECT a FROM t"));
            child.kill();
            assertEquals(
                    "0", Sql.text(connection, "PRAGMA wal_checkpoint(TRUNCATE)").substring(0, 1));
        }
    }

    @Test
    void columnsCountsPlansAndVersionsFollowAnotherProcess() throws IOException {
        try (Database database = Database.open(file, IMPATIENT.with("columnar", "always"))) {
            Connection connection = database.connect();
            openElsewhere("");
            String report = "SELECT sum(a), (SELECT count(*) FROM t), (SELECT id FROM t WHERE a = 5) FROM t";
            assertEquals("30|2|", Sql.text(connection, report));
            long version = Sql.number(connection, "PRAGMA data_version");
            elsewhere("INSERT INTO t VALUES (3, 5)");
            assertNotEquals(version, Sql.number(connection, "PRAGMA data_version"));
            assertEquals("35|3|3", Sql.text(connection, report));
            elsewhere("DROP TABLE t", "CREATE TABLE t AS SELECT 5 AS a, 9 AS id", "VACUUM");
            assertEquals("5|1|9", Sql.text(connection, report));
        }
    }

    @Test
    void aTransactionConflictsOnlyWithWhatItHasRead() throws IOException {
        try (Database database = Database.open(file, IMPATIENT)) {
            Connection connection = database.connect();
            openElsewhere("");
            connection.executeScript("BEGIN; SELECT a FROM t WHERE id = 1");
            elsewhere("UPDATE t SET a = 21 WHERE id = 2");
            connection.executeScript("UPDATE t SET a = 11 WHERE id = 1; COMMIT; BEGIN; SELECT a FROM t WHERE id = 1");
            elsewhere("UPDATE t SET a = 12 WHERE id = 1");
            Sql.assertFails(ErrorCode.CONFLICT, () -> connection.execute("UPDATE t SET a = 0 WHERE id = 2"));
        }
    }

    @Test
    void aSubscriberHearsOfAnotherProcess() throws IOException, InterruptedException {
        try (Database database = Database.open(file, IMPATIENT)) {
            database.connect().execute("ALTER TABLE t ADD CHANGE FEED");
            BlockingQueue<Change> changes = new LinkedBlockingQueue<>();
            database.subscribe(3, changes::add, Throwable::printStackTrace);
            openElsewhere("");
            elsewhere("DELETE FROM t WHERE id = 2");
            assertEquals(
                    Change.Operation.DELETE, changes.poll(60, TimeUnit.SECONDS).operation());
        }
    }

    @Test
    void manyConnectionsEachHoldTheirSnapshot() throws IOException {
        try (Database database = Database.open(file, IMPATIENT)) {
            List<Connection> connections = new ArrayList<>();
            while (connections.size() < 400) {
                connections.add(database.connect());
                connections.get(connections.size() - 1).executeScript("BEGIN; SELECT 1 FROM t");
            }
            Connection last = connections.remove(connections.size() - 1);
            connections.forEach(Connection::close);
            openElsewhere("");
            assertTrue(elsewhere("DELETE FROM t", "PRAGMA wal_checkpoint").startsWith("1"));
            assertEquals(30, Sql.number(last, "SELECT sum(a) FROM t"));
            last.close();
            assertTrue(elsewhere("PRAGMA wal_checkpoint").startsWith("0"));
        }
    }

    @Test
    void aSecondNameAnExclusiveLockAndANewKeyNeedTheFileAlone() throws IOException {
        try (Database database = Database.open(file, IMPATIENT)) {
            Connection connection = database.connect();
            assertEquals(
                    "FILE_LOCKED",
                    elsewhere(Files.createLink(directory.resolve("link"), file)
                            .toUri()
                            .toString()));
            assertEquals("FILE_LOCKED", openElsewhere("?locking_mode=exclusive"));
            assertEquals("exclusive", Sql.text(connection, "PRAGMA locking_mode = EXCLUSIVE"));
            assertEquals("FILE_LOCKED", openElsewhere(""));
            assertEquals("normal", Sql.text(connection, "PRAGMA locking_mode = NORMAL"));
            assertEquals("open", openElsewhere(""));
            Sql.assertFails(ErrorCode.FILE_LOCKED, () -> connection.execute("PRAGMA locking_mode = EXCLUSIVE"));
            assertEquals("normal", Sql.text(connection, "PRAGMA locking_mode"));
            Sql.assertFails(ErrorCode.FILE_LOCKED, () -> connection.execute("PRAGMA rekey = 'new'"));
            assertEquals("30", elsewhere("SELECT sum(a) FROM t"));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessThatCopiesItsOwnDirectoryKeepsItsTurn() throws IOException {
        try (Database database = Database.open(file, IMPATIENT)) {
            Connection connection = database.connect();
            connection.executeScript("INSERT INTO t VALUES (3, 30); BEGIN; INSERT INTO t VALUES (4, 40)");
            // Closing any descriptor of a file ends the process's locks on it.
            for (String name : names()) {
                Files.readAllBytes(directory.resolve(name));
            }
            openElsewhere("");
            assertEquals("BUSY", elsewhere("DELETE FROM t"));
            connection.execute("COMMIT");
            assertEquals("100", elsewhere("SELECT sum(a) FROM t"));
        }
    }

    @Test
    void aProcessThatOthersTakeForDeadWritesNoMore() {
        SimulatedStorage storage = new SimulatedStorage(Seed.random("eviction"));
        SimulatedProcess careless = storage.newProcess();
        SimulatedMachine machine = new SimulatedMachine(storage, careless, Runnable::run);
        try (Database other = new SimulatedMachine(storage).open("db", IMPATIENT);
                Database evicted = machine.open("db", IMPATIENT)) {
            Connection old = evicted.connect();
            old.executeScript("CREATE TABLE t(a); BEGIN; INSERT INTO t VALUES ('lost')");
            careless.dropLocks();
            other.connect().execute("INSERT INTO t VALUES ('kept')");
            try (Database again = machine.open("db", IMPATIENT)) {
                Connection fresh = again.connect();
                fresh.executeScript("BEGIN; INSERT INTO t VALUES ('new')");
                Sql.assertFails(ErrorCode.IO, () -> old.execute("COMMIT"));
                assertFalse(old.isHealthy());
                Sql.assertFails(ErrorCode.BUSY, () -> other.connect().execute("DELETE FROM t"));
                fresh.execute("COMMIT");
            }
            assertEquals(List.of("kept", "new"), Sql.rows(other.connect(), "SELECT a FROM t"));
        }
    }

    @Test
    void aWriterWhoseLogHasBeenDeletedFoldsItInAsItCloses() throws IOException {
        openElsewhere("");
        try (Database database = Database.open(file, IMPATIENT)) {
            database.connect().execute("INSERT INTO t VALUES (3, 30)");
            Files.delete(directory.resolve("db-redo"));
        }
        assertEquals("60", elsewhere("SELECT sum(a) FROM t"));
    }

    @Test
    void secureDeleteHoldsForEveryProcess() throws IOException {
        try (Database database = Database.open(file, IMPATIENT.with("secure_delete", "on"))) {
            openElsewhere("");
            elsewhere(
                    "INSERT INTO t VALUES (3, 'a secret')",
                    "PRAGMA wal_checkpoint",
                    "DELETE FROM t WHERE id = 3",
                    ":memory:");
            assertEquals(30, Sql.number(database.connect(), "SELECT sum(a) FROM t"));
        }
        assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("secret"));
    }
}
