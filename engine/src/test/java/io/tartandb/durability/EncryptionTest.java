package io.tartandb.durability;

import static io.tartandb.durability.Sql.assertFails;
import static io.tartandb.durability.Sql.assertIntact;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EncryptionTest {
    /** Shared, so that its key is worked out once. */
    static final Config KEYED = Config.defaults().with("encryption_key", "open sesame");

    private static final String FILL =
            "CREATE TABLE t(id INTEGER PRIMARY KEY, v); INSERT INTO t SELECT value, 'SECRET' || value FROM generate_series(1, 2000)";
    private static final int STORED_PAGE_BYTES = 4128;

    private final Random random = Seed.random("encryption");
    private final SimulatedStorage storage = new SimulatedStorage(random);
    private final SimulatedMachine machine = new SimulatedMachine(storage);

    private void fill(String file, Config config) {
        try (Database database = machine.open(file, config)) {
            database.connect().executeScript(FILL);
        }
    }

    private long count(String file, Config config) {
        try (Database database = machine.open(file, config)) {
            assertIntact(database.connect());
            return Sql.number(database.connect(), "SELECT count(*) FROM t WHERE v LIKE 'SECRET%'");
        }
    }

    private boolean showsSecrets(String file) {
        return new String(storage.contentOf(file), ISO_8859_1).contains("SECRET");
    }

    @Test
    void noPlaintextIsEverWritten() {
        storage.watchWrites(bytes -> assertFalse(new String(bytes, ISO_8859_1).contains("SECRET")));
        try (Database database = machine.open(
                "db", KEYED.with("work_memory", "64K").with("cache_size", "16").with("compression", "off"))) {
            Connection connection = database.connect();
            connection.executeScript(FILL + """
                    ; CREATE TEMP TABLE u AS SELECT t.v || value AS v FROM t, generate_series(1, 30);
                    BEGIN; INSERT INTO t SELECT NULL, v FROM u; SAVEPOINT s; UPDATE t SET v = v || '!'; ROLLBACK TO s; COMMIT;
                    CREATE INDEX i ON t(v); VACUUM; VACUUM INTO 'copy'; BACKUP TO 'backup'; BACKUP TO 'backup'; RESTORE FROM 'copy';
                    ATTACH 'other' AS other; CREATE TABLE other.t AS SELECT * FROM t""");
            assertEquals(
                    62_000,
                    Sql.rows(connection, "SELECT v FROM t ORDER BY +v || ''").size());
            connection.execute("PRAGMA columnar = always");
            assertEquals(
                    Sql.number(connection, "SELECT count(DISTINCT v || '') FROM other.t"),
                    Sql.rows(connection, "SELECT v FROM t GROUP BY v || ''").size());
        }
        for (String file : Set.of("db", "copy", "backup", "other")) {
            assertEquals(62_000, count(file, KEYED));
        }
    }

    @Test
    void aNewPageThatAnotherProcessTearsInItsCheckpointIsWrittenAgain() {
        for (int round = 0; round < 60; round++) {
            String file = "db" + round;
            try (Database database =
                    new SimulatedMachine(storage, storage.newProcess(), Runnable::run).open(file, KEYED)) {
                Connection survivor = database.connect();
                survivor.executeScript(FILL);
                try (Database other =
                        new SimulatedMachine(storage, storage.newProcess(), Runnable::run).open(file, KEYED)) {
                    Connection victim = other.connect();
                    victim.execute("SELECT count(*) FROM t");
                    storage.arm(Fault.KILL, round % 6);
                    victim.execute("PRAGMA wal_checkpoint(TRUNCATE)");
                } catch (TartanException e) {
                    assertEquals(ErrorCode.IO, e.code());
                }
                storage.repair();
                survivor.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            }
            assertEquals(2000, count(file, KEYED));
        }
    }

    @Test
    void aMissingOrWrongKeyChangesNothing() {
        fill("db", KEYED);
        byte[] before = storage.contentOf("db");
        Config wrong = Config.defaults().with("encryption_key", "open barley");
        assertEquals("wrong key for db", assertFails(ErrorCode.WRONG_KEY, () -> machine.open("db", wrong)));
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            assertFails(ErrorCode.KEY_REQUIRED, () -> connection.execute("CREATE TABLE u(a)"));
            assertFails(ErrorCode.KEY_REQUIRED, () -> connection.execute("PRAGMA rekey = 'mine'"));
            assertEquals("ok", Sql.text(connection, "PRAGMA key = 'open sesame'"));
            assertEquals(2000, Sql.number(connection, "SELECT count(*) FROM t"));

            // That the file is open lets nobody else in.
            assertFails(ErrorCode.WRONG_KEY, () -> machine.open("db", wrong));
            Connection other = database.connect();
            assertFails(ErrorCode.WRONG_KEY, () -> other.execute("PRAGMA key = 'open sesame!'"));
            assertFails(ErrorCode.KEY_REQUIRED, () -> other.query("SELECT * FROM t"));
            assertFails(ErrorCode.KEY_REQUIRED, database::checkpoint);
        }
        assertArrayEquals(before, storage.contentOf("db"));
        assertEquals(Set.of("db"), storage.names());
    }

    @Test
    void aChangedOrSwappedPageIsDetected() {
        fill("db", KEYED);
        byte[] sound = storage.contentOf("db");
        byte[] flipped = sound.clone();
        flipped[3 * STORED_PAGE_BYTES + random.nextInt(STORED_PAGE_BYTES)] ^= 1;
        byte[] swapped = sound.clone();
        System.arraycopy(sound, 4 * STORED_PAGE_BYTES, swapped, 3 * STORED_PAGE_BYTES, STORED_PAGE_BYTES);
        fill("twin", KEYED);
        byte[] foreign = sound.clone();
        System.arraycopy(
                storage.contentOf("twin"), 3 * STORED_PAGE_BYTES, foreign, 3 * STORED_PAGE_BYTES, STORED_PAGE_BYTES);
        for (byte[] changed : Arrays.asList(flipped, swapped, foreign)) {
            storage.setContent("db", changed);
            try (Database database = machine.open("db", KEYED)) {
                assertFails(ErrorCode.CORRUPT, () -> Sql.rows(database.connect(), "SELECT * FROM t"));
            }
        }
    }

    @Test
    void rekeyEncryptsAndDecrypts() {
        fill("db", Config.defaults());
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            Connection bystander = database.connect();
            connection.execute("INSERT INTO t(v) VALUES ('SECRET')");
            assertTrue(assertFails(ErrorCode.WRONG_KEY, () -> connection.execute("PRAGMA key = 'new'"))
                    .contains("rekey"));
            connection.execute("PRAGMA rekey = 'new'");
            assertFalse(storage.names().stream().anyMatch(this::showsSecrets));
            assertFails(ErrorCode.READ_ONLY, () -> bystander.execute("DELETE FROM t"));
            connection.executeScript("INSERT INTO t(v) VALUES ('SECRET'); PRAGMA rekey = ''");
        }
        assertEquals(2002, count("db", Config.defaults()));
        assertEquals(Set.of("db"), storage.names());
    }

    @Test
    void aRekeyThatIsCutShortLeavesOneWholeFile() {
        boolean finished = false;
        for (int calls = 0; !finished; calls++) {
            String file = "db" + calls;
            fill(file, KEYED);
            try (Database database = machine.open(file, KEYED)) {
                Connection connection = database.connect();
                connection.execute("INSERT INTO t(v) VALUES ('SECRET')");
                storage.arm(Fault.POWER_CUT, calls);
                connection.execute("PRAGMA rekey = ''");
                finished = true;
            } catch (TartanException e) {
                assertTrue(storage.hasStruck(), e.getMessage());
            }
            storage.repair();
            assertEquals(2001, count(file, showsSecrets(file) ? Config.defaults() : KEYED));
        }
    }

    @Test
    void keyEncryptsANewDatabaseAndAttachTakesItsOwn() {
        fill("plain", Config.defaults());
        try (Database database = machine.open("db", Config.defaults())) {
            database.connect()
                    .executeScript(
                            "PRAGMA key = 'open sesame';" + FILL
                                    + "; ATTACH 'plain' AS plain; ATTACH 'bare' AS bare KEY ''; CREATE TABLE bare.t AS SELECT * FROM plain.t");
        }
        assertFalse(showsSecrets("db"));
        assertTrue(showsSecrets("bare"));
        try (Database database = machine.open("plain", Config.defaults())) {
            Connection connection = database.connect();
            assertFails(ErrorCode.KEY_REQUIRED, () -> connection.execute("ATTACH 'db' AS db"));
            connection.execute("ATTACH 'db' AS db KEY ?", "open sesame");
            assertEquals(2000, Sql.number(connection, "SELECT count(*) FROM db.t"));
        }
    }
}
