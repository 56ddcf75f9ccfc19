package io.tartandb.session.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Threads;
import io.tartandb.Warnings;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javax.management.MBeanAttributeInfo;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.openmbean.CompositeData;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class MonitoringTest {
    private Path folder;
    private Path file;
    private Database database;
    private Connection connection;
    private Connection observer;

    @BeforeEach
    void open(@TempDir Path directory) throws Exception {
        folder = directory.toRealPath();
        file = folder.resolve("db");
        database = Database.open(file, Config.defaults().with("synchronous", "NORMAL"));
        connection = database.connect();
        observer = database.connect();
        connection.executeScript("CREATE TABLE t(id INTEGER PRIMARY KEY, v); INSERT INTO t VALUES (1, 'a'), (2, 'b')");
        connection.createFunction("dawdle", 1, false, arguments -> {
            for (long end = System.nanoTime() + 3_000_000; System.nanoTime() < end; ) {
                LockSupport.parkNanos(1_000_000);
            }
            return arguments.get(0);
        });
    }

    @AfterEach
    void close() {
        database.close();
    }

    private List<String> others(String columns) {
        return Sql.rows(observer, "SELECT " + columns + " FROM pragma_activity WHERE NOT is_self");
    }

    @Test
    void theCallsOfAllConnectionsAreCountedExactly() {
        Threads.run(4, thread -> {
            Connection own = database.connect();
            for (int i = 0; i < 3000; i++) {
                own.execute("SELECT v FROM t WHERE id = " + i % 3);
                if (i % 500 == 0) {
                    own.execute("PRAGMA statement_statistics");
                }
            }
            if (thread % 2 == 0) {
                own.close();
            }
        });
        assertEquals(
                "12000|8000",
                Sql.text(observer, "SELECT calls, rows FROM pragma_statement_statistics WHERE shape LIKE 'SELECT v%'"));
    }

    @Test
    void theWriterAndThoseWhoWaitForItAreShown() throws Exception {
        connection.executeScript("BEGIN; UPDATE t SET v = 'secret'; SELECT 1");
        Connection second = database.connect();
        second.execute("PRAGMA busy_timeout = 100000");
        CompletableFuture<Long> waiter = CompletableFuture.supplyAsync(() -> second.execute("DELETE FROM t"));
        while (!others("state").contains("waiting to write")) {
            Thread.onSpinWait();
        }
        assertEquals(
                List.of("idle in transaction|SELECT ?|1|1|UPDATE t SET v = ?", "waiting to write|DELETE FROM t|0|0|-"),
                others("state, statement, is_writer, writer_ms NOTNULL, ifnull(held_by, '-')"));
        assertEquals(Thread.currentThread().getName(), others("thread").get(0));
        connection.execute("ROLLBACK");
        assertEquals(2, waiter.get());
        assertEquals(List.of("idle|0|1", "idle|0|1"), others("state, is_writer, snapshot ISNULL"));
        second.close();
        assertEquals(1, others("state").size());
    }

    @Test
    void aWriterThatGivesUpHoldsNothing() {
        observer.execute("BEGIN IMMEDIATE");
        connection.execute("PRAGMA busy_timeout = 0");
        Sql.assertFails(ErrorCode.BUSY, () -> connection.execute("DELETE FROM t"));
        assertEquals(List.of("idle|0"), others("state, is_writer"));
        assertEquals("BEGIN IMMEDIATE", Sql.text(observer, "SELECT held_by FROM pragma_activity WHERE is_writer"));
    }

    @Test
    void rowsThatAreLeftOpenShowAsTheOldestSnapshot() {
        Rows forgotten = connection.query("SELECT * FROM t");
        forgotten.next();
        for (int i = 0; i < 3; i++) {
            connection.execute("INSERT INTO t(v) VALUES (0)");
        }
        String behind = "(SELECT snapshot FROM pragma_activity WHERE is_self) - snapshot";
        assertEquals(List.of("SELECT * FROM t|3|1"), others("held_by, " + behind + ", snapshot_ms > 0"));
        forgotten.close();
        assertEquals(List.of("idle|1"), others("state, snapshot ISNULL"));
    }

    @Test
    void aConnectionThatHasAttachedTheFileIsShownToo() {
        try (Database other = Database.inMemory(Config.defaults())) {
            Connection visitor = other.connect();
            visitor.execute("ATTACH ? AS shared", file.toString());
            visitor.executeScript("BEGIN; DELETE FROM shared.t");
            assertEquals(List.of("0", "1"), others("is_writer"));
            assertEquals(3, Sql.rows(visitor, "PRAGMA shared.activity").size());
            visitor.executeScript("ROLLBACK; DETACH shared");
            assertEquals(1, others("state").size());
        }
    }

    @Test
    void theSlowLogHasThePlanAndValuesOnlyIfAsked() {
        String sql = "SELECT dawdle(v) FROM t WHERE id = ? AND v <> 'secret' AND v <> ? -- secret";
        try (Warnings log = new Warnings()) {
            connection.execute(sql, 1, "secret");
            log.assertNotLogged("slow statement");
            connection.execute("PRAGMA slow_query_ms = 2");
            connection.execute(sql, 1, "secret");
            log.assertLogged("rows 1, changes 0, connection");
            log.assertLogged("\n  SELECT dawdle(v) FROM t WHERE id = ? AND v <> ? AND v <> ?"
                    + "\n    SEARCH t USING INTEGER PRIMARY KEY (rowid=?)");
            Sql.assertFails(
                    ErrorCode.CONSTRAINT_PRIMARY_KEY,
                    () -> connection.execute("INSERT INTO t VALUES (dawdle(1), \"secret\")"));
            log.assertLogged("changes 0, failed");
            log.assertNotLogged("secret");

            connection.execute("PRAGMA slow_query_values = on");
            connection.execute(sql, 1, "two\nlines");
            log.assertLogged("\n  text: " + sql + "\n  ?1 = 1\n  ?2 = 'two lines'");
            connection.execute("SELECT dawdle(?)", Value.of(new byte[5000]));
            log.assertLogged("?1 = BLOB of 5000 bytes");
        }
    }

    @Test
    void aKeyIsNeverShown() {
        observer.close();
        connection.executeScript("PRAGMA slow_query_ms = 1; PRAGMA slow_query_values = on");
        try (Warnings log = new Warnings()) {
            connection.execute("PRAGMA rekey = sesame");
            log.assertLogged("PRAGMA rekey = ?");
            log.assertNotLogged("sesame");
        }
        assertEquals("PRAGMA rekey = ?", Sql.text(connection, "SELECT shape FROM pragma_statement_statistics"));
    }

    @Test
    void flightRecorderGetsStatementsAndWaits() throws Exception {
        Path dump = folder.resolve("run.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("io.tartandb.Statement").withThreshold(Duration.ZERO);
            recording.enable("io.tartandb.WriterWait").withThreshold(Duration.ZERO);
            observer.execute("BEGIN IMMEDIATE");
            connection.execute("PRAGMA busy_timeout = 1");
            recording.start();
            connection.execute("SELECT dawdle('secret') FROM t");
            Sql.assertFails(ErrorCode.BUSY, () -> connection.execute("DELETE FROM t"));
            recording.stop();
            recording.dump(dump);
        }
        List<RecordedEvent> events = RecordingFile.readAllEvents(dump).stream()
                .filter(event -> file.toString().equals(event.getString("database")))
                .sorted((one, other) -> one.getEndTime().compareTo(other.getEndTime()))
                .toList();
        assertEquals(3, events.size());
        assertEquals("SELECT dawdle(?) FROM t", events.get(0).getString("shape"));
        assertEquals(2, events.get(0).getLong("rows"));
        assertTrue(events.get(0).getDuration().toMillis() >= 5);
        assertEquals("BEGIN IMMEDIATE", events.get(1).getString("behind"));
        assertFalse(events.get(1).getBoolean("gotTurn"));
        assertTrue(events.get(2).getBoolean("failed"));
    }

    @Test
    void theMBeanIsThereWhileAConnectionWantsIt() throws Exception {
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName name = new ObjectName("io.tartandb:type=Database,name=" + ObjectName.quote(file.toString()));
        assertFalse(server.isRegistered(name));
        connection.execute("PRAGMA jmx = on");
        try (Database again = Database.open(file, Config.defaults().with("jmx", "on"))) {
            again.connect().close();
        }
        server.invoke(name, "resetStatistics", null, null);
        connection.execute("BEGIN IMMEDIATE");
        for (MBeanAttributeInfo attribute : server.getMBeanInfo(name).getAttributes()) {
            assertEquals(
                    attribute.getType(),
                    server.getAttribute(name, attribute.getName()).getClass().getName());
        }
        assertEquals(2L, server.getAttribute(name, "Connections"));
        assertEquals(1L, server.getAttribute(name, "Calls"));
        assertTrue((Double) server.getAttribute(name, "WriterMillis") > 0);
        assertEquals(true, ((CompositeData[]) server.getAttribute(name, "Activity"))[0].get("isWriter"));
        assertEquals(
                "BEGIN IMMEDIATE",
                ((CompositeData[]) server.getAttribute(name, "StatementStatistics"))[0].get("shape"));
        connection.close();
        assertFalse(server.isRegistered(name));
    }

    @Test
    void theEngineRunsOnTheBaseModuleAlone() throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--limit-modules=java.base",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OnBaseModule.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals("UNSUPPORTED 0 1", new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    }

    static final class OnBaseModule {
        private OnBaseModule() {}

        public static void main(String[] arguments) {
            try (Database database = Database.inMemory(Config.defaults().with("slow_query_ms", "1"))) {
                Connection connection = database.connect();
                connection.execute("CREATE TABLE t(a)");
                try {
                    connection.execute("PRAGMA jmx = on");
                } catch (TartanException e) {
                    System.out.print(e.code());
                }
                System.out.print(" " + Sql.text(connection, "PRAGMA jmx") + " "
                        + Sql.text(connection, "SELECT sum(errors) FROM pragma_statement_statistics"));
            }
        }
    }
}
