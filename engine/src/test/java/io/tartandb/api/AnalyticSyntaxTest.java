package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.Value;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code analytic-syntax.sql} cannot show: files, parameters and registered functions. */
class AnalyticSyntaxTest {
    private static final String SCHEMA = """
            CREATE OR REPLACE TABLE t AS SELECT 'a' AS k, 1 AS v UNION ALL SELECT 'b', 2;
            CREATE OR REPLACE TABLE t AS SELECT k, v * 10 AS v FROM t;
            CREATE TABLE log(n);
            CREATE OR REPLACE VIEW plain AS SELECT k FROM t;
            CREATE VIEW totals AS SELECT k, sum(v) AS v FROM t GROUP BY GROUPING SETS (k, ());
            CREATE TRIGGER on_totals INSTEAD OF INSERT ON totals BEGIN INSERT INTO t VALUES (new.k, new.v); END;
            CREATE TRIGGER logged AFTER INSERT ON t WHEN new.k ILIKE 'C' BEGIN INSERT INTO log (SELECT new.v); END;
            """;

    @TempDir
    Path directory;

    @Test
    void viewsAndTriggersSurviveReopening() {
        Path file = directory.resolve("a.tartan");
        try (Database database = Database.open(file, Config.defaults());
                Connection connection = database.connect()) {
            connection.executeScript(SCHEMA);
        }
        try (Database database = Database.open(file, Config.defaults());
                Connection connection = database.connect()) {
            connection.execute("INSERT INTO totals VALUES ('c', 3)");
            assertEquals(List.of("33", "10", "20", "3"), Sql.rows(connection, "SELECT v FROM totals ORDER BY k"));
            assertEquals(3, Sql.number(connection, "SELECT n FROM log"));
            Sql.assertIntact(connection);
        }
    }

    @Test
    void anExportLeavesOutWhatSqliteCannotParse() throws SQLException {
        Path target = directory.resolve("out.db");
        try (Database database = Database.inMemory(Config.defaults());
                Connection connection = database.connect()) {
            connection.executeScript(SCHEMA);
            assertEquals(3, database.exportSqlite(target, rows -> {}).leftOut().size());
        }
        try (java.sql.Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + target);
                ResultSet row = sqlite.createStatement()
                        .executeQuery("SELECT group_concat(name ORDER BY name) FROM sqlite_schema")) {
            assertTrue(row.next());
            assertEquals("log,plain,t", row.getString(1));
        }
    }

    @Test
    void aRegisteredFunctionKeepsItsName() {
        try (Database database = Database.inMemory(Config.defaults());
                Connection connection = database.connect()) {
            connection.executeScript(SCHEMA);
            connection.createFunction("rollup", 1, true, arguments -> Value.of(0));
            connection.createFunction("grouping", 1, true, arguments -> Value.of(7));
            assertEquals("2|7", Sql.text(connection, "SELECT count(*), grouping(k) FROM t GROUP BY rollup(k)"));
        }
    }

    @Test
    void statementsOfOneShapeKeepTheirOwnLiterals() {
        try (Database database = Database.inMemory(Config.defaults());
                Connection connection = database.connect()) {
            connection.executeScript(SCHEMA);
            for (String key : List.of("a", "b")) {
                String value = key.equals("a") ? "10" : "20";
                assertEquals(
                        value + "\n" + value,
                        Sql.text(
                                connection,
                                "SELECT sum(v) FROM t WHERE k = '" + key
                                        + "' GROUP BY ROLLUP (k, 'x' || k), () HAVING grouping(k, 'x' || k) > 0"));
                assertEquals(
                        value,
                        Sql.text(connection, "SELECT * FROM t PIVOT (sum(v) FOR k IN ('" + key + "')) WHERE 1 = 1"));
                connection.execute("UPDATE t SET v = p.n FROM t u PIVOT (sum(v) FOR k IN ('" + key
                        + "' AS n)) p WHERE k = '" + key + "'");
                assertEquals(value, Sql.text(connection, "SELECT * EXCLUDE (k) FROM t WHERE k = ? ORDER BY ALL", key));
            }
        }
    }

    @Test
    void deepNestingIsAnError() {
        try (Database database = Database.inMemory(Config.defaults());
                Connection connection = database.connect()) {
            for (String opening : List.of("(", "DESCRIBE (", "PIVOT (", "SELECT 1 UNION (")) {
                String sql = opening.repeat(5000) + "SELECT 1" + ") ON a IN (1)".repeat(5000);
                Sql.assertFails(ErrorCode.LIMIT_EXCEEDED, () -> connection.prepare(sql));
            }
            String sets = "SELECT 1 GROUP BY " + "GROUPING SETS (".repeat(20_000) + "()" + ")".repeat(20_000);
            Sql.assertFails(ErrorCode.LIMIT_EXCEEDED, () -> connection.prepare(sets));
        }
    }
}
