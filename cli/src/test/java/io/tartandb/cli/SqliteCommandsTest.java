package io.tartandb.cli;

import static io.tartandb.cli.Run.assertFails;
import static io.tartandb.cli.Run.printed;
import static io.tartandb.cli.Run.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteCommandsTest {
    @TempDir
    Path directory;

    @Test
    void aDatabaseGoesOutAndComesBack() {
        String first = directory.resolve("first.tartan").toString();
        String sqlite = directory.resolve("app.csv").toString();
        String second = directory.resolve("second.tartan").toString();
        run("", first, "CREATE TABLE t(a UNIQUE); INSERT INTO t VALUES (1), ('two')");

        assertEquals(printed("Copied 2 rows to " + sqlite + "\n"), run("", "export", first, sqlite));
        assertFails("already exists", run("", "export", first, sqlite));
        assertFails("is a SQLite file", run("", first, ".backup '" + sqlite + "'"));
        assertFails("no such file", run("", "export", second, sqlite));
        assertEquals(printed("1\ntwo\n"), run("", sqlite, "SELECT * FROM t"));
        assertFails("tartan import", run("", sqlite, "DELETE FROM t"));

        assertFails("takes no options", run("", "import", sqlite, second, "--table", "t"));
        assertFails("already exists", run("", "import", sqlite, first));
        assertEquals(printed("Copied 2 rows to " + second + "\n"), run("", "import", sqlite, second));
        assertEquals(run("", first, ".dump"), run("", second, ".dump"));
    }

    @Test
    void aDumpCarriesVirtualTables() {
        String fill = """
CREATE VIRTUAL TABLE f USING fts5(a, content=''); INSERT INTO f(rowid, a) VALUES (7, 'word');
CREATE VIRTUAL TABLE f_box USING rtree(id, x0, x1); INSERT INTO f_box VALUES (3, 1, 2);
""";
        String check = "SELECT rowid FROM f('word'); SELECT id FROM f_box WHERE x0 < 2; PRAGMA integrity_check;";
        assertEquals(printed("7\n3\nok\n"), run(run(fill + ".dump").out() + check));
    }
}
