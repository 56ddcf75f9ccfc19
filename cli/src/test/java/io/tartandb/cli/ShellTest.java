package io.tartandb.cli;

import static io.tartandb.cli.Run.assertFails;
import static io.tartandb.cli.Run.printed;
import static io.tartandb.cli.Run.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Database;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {

    @TempDir
    Path directory;

    private String file(String name) {
        return directory.resolve(name).toString();
    }

    @Test
    void topAndActivityShowStatementsAndWhatIsHeld() {
        String out = run("""
                CREATE TABLE t(a);
                .top reset
                BEGIN;
                INSERT INTO t VALUES (1);
                INSERT INTO t VALUES (2), (3);
                .top
                .activity
                COMMIT;
                """).out();
        assertTrue(out.matches("(?ms).*^2\\|0(\\|[\\d.]+){3}\\|0\\|3\\|INSERT INTO t VALUES \\(\\?\\)$.*"), out);
        assertTrue(out.matches("(?s).*\\|this shell\\|\\d.*\\|INSERT INTO t VALUES \\(\\?\\)\\|\n"), out);
        assertFalse(out.contains("CREATE"), out);
        assertEquals(
                1,
                run("SELECT 1 WHERE 0;\nSELECT 2 LIMIT 0;\n.top 1")
                        .out()
                        .lines()
                        .count());
        Run.assertFails(".top [N|reset]", run(".top all"));
    }

    @Test
    void aUriNamesAFileAndItsOptions() {
        assertEquals(printed(""), run("", file("a b"), "CREATE TABLE t AS SELECT 7"));
        assertEquals(
                printed("7|1\n"),
                run("", directory.resolve("a b").toUri() + "?mode=ro", "SELECT * FROM t, pragma_read_only"));
    }

    @Test
    void rowsArePrintedAsSqlite3Does() {
        String query = "SELECT 1.0 AS a, NULL AS b, '' AS c, 'é,\"' AS d";
        assertEquals(printed("1.0|||é,\"\n"), run(query));
        assertEquals(printed("a,b,c,d\n1.0,,\"\",\"é,\"\"\"\n"), run("", "-csv", "-header", ":memory:", query));
        assertEquals(printed(""), run(".headers on\nSELECT 1 WHERE 0;"));
    }

    @Test
    void describeAndShowTablesPrintRows() {
        assertEquals(printed("t\na|INT|YES|||\n"), run("CREATE TABLE t(a INT);\nSHOW TABLES;\nDESCRIBE t;"));
    }

    @Test
    void aTableIsAlignedAndShowsControlCharacters() {
        assertEquals(printed("""
                +----+------+
                | n  |  s   |
                +----+------+
                | 1  | 日本 |
                | 22 | \\x1b |
                +----+------+
                """), run(".mode table\nSELECT 1 AS n, '日本' AS s UNION ALL SELECT 22, char(27);"));
    }

    @Test
    void aScriptNamesEachBadLineAndCarriesOn() {
        String script = "SELECT 1;\n.banana\n-- note\nSELECT * FROM missing;\nSELECT 2";
        assertEquals(new Run(1, "1\n2\n", """
                Error: line 2: unknown command .banana; enter .help for a list
                Error: line 4: no such table: missing
                  SELECT * FROM missing;
                                ^^^^^^^
                """), run(script));
        assertEquals("1\n", run(script, "-bail").out());
        assertEquals("", run("", ":memory:", "SELECT missing", "SELECT 2").out());
        assertFails("line 3", run("SELECT 1;\nSELECT\nFROM;"));
    }

    @Test
    void oldMacLineEndsEndLines() {
        assertEquals(printed("a\n1\n"), run(".headers on\r-- note\rSELECT 1 AS a;\r"));
        assertEquals(printed("610D62\n"), run("SELECT hex('a\rb');"));
    }

    @Test
    void aDotInsideAStatementIsNoCommand() {
        assertEquals(printed("a\n.exit\n\n"), run("/*\n.exit\n*/ SELECT 'a\n.exit\n';\n.quit\nSELECT 2;"));
        assertEquals(3, run(".exit 3").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void encodingAndLineEndsDoNotChangeAScript(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] script = (mark + ".headers on\r\nSELECT 'é😀\r\nx' AS a;\r\n").getBytes(Charset.forName(encoding));
            Files.write(directory.resolve("a b.sql"), script);
            assertEquals(printed("a\né😀\nx\n"), run(script));
            assertEquals(printed("a\né😀\nx\n"), run(".read '" + file("a b.sql") + "'"));
        }
    }

    @Test
    void bytesThatDoNotDecodeStopTheScript() {
        byte[] script = "SELECT 1;\nSELECT 'é';\nSELECT 3;".getBytes(StandardCharsets.ISO_8859_1);
        assertFails("line 2: the text is not valid UTF-8", run(script));
        assertEquals("1\n", run(script).out());
        assertEquals(printed("1\né\n3\n"), run(script, "--encoding", "windows-1252"));
    }

    @Test
    void aScriptCannotReadItselfForever() throws IOException {
        Files.writeString(directory.resolve("loop.sql"), ".read '" + file("loop.sql") + "'");
        assertFails("nested", run(".read '" + file("loop.sql") + "'"));
        assertFails("no such file", run(".read '" + file("none.sql") + "'"));
    }

    @Test
    void aNameWithSpacesIsToldToBeQuoted() {
        assertFails("needs quotes", run(".read my script.sql"));
        assertFails("needs quotes", run(".import my data.csv t"));
    }

    @Test
    void tablesAndSchemaAreListed() {
        String setUp = "CREATE TABLE b (x UNIQUE); CREATE TABLE apple (y); CREATE INDEX i ON b (x);\n";
        assertEquals(printed("apple  b\n"), run(setUp + ".tables"));
        assertEquals(printed("CREATE TABLE b (x UNIQUE);\nCREATE INDEX i ON b (x);\n"), run(setUp + ".schema b"));
    }

    @Test
    void theChangeFeedIsInTheSchemaButIsNoTableOfTheUsers() {
        String setUp = "CREATE TABLE t (x) WITH CHANGE FEED;\n";
        assertEquals(printed("t\n"), run(setUp + ".tables"));
        assertTrue(run(setUp + ".schema").out().contains("CREATE TABLE sqlite_changes("));
    }

    @Test
    void saveReplacesAFileOnlyWhenTold() {
        String saved = file("saved.tartan");
        assertEquals(printed(""), run("CREATE TABLE t AS SELECT 1;\n.save '" + saved + "'"));
        assertFails("already exists", run("CREATE TABLE t AS SELECT 2;\n.save '" + saved + "'"));
        assertFails("is the open database", run(".save --force '" + saved + "'", saved));
        assertEquals(printed("1\n"), run("SELECT * FROM t", saved));
        assertEquals(
                printed("3\n"),
                run("CREATE TABLE t AS SELECT 3;\n.save --force '" + saved + "'\n.open '" + saved
                        + "'\nSELECT * FROM t"));
    }

    @Test
    void readOnlyNeitherWritesNorCreates() {
        String database = file("a.tartan");
        assertEquals(1, run("", "--readonly", database).status());
        assertFalse(Files.exists(Path.of(database)));
        run("CREATE TABLE t AS SELECT 1", database);
        Run refused = run("DELETE FROM t; SELECT * FROM t", "--readonly", database);
        assertEquals(1, refused.status());
        assertEquals("1\n", refused.out());
    }

    @Test
    void optionsAreChecked() {
        assertTrue(run("", "--version").out().startsWith("Tartan " + Database.version()));
        assertEquals(2, run("", "--nope").status());
    }
}
