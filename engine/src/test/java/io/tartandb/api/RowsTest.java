package io.tartandb.api;

import static io.tartandb.durability.Sql.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.value.ErrorCode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest extends OpenDatabase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT 1                                 | DELETE FROM t                 | 20 30
            SELECT 1                                 | DROP TABLE t                  | 20 30
            SELECT 1                                 | DELETE FROM t; VACUUM         | 20 30
            BEGIN                                    | UPDATE t SET v = -v           | 20 30
            BEGIN; INSERT INTO t VALUES (4, 40)      | DELETE FROM t; COMMIT         | 20 30 40
            BEGIN; INSERT INTO t VALUES (4, 40)      | ROLLBACK                      | 20 30 40
            SAVEPOINT s; DELETE FROM t WHERE id = 2  | ROLLBACK TO s                 | 30
            """)
    void rowsKeepTheirSnapshotWhateverTheConnectionDoes(String before, String meanwhile, String expected) {
        for (String columnar : List.of("off", "always")) {
            first.executeScript("PRAGMA columnar = " + columnar + "; " + before);
            Rows rows = first.query("SELECT v FROM t NOT INDEXED");
            assertTrue(rows.next());
            first.executeScript(meanwhile);
            assertEquals(10, rows.get("V").asLong());
            assertEquals(expected, rest(rows));
            first.executeScript((first.inTransaction() ? "ROLLBACK;" : "") + "DROP TABLE IF EXISTS t");
            fill();
        }
    }

    @Test
    void rowsOutliveTheDatabaseThatTheyCameFrom() {
        first.executeScript("ATTACH ':memory:' AS other; CREATE TABLE other.copy AS SELECT v FROM t");
        Rows rows = first.query("SELECT v FROM copy");
        assertTrue(rows.next());
        first.execute("DETACH other");
        assertEquals("20 30", rest(rows));
        assertFails(ErrorCode.NO_SUCH_TABLE, () -> first.query("SELECT v FROM copy"));
    }

    @Test
    void aWriteIsDoneBeforeItsRowsAreRead() {
        Rows rows = first.query("DELETE FROM t RETURNING v");
        assertEquals("", values(second));
        assertEquals("10 20 30", rest(rows));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0123", "3210", "1032", "2301", "2013", "1302"})
    void thingsCloseInAnyOrderAndMoreThanOnce(String order) {
        first.executeScript("BEGIN; DELETE FROM t WHERE id = 3");
        Statement statement = first.prepare("SELECT v FROM t");
        Rows rows = statement.query();
        assertTrue(rows.next());
        List<Runnable> closers = List.of(rows::close, statement::close, first::close, database::close);
        (order + order).chars().forEach(digit -> closers.get(digit - '0').run());
        assertFails(ErrorCode.MISUSE, statement::query);
        assertFails(ErrorCode.MISUSE, () -> first.execute("SELECT 1"));
        assertFails(ErrorCode.MISUSE, database::connect);
    }

    @Test
    void closingAConnectionRollsBackAndLetsTheNextWriterIn() {
        first.executeScript("BEGIN; DELETE FROM t");
        first.close();
        assertEquals(1, second.execute("INSERT INTO t VALUES (4, 40)"));
        assertEquals("10 20 30 40", values(second));
    }

    @Test
    void bindingAgainDoesNotChangeRowsThatAreBeingRead() {
        Statement statement = first.prepare("SELECT v + :more FROM t");
        Rows rows = statement.bindAll(1).query();
        assertTrue(rows.next());
        statement.bindAll(2);
        assertEquals("21 31", rest(rows));
        assertEquals("12 22 32", rest(statement.query()));
    }

    @Test
    void theSameTextMayBeRunWhileItsRowsAreOpen() {
        Rows outer = first.query("SELECT v FROM t WHERE id >= ?", 1);
        assertTrue(outer.next());
        assertEquals("30", rest(first.query("SELECT v FROM t WHERE id >= ?", 3)));
        assertEquals("20 30", rest(outer));
        assertFalse(outer.next());
    }

    @Test
    void columnsAndParametersThatDoNotExistAreRangeErrors() {
        Statement statement = first.prepare("SELECT :a");
        assertFails(ErrorCode.RANGE, () -> statement.parameterNumber(":b"));
        Rows rows = statement.query();
        assertTrue(rows.next());
        assertFails(ErrorCode.RANGE, () -> rows.get(1));
        assertFails(ErrorCode.RANGE, () -> rows.get("missing"));
    }
}
