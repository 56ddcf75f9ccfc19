package io.tartandb.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.durability.Sql;
import io.tartandb.io.SimulatedStorage;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AsynchronousIndexTest {
    private final SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("backlog")));
    private final Database database = machine.open("db", Config.defaults());
    private final Connection connection = database.connect();

    @BeforeEach
    void createTable() {
        connection.executeScript("CREATE TABLE t(n INT); CREATE INDEX by_n ON t(n) WITH (maintenance = async)");
    }

    @AfterEach
    void close() {
        Sql.assertIntact(connection);
        database.close();
    }

    @Test
    void changesInManyRunsAreMergedUntilTheWorkerAppliesThem() {
        insert(30_000);
        connection.execute("UPDATE t SET n = n + 1 WHERE rowid % 3 = 0");
        connection.execute("DELETE FROM t WHERE rowid % 7 = 0");
        assertTrue(backlog() > 30_000);
        assertExact();
        machine.runTimers();
        assertEquals(0, backlog());
        assertExact();
    }

    @Test
    void theBacklogIsBoundedThoughNoWorkerRuns() {
        insert(300_000);
        assertTrue(backlog() < 100_000, () -> "" + backlog());
    }

    @Test
    void theWorkerLeavesAWriterAloneAndBreaksNoReadersTransaction() {
        insert(100);
        connection.execute("BEGIN IMMEDIATE");
        machine.runTimers();
        assertEquals(100, backlog());
        connection.executeScript("COMMIT; BEGIN");
        assertExact();
        machine.runTimers();
        connection.executeScript("UPDATE t SET n = 0; COMMIT");
        assertExact();
    }

    @Test
    void aBacklogThatOutlivesItsProcessIsAppliedByTheNext() {
        try (Database first = machine.open("other", Config.defaults())) {
            first.connect()
                    .executeScript(
                            "CREATE TABLE t(n); CREATE INDEX i ON t(n) WITH (maintenance = async); INSERT INTO t VALUES (1)");
        }
        try (Database second = machine.open("other", Config.defaults())) {
            assertEquals("i|1", Sql.text(second.connect(), "PRAGMA index_backlogs"));
            machine.runTimers();
            assertEquals("i|0", Sql.text(second.connect(), "PRAGMA index_backlogs"));
        }
    }

    private void insert(int count) {
        connection.execute(Sql.withNumbers(count) + "INSERT INTO t SELECT i * 7919 % 1009 FROM numbers");
    }

    private long backlog() {
        return Sql.number(connection, "SELECT changes FROM pragma_index_backlogs");
    }

    private void assertExact() {
        for (String rest : List.of("WHERE n > 0 ORDER BY n, rowid", "WHERE n < 500 ORDER BY n DESC, rowid DESC")) {
            assertEquals(
                    Sql.rows(connection, "SELECT rowid, n FROM t NOT INDEXED " + rest),
                    Sql.rows(connection, "SELECT rowid, n FROM t INDEXED BY by_n " + rest));
        }
    }
}
