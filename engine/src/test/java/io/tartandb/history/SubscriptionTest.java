package io.tartandb.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Change;
import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Subscription;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SubscriptionTest {
    private final BlockingQueue<Change> changes = new LinkedBlockingQueue<>();
    private final BlockingQueue<Throwable> failures = new LinkedBlockingQueue<>();
    private Path file;
    private Database database;
    private Connection connection;

    @BeforeEach
    void open(@TempDir Path directory) {
        file = directory.resolve("db");
        database = Database.open(file, Config.defaults().with("synchronous", "NORMAL"));
        connection = database.connect();
        connection.execute("CREATE TABLE t(id INTEGER PRIMARY KEY, v) WITH CHANGE FEED");
    }

    @AfterEach
    void close() {
        database.close();
        assertEquals(List.of(), List.copyOf(failures));
    }

    @Test
    void fromNowLeavesOutWhatHasBeenCommitted() throws InterruptedException {
        connection.executeScript("INSERT INTO t VALUES (1, 'old'); BEGIN; INSERT INTO t VALUES (2, 'open')");
        assertEquals(
                2,
                database.subscribe(Subscription.FROM_NOW, changes::add, failures::add)
                        .nextSequence());
        connection.execute("COMMIT");
        assertEquals(Value.of("open"), changes.take().after().get("v"));
    }

    @Test
    void aPositionPastTheEndIsRefused() {
        connection.execute("INSERT INTO t VALUES (1, 1)");
        database.subscribe(2, changes::add, failures::add).close();
        for (long position : new long[] {3, Long.MAX_VALUE}) {
            Sql.assertFails(ErrorCode.HISTORY_DELETED, () -> database.subscribe(position, changes::add, failures::add));
            Sql.assertFails(
                    ErrorCode.HISTORY_DELETED, () -> connection.subscribe(position, changes::add, failures::add));
        }
        database.close();
        assertFalse(Database.isInUse(file));
    }

    @Test
    void aConnectionsSubscriptionHoldsTheFileUntilItEnds() throws InterruptedException {
        Subscription subscription = connection.subscribe(1, changes::add, failures::add);
        database.close();
        Sql.assertFails(ErrorCode.MISUSE, () -> connection.subscribe(1, changes::add, failures::add));
        try (Database again = Database.open(file, Config.defaults())) {
            again.connect().execute("INSERT INTO t VALUES (1, 1)");
            assertEquals(1, changes.take().sequence());
            subscription.close();
            subscription.close();
            assertEquals(1, again.connect().execute("DELETE FROM t"));
        }
        assertFalse(Database.isInUse(file));
    }

    @Test
    void aSubscriberIsToldWhenItsFileIsReplaced() throws Exception {
        connection.subscribe(1, changes::add, failures::add);
        connection.execute("INSERT INTO t VALUES (1, 1)");
        Path backup = file.resolveSibling("backup");
        database.backup(backup);
        Files.move(backup, file, StandardCopyOption.ATOMIC_MOVE);
        assertEquals(1, changes.take().sequence());
        assertEquals(ErrorCode.IO, ((TartanException) failures.take()).code());
    }

    @Test
    void valuesArriveAsTheyWereStored() throws InterruptedException {
        database.subscribe(1, changes::add, failures::add);
        List<Value> values = List.of(
                Value.NULL,
                Value.of(Long.MIN_VALUE),
                Value.of(1.0),
                Value.of(0.1 + 0.2),
                Value.of(1e300),
                Value.of(Double.MIN_VALUE),
                Value.of(Double.NEGATIVE_INFINITY),
                Value.of(""),
                Value.of("\0\"\\\n}, {\"hex\":\"00\"} é😀"),
                Value.of(new byte[0]),
                Value.of(new byte[] {0, -1}));
        connection.execute("INSERT INTO t VALUES (1, 0)");
        Change previous = changes.take();
        assertEquals(Map.of(), previous.before());
        for (Value value : values) {
            connection.execute("UPDATE t SET v = ?", value);
            Change change = changes.take();
            assertEquals(Change.Operation.UPDATE, change.operation());
            assertEquals(Map.of("id", Value.of(1)), change.key());
            assertEquals(previous.after(), change.before());
            assertEquals(Map.of("id", Value.of(1), "v", value), change.after());
            assertTrue(change.commitTime().isAfter(previous.commitTime()));
            previous = change;
        }
    }

    @Test
    void concurrentWritersGiveOneOrderWithNoGapAndNothingRolledBack() throws Exception {
        connection.execute("INSERT INTO t VALUES (1, 0)");
        database.subscribe(2, changes::add, failures::add);
        Callable<Void> writer = () -> {
            Connection own = database.connect();
            for (int i = 0; i < 200; i++) {
                own.executeScript("BEGIN IMMEDIATE; UPDATE t SET v = -1; ROLLBACK; UPDATE t SET v = v + 1");
            }
            return null;
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        for (Future<Void> done : threads.invokeAll(Collections.nCopies(3, writer))) {
            done.get();
        }
        threads.shutdown();
        for (int count = 1; count <= 600; count++) {
            Change change = changes.take();
            assertEquals(count + 1, change.sequence());
            assertEquals(Value.of(count), change.after().get("v"));
        }
    }

    @Test
    void aStuckSubscriberHoldsUpNeitherWritersNorCheckpointsNorClosing() throws InterruptedException {
        Semaphore gate = new Semaphore(0);
        database.subscribe(
                1,
                change -> {
                    changes.add(change);
                    gate.acquireUninterruptibly();
                },
                failures::add);
        connection.execute("INSERT INTO t VALUES (0, 0)");
        changes.take();
        connection.execute(Sql.withNumbers(5000) + "INSERT INTO t SELECT i, i FROM numbers");
        assertTrue(database.checkpoint());
        database.close();
        gate.release();
    }

    @Test
    void aSubscriberThatThrowsResumesAtThatChangeAfterARestart() throws InterruptedException {
        connection.execute("INSERT INTO t VALUES (1, 1), (2, 2), (3, 3)");
        Subscription subscription = database.subscribe(1, change -> assertEquals(1, change.sequence()), failures::add);
        assertTrue(failures.take() instanceof AssertionError);
        connection.execute("INSERT INTO t VALUES (4, 4)");
        database.close();
        database = Database.open(file, Config.defaults());
        database.subscribe(subscription.nextSequence(), changes::add, failures::add);
        for (int sequence = 2; sequence <= 4; sequence++) {
            assertEquals(sequence, changes.take().sequence());
        }
    }

    @Test
    void deletedChangesAreAnErrorAndNeverAGap() throws InterruptedException {
        connection.execute("INSERT INTO t VALUES (1, 1)");
        database.subscribe(
                1,
                change -> database.connect()
                        .executeScript("INSERT INTO t VALUES (2, 2), (3, 3); DELETE CHANGES BEFORE 3"),
                failures::add);
        assertEquals(ErrorCode.HISTORY_DELETED, ((TartanException) failures.take()).code());
        Sql.assertFails(ErrorCode.HISTORY_DELETED, () -> database.subscribe(2, changes::add, failures::add));
        database.subscribe(3, changes::add, failures::add);
        assertEquals(3, changes.take().sequence());
    }
}
