package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Statement;
import io.tartandb.Threads;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cancel, an interrupt, a timeout or a lack of memory ends one statement, and nothing else. */
class StoppedStatementTest {
    private static final String ENDLESS = "WITH RECURSIVE e(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM e) ";

    @TempDir
    Path directory;

    private Database database;
    private Connection connection;

    @BeforeEach
    void open() {
        database = Database.open(directory.resolve("db"), Config.defaults().with("cache_size", "16"));
        connection = database.connect();
        connection.executeScript("CREATE TABLE t(a INTEGER, b TEXT); CREATE INDEX by_a ON t(a);" + Sql.withNumbers(5000)
                + "INSERT INTO t SELECT i, 'row ' || i FROM numbers");
    }

    @AfterEach
    void close() {
        database.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancel", "interrupt", "memory"})
    void aStoppedWriteIsUndoneAndItsTransactionGoesOn(String cause) {
        connection.createFunction("trip", 1, false, arguments -> {
            if (arguments.get(0).asLong() == 2500) {
                switch (cause) {
                    case "cancel" -> connection.cancel();
                    case "interrupt" -> Thread.currentThread().interrupt();
                    default -> throw new OutOfMemoryError("simulated");
                }
            }
            return arguments.get(0);
        });
        connection.executeScript("BEGIN; INSERT INTO t VALUES (0, 'before')");
        for (String write : List.of(
                "UPDATE t SET b = trip(a)",
                "DELETE FROM t WHERE trip(a) > 0",
                ENDLESS + "INSERT INTO t SELECT trip(i), 'new' FROM e")) {
            Sql.assertFails(
                    cause.equals("memory") ? ErrorCode.OUT_OF_MEMORY : ErrorCode.INTERRUPTED,
                    () -> connection.execute(write));
            assertEquals(cause.equals("interrupt"), Thread.interrupted());
            assertTrue(connection.inTransaction());
        }
        connection.executeScript("INSERT INTO t VALUES (0, 'after'); COMMIT");
        assertEquals("5002|5000", Sql.text(database.connect(), "SELECT count(*), sum(b = 'row ' || a) FROM t"));
        Sql.assertIntact(connection);
    }

    @Test
    void interruptsDuringReadsWritesAndSyncsNeverCloseTheFile() {
        Thread writer = Thread.currentThread();
        AtomicBoolean done = new AtomicBoolean();
        Thread interrupter = new Thread(() -> {
            while (!done.get()) {
                writer.interrupt();
                LockSupport.parkNanos(200_000);
            }
        });
        interrupter.start();
        int committed = 0;
        try {
            for (int attempt = 0; attempt < 300; attempt++) {
                committed += insertUnlessInterrupted();
            }
        } finally {
            done.set(true);
            while (interrupter.isAlive()) {
                Thread.onSpinWait();
            }
            Thread.interrupted();
        }
        assertEquals(committed, Sql.number(connection, "SELECT count(*) FROM t WHERE a = -1"));
        assertEquals(1, insertUnlessInterrupted());
        Sql.assertIntact(connection);
    }

    private int insertUnlessInterrupted() {
        try {
            Thread.interrupted();
            return (int) connection.execute("INSERT INTO t VALUES (-1, hex(randomblob(9000)))");
        } catch (TartanException e) {
            assertEquals(ErrorCode.INTERRUPTED, e.code());
            return 0;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ENDLESS + "SELECT count(*) FROM e",
                ENDLESS + "SELECT i FROM e WHERE i < 0",
                ENDLESS + "SELECT i FROM e ORDER BY -i",
                ENDLESS + "SELECT DISTINCT i % 2 FROM e",
                ENDLESS + "SELECT sum(i) OVER () FROM e",
                ENDLESS + "SELECT 0 IN e",
                ENDLESS + "SELECT 1 FROM e LIMIT 1 OFFSET 9000000000000000000",
                ENDLESS + "INSERT INTO t SELECT i, i FROM e",
                "SELECT count(*) FROM t a, t b, t c, t d",
                "SELECT count(*) FROM t a JOIN t b ON a.a > b.a JOIN t c ON b.a > c.a JOIN t d ON c.a > d.a",
                "SELECT (SELECT (SELECT (SELECT max(a.b || b.b || c.b || d.b) FROM t d) m FROM t c ORDER BY m) m"
                        + " FROM t b ORDER BY m) FROM t a",
                "SELECT count(*) FROM generate_series(1, 9000000000000000000) WHERE value % 7 = 9"
            })
    void aTimeoutOrACancelStopsAnyQuery(String sql) {
        try (Statement statement = connection.prepare(sql)) {
            Sql.assertFails(ErrorCode.INTERRUPTED, statement.timeout(Duration.ofMillis(20))::execute);
            statement.timeout(Duration.ZERO);
            Threads.readWhileWriting(
                    1, runner -> Sql.assertFails(ErrorCode.INTERRUPTED, statement::execute), 1, canceller -> {
                        LockSupport.parkNanos(10_000_000);
                        connection.cancel();
                    });
        }
        assertEquals(5000, Sql.number(connection, "SELECT count(*) FROM t"));
    }

    @Test
    void aCancelIsNoticedWithinAFewRows() {
        AtomicInteger calls = new AtomicInteger();
        connection.createFunction("slow", 0, false, arguments -> {
            connection.cancel();
            return Value.of(calls.incrementAndGet());
        });
        Sql.assertFails(ErrorCode.INTERRUPTED, () -> connection.execute("SELECT sum(slow()) FROM t"));
        assertTrue(calls.get() <= 32, calls.toString());
    }

    @Test
    void aRealOutOfMemoryErrorEndsOnlyItsStatement() throws IOException {
        try (ChildJvm child = new ChildJvm(List.of("-Xmx32m"), Glutton.class, directory.resolve("small"))) {
            assertEquals("OUT_OF_MEMORY ".repeat(4) + "1,2 ok", String.join(" ", child.remainingLines()));
        }
    }

    /** Asks for more than the heap holds, at once and little by little, in the middle of a transaction. */
    static final class Glutton {
        private Glutton() {}

        public static void main(String[] arguments) {
            try (Database database = Database.open(Path.of(arguments[0]), Config.defaults())) {
                Connection connection = database.connect();
                connection.executeScript("CREATE TABLE t(a); BEGIN; INSERT INTO t VALUES (1)");
                for (String sql : List.of(
                        "INSERT INTO t VALUES (randomblob(500000000))",
                        "INSERT INTO t VALUES (hex(randomblob(17000000)))",
                        ENDLESS + "INSERT INTO t SELECT randomblob(1 << i) FROM e",
                        ENDLESS + "SELECT group_concat(i) FROM e")) {
                    try {
                        connection.execute(sql);
                    } catch (TartanException e) {
                        System.out.println(e.code());
                    }
                }
                connection.executeScript("INSERT INTO t VALUES (2); COMMIT");
                System.out.println(Sql.text(connection, "SELECT group_concat(a) FROM t"));
                System.out.println(Sql.text(connection, "PRAGMA integrity_check"));
            }
        }
    }
}
