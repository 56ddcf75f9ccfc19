package io.tartandb.api;

import static io.tartandb.durability.Sql.assertFails;
import static io.tartandb.durability.Sql.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Connection;
import io.tartandb.Statement;
import io.tartandb.value.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class TransactionsTest extends OpenDatabase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "INSERT INTO t VALUES (5, 50), (6, 10)",
                "INSERT INTO t VALUES (5, 10)",
                "UPDATE t SET v = 99",
                "UPDATE t SET id = 9, v = 20 WHERE id = 1",
                "INSERT INTO t VALUES (1, 0) ON CONFLICT (id) DO UPDATE SET v = 20"
            })
    void aFailedStatementChangesNothingAndLeavesTheTransactionUsable(String sql) {
        first.executeScript("BEGIN; INSERT INTO t VALUES (4, 40)");
        assertFails(ErrorCode.CONSTRAINT_UNIQUE, () -> first.execute(sql));
        first.execute("COMMIT");
        assertFails(ErrorCode.CONSTRAINT_UNIQUE, () -> first.execute(sql));
        assertEquals("10 20 30 40", values(second));
    }

    @Test
    void workThatThrowsIsUndoneAsFarAsItsOwnSavepoint() {
        first.transaction(() -> {
            first.execute("DELETE FROM t WHERE id = 1");
            assertFails(ErrorCode.SYNTAX, () -> first.transaction(() -> first.executeScript("DROP TABLE t; nonsense")));
            assertTrue(first.inTransaction());
        });
        assertFalse(first.inTransaction());
        assertEquals("20 30", values(second));
    }

    @Test
    void eachOfManyReadersKeepsItsOwnSnapshot() {
        List<Connection> readers = Stream.generate(database::connect).limit(50).toList();
        for (Connection reader : readers) {
            reader.executeScript("PRAGMA columnar = always; BEGIN; SELECT sum(v) FROM t");
            first.execute("UPDATE t SET v = v + 1 WHERE id = 3");
        }
        for (int i = 0; i < readers.size(); i++) {
            assertEquals(60 + i, number(readers.get(i), "SELECT sum(v) FROM t NOT INDEXED"));
        }
    }

    @Test
    void aWriterGivesUpAfterBusyTimeoutAndReadersDoNotWait() {
        first.executeScript("BEGIN; DELETE FROM t");
        second.execute("PRAGMA busy_timeout = 10");
        assertFails(ErrorCode.BUSY, () -> second.execute("DELETE FROM t"));
        assertFails(ErrorCode.BUSY, () -> second.execute("BEGIN IMMEDIATE"));
        assertFalse(second.inTransaction());
        assertEquals("10 20 30", values(second));
    }

    @Test
    void writersGoInTheOrderThatTheyCame() throws InterruptedException {
        first.executeScript("BEGIN; DELETE FROM t");
        List<Thread> writers = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Connection connection = database.connect();
            connection.execute("PRAGMA busy_timeout = 60000");
            String insert = "INSERT INTO t(v) VALUES (" + i + ")";
            Thread writer = new Thread(() -> connection.execute(insert));
            writers.add(writer);
            writer.start();
            while (writer.getState() != Thread.State.TIMED_WAITING) {
                Thread.sleep(1);
            }
        }
        first.execute("COMMIT");
        for (Thread writer : writers) {
            writer.join();
        }
        assertEquals("0 1 2 3 4", values(first));
    }

    @Test
    void aReaderGoesOnToWriteIfNothingThatItReadHasChanged() {
        first.executeScript("CREATE TABLE other(x); BEGIN; SELECT * FROM t");
        second.execute("INSERT INTO other VALUES (1)");
        first.executeScript("DELETE FROM t WHERE id = 1; COMMIT");
        assertEquals("20 30", values(second));
        assertEquals(1, number(first, "SELECT count(*) FROM other"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT v FROM t WHERE id = 1        | UPDATE t SET v = 11 WHERE id = 1
            SELECT v FROM t WHERE id = 7        | INSERT INTO t VALUES (7, 70)
            SELECT id FROM t WHERE v > 50       | INSERT INTO t VALUES (7, 70)
            SELECT count(*) FROM t              | DELETE FROM t WHERE id = 3
            SELECT max(id) FROM t               | INSERT INTO t VALUES (7, 70)
            SELECT sum(v + id) FROM t           | UPDATE t SET v = 11 WHERE id = 1
            PRAGMA columnar = always; SELECT sum(v) FROM t NOT INDEXED | UPDATE t SET v = 11 WHERE id = 1
            """)
    void aReaderMayNotWriteOnceWhatItReadHasChanged(String read, String change) {
        second.executeScript(read);
        first.executeScript("CREATE TABLE other(x); BEGIN; " + read);
        second.execute(change);
        assertFails(ErrorCode.CONFLICT, () -> first.execute("INSERT INTO other VALUES (1)"));
        first.executeScript("ROLLBACK; INSERT INTO other VALUES (2)");
        assertEquals(2, number(second, "SELECT sum(x) FROM other"));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 5000})
    void keysMissedInAHashIndexCountAsReadWhereverSplitsTakeThem(int missed) {
        String grow = "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ?) INSERT INTO h SELECT -i FROM n";
        first.executeScript("CREATE TABLE h(k); CREATE INDEX by_k ON h USING HASH (k)");
        first.executeScript("BEGIN; SELECT * FROM h WHERE k = 1");
        second.execute(grow, 1000);
        first.executeScript("DELETE FROM t WHERE id = 1; COMMIT; BEGIN");
        for (int key = 1; key <= missed; key++) {
            assertEquals(0, number(first, "SELECT count(*) FROM h WHERE k = ?", key));
        }
        second.execute(grow, 1000);
        second.execute("INSERT INTO h VALUES (7)");
        assertFails(ErrorCode.CONFLICT, () -> first.execute("DELETE FROM t"));
    }

    @Test
    void atReadCommittedEachStatementSeesTheNewestCommitAndMayWrite() {
        first.executeScript("PRAGMA read_committed = on; BEGIN; SELECT * FROM t");
        second.execute("UPDATE t SET v = v + 1");
        assertEquals("11 21 31", values(first));
        second.execute("UPDATE t SET v = v + 1");
        first.executeScript("UPDATE t SET v = v + 1; COMMIT");
        assertEquals("13 23 33", values(second));
    }

    @Test
    void preparedStatementsFollowAnotherConnectionsSchemaChanges() {
        Statement select = first.prepare("SELECT * FROM t WHERE v > 10");
        Statement insert = first.prepare("INSERT INTO t(v) VALUES (?)");
        assertEquals("2 3", rest(select.query()));
        insert.bindAll(1).execute();
        second.execute("DROP TABLE t");
        assertFails(ErrorCode.NO_SUCH_TABLE, select::query);
        second.executeScript("CREATE TABLE t(name DEFAULT 'new', other, v); CREATE INDEX by_v ON t(v)");
        insert.bindAll(11).execute();
        assertEquals("new", rest(select.query()));
        assertEquals(3, select.columns().size());
    }

    @Test
    void aStatementPreparedOnASchemaThatWasRolledBackIsPreparedAgain() {
        first.executeScript("BEGIN; CREATE TABLE fleeting(a, b); INSERT INTO fleeting VALUES (1, 2)");
        Statement select = first.prepare("SELECT b FROM fleeting");
        assertEquals("2", rest(select.query()));
        first.execute("ROLLBACK");
        second.executeScript("CREATE TABLE fleeting(b, a); INSERT INTO fleeting VALUES (3, 4)");
        assertEquals("3", rest(select.query()));
    }
}
