package io.tartandb.sqlite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Database;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that are streamed, with values of every kind before, between and after their large ones. */
class LargeRecordTest {
    private static final String ROWS = """
            CREATE TABLE plain(a, b, c, d, e, f, g);
            WITH lengths(n) AS (VALUES (2001), (30000), (65520), (65536), (65537), (200000))
            INSERT INTO plain SELECT n, randomblob(n), -0.5, replace(hex(randomblob(n)), 'A', 'é😀'), NULL, 'short', -n
                FROM lengths;
            INSERT INTO plain VALUES (0, randomblob(70000), randomblob(70000), '', x'', 1, randomblob(3000));
            CREATE TABLE keyed(a, b, c, d, e, f, g, PRIMARY KEY (a DESC)) WITHOUT ROWID;
            INSERT INTO keyed SELECT * FROM plain;
            CREATE INDEX plain_large ON plain(b);
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16be"})
    void surviveImportAndExport(String encoding, @TempDir Path directory) throws SQLException {
        Path original = Sqlite.create(directory.resolve("original.db"), "PRAGMA encoding = '" + encoding + "';" + ROWS);
        Path imported = directory.resolve("imported.tartan");
        Path exported = directory.resolve("exported.db");
        Database.importSqlite(original, imported, rows -> {});
        // So little memory makes the sorter spill.
        try (Database database = Database.open(imported, Config.defaults().with("work_memory", "1"))) {
            database.exportSqlite(exported, rows -> {});
        }
        try (Sqlite expected = new Sqlite(original);
                Sqlite found = new Sqlite(exported)) {
            assertEquals(List.of("'ok"), found.rows("PRAGMA integrity_check"));
            assertEquals(expected.contents(), found.contents());
        }
    }
}
