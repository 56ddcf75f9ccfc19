package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.Statement;
import io.tartandb.Warnings;
import io.tartandb.durability.Sql;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A setting that reads back as set is in force, in the database that it was set for. */
class SettingsTest {
    private static final String GROW = "INSERT INTO t SELECT randomblob(3000) FROM generate_series(1, 50)";

    private final SimulatedStorage storage = new SimulatedStorage(Seed.random("settings"));
    private final SimulatedMachine machine = new SimulatedMachine(storage);

    @Test
    void eachDatabaseHasItsOwnSynchronous() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.executeScript("ATTACH 'other' AS other; CREATE TABLE t(a); CREATE TABLE other.t(a);"
                    + "PRAGMA temp.synchronous = OFF; PRAGMA other.synchronous = no");
            assertEquals("1 0", syncsOf(connection, "main") + " " + syncsOf(connection, "other"));
            connection.executeScript(
                    "PRAGMA synchronous = yes; PRAGMA other.synchronous = FULL; PRAGMA temp.synchronous = 2");
            assertEquals("0 1", syncsOf(connection, "main") + " " + syncsOf(connection, "other"));
            assertEquals("1 0 2", shown(connection, "synchronous"));
        }
    }

    private long syncsOf(Connection connection, String schema) {
        long before = storage.syncs();
        connection.execute("INSERT INTO " + schema + ".t VALUES (1)");
        return storage.syncs() - before;
    }

    private static String shown(Connection connection, String pragma) {
        return String.join(
                " ",
                Stream.of("main", "temp", "other")
                        .map(schema -> Sql.text(connection, "PRAGMA " + schema + "." + pragma))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cache_size", "max_page_count", "journal_size_limit", "mmap_size", "flush_every_ms"})
    void settingOneDatabaseLeavesTheOthersAlone(String pragma) {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            String initial = Sql.text(connection, "PRAGMA " + pragma);
            connection.executeScript(
                    "ATTACH 'other' AS other; PRAGMA other." + pragma + " = 300; PRAGMA temp." + pragma + " = 200");
            assertEquals(initial + " 200 300", shown(connection, pragma));
        }
    }

    @Test
    void maxPageCountIsAQuota() {
        try (Database database = machine.open("db", Config.defaults().with("max_page_count", "80"))) {
            Connection connection = database.connect();
            connection.executeScript("CREATE TABLE t(a); BEGIN;" + GROW);
            Sql.assertFails(ErrorCode.FULL, () -> connection.execute(GROW));
            connection.execute("COMMIT");
            long pages = Sql.number(connection, "PRAGMA page_count");
            assertEquals(pages, Sql.number(connection, "PRAGMA max_page_count = 5"));
            assertEquals(pages, Sql.number(connection, "PRAGMA max_page_count = 0"));
            connection.executeScript("DELETE FROM t;" + GROW + "; VACUUM; PRAGMA max_page_count = 500;" + GROW);
            assertEquals(100, Sql.number(connection, "SELECT count(*) FROM t"));
            Sql.assertIntact(connection);
        }
    }

    @Test
    void theLogIsBoundedAsTheConfigSays() {
        Config config = Config.defaults().with("wal_autocheckpoint", "100").with("journal_size_limit", "10000");
        try (Database database = machine.open("db", config)) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t(a)");
            assertEquals(100, Sql.number(connection, "PRAGMA wal_autocheckpoint"));
            connection.execute(GROW);
            for (int i = 0; i < 10 && database.statistics().checkpoints() == 0; i++) {
                connection.execute("UPDATE t SET a = randomblob(3000)");
            }
            assertEquals(1, database.statistics().checkpoints());
            assertTrue(storage.contentOf("db-redo").length <= 10_000);
        }
    }

    @Test
    void whatIsNotInForceReadsBackAsOff() {
        String pragma = "hard_heap_limit";
        try (Warnings warnings = new Warnings();
                Database database = Database.inMemory(Config.defaults())) {
            Connection connection = database.connect();
            connection.execute("PRAGMA " + pragma + " = 1");
            assertEquals(0, Sql.number(connection, "PRAGMA " + pragma));
            warnings.assertLogged(pragma);
        }
    }

    @Test
    void aLimitOnAttachingCannotBeLifted() {
        try (Database database = Database.inMemory(Config.defaults().with("limit_attached", "0"))) {
            Connection connection = database.connect();
            Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> connection.execute("PRAGMA limit_attached = 1"));
            Sql.assertFails(ErrorCode.LIMIT_EXCEEDED, () -> connection.execute("ATTACH ':memory:' AS other"));
        }
    }

    @Test
    void aTimeoutCountsOnlyTheStatementsOwnTime() {
        AtomicLong clock = new AtomicLong();
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.createFunction("work", 1, false, arguments -> {
                machine.setClock(clock.addAndGet(1000));
                return arguments.get(0);
            });
            Statement statement = connection.prepare("SELECT work(value) FROM generate_series(1, 5000)");
            Rows rows = statement.timeout(Duration.ofSeconds(1)).query();
            Sql.assertFails(ErrorCode.INTERRUPTED, () -> {
                while (rows.next()) {
                    machine.setClock(clock.addAndGet(1_000_000));
                }
            });
            long rowsRead = clock.get() / 1_001_000;
            assertTrue(rowsRead >= 999 && rowsRead < 1100, String.valueOf(rowsRead));
        }
    }
}
