package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.Warnings;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A database goes on after its disk has been full, or a sync has failed. */
class FailingDiskTest {
    private static final String INSERT = "INSERT INTO t SELECT randomblob(3000) FROM generate_series(1, 20)";
    private static final Config CONFIG = Config.defaults().with("synchronous", "NORMAL");

    private final SimulatedStorage storage = new SimulatedStorage(Seed.random("failing disk"));
    private final SimulatedMachine machine = new SimulatedMachine(storage);

    @Test
    void aLargeValueThatCouldNotBePutAsideGivesTheDisksError() {
        try (Database database = machine.open("db", CONFIG)) {
            Connection connection = database.connect();
            connection.executeScript("CREATE TABLE t(a); INSERT INTO t VALUES (zeroblob(17000000)), (1)");
            connection.executeScript("BEGIN; INSERT INTO t VALUES (2)");
            try (Rows rows = connection.query("SELECT rowid, a FROM t")) {
                assertTrue(rows.next());
                storage.setFreeBytes(0);
                connection.execute("INSERT INTO t VALUES (3)");
                assertEquals(1, rows.get(0).asLong());
                Sql.assertFails(ErrorCode.FULL, () -> rows.get(1));
                Sql.assertFails(ErrorCode.FULL, () -> rows.open(1));
                Sql.assertFails(ErrorCode.FULL, rows::next);
            }
        }
    }

    @Test
    void aLongLogIsFoldedInWithNoRoomAtAllAndThenGivesRoomBack() {
        long rows = 0;
        try (Database database = machine.open("db", CONFIG)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a)");
            while (database.statistics().logBytes() < 30 << 20) {
                rows += connection.execute(INSERT);
            }
            storage.setFreeBytes(0);
            Sql.assertFails(ErrorCode.FULL, () -> connection.execute(INSERT));
            rows += connection.execute(INSERT);
            storage.setFreeBytes(0);
            rows -= connection.execute("DELETE FROM t WHERE rowid <= 10");
            assertTrue(database.checkpoint());
        }
        assertEquals(Set.of("db"), storage.names());
        storage.setFreeBytes(0);
        try (Database database = machine.open("db", CONFIG)) {
            assertEquals(rows, Sql.number(database.connect(), "SELECT count(*) FROM t"));
            Sql.assertIntact(database.connect());
        }
    }

    /** A power cut can undo the growth of the main file, and format 1 never made room there. */
    @Test
    void aLogThatHasNoRoomInTheMainFileCanBeReadUntilThereIs() {
        try (Database database = machine.open("live", CONFIG)) {
            database.connect().executeScript("CREATE TABLE t(a);" + INSERT);
            storage.setContent("db", Arrays.copyOf(storage.contentOf("live"), 4096));
            storage.setContent("db-redo", storage.contentOf("live-redo"));
        }
        storage.setFreeBytes(10_000);
        for (boolean roomIsMade : new boolean[] {false, true}) {
            try (Warnings warnings = new Warnings();
                    Database database = machine.open("db", CONFIG)) {
                Connection connection = database.connect();
                assertEquals(20, Sql.number(connection, "SELECT count(*) FROM t"));
                assertEquals(1, Sql.number(connection, "PRAGMA background_failures"));
                warnings.assertLogged("recovery of db failed");
                Sql.assertFails(ErrorCode.FULL, () -> connection.execute(INSERT));
                if (roomIsMade) {
                    storage.setFreeBytes(1 << 20);
                    connection.execute(INSERT);
                    assertEquals(40, Sql.number(connection, "SELECT count(*) FROM t"));
                }
                Sql.assertIntact(connection);
            }
        }
    }

    @Test
    void afterAFailedSyncANewConnectionRecoversTheFileWhileOldOnesAreStillOpen() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection old = database.connect();
            old.execute("CREATE TABLE t AS SELECT 1 AS a");
            storage.armAtSync(Fault.FAILED_CALL, 0);
            Sql.assertFails(ErrorCode.IO, () -> old.execute("INSERT INTO t VALUES (2)"));
            storage.repair();
            assertFalse(old.isHealthy());
            assertEquals("1", Sql.text(old, "SELECT a FROM t"));
            Sql.assertFails(ErrorCode.IO, () -> old.execute("INSERT INTO t VALUES (2)"));

            try (Database again = machine.open("db", Config.defaults())) {
                Connection fresh = again.connect();
                assertTrue(fresh.isHealthy());
                fresh.execute("INSERT INTO t VALUES (3)");
                old.execute("INSERT INTO t VALUES (4)");
                assertTrue(old.isHealthy());
                assertEquals("1,3,4", Sql.text(database.connect(), "SELECT group_concat(a) FROM t"));
            }
        }
        assertEquals(List.of(), storage.openFiles());
    }

    @Test
    void aCommitThatCannotBeStruckOutSaysThatItsOutcomeIsUnknown() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a)");
            storage.beforeSync(name -> storage.armAtSync(Fault.FAILED_CALL, 0));
            String message = Sql.assertFails(ErrorCode.IO, () -> connection.execute("INSERT INTO t VALUES (1)"));
            assertTrue(message.contains("outcome of the commit is unknown"), message);
        }
    }

    @Test
    void aCommitThatReachesOnlyOneOfTwoFilesSaysSo() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.executeScript("ATTACH 'other' AS other; CREATE TABLE t(a); CREATE TABLE other.t(a);"
                    + "BEGIN; INSERT INTO main.t VALUES (1); INSERT INTO other.t VALUES (1)");
            storage.armAtSync(Fault.FAILED_CALL, 1);
            String message = Sql.assertFails(ErrorCode.IO, () -> connection.execute("COMMIT"));
            assertTrue(message.contains("outcome of the commit is unknown"), message);
        }
    }

    @Test
    void aLogThatCannotBeDeletedIsUsedAgain() {
        storage.refuseDeletions();
        for (int rows = 1; rows <= 2; rows++) {
            try (Database database = machine.open("db", CONFIG)) {
                Connection connection = database.connect();
                connection.executeScript("CREATE TABLE IF NOT EXISTS t(a); INSERT INTO t VALUES (1)");
                assertEquals(rows, Sql.number(connection, "SELECT count(*) FROM t"));
            }
        }
    }

    private static Database openInNewProcess(SimulatedStorage disk, Config config) {
        return new SimulatedMachine(disk, disk.newProcess(), Runnable::run).open("db", config);
    }

    /** One process commits nine rows and fails to sync them. Then another reads them and does some work. */
    private static void afterAFailedSync(SimulatedStorage disk, Consumer<Connection> newcomersWork) {
        try (Database first = openInNewProcess(disk, CONFIG)) {
            Connection unlucky = first.connect();
            unlucky.execute("CREATE TABLE t AS SELECT value FROM generate_series(1, 9)");
            disk.armAtSync(Fault.FAILED_CALL, 0);
            Sql.assertFails(ErrorCode.IO, () -> unlucky.execute("PRAGMA flush"));
            disk.repair();
            try (Database second = openInNewProcess(disk, Config.defaults())) {
                Connection newcomer = second.connect();
                assertEquals(9, Sql.number(newcomer, "SELECT count(*) FROM t"));
                newcomersWork.accept(newcomer);
            }
        } catch (TartanException e) {
            assertTrue(disk.isDown(), e.getMessage());
        }
        disk.repair();
    }

    /** Linux tells a descriptor that was opened after a failed sync nothing of it, and never writes those pages again. */
    @Test
    void aNewcomersSyncIsNoProofThatAFailedOneHasBeenMadeGood() {
        for (int round = 0; round < 20; round++) {
            SimulatedStorage disk = new SimulatedStorage(new Random(round));
            afterAFailedSync(disk, newcomer -> {
                newcomer.execute("PRAGMA flush");
                newcomer.execute("INSERT INTO t VALUES (10)");
                disk.strikeNow(Fault.POWER_CUT);
            });
            try (Database database = openInNewProcess(disk, CONFIG)) {
                assertEquals(10, Sql.number(database.connect(), "SELECT count(*) FROM t"));
            }
        }
    }

    @Test
    void nothingIsCommittedOnTopOfWhatTheSystemHasForgotten() {
        afterAFailedSync(storage, newcomer -> {
            try (StorageFile log = storage.openUnlocked("db-redo", true)) {
                log.write(40, new byte[40], 0, 40);
            }
            assertTrue(Sql.assertFails(ErrorCode.IO, () -> newcomer.execute("INSERT INTO t VALUES (10)"))
                    .contains("has lost commits"));
        });
        try (Database database = machine.open("db", CONFIG)) {
            Sql.assertIntact(database.connect());
        }
    }
}
