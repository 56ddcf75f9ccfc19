package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeKind;
import io.tartandb.value.ErrorCode;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Breaks a database beneath SQL, with every checksum right. The messages about rows are SQLite's. */
class IntegrityCheckTest {
    private final SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("integrity")));
    private final Database database = machine.open("db", Config.defaults());
    private final Connection connection = database.connect();
    private final Tampering tampering = new Tampering(machine, "db");

    @BeforeEach
    void createTables() {
        connection.executeScript("""
                CREATE TABLE t(a, b); INSERT INTO t(rowid, a, b) VALUES (10, 1, NULL), (20, 1, 'x'), (30, 2, 3);
                CREATE INDEX i ON t(a); CREATE INDEX j ON t(a) WHERE b IS NULL;
                CREATE TABLE sound(a UNIQUE, b AS (a + 1)); CREATE INDEX k ON sound(b); CREATE VIEW v AS SELECT 1;
                INSERT INTO sound VALUES (NULL), (NULL), (1)""");
    }

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void rowsAreHeldToTheirRulesAndIndexes() {
        tampering.redefine("t", "CREATE TABLE t(a INT CHECK (a > 1), b INT NOT NULL) STRICT");
        tampering.redefine("i", "CREATE UNIQUE INDEX i ON t(a)");
        tampering.redefine("j", "CREATE INDEX j ON t(b)");
        assertEquals("""
                wrong # of entries in index j
                NULL value in t.b
                CHECK constraint failed in t
                non-INT value in t.b
                CHECK constraint failed in t""", Sql.text(connection, "PRAGMA quick_check"));
        assertEquals(
                List.of(
                        "non-unique entry in index i",
                        "row 1 missing from index j",
                        "row 2 missing from index j",
                        "row 3 missing from index j"),
                Sql.rows(connection, "SELECT * FROM pragma_integrity_check EXCEPT SELECT * FROM pragma_quick_check"));
        assertEquals(2, Sql.rows(connection, "PRAGMA integrity_check(2)").size());
        assertEquals(9, Sql.rows(connection, "PRAGMA main.integrity_check(t)").size());
        for (String subject : List.of("sound", "v", "sqlite_schema")) {
            assertEquals("ok", Sql.text(connection, "PRAGMA integrity_check(" + subject + ")"));
        }
        Sql.assertFails(ErrorCode.NO_SUCH_TABLE, () -> connection.execute("PRAGMA integrity_check(i)"));
    }

    @Test
    void aPartialIndexHoldsNoOtherRows() {
        Sql.assertIntact(connection);
        tampering.redefine("i", "CREATE INDEX i ON t(a) WHERE a = 1");
        assertEquals("wrong # of entries in index i", Sql.text(connection, "PRAGMA integrity_check"));
        connection.execute("REINDEX");
        Sql.assertIntact(connection);
    }

    @Test
    void aHistoryMustEndInItsTablesRows() {
        connection.execute("CREATE TABLE kept(a) WITH SYSTEM VERSIONING");
        connection.execute("INSERT INTO kept VALUES (1), (2)");
        removeFirstRow("kept");
        assertEquals(
                "wrong # of current versions in the history of kept", Sql.text(connection, "PRAGMA integrity_check"));
        connection.execute("REINDEX");
        Sql.assertIntact(connection);
    }

    @Test
    void theFeedMayHaveNoGap() {
        connection.executeScript("ALTER TABLE t ADD CHANGE FEED");
        tampering.commit(transaction ->
                transaction.writer().setRoots(transaction.writer().roots().withCounters(0, 4)));
        assertTrue(Sql.text(connection, "PRAGMA integrity_check").contains("sqlite_changes"));
    }

    @Test
    void anAsynchronousIndexIsCheckedWithItsBacklog() {
        connection.executeScript(
                "CREATE TABLE late(a); CREATE INDEX l ON late(a) WITH (maintenance = async); INSERT INTO late VALUES (1), (2)");
        Sql.assertIntact(connection);
        removeFirstRow("late");
        assertEquals("wrong # of entries in index l", Sql.text(connection, "PRAGMA integrity_check"));
    }

    private void removeFirstRow(String table) {
        tampering.commit(transaction -> {
            TableCursor cursor = new TableCursor();
            cursor.open(
                    transaction.writer(),
                    transaction.schema().requiredTable(table).rootPage());
            assertTrue(cursor.first());
            cursor.delete();
        });
    }

    @Test
    void everyPageHasExactlyOneOwner() {
        long next = Sql.number(connection, "PRAGMA page_count");
        tampering.commit(transaction -> TreeKind.TABLE.create(transaction.writer()));
        assertEquals(
                List.of("*** in database main ***\nPage " + next + ": never used"),
                Sql.rows(connection, "PRAGMA quick_check"));
        long root = Sql.number(connection, "SELECT rootpage FROM sqlite_schema WHERE name = 'i'");
        tampering.commit(transaction -> {
            transaction.writer().free((int) next);
            transaction.writer().free((int) root);
        });
        String report = Sql.text(connection, "PRAGMA quick_check");
        assertTrue(report.contains("In index i: ") && report.endsWith("page " + root + " is used twice"), report);
    }
}
