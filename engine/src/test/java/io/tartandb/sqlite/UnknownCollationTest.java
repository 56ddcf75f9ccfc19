package io.tartandb.sqlite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.Collation;

/** A collation that nobody has registered fails only what compares by it. */
class UnknownCollationTest {
    private static final String SCHEMA = """
            CREATE TABLE t(id INTEGER PRIMARY KEY, a TEXT COLLATE LOCALIZED, b);
            INSERT INTO t VALUES (1, 'a', 1), (2, 'b', 2);
            CREATE VIEW v AS SELECT a, b FROM t;
            CREATE TABLE ruled(a COLLATE LOCALIZED, b, early AS (a < 'b'));
            CREATE INDEX ruled_b ON ruled(b);
            INSERT INTO ruled VALUES ('a', 1), ('c', 2);
            CREATE TABLE checked(a COLLATE LOCALIZED CHECK (a <> ''), b);
            INSERT INTO checked VALUES ('a', 1);
            """;

    private static final List<String> NOT_COMPARING = """
            SELECT * FROM t
            SELECT id FROM t WHERE a = 'a' COLLATE BINARY
            SELECT id FROM t WHERE a IS NOT NULL AND a LIKE 'a%' AND a NOT IN ()
            SELECT a FROM t ORDER BY a COLLATE NOCASE DESC
            SELECT count(a), group_concat(a), count(*) FROM t
            SELECT a, sum(b) FROM t GROUP BY b
            SELECT upper(a), length(a), a || 'x', coalesce(a, 1) FROM t
            SELECT a FROM t UNION ALL SELECT a FROM t
            SELECT 'a' COLLATE LOCALIZED
            SELECT a, b FROM ruled
            INSERT INTO t VALUES (3, 'c', 3) RETURNING a
            UPDATE t SET a = 'd' WHERE id = 3 RETURNING a
            DELETE FROM t WHERE id = 3 RETURNING a
            UPDATE checked SET b = 2 RETURNING b
            PRAGMA integrity_check(t)""".lines().toList();

    private static final List<String> COMPARING = """
            SELECT id FROM t WHERE a = 'a'
            SELECT id FROM t WHERE a > 'a' AND id > 0
            SELECT id FROM t WHERE a IN ('a', 'c')
            SELECT id FROM t WHERE a IN (SELECT 'a')
            SELECT id FROM t WHERE a BETWEEN 'b' AND 'a'
            SELECT x.id FROM t x JOIN t y USING (a) ORDER BY 1
            SELECT a FROM v ORDER BY a
            SELECT DISTINCT a FROM t
            SELECT a FROM t GROUP BY a
            SELECT count(DISTINCT a) FROM t
            SELECT max(a) FROM t
            SELECT min(a, 'c'), nullif(a, 'a') FROM t
            SELECT CASE a WHEN 'a' THEN 1 ELSE 0 END FROM t
            SELECT a FROM t UNION SELECT a FROM t
            SELECT a FROM t UNION ALL SELECT a FROM t ORDER BY 1
            SELECT row_number() OVER (PARTITION BY a) FROM t
            SELECT early FROM ruled
            INSERT INTO checked VALUES ('b', 1) RETURNING a""".lines().toList();

    @TempDir
    Path directory;

    private static void register(Sqlite sqlite) throws SQLException {
        Collation.create(sqlite.connection, "LOCALIZED", new Collation() {
            @Override
            protected int xCompare(String left, String right) {
                return right.compareTo(left);
            }
        });
    }

    private Path sqliteFile(String name, String schema) throws SQLException {
        try (Sqlite sqlite = new Sqlite(directory.resolve(name))) {
            register(sqlite);
            sqlite.run(schema);
        }
        return directory.resolve(name);
    }

    private static void assertSame(Sqlite sqlite, Connection connection, String sql) throws SQLException {
        assertEquals(
                sqlite.rows(sql).stream()
                        .map(row -> row.replace("'", "").replace("null", ""))
                        .toList(),
                Sql.rows(connection, sql),
                sql);
    }

    @Test
    void onlyComparisonsFailUntilItIsRegistered() throws SQLException {
        for (String columnar : List.of("off", "always")) {
            Path original = sqliteFile(columnar + ".db", SCHEMA);
            Path imported = directory.resolve(columnar);
            assertEquals(
                    List.of(),
                    Database.importSqlite(original, imported, rows -> {}).leftOut());
            try (Sqlite sqlite = new Sqlite(original);
                    Database database =
                            Database.open(imported, Config.defaults().with("columnar", columnar))) {
                Connection connection = database.connect();
                for (String sql : NOT_COMPARING) {
                    assertSame(sqlite, connection, sql);
                }
                // SQLite refuses even to pass such a column out of a subquery, and runs windows as subqueries.
                assertEquals(List.of("a|1", "b|2"), Sql.rows(connection, "SELECT * FROM v"));
                assertEquals(
                        List.of("-", "a"), Sql.rows(connection, "SELECT lag(a, 1, '-') OVER (ORDER BY id) FROM t"));
                for (String sql : COMPARING) {
                    assertEquals(
                            "no such collation sequence: LOCALIZED",
                            Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> Sql.rows(connection, sql)),
                            sql);
                }
                register(sqlite);
                connection.createCollation("localized", Comparator.reverseOrder());
                for (String sql : COMPARING) {
                    assertSame(sqlite, connection, sql);
                }
            }
        }
    }

    @Test
    void itsTableCanBeChangedButNothingNewCanNameIt() {
        try (Database database = Database.inMemory(Config.defaults())) {
            Connection author = database.connect();
            author.createCollation("LOCALIZED", Comparator.reverseOrder());
            author.executeScript(SCHEMA);
            Connection connection = database.connect();
            connection.executeScript("""
                    ALTER TABLE t ADD c; ALTER TABLE t RENAME COLUMN a TO name; ALTER TABLE t DROP c;
                    CREATE INDEX by_name ON t(name COLLATE NOCASE); ALTER TABLE t ADD SYSTEM VERSIONING;
                    DELETE FROM ruled WHERE b = 1; ANALYZE; REINDEX; VACUUM""");
            assertEquals(List.of("a", "b"), Sql.rows(connection, "SELECT name FROM t FOR SYSTEM_TIME ALL"));
            assertEquals(List.of("c"), Sql.rows(connection, "SELECT a FROM ruled"));
            for (String sql : List.of(
                    "CREATE TABLE n(a COLLATE LOCALIZED)",
                    "ALTER TABLE t ADD z COLLATE LOCALIZED",
                    "CREATE INDEX part ON t(b) WHERE name > 'a'")) {
                Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> connection.execute(sql));
            }
        }
    }

    @Test
    void anImportKeepsTablesWhoseKeysAndIndexesUseIt() throws SQLException {
        Path original = sqliteFile("android.db", """
                CREATE TABLE u(id INTEGER PRIMARY KEY COLLATE LOCALIZED, a COLLATE LOCALIZED UNIQUE ON CONFLICT IGNORE, b);
                CREATE INDEX u_a ON u(a); CREATE INDEX u_some ON u(b) WHERE a > 'a';
                CREATE TABLE w(b, a, c COLLATE NOCASE, PRIMARY KEY (a COLLATE LOCALIZED DESC, c)) WITHOUT ROWID;
                INSERT INTO u VALUES (5, 'a', 1), (6, 'b', 2); INSERT INTO w VALUES (1, 'a', 'x'), (2, 'b', 'y')""");
        Path imported = directory.resolve("imported");
        assertEquals(
                List.of(
                        "the collation LOCALIZED in UNIQUE (a) of u: the key compares by BINARY instead",
                        "the collation LOCALIZED in PRIMARY KEY (a, c) of w: the key compares by BINARY instead",
                        "index u_some: no such collation sequence: LOCALIZED",
                        "index u_a: no such collation sequence: LOCALIZED"),
                Database.importSqlite(original, imported, rows -> {}).leftOut());
        try (Database database = Database.open(imported, Config.defaults())) {
            Connection connection = database.connect();
            connection.execute("INSERT INTO u(a, b) VALUES ('a', 3), ('c', 4)");
            assertEquals(List.of("a|1", "b|2", "c|4"), Sql.rows(connection, "SELECT a, b FROM u ORDER BY id"));
            assertEquals(List.of("1|a|x", "2|b|y"), Sql.rows(connection, "SELECT * FROM w ORDER BY b"));
            Sql.assertFails(
                    ErrorCode.CONSTRAINT_PRIMARY_KEY, () -> connection.execute("INSERT INTO w VALUES (3, 'a', 'X')"));
            connection.createCollation("LOCALIZED", Comparator.reverseOrder());
            assertEquals(List.of("c", "b", "a"), Sql.rows(connection, "SELECT a FROM u ORDER BY a"));
            assertEquals(List.of("a"), Sql.rows(connection, "SELECT a FROM u WHERE a > 'b'"));
            Sql.assertIntact(connection);
        }
    }
}
