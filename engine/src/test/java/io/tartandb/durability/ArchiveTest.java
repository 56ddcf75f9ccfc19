package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedProcess;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.archive.ArchiveReader;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.follow.LogTail;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Continuous backup. {@link ProcessSimulation} restores too, among crashes. */
class ArchiveTest {
    private static final long SECOND = 1_000_000;
    private static final Config ARCHIVED = Config.defaults().with("archive", "vault");

    private final Random random = Seed.random("archive");
    private final SimulatedStorage storage = new SimulatedStorage(random);
    private final SimulatedMachine machine = new SimulatedMachine(storage);
    private long second;

    /** Commits one row in each of the next seconds, whose value is that second. */
    private void work(Config config, int seconds) {
        machine.setClock(second * SECOND);
        try (Database database = machine.open("db", config)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE IF NOT EXISTS t(second INTEGER, body BLOB)");
            for (int i = 0; i < seconds; i++) {
                machine.setClock(++second * SECOND);
                connection.execute("INSERT INTO t VALUES (?, randomblob(?))", second, second % 9 == 0 ? 200_000 : 300);
                machine.runTimers();
            }
        }
    }

    private long lastSecondAt(long micros) {
        storage.delete("copy");
        machine.restore("vault", "copy", micros, Config.defaults());
        try (Database copy = machine.open("copy", Config.defaults())) {
            Connection connection = copy.connect();
            Sql.assertIntact(connection);
            assertEquals("1", Sql.text(connection, "SELECT count(*) = coalesce(max(second), 0) FROM t"));
            return Sql.number(connection, "SELECT count(*) FROM t");
        }
    }

    private List<String> bases() {
        return storage.names().stream().filter(name -> name.endsWith(".base")).toList();
    }

    @Test
    void everyMomentComesBackAndReopeningNeedsNoNewBase() {
        for (int life = 0; life < 3; life++) {
            work(ARCHIVED.with("wal_autocheckpoint", "4"), 10);
        }
        assertEquals(1, bases().size());
        for (long at = 0; at <= second; at++) {
            assertEquals(at, lastSecondAt(at * SECOND + SECOND / 2));
        }
        assertEquals(second, lastSecondAt(ArchiveReader.LATEST));
        Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> lastSecondAt(-1));
    }

    @Test
    void commitsThatWereNotArchivedAreAGapAndNeverAWrongDatabase() {
        work(ARCHIVED, 5);
        work(Config.defaults(), 5);
        work(ARCHIVED, 5);
        assertEquals(5, lastSecondAt(5 * SECOND));
        assertTrue(Sql.assertFails(ErrorCode.CORRUPT, () -> lastSecondAt(7 * SECOND))
                .contains("gap"));
        assertFalse(storage.exists("copy"));
        assertEquals(12, lastSecondAt(12 * SECOND));
    }

    /** The rows' pages skip the log, and a checkpoint that is killed before its header overwrites them with the update. */
    @Test
    void anUnfinishedCheckpointPutsNoLaterPageInTheArchive() {
        SimulatedProcess archiver = storage.newProcess();
        SimulatedMachine first = new SimulatedMachine(storage, archiver, Runnable::run);
        first.open("db", ARCHIVED).connect().execute("CREATE TABLE t(second INTEGER, body BLOB)");
        first.runTimers();
        SimulatedMachine other = new SimulatedMachine(storage, storage.newProcess(), task -> {});
        Connection writer = other.open("db", Config.defaults().with("wal_autocheckpoint", "128"))
                .connect();
        archiver.kill();
        other.setClock(SECOND);
        writer.execute("INSERT INTO t SELECT value, zeroblob(1000) FROM generate_series(1, 100)");
        other.setClock(2 * SECOND);
        writer.execute("UPDATE t SET second = -second");
        storage.beforeSync(name -> {
            if (name.equals("db")) {
                storage.arm(Fault.KILL, 0);
            }
        });
        assertThrows(TartanException.class, () -> writer.execute("PRAGMA wal_checkpoint"));
        storage.beforeSync(name -> {});
        storage.repair();
        machine.setClock(3 * SECOND);
        machine.open("db", ARCHIVED.readOnly(true)).close();
        assertTrue(
                Sql.assertFails(ErrorCode.CORRUPT, () -> lastSecondAt(SECOND)).contains("gap"));
    }

    @Test
    void whatNoRestoreWithinTheRetentionNeedsIsDeleted() {
        work(ARCHIVED.with("archive_retention", "10s"), 100);
        assertTrue(bases().size() <= 2, bases()::toString);
        for (long at = 90; at <= 100; at++) {
            assertEquals(at, lastSecondAt(at * SECOND));
        }
        Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> lastSecondAt(50 * SECOND));
        Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> ARCHIVED.with("archive_retention", "soon"));
    }

    @Test
    void aFileThatIsChangedCutOrMissingGivesTheRightDatabaseOrAnError() {
        work(Config.defaults(), 10);
        work(ARCHIVED.with("archive_retention", "8s"), 14);
        int errors = 0;
        for (String name : storage.names().stream()
                .filter(file -> file.startsWith("vault/0"))
                .toList()) {
            byte[] sound = storage.contentOf(name);
            for (int round = 0; round < 12 && sound.length > 0; round++) {
                byte[] damaged = Arrays.copyOf(sound, round % 2 == 0 ? sound.length : random.nextInt(sound.length));
                if (round % 2 == 0) {
                    damaged[random.nextInt(damaged.length)] ^= 4;
                }
                storage.setContent(name, damaged);
                if (round == 0) {
                    storage.delete(name);
                }
                long at = 10L + random.nextInt(15);
                try {
                    assertEquals(at, lastSecondAt(at * SECOND), name);
                } catch (TartanException e) {
                    assertEquals(ErrorCode.CORRUPT, e.code(), e.getMessage());
                    errors++;
                }
            }
            storage.setContent(name, sound);
        }
        assertTrue(errors > 0);
    }

    @Test
    void aTimeThatTheArchiveHasNotReachedIsAnErrorUnlessItWasClosed() {
        work(ARCHIVED, 2);
        assertEquals(2, lastSecondAt(60 * SECOND));
        try (Database database = machine.open("db", ARCHIVED)) {
            machine.setClock(5 * SECOND);
            machine.runTimers();
            assertEquals("vault|1|1970-01-01 00:00:05.000000|", Sql.text(database.connect(), "PRAGMA archive_status"));
            assertEquals(2, lastSecondAt(5 * SECOND));
            Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> lastSecondAt(6 * SECOND));
            storage.delete(bases().get(0));
            machine.runTimers();
            assertTrue(Sql.text(database.connect(), "PRAGMA archive_status").contains("has been deleted"));
        }
        assertEquals(2, lastSecondAt(ArchiveReader.LATEST));
    }

    @Test
    void anArchiveIsNotClosedWhileAnotherProcessMayWrite() {
        Database keeper = machine.open("db", ARCHIVED);
        keeper.connect().execute("CREATE TABLE t(second INTEGER)");
        SimulatedProcess process = storage.newProcess();
        SimulatedMachine other = new SimulatedMachine(storage, process, task -> {});
        Connection writer = other.open("db", ARCHIVED).connect();
        keeper.close();
        other.setClock(SECOND);
        writer.execute("INSERT INTO t VALUES (1)");
        process.kill();
        assertTrue(Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> lastSecondAt(2 * SECOND))
                .contains("ends at"));
    }

    @Test
    void noLogStartsAfterABaseThatACheckpointHasPassed() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a)");
            Store store = Store.open(
                    machine.platform(),
                    "db",
                    new OpenMode(false, true, Tolerance.NONE, null),
                    name -> fail("it is open"));
            try (ReadTransaction base = store.pager().newReader();
                    LogTail tail = store.pager().newTail()) {
                base.begin();
                assertTrue(tail.startAfter(base.commit()));
                connection.executeScript("INSERT INTO t VALUES (1); PRAGMA wal_checkpoint");
                assertFalse(tail.startAfter(base.commit()));
            } finally {
                store.release();
            }
        }
    }

    @Test
    void aFileWhoseFirstCommitFailedIsNotTakenForALostOne() {
        for (int calls = 0; calls < 12; calls++) {
            SimulatedStorage disk = new SimulatedStorage(random);
            SimulatedMachine keeper = new SimulatedMachine(disk);
            SimulatedMachine other = new SimulatedMachine(disk, disk.newProcess(), task -> {});
            Database archived = keeper.open("db", ARCHIVED);
            Database writer = other.open("db", Config.defaults());
            disk.arm(Fault.FULL_DISK, calls);
            try {
                writer.connect().execute("CREATE TABLE t(a)");
            } catch (TartanException e) {
                assertEquals(ErrorCode.FULL, e.code());
            }
            disk.repair();
            writer.close();
            keeper.runTimers();
            archived.close();
            assertDoesNotThrow(() -> keeper.open("db", ARCHIVED)).close();
        }
    }

    @Test
    void noOtherDatabaseTakesOverAFolder() {
        work(ARCHIVED, 3);
        storage.delete("db");
        Sql.assertFails(ErrorCode.CANNOT_OPEN, () -> machine.open("db", ARCHIVED));
        try (Database other = machine.open("other", Config.defaults())) {
            other.connect().execute("CREATE TABLE u(a)");
            try (Database archived = machine.open("other", ARCHIVED)) {
                assertTrue(Sql.text(archived.connect(), "PRAGMA archive_status").contains("another database"));
            }
        }
        assertEquals(3, lastSecondAt(ArchiveReader.LATEST));
    }

    @Test
    void theArchiveOfACopyThatWasNeverWrittenIsGuardedToo() {
        work(Config.defaults(), 3);
        try (Database database = machine.open("db", Config.defaults())) {
            database.connect().execute("VACUUM INTO 'backup'");
        }
        machine.open("backup", ARCHIVED).close();
        storage.delete("backup");
        Sql.assertFails(ErrorCode.CANNOT_OPEN, () -> machine.open("backup", ARCHIVED));
        assertEquals(3, lastSecondAt(ArchiveReader.LATEST));
    }

    @Test
    void aRenamedDatabaseGoesOnWithItsArchiveButACopyDoesNot() {
        work(ARCHIVED, 3);
        storage.setContent("twin", storage.contentOf("db"));
        try (Database twin = machine.open("twin", ARCHIVED)) {
            twin.connect().execute("DELETE FROM t");
            assertTrue(Sql.text(twin.connect(), "PRAGMA archive_status").contains("another database"));
        }
        storage.rename("db", "renamed");
        try (Database renamed = machine.open("renamed", ARCHIVED)) {
            renamed.connect().execute("INSERT INTO t VALUES (4, NULL)");
        }
        assertEquals(4, lastSecondAt(ArchiveReader.LATEST));
        assertEquals(1, bases().size());
    }

    @Test
    void theArchiveGoesOnUnderANewKey() {
        try (Database database = machine.open("db", ARCHIVED)) {
            database.connect()
                    .executeScript("CREATE TABLE t(a); PRAGMA rekey = 'open sesame'; INSERT INTO t VALUES (7)");
        }
        machine.restore("vault", "copy", ArchiveReader.LATEST, EncryptionTest.KEYED);
        try (Database copy = machine.open("copy", EncryptionTest.KEYED)) {
            assertEquals(7, Sql.number(copy.connect(), "SELECT a FROM t"));
        }
    }

    @Test
    void aFolderThatGoesMissingIsReportedAndCostsNoCommit(@TempDir Path directory) throws IOException {
        Path folder = directory.resolve("disk").resolve("vault");
        Config config = EncryptionTest.KEYED.with("archive", folder.toString());
        try (Database database = Database.open(directory.resolve("db"), config)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t AS SELECT 'a secret' AS a");
            assertTrue(Sql.text(connection, "SELECT failure FROM pragma_archive_status")
                    .contains("vault"));
            assertTrue(Sql.number(connection, "PRAGMA background_failures") > 0);
            Files.createDirectory(folder.getParent());
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains("secret"));
            }
        }
        Path copy = directory.resolve("copy");
        Sql.assertFails(ErrorCode.KEY_REQUIRED, () -> Database.restore(folder, copy, null, Config.defaults()));
        Database.restore(folder, copy, Instant.MAX, EncryptionTest.KEYED);
        Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> Database.restore(folder, copy, null, EncryptionTest.KEYED));
        try (Database database = Database.open(copy, EncryptionTest.KEYED)) {
            assertEquals("a secret", Sql.text(database.connect(), "SELECT a FROM t"));
        }
    }
}
