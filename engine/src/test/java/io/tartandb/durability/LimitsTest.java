package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Statements at each limit run, on half the usual stack, and those beyond it are refused. */
class LimitsTest {
    private static final int STACK_BYTES = 512 << 10;

    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    @BeforeEach
    void createTable() {
        connection.execute("CREATE TABLE t AS SELECT 1 AS a");
    }

    @AfterEach
    void close() {
        database.close();
    }

    private String run(String sql, Object... parameters) {
        CompletableFuture<String> result = CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return Sql.text(connection, sql, parameters);
                    } catch (TartanException e) {
                        return e.code() == ErrorCode.LIMIT_EXCEEDED ? "refused" : e.code() + ": " + e.getMessage();
                    }
                },
                task -> new Thread(null, task, "small stack", STACK_BYTES).start());
        return result.join();
    }

    /** Each depth is at least what SQLite accepts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT        | a * (            | a        | )                 | FROM t | 999
            SELECT        | (                | a        | * a)              | FROM t | 999
            SELECT        | ''               | a        | * a               | FROM t | 999
            SELECT        | abs(             | a        | )                 | FROM t | 999
            SELECT        | coalesce(NULL,   | a        | )                 | FROM t | 999
            SELECT        | CAST(            | a        | AS int)           | FROM t | 999
            SELECT        | CASE WHEN a THEN | a        | END               | FROM t | 999
            SELECT        | CASE             | a        | WHEN a THEN a END | FROM t | 999
            SELECT        | a IN (0,         | a        | )                 | FROM t | 999
            SELECT        | (                | a        | BETWEEN 0 AND a)  | FROM t | 999
            SELECT        | NOT NOT          | a        | ''                | FROM t | 499
            SELECT        | (SELECT          | a        | )                 | FROM t | 250
            SELECT        | EXISTS (SELECT a FROM t WHERE | a | )           | FROM t | 250
            SELECT a FROM t WHERE | a IN (SELECT a FROM t WHERE | a | )     | ''     | 250
            SELECT a FROM t WHERE | a > 0 AND (a < 0 OR | a     | )         | ''     | 499
            SELECT a FROM t WHERE | ''       | a        | OR a = 2          | ''     | 998
            SELECT a FROM t WHERE | ''       | a        | AND a < 2         | ''     | 998
            SELECT a FROM | (                | t        | )                 | ''     | 1245
            SELECT a FROM | (SELECT a FROM   | t        | )                 | ''     | 500
            SELECT a FROM | (SELECT a FROM   | t        | GROUP BY a ORDER BY a LIMIT 1) | '' | 500
            SELECT a FROM | (SELECT a FROM   | t        | UNION SELECT 1)   | ''     | 500
            SELECT a FROM | (SELECT max(a) OVER () a FROM | t | )           | ''     | 500
            ''            | WITH c AS (      | SELECT 1 | ) SELECT * FROM c | ''     | 500
            SELECT 1      | ''               | ''       | UNION SELECT 1    | ''     | 499
            SELECT 1      | ''               | ''       | EXCEPT SELECT 2   | ''     | 499
            """)
    void nesting(String start, String open, String innermost, String close, String end, int depth) {
        IntFunction<String> nested =
                n -> start + (" " + open).repeat(n) + " " + innermost + (" " + close).repeat(n) + " " + end;
        assertEquals("1", run(nested.apply(depth)));
        assertEquals("refused", run(nested.apply(50_000)));
    }

    @Test
    void deepExpressionsRunOverColumnsToo() {
        connection.execute("PRAGMA columnar = always");
        String deep = "a * (".repeat(990) + "a" + ")".repeat(990);
        assertEquals("1", run("SELECT sum(" + deep + ") FROM t WHERE " + deep));
    }

    @Test
    void deepExpressionsInTheSchemaAreReadCheckedAndFired() {
        String deep = "abs(".repeat(990) + "a" + ")".repeat(990);
        assertEquals("", run("CREATE TABLE u(a CHECK (" + deep + " > 0), b AS (" + deep + "))"));
        assertEquals("", run("CREATE INDEX deep ON u(" + deep + ")"));
        assertEquals("", run("CREATE VIEW v AS SELECT " + deep + " AS c FROM u"));
        assertEquals("", run("CREATE TRIGGER r AFTER INSERT ON t BEGIN INSERT INTO u SELECT " + deep + " FROM t; END"));
        assertEquals("", run("INSERT INTO t VALUES (-2)"));
        assertEquals("1\n2", run("SELECT c FROM v ORDER BY c"));
        assertEquals("2", run("SELECT b FROM u WHERE " + deep + " = 2"));
        assertEquals("ok", run("PRAGMA integrity_check"));
        assertEquals("", run("VACUUM"));
    }

    /** Each layer is within the parser's limits. */
    @ParameterizedTest
    @CsvSource({"150, 900, 1", "1000, 1, 1", "2500, 0, refused"})
    void layersOfViewsAndCommonTablesRunOrAreRefused(int layers, int height, String expected) {
        String select = " AS SELECT a" + " * 1".repeat(height) + " AS a FROM ";
        StringJoiner with = new StringJoiner(", ", "WITH ", " SELECT a FROM c" + layers + " WHERE a > 0");
        with.add("c0 AS (SELECT a FROM t)");
        connection.executeScript("BEGIN; CREATE VIEW v0 AS SELECT a FROM t");
        int views = Math.min(layers, 300);
        for (int i = 1; i <= layers; i++) {
            with.add("c" + i + select.replaceFirst("SELECT", "(SELECT") + "c" + (i - 1) + ")");
            if (i <= views) {
                connection.execute("CREATE VIEW v" + i + select + "v" + (i - 1));
            }
        }
        assertEquals(expected, run(with.toString()));
        assertEquals("1", run("SELECT a FROM v" + views + " WHERE a > 0"));
        assertEquals("a", run("SELECT name FROM pragma_table_info('v" + views + "')"));
        assertEquals("", run("CREATE TABLE copy AS SELECT * FROM v" + views));
    }

    @Test
    void aChainOfGeneratedColumns() {
        String chain = IntStream.range(1, 600)
                .mapToObj(i -> ", c" + i + " AS (abs(c" + (i - 1) + " + 1))")
                .collect(Collectors.joining());
        assertEquals("", run("CREATE TABLE chain(c0" + chain + ")"));
        assertEquals("", run("INSERT INTO chain VALUES (0)"));
        assertEquals("599", run("SELECT c599 FROM chain"));
    }

    @Test
    void anInterruptReachesAStatementThatRunsOnAnotherStack() {
        Thread caller = Thread.currentThread();
        connection.createFunction("trip", 0, false, arguments -> {
            caller.interrupt();
            return Value.of(1);
        });
        String endless = "WITH RECURSIVE e(i) AS (SELECT trip() UNION ALL SELECT i FROM e) SELECT count(*) FROM e";
        Sql.assertFails(
                ErrorCode.INTERRUPTED,
                () -> connection.execute("SELECT * FROM (".repeat(400) + endless + ")".repeat(400)));
        assertTrue(Thread.interrupted());
    }

    @Test
    void columns() {
        IntFunction<String> names =
                count -> IntStream.range(0, count).mapToObj(i -> "c" + i).collect(Collectors.joining(", "));
        assertEquals("", run("CREATE TABLE wide(" + names.apply(2000) + ", UNIQUE (" + names.apply(2000) + "))"));
        assertEquals("", run("INSERT INTO wide VALUES (7" + ", 7".repeat(1999) + ")"));
        assertEquals("7" + "|7".repeat(1999), run("SELECT DISTINCT * FROM wide ORDER BY " + names.apply(2000)));
        assertEquals("1", run("SELECT count(*) FROM wide a NATURAL JOIN wide b GROUP BY " + names.apply(2000)));
        assertEquals("refused", run("CREATE TABLE wider(" + names.apply(2001) + ")"));
        assertEquals("refused", run("SELECT *, 1 FROM wide"));
    }

    @Test
    void longListsOfParametersAndRows() {
        Object[] values = IntStream.range(0, 250_000).boxed().toArray();
        assertEquals("1", run("SELECT a FROM t WHERE a IN (?" + ",?".repeat(values.length - 1) + ")", values));
        assertEquals("", run("INSERT INTO t VALUES (?)" + ",(?)".repeat(values.length - 1), values));
        assertEquals("249999", run("SELECT count(*) FROM t WHERE rowid IN (?" + ",?".repeat(249_999) + ")", values));
        assertEquals("100001", run("SELECT count(*) FROM (VALUES (1, 'a')" + ", (2, 'b')".repeat(100_000) + ")"));
        assertEquals("1", run("SELECT (1, 2) IN ((1, 2)" + ", (3, 4)".repeat(20_000) + ")"));
        assertEquals("1", run("SELECT CASE 0" + " WHEN 1 THEN 2".repeat(20_000) + " ELSE 1 END"));
        assertEquals("refused", run("SELECT ?250001"));
    }

    @Test
    void joins() {
        IntFunction<String> join = tables -> "SELECT count(*) FROM t"
                + IntStream.range(1, tables)
                        .mapToObj(i -> " JOIN t t" + i + " USING (a)")
                        .collect(Collectors.joining());
        assertEquals("1", run(join.apply(64)));
        assertEquals("refused", run(join.apply(65)));
    }

    @Test
    void triggers() {
        connection.executeScript("PRAGMA recursive_triggers = on; CREATE TRIGGER down AFTER INSERT ON t WHEN new.a > 1"
                + " BEGIN INSERT INTO t VALUES (new.a - 1); END");
        assertEquals("", run("INSERT INTO t VALUES (1000)"));
        assertEquals("refused", run("INSERT INTO t VALUES (1002)"));
        assertEquals("1001", run("SELECT count(*) FROM t"));
    }

    @Test
    void json() {
        IntFunction<String> nested = depth -> "{\"a\":".repeat(depth) + "1" + "}".repeat(depth);
        String deepest = nested.apply(1000);
        assertEquals("1", run("SELECT json(json_patch(?1, ?1)) = ?1", deepest));
        assertEquals("1001", run("SELECT count(*) FROM json_tree(?)", deepest));
        assertEquals("1", run("SELECT json_extract(json_set('{}', ?1, 1), ?1)", "$" + ".a".repeat(999)));
        assertEquals("0", run("SELECT json_valid(?)", nested.apply(1001)));
    }

    @Test
    void patternsWithManyWildcards() {
        String text = "a".repeat(20_000);
        assertEquals(
                "0|0", run("SELECT ?1 LIKE ?2, ?1 GLOB ?3", text, "%a".repeat(5000) + "b", "*[a]".repeat(500) + "b"));
    }

    @Test
    void valuesOverAGigabyteAreRefused() {
        assertEquals("TOO_BIG: string or blob too big", run("SELECT zeroblob(1000000001)"));
    }

    @Test
    @EnabledIfSystemProperty(named = "tartan.gigabyte", matches = "true")
    void aValueOfAGigabyteIsStored(@TempDir Path directory) {
        Path file = directory.resolve("large");
        try (Database large = Database.open(file, Config.defaults().with("compression", "off"))) {
            large.connect().execute("CREATE TABLE t AS SELECT zeroblob(1000000000) AS a");
        }
        try (Database large = Database.open(file, Config.defaults())) {
            assertEquals(1_000_000_000, Sql.number(large.connect(), "SELECT length(a) FROM t"));
        }
    }
}
