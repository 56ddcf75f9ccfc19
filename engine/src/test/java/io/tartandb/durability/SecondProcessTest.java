package io.tartandb.durability;

import static io.tartandb.durability.ChildJvm.QUICK_START;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real files and real processes: one killed as it writes, and two that want the same file under {@code locking_mode=exclusive}. */
class SecondProcessTest {
    private static final Config EXCLUSIVE = Config.defaults().with("locking_mode", "exclusive");
    private static final Config READ_ONLY = EXCLUSIVE.readOnly(true);

    @TempDir
    Path directory;

    @Test
    void aKilledWriterKeepsEveryCommitThatItAcknowledgedAndNoPartOfAnyOther() throws IOException {
        Random random = Seed.random("kill");
        Path file = directory.resolve("killed.tartan");
        for (int round = 0; round < Seed.rounds(4); round++) {
            long acknowledged = 0;
            try (ChildJvm child = new ChildJvm(QUICK_START, Writer.class, file, round % 2 == 0 ? "FULL" : "NORMAL")) {
                for (int left = 1 + random.nextInt(120); left > 0; left--) {
                    acknowledged = Long.parseLong(child.nextLine());
                }
                child.kill();
                acknowledged += child.remainingLines().size();
            }
            try (Database database = Database.open(file, Config.defaults())) {
                Connection connection = database.connect();
                assertTrue(database.wasRecovered());
                Sql.assertIntact(connection);
                long found = Sql.number(connection, "SELECT n FROM counter");
                assertTrue(found == acknowledged || found == acknowledged + 1, found + " of " + acknowledged);
                assertEquals(
                        found + "|" + 10 * found,
                        Sql.text(connection, "SELECT count(DISTINCT batch), count(*) FROM entries"));
            }
            assertFalse(Files.exists(Path.of(file + "-redo")));
        }
    }

    @Test
    void aCopiedLockFileHasNoOwnerThoughItsProcessStillRuns() throws IOException {
        Path live = directory.resolve("live.tartan");
        Path copy = created();
        try (ChildJvm child = new ChildJvm(QUICK_START, Writer.class, live, "NORMAL")) {
            child.nextLine();
            Files.copy(Path.of(live + "-lock"), Path.of(copy + "-lock"));
            try (Database database = Database.open(copy, Config.defaults())) {
                assertEquals(1, database.connect().execute("INSERT INTO t VALUES (8)"));
            }
            assertFalse(Files.exists(Path.of(copy + "-lock")));
        }
    }

    /** Commits for ever, and prints the number of each commit once it has returned. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) {
            Config config = Config.defaults().with("synchronous", arguments[1]).with("cache_size", "16");
            Connection connection = Database.open(Path.of(arguments[0]), config).connect();
            connection.executeScript("""
                    PRAGMA wal_autocheckpoint = 100;
                    BEGIN;
                    CREATE TABLE IF NOT EXISTS counter AS SELECT 0 AS n;
                    CREATE TABLE IF NOT EXISTS entries(batch INTEGER, token BLOB UNIQUE, body BLOB);
                    COMMIT""");
            while (!System.out.checkError()) {
                connection.executeScript(
                        "BEGIN; UPDATE counter SET n = n + 1;" + Sql.withNumbers(10)
                                + "INSERT INTO entries SELECT n, randomblob(16), randomblob(i * 700) FROM numbers, counter; COMMIT");
                long commit = Sql.number(connection, "SELECT n FROM counter");
                System.out.println(commit);
                if (commit % 50 == 0) {
                    connection.execute("VACUUM");
                }
            }
        }
    }

    @Test
    void aWriterInAnotherProcessKeepsEveryoneOutUntilItDies() throws IOException {
        Path file = created();
        try (ChildJvm child = new ChildJvm(QUICK_START, Opener.class, file, false)) {
            assertEquals("open", child.nextLine());
            Sql.assertFails(ErrorCode.FILE_LOCKED, () -> Database.open(file, Config.defaults()));
            Sql.assertFails(ErrorCode.FILE_LOCKED, () -> Database.open(file, READ_ONLY));
        }
        Database.open(file, Config.defaults()).close();
    }

    @Test
    void readersShareAFileAndKeepAWriterOut() throws IOException {
        Path file = created();
        try (ChildJvm child = new ChildJvm(QUICK_START, Opener.class, file, true)) {
            assertEquals("open", child.nextLine());
            Sql.assertFails(ErrorCode.FILE_LOCKED, () -> Database.open(file, Config.defaults()));
            try (Database database = Database.open(file, READ_ONLY)) {
                assertEquals(7, Sql.number(database.connect(), "SELECT a FROM t"));
            }
        }
    }

    @Test
    void aReaderThatOpensFirstLetsItsOwnProcessWriteAndGoesOnReading() throws IOException {
        Path file = created();
        try (Database reader = Database.open(file, READ_ONLY);
                Rows before = reader.connect().query("SELECT a FROM t")) {
            try (ChildJvm child = new ChildJvm(QUICK_START, Opener.class, file, true)) {
                assertEquals("open", child.nextLine());
                Sql.assertFails(ErrorCode.FILE_LOCKED, () -> Database.open(file, Config.defaults()));
            }
            assertEquals(ErrorCode.FILE_LOCKED.name(), openElsewhere(file, false));
            try (Database writer = Database.open(file, Config.defaults())) {
                writer.connect().execute("UPDATE t SET a = 8");
                assertEquals(ErrorCode.FILE_LOCKED.name(), openElsewhere(file, true));
            }
            assertTrue(before.next());
            assertEquals(7, before.get(0).asLong());
            assertEquals(8, Sql.number(reader.connect(), "SELECT a FROM t"));
            Sql.assertFails(ErrorCode.READ_ONLY, () -> reader.connect().execute("DELETE FROM t"));
        }
        assertFalse(Files.exists(Path.of(file + "-redo")));
        assertEquals("open", openElsewhere(file, false));
    }

    private static String openElsewhere(Path file, boolean readOnly) throws IOException {
        try (ChildJvm child = new ChildJvm(QUICK_START, Opener.class, file, readOnly)) {
            return child.nextLine();
        }
    }

    @Test
    void theLockOutlivesAnInterruptASecondOpeningAndACopyOfTheFile() throws IOException {
        Path file = created();
        try (Database database = Database.open(file, EXCLUSIVE)) {
            Database.open(file, Config.defaults()).close();
            Thread.currentThread().interrupt();
            database.flush();
            assertTrue(database.sizeOnDisk() > 0);
            assertTrue(Thread.interrupted());
            // On POSIX, closing this second descriptor drops the main file's lock. The log's still holds.
            Files.copy(file, directory.resolve("copy"));
            for (boolean readOnly : new boolean[] {false, true}) {
                assertEquals(ErrorCode.FILE_LOCKED.name(), openElsewhere(file, readOnly));
            }
            assertEquals(1, database.connect().execute("INSERT INTO t VALUES (8)"));
        }
    }

    @Test
    void aFileAndItsLogAreInUseByAnyNameUntilTheyAreClosed() throws IOException {
        Path file = created();
        List<Path> names =
                List.of(file, Path.of(file + "-redo"), Files.createSymbolicLink(directory.resolve("link"), file));
        Database database = Database.open(file, Config.defaults());
        assertTrue(names.stream().allMatch(Database::isInUse));
        database.close();
        assertTrue(names.stream().noneMatch(Database::isInUse));
    }

    @Test
    void noThreadOutlivesTheLastClose() throws IOException {
        try (ChildJvm child = new ChildJvm(QUICK_START, ThreadCounter.class, created())) {
            assertEquals(List.of("had threads", "has none"), child.remainingLines());
        }
    }

    /** Gives the engine's threads work, closes the database, and waits for less time than they would idle. */
    static final class ThreadCounter {
        private ThreadCounter() {}

        public static void main(String[] arguments) throws InterruptedException {
            try (Database database =
                    Database.open(Path.of(arguments[0]), Config.defaults().with("flush_every_ms", "3600000"))) {
                database.connect()
                        .executeScript(
                                "INSERT INTO t SELECT value FROM generate_series(1, 99000); SELECT sum(a) FROM t");
                System.out.println(workers().isEmpty() ? "had none" : "had threads");
            }
            for (Thread worker : workers()) {
                worker.join(5000);
            }
            System.out.println(workers().isEmpty() ? "has none" : "has threads");
        }

        private static List<Thread> workers() {
            return Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().startsWith("tartan"))
                    .toList();
        }
    }

    private Path created() {
        Path file = directory.resolve("shared.tartan");
        try (Database database = Database.open(file, Config.defaults())) {
            database.connect().execute("CREATE TABLE t AS SELECT 7 AS a");
        }
        return file;
    }

    /** Opens a file, says how that went, and holds it until its input ends. */
    static final class Opener {
        private Opener() {}

        public static void main(String[] arguments) throws IOException {
            Config config = EXCLUSIVE.readOnly(Boolean.parseBoolean(arguments[1]));
            try (Database database = Database.open(Path.of(arguments[0]), config)) {
                Sql.assertIntact(database.connect());
                System.out.println("open");
                System.in.readAllBytes();
            } catch (TartanException e) {
                System.out.println(e.code());
            }
        }
    }
}
