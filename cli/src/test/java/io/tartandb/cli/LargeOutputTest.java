package io.tartandb.cli;

import static io.tartandb.cli.Run.printed;
import static io.tartandb.cli.Run.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Values that are printed a piece at a time. */
class LargeOutputTest {
    /** Its odd number of bytes brings each of them to the end of some piece. */
    private static final String UNIT = "a\"é'☃😀\\";

    private static final int UNITS = 80_000;

    @TempDir
    Path directory;

    @Test
    void aLongTextIsPrintedAsAShortOneIs() {
        String text = UNIT.repeat(UNITS);
        String select = "SELECT replace(printf('%." + UNITS + "c', 'x'), 'x', '" + UNIT.replace("'", "''") + "');";
        assertEquals(printed(text + "\n"), run(select));
        assertEquals(printed('"' + text.replace("\"", "\"\"") + "\"\r\n"), run(".mode csv\n" + select));
        assertEquals(printed("'" + text.replace("'", "''") + "'\n"), run(".mode quote\n" + select));
    }

    @Test
    void aDumpOfLongValuesLoadsAgain() {
        String fill = """
                CREATE TABLE t(v);
                INSERT INTO t VALUES (printf('%.65535c', 'x') || '\\0~n' || char(10) || printf('%.70000c', 'é')),
                    (printf('%.70000c', 'x') || CAST(x'ff00' AS TEXT)), (CAST(printf('%.70000c', '☃') AS BLOB));
                """;
        String check = "SELECT typeof(v), hex(v) FROM t;";
        assertEquals(run(fill + check), run(run(fill + ".dump").out() + check));
    }

    @Test
    void aValueLargerThanTheHeapIsPrintedDumpedAndBackedUp() throws IOException {
        int length = 24_000_000;
        String file = directory.resolve("large.tartan").toString();
        assertEquals(printed(""), run("CREATE TABLE t AS SELECT printf('%." + length + "c', 'x') AS v;", file));
        List<String> command = new ArrayList<>(Programs.shell("-Xmx20m"));
        command.add(file);
        String script = """
                .backup '$/backup.tartan'
                .once '$/dump'
                .dump
                .once '$/list'
                SELECT * FROM t;
                .mode csv
                .once '$/csv'
                SELECT * FROM t;
                """;
        assertEquals("", Programs.output(script.replace("$", directory.toString()), command));
        for (String name : List.of("dump", "list", "csv")) {
            assertTrue(Files.size(directory.resolve(name)) > length, name);
        }
        assertEquals(
                printed(length + "\n"),
                run(
                        "SELECT length(v) FROM t;",
                        directory.resolve("backup.tartan").toString()));
    }
}
