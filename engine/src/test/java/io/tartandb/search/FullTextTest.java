package io.tartandb.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What small tables cannot show: segments of many pages, full buffers and windows, and damage. */
class FullTextTest {
    private static final String DOCUMENT =
            "format('all m%d n%d u%d %s', value % 7, value % 100, value, replace(hex(zeroblob(value % 23)), '00', 'pad '))";

    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    @AfterEach
    void close() {
        database.close();
    }

    private void add(int first, int last, int step) {
        connection.execute(
                "REPLACE INTO f(rowid, body) SELECT value, " + DOCUMENT + " FROM generate_series(?, ?, ?)",
                first,
                last,
                step);
    }

    private List<String> rows(String sql) {
        return Sql.rows(connection, sql);
    }

    @Test
    void manySegmentsGiveWhatTheTextDoes() {
        connection.execute("CREATE VIRTUAL TABLE f USING fts5(body)");
        Random random = Seed.random("segments");
        add(1, 30_000, 1);
        for (int i = 0; i < 20; i++) {
            int first = random.nextInt(40_000);
            add(first, first + random.nextInt(3000), 1 + random.nextInt(9));
            connection.execute("DELETE FROM f WHERE rowid BETWEEN ?1 AND ?1 + 40", random.nextInt(30_000));
        }
        for (String order : List.of("rowid", "rowid DESC")) {
            assertEquals(
                    rows("SELECT rowid FROM f WHERE rowid % 700 = 3 ORDER BY " + order),
                    rows("SELECT rowid FROM f('m3 n3 all') ORDER BY " + order));
            assertEquals(
                    rows("SELECT rowid FROM f WHERE rowid % 23 > 0 ORDER BY " + order),
                    rows("SELECT rowid FROM f('p*') ORDER BY " + order));
        }
        for (String query : List.of("pad", "m1 OR n5", "all + m2", "pad n7*")) {
            String ranked = "SELECT rowid, rank FROM f('" + query + "') ORDER BY ";
            List<String> sorted = rows(ranked + "rank + 0, rowid DESC");
            assertEquals(rows(ranked + "rank + 0, rowid LIMIT 10"), rows(ranked + "rank LIMIT 10"));
            assertEquals(rows(ranked + "rank + 0, rowid"), rows(ranked + "rank"));
            assertEquals(
                    sorted.stream().sorted().toList(),
                    rows(ranked + "rowid DESC").stream().sorted().toList());
        }
        assertEquals(List.of("ok"), rows("PRAGMA integrity_check"));
    }

    /** A row with no size cannot be scored. */
    @Test
    void theBestFewAreFoundWithoutScoringTheRest() {
        connection.execute("CREATE VIRTUAL TABLE f USING fts5(body)");
        add(1, 2000, 1);
        List<String> best = rows("SELECT rowid FROM f('all') ORDER BY rank LIMIT 3");
        connection.execute("DELETE FROM f_docsize WHERE id > 100 AND id % 23 > 0");
        assertEquals(best, rows("SELECT rowid FROM f('all') ORDER BY rank LIMIT 3"));
        assertThrows(TartanException.class, () -> rows("SELECT rowid FROM f('all') ORDER BY rank + 0 LIMIT 3"));
    }

    @Test
    void aBufferThatWasWrittenOutComesBackWithARollback() {
        connection.executeScript(
                "CREATE VIRTUAL TABLE f USING fts5(body); BEGIN; INSERT INTO f VALUES ('early'); SAVEPOINT s");
        connection.execute("INSERT INTO f SELECT hex(randomblob(1000)) FROM generate_series(1, 20000)");
        assertEquals(List.of("1"), rows("SELECT count(*) > 0 FROM f_idx"));
        connection.executeScript("ROLLBACK TO s; INSERT INTO f VALUES ('late'); COMMIT");
        assertEquals(List.of("1", "2"), rows("SELECT rowid FROM f('early OR late')"));
        assertEquals(List.of("ok"), rows("PRAGMA integrity_check"));
    }

    @Test
    void aSearchThatFoundNothingConflictsWithANewMatch() {
        connection.executeScript("CREATE VIRTUAL TABLE f USING fts5(body); CREATE TABLE t(a); BEGIN");
        assertEquals(List.of(), rows("SELECT rowid FROM f('word')"));
        database.connect().execute("INSERT INTO f VALUES ('word')");
        assertEquals(
                ErrorCode.CONFLICT,
                assertThrows(TartanException.class, () -> connection.execute("INSERT INTO t VALUES (1)"))
                        .code());
    }

    @Test
    void aDamagedIndexGivesOnlyTypedErrors() {
        connection.executeScript(
                "CREATE VIRTUAL TABLE f USING fts5(body, other); CREATE VIRTUAL TABLE v USING fts5vocab(f, col)");
        add(1, 600, 1);
        add(5, 600, 50);
        Random random = Seed.random("damaged full-text index");
        int noticed = 0;
        for (int round = 0; round < Seed.rounds(300); round++) {
            connection.execute("BEGIN");
            connection.execute(
                    "UPDATE f_data SET block = CAST(substr(block, 1, ?1 % length(block)) || ?2 || substr(block, ?1 % length(block) + 2) AS BLOB)"
                            + " WHERE id IN (SELECT id FROM f_data LIMIT 1 OFFSET ?3)",
                    random.nextInt(random.nextBoolean() ? 12 : 2000),
                    new byte[] {(byte) random.nextInt()},
                    random.nextInt(9));
            for (String sql : List.of(
                    "SELECT rank, snippet(f, -1, '[', ']', '', 3), highlight(f, 0, '', '') FROM f('m1 + n* OR NEAR(all pad) u1*') ORDER BY rank LIMIT 9",
                    "SELECT rowid FROM f('pad all') ORDER BY rowid DESC",
                    "SELECT count(*) FROM v",
                    "INSERT INTO f(f) VALUES ('optimize')")) {
                try {
                    rows(sql);
                } catch (TartanException e) {
                    assertEquals(ErrorCode.CORRUPT, e.code(), () -> sql + ": " + e.getCause());
                    noticed++;
                }
            }
            connection.execute("ROLLBACK");
        }
        assertTrue(noticed > 0);
    }
}
