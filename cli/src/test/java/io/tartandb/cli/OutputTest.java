package io.tartandb.cli;

import static io.tartandb.cli.Run.assertFails;
import static io.tartandb.cli.Run.printed;
import static io.tartandb.cli.Run.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    private static final String QUERY =
            "SELECT 1 AS a, 2.5 AS \"b c\", NULL AS n, 'x\"y''z,' AS t UNION ALL SELECT -22, 1e100, '', '#é';";

    private static final String AWKWARD_DATABASE = """
            CREATE TABLE "a ""b" (id INTEGER PRIMARY KEY AUTOINCREMENT, v, twice AS (id * 2) -- note
            );
            INSERT INTO "a ""b" (v) VALUES (NULL), (0.1), (1e999), (-9223372036854775808), (x'00ff'), (''), ('it''s'),
              ('a' || char(13, 10) || '\\n.exit' || char(10, 27, 133)), ('a' || char(0) || 'b'), (CAST(x'41ff' AS TEXT)), ('gone');
            DELETE FROM "a ""b" WHERE v = 'gone';
            CREATE TABLE log (n INTEGER);
            PRAGMA strict_types = OFF;
            INSERT INTO log VALUES ('text');
            CREATE INDEX i ON log (n);
            CREATE VIEW w AS SELECT * FROM log;
            CREATE TRIGGER g AFTER INSERT ON "a ""b" BEGIN INSERT INTO log VALUES (1); END;
            """;

    private static final String CONTENTS = """
            SELECT id, typeof(v), CASE typeof(v) WHEN 'real' THEN v IN (0.1, 1e999) ELSE hex(v) END, twice FROM "a ""b";
            SELECT * FROM w; SELECT * FROM sqlite_sequence; SELECT type, name FROM sqlite_schema ORDER BY 2;
            """;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-list",
                "-csv",
                "-csv -header",
                "-json",
                "-table",
                "-box",
                "-markdown",
                "-line",
                "-quote -header",
                "-tabs",
                "-column -header",
                "-header -separator :: -newline / -nullvalue ?",
                "-csv -separator ; -nullvalue NIL",
                "-separator ; -csv",
                "-cmd .mode_csv",
                "-cmd .mode_insert",
                "-header -cmd .mode_insert_t",
                "-cmd .separator_\"\\t\"",
                "-cmd .print_a_b"
            })
    void pipedOutputIsThatOfSqlite3(String options) {
        assumeTrue(Programs.isInstalled("sqlite3"), "sqlite3 is not installed");
        assumeTrue(
                Programs.output("", List.of("sqlite3", "-version")).matches("(?s)3\\.4\\d\\..*"),
                "later versions lay tables out anew");
        List<String> words = Stream.of(options.split(" "))
                .map(word -> word.replace('_', ' '))
                .toList();
        String expected = Programs.output(
                QUERY,
                Stream.concat(Stream.of("sqlite3", "-batch"), words.stream()).toList());
        assertEquals(printed(expected), run(QUERY, words.toArray(String[]::new)));
    }

    @Test
    void jsonEscapesWhatItMust() {
        assertEquals(
                printed("[{\"a\\\"\":\"\\n\\u001b\\\\é\",\"b\":1e999},\n{\"a\\\"\":null,\"b\":2}]\n"),
                run("SELECT char(10, 27) || '\\é' AS 'a\"', 1e999 AS b UNION ALL SELECT NULL, 2", "-json"));
    }

    @Test
    void aValueCannotBreakOutOfAMarkdownCell() {
        assertTrue(run("SELECT 'a|<b>' || char(10) || 'c'", "-markdown").out().contains("| a\\|\\<b><br>c "));
    }

    @Test
    void controlCharactersReachAPipeButNotATerminal() {
        byte[] sql = "SELECT char(27, 155, 13, 7, 233, 13, 10, 9)".getBytes(UTF_8);
        assertEquals(printed("\033\u009b\r\7é\r\n\t\n"), run(sql));
        assertEquals(printed("\\x1b\\x9b\\r\\x07é\r\n\t\n"), run(sql, new Terminals(false, true, false)));
    }

    @Test
    void aSpreadsheetGetsNoFormula() throws IOException {
        Path file = directory.resolve("out.csv");
        assertEquals(
                printed("=2\n"),
                run(".excel '" + file
                        + "'\nSELECT '=1+1' AS '@a', -5 AS b, ' +x' AS c, 'x;=y' AS d, 'a-b' AS e;\nSELECT '=2';"));
        assertEquals("\uFEFF'@a,b,c,d,e\r\n'=1+1,-5,' +x,x;'=y,a-b\r\n", Files.readString(file));
    }

    @Test
    void outputGoesToAFileForOneStatementOrUntilToldOtherwise() throws IOException {
        Path once = directory.resolve("once");
        Path all = directory.resolve("all");
        assertEquals(
                printed("2\n5\n"),
                run(".once '%s'\nSELECT 1;\nSELECT 2;\n.output '%s'\nSELECT 3;\n.print 4\n.output\nSELECT 5;"
                        .formatted(once, all)));
        assertEquals("1\n", Files.readString(once));
        assertEquals("3\n4\n", Files.readString(all));
    }

    @Test
    void outputCannotOverwriteTheDatabase() {
        String database = directory.resolve("a.tartan").toString();
        assertFails(
                "belongs to an open database",
                run("CREATE TABLE t AS SELECT 1;\n.output '" + database + "'", database));
        assertEquals(printed("1\n"), run("SELECT * FROM t", database));
    }

    @Test
    void noCommandTreatsAnAttachedDatabaseOrItsLogAsAPlainFile() {
        String attached = directory.resolve("attached.tartan").toString();
        run("CREATE TABLE t AS SELECT 1", attached);
        for (String file : List.of(attached, attached + "-redo")) {
            for (String command : List.of(".output '%s'", ".once '%s'", ".read '%s'", ".import '%s' u")) {
                assertFails(
                        "belongs to an open database",
                        run("ATTACH '" + attached + "' AS other;\n" + command.replace("%s", file)));
            }
            assertFails(
                    file.equals(attached) ? "is in use" : "already exists",
                    run("ATTACH '" + attached + "' AS other;\n.save --force '" + file + "'"));
        }
        assertEquals(printed("1\n"), run("SELECT * FROM t", attached));
    }

    @Test
    void aBackupReplacesOnlyADatabase() throws IOException {
        Path copy = directory.resolve("copy");
        assertEquals(
                printed(""),
                run("CREATE TABLE t AS SELECT 1;\n.backup '%1$s'\nINSERT INTO t VALUES (2);\n.backup main '%1$s'"
                        .formatted(copy)));
        assertEquals(printed("1\n2\n"), run("SELECT * FROM t", copy.toString()));
        Files.writeString(copy, "a letter");
        assertEquals(1, run(".backup '" + copy + "'").status());
        assertEquals("a letter", Files.readString(copy));
    }

    @Test
    void timerStatsAndIndexesAreShown() {
        String out =
                run("CREATE TABLE t (a); CREATE INDEX i ON t (a);\n.indexes t\n.stats\n.timer on\n.stats on\nVALUES (7), (8);")
                        .out();
        assertTrue(
                out.matches(
                        "(?s)i\nDatabase size.*Rows in t: +0\n7\n8\nRun Time: real \\d+\\.\\d{3}\nRows returned: +2\n.*"),
                out);
    }

    @Test
    void aDumpLoadsBack() {
        Run dump = run(AWKWARD_DATABASE + ".dump");
        assertEquals("", dump.err());
        assertEquals(run(AWKWARD_DATABASE + CONTENTS), run(dump.out() + CONTENTS));
        assertEquals(
                printed("INSERT INTO t VALUES(1);\n"),
                run("CREATE TABLE t AS SELECT 1; CREATE TABLE u AS SELECT 2;\n.dump --data-only t"));
    }

    @Test
    void aDumpKeepsHistory() {
        String database = """
                CREATE TABLE keyed(k TEXT PRIMARY KEY, n, twice AS (2 * n) STORED) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
                CREATE TABLE bare(n) WITH SYSTEM VERSIONING;
                CREATE TABLE counted(id INTEGER PRIMARY KEY AUTOINCREMENT) WITH SYSTEM VERSIONING;
                CREATE INDEX late ON bare(n) WITH (maintenance = async);
                INSERT INTO keyed VALUES ('a', 1), ('b', 2); INSERT INTO bare VALUES (1), (2), (3);
                INSERT INTO counted VALUES (1), (2); DELETE FROM counted WHERE id = 2;
                UPDATE bare SET n = n + 1; DELETE HISTORY FROM bare; DELETE FROM bare WHERE n = 2;
                UPDATE keyed SET n = 3; DELETE FROM keyed WHERE k = 'a'; INSERT INTO keyed VALUES ('a', 4);
                BEGIN; SET TRANSACTION AUTHOR 'ann'; DELETE FROM keyed WHERE k = 'b'; COMMIT;
                ALTER TABLE keyed ADD HISTORY GUARD;
                """;
        String dump = run(database + ".dump").out();
        assertEquals(
                10,
                dump.lines().filter(line -> line.startsWith("INSERT HISTORY")).count());
        assertEquals(printed(dump), run(dump + ".dump"));
        assertEquals(printed("2|3\n3|4\nok\n"), run(dump + "SELECT rowid, n FROM bare; PRAGMA integrity_check;"));
        assertEquals(
                printed("ann\nkeyed\n"),
                run(dump + "SELECT max(row_end_author) FROM keyed FOR SYSTEM_TIME ALL; PRAGMA guarded_tables;"));
    }

    @Test
    void aDumpLoadsIntoSqlite3() {
        assumeTrue(Programs.isInstalled("sqlite3"), "sqlite3 is not installed");
        assertEquals(
                run(AWKWARD_DATABASE + CONTENTS).out(),
                Programs.output(run(AWKWARD_DATABASE + ".dump").out() + CONTENTS, List.of("sqlite3")));
    }
}
