package io.tartandb.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Holds the batch operators equal to the row operators, on tables of many segments, and shows that they ran. */
class BatchesAsRowsTest {
    /** So little memory cuts the tables into groups of about a thousand rows. */
    private static final Config CONFIG =
            Config.defaults().with("column_memory", "4M").with("threads", "3");

    private Database database;
    private Connection rows;
    private Connection batches;

    @BeforeEach
    void load() {
        database = Database.inMemory(CONFIG);
        rows = database.connect();
        batches = database.connect();
        rows.executeScript(ReportQueries.SETUP + "PRAGMA columnar = off");
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void reportsGiveTheSameRowsWithoutLeavingBatches() {
        ReportQueries queries =
                new ReportQueries(new Dice(Seed.random("reports").nextLong()));
        for (int i = 0; i < Seed.rounds(100); i++) {
            assertSameInBatches(queries.next());
        }
    }

    private void assertSameInBatches(String sql) {
        assertIterableEquals(Sql.rows(rows, sql), Sql.rows(batches, sql), sql);
        try (Rows steps = batches.query("EXPLAIN ANALYZE " + sql)) {
            while (steps.next()) {
                String step = steps.get("detail").asText();
                assertTrue(step.equals("LIMIT") || !steps.get("path").asText().equals("rows"), step + " in " + sql);
            }
        }
    }

    @Test
    void manyRowsAreSortedOnAllThreads() {
        rows.execute(
                "INSERT INTO fact SELECT NULL, few, many, wide, amount, kind, note || value, mixed FROM fact, generate_series(1, 6)");
        assertSameInBatches("SELECT id FROM fact ORDER BY note DESC, amount");
        assertSameInBatches("SELECT id FROM fact ORDER BY few, wide, kind LIMIT 9 OFFSET 60000");
        assertSameInBatches("SELECT id, sum(many) OVER (PARTITION BY note ORDER BY wide) FROM fact");
    }

    @Test
    @Timeout(60)
    void whatNoRowComesToIsNeverComputed() {
        String endless = "(WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n)";
        assertEquals(
                "12000", Sql.text(batches, "SELECT sum(CASE WHEN few > 99 THEN " + endless + " ELSE 1 END) FROM fact"));
        assertEquals("12000", Sql.text(batches, "SELECT count(*) FROM fact WHERE id > 0 OR many IN " + endless));
        assertSameInBatches("SELECT sum(CASE WHEN json_valid(mixed) THEN mixed ->> '$' END) FROM fact");
        assertSameInBatches("SELECT count(*) FROM fact WHERE json_valid(kind) AND kind ->> '$' > 0");
    }

    @Test
    void whatDoesNotFitIsLeftToRowsWhichSpill() {
        batches.execute("PRAGMA work_memory = '200K'");
        ReportQueries queries = new ReportQueries(
                new Dice(Seed.random("reports in little memory").nextLong()));
        for (int i = 0; i < Seed.rounds(15); i++) {
            String sql = queries.next();
            assertIterableEquals(Sql.rows(rows, sql), Sql.rows(batches, sql), sql);
        }
    }
}
