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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT id, mixed, amount FROM fact ORDER BY note COLLATE NOCASE DESC, kind",
                "SELECT id, note FROM fact ORDER BY note, few LIMIT 50 OFFSET 9000",
                "SELECT note, wide, count(DISTINCT mixed), sum(amount), group_concat(id), kind FROM fact GROUP BY 1, 2",
                "SELECT DISTINCT upper(note), mixed, few FROM fact",
                "SELECT count(*), max(json_array(o)) FROM (SELECT DISTINCT id, json_object('n', note) AS o FROM fact)",
                "SELECT many, group_concat(note, kind ORDER BY amount DESC) FROM fact GROUP BY 1",
                "SELECT a.id, b.id, b.mixed FROM fact a CROSS JOIN fact b ON a.note = b.note AND a.few = b.few",
                "SELECT a.id, b.kind FROM fact a LEFT JOIN fact b ON a.note = b.note AND a.amount < b.many / 10.0 AND a.wide = b.wide",
                "SELECT a.id, b.id, b.note FROM fact a FULL JOIN fact b ON a.id * 2.0 = b.id + 0 AND a.few > b.few",
                "SELECT count(*), max(a.note || b.note) FROM fact a JOIN fact b ON a.many = b.many JOIN fact c ON c.note = b.note AND c.few = a.few AND c.wide = b.wide",
                "SELECT id, lag(note) OVER w, sum(amount) OVER w FROM fact WINDOW w AS (PARTITION BY many ORDER BY kind DESC)",
                "SELECT max(n), sum(length(m)) FROM (SELECT count(*) OVER w AS n, max(note) OVER w AS m FROM fact WINDOW w AS (PARTITION BY note, wide))",
                "SELECT note, many FROM fact WHERE few > 1 UNION SELECT note, wide FROM fact WHERE id > 9 EXCEPT SELECT note, many FROM fact WHERE few = 5"
            })
    void whatDoesNotFitSpillsWithoutLeavingBatches(String sql) {
        batches.execute("PRAGMA work_memory = '1M'");
        assertSameInBatches(sql);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 1500, 2500, 3500, 5000, 9000})
    void aListThatRunsOutOfMemoryPartWayIsGatheredAgain(int length) {
        batches.execute("PRAGMA work_memory = '1M'");
        String sql =
                "SELECT sum(n) FROM (SELECT sum(CASE WHEN id > 2500 THEN id - 2500 IN (SELECT id FROM fact WHERE id <= "
                        + length + ") END) AS n FROM fact GROUP BY note, id)";
        assertEquals(String.valueOf(length), Sql.text(batches, sql));
    }

    @Test
    void reportsGiveTheSameRowsInLittleMemory() {
        Dice dice = new Dice(Seed.random("reports in little memory").nextLong());
        ReportQueries queries = new ReportQueries(dice);
        for (int i = 0; i < Seed.rounds(30); i++) {
            batches.execute("PRAGMA work_memory = " + dice.pick("'200K'", "'500K'", "'1M'"));
            // A join that spills by rows gives them in another order.
            String sql = queries.next().replaceFirst(" FULL JOIN .*", "$0 ORDER BY 1, 2");
            assertIterableEquals(Sql.rows(rows, sql), Sql.rows(batches, sql), sql);
        }
    }
}
