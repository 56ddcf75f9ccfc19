package io.tartandb.history;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A history or a feed is added to a large table in steps, between which others write. */
class BackfillTest {
    private static final int ROWS = 20_000;
    private static final String ROW = "format('%%s|%%s', %1$s ->> 'k', %1$s ->> 'n')";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(k INTEGER PRIMARY KEY, n)",
                "(k INT PRIMARY KEY, n)",
                "(k INT, n, PRIMARY KEY (k DESC)) WITHOUT ROWID"
            })
    void oneThatIsCutShortIsTakenUpAgainWithWhatOthersWroteMeanwhile(String columns) {
        try (Database database = Database.inMemory(Config.defaults())) {
            Connection connection = filled(database, columns);
            List<String> original = rows(connection, "t");
            cutShort(connection, "SYSTEM VERSIONING");
            Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> rows(connection, "t FOR SYSTEM_TIME ALL"));
            Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> connection.execute("ALTER TABLE t ADD extra"));
            writeAllOver(connection, columns, 1);
            connection.execute("ALTER TABLE t ADD SYSTEM VERSIONING");
            assertEquals(
                    original,
                    rows(connection, "t FOR SYSTEM_TIME AS OF (SELECT min(row_start) FROM t FOR SYSTEM_TIME ALL)"));
            assertEquals(
                    rows(connection, "t WHERE n = 3"), rows(connection, "t FOR SYSTEM_TIME AS OF 'now' WHERE n = 3"));

            cutShort(connection, "CHANGE FEED");
            writeAllOver(connection, columns, 2);
            connection.execute("ALTER TABLE t ADD CHANGE FEED");
            assertEquals(rows(connection, "t"), replay(connection));
            assertEquals(
                    List.of("1|1"),
                    Sql.rows(connection, "SELECT system_versioning, change_feed FROM pragma_tracked_tables"));
            Sql.assertIntact(connection);
        }
    }

    @Test
    void aWriterGetsItsTurnBeforeTheEnd() throws Exception {
        try (Database database = Database.inMemory(Config.defaults())) {
            Connection connection = filled(database, "(k INTEGER PRIMARY KEY, n)");
            Connection other = database.connect();
            List<String> seen = new ArrayList<>();
            Thread writer = new Thread(() -> {
                other.execute("BEGIN IMMEDIATE");
                other.execute("UPDATE t SET n = -1 WHERE k = ?", ROWS);
                seen.addAll(Sql.rows(other, "SELECT system_versioning FROM pragma_tracked_tables"));
                other.execute("COMMIT");
            });
            connection.setProgressHandler(5000, () -> {
                if (writer.getState() == Thread.State.NEW) {
                    writer.start();
                    while (writer.getState() == Thread.State.RUNNABLE) {
                        Thread.onSpinWait();
                    }
                }
                return false;
            });
            connection.execute("ALTER TABLE t ADD SYSTEM VERSIONING");
            writer.join();
            assertEquals(List.of("0"), seen);
            assertEquals(List.of("0", "-1"), Sql.rows(other, "SELECT n FROM t FOR SYSTEM_TIME ALL WHERE k = ?", ROWS));
        }
    }

    private static Connection filled(Database database, String columns) {
        Connection connection = database.connect();
        connection.executeScript("CREATE TABLE t" + columns + "; CREATE INDEX by_n ON t(n)");
        connection.execute("INSERT INTO t SELECT value, value % 10 FROM generate_series(1, ?)", ROWS);
        return connection;
    }

    /** Stops the statement in its second step. */
    private static void cutShort(Connection connection, String option) {
        int[] asked = {0};
        connection.setProgressHandler(1000, () -> ++asked[0] == 12);
        Sql.assertFails(ErrorCode.INTERRUPTED, () -> connection.execute("ALTER TABLE t ADD " + option));
        connection.setProgressHandler(0, null);
        String column = option.replace(' ', '_');
        assertEquals(List.of("0"), Sql.rows(connection, "SELECT " + column + " FROM pragma_tracked_tables"));
    }

    private static void writeAllOver(Connection connection, String columns, int round) {
        connection.execute("UPDATE t SET n = n + 1 WHERE k % 101 = ?", round);
        connection.execute("DELETE FROM t WHERE k % 103 = ?", round);
        connection.execute("UPDATE t SET k = -k WHERE k % 107 = ?", round);
        if (columns.equals("(k INT PRIMARY KEY, n)")) {
            connection.execute("UPDATE t SET rowid = -rowid WHERE k % 109 = ?", round);
        }
        connection.execute("INSERT INTO t VALUES (?, 3), (?, 3)", ROWS + round, -ROWS - round);
        connection.execute("VACUUM");
        Sql.assertIntact(connection);
    }

    private static List<String> replay(Connection connection) {
        Map<String, String> replica = new TreeMap<>();
        try (Rows changes = connection.query("SELECT row_key, old_row IS NULL, new_row IS NULL, "
                + ROW.formatted("new_row") + " FROM sqlite_changes")) {
            while (changes.next()) {
                String key = changes.get(0).asText();
                String old = changes.get(2).asLong() == 1
                        ? replica.remove(key)
                        : replica.put(key, changes.get(3).asText());
                assertEquals(changes.get(1).asLong() == 1, old == null, key);
            }
        }
        return replica.values().stream().sorted().toList();
    }

    private static List<String> rows(Connection connection, String from) {
        return Sql.rows(connection, "SELECT k, n FROM " + from).stream()
                .sorted()
                .toList();
    }
}
