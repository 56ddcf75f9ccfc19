package io.tartandb.sqlite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index that SQLite wrote is imported and exported again, and all three must give the same answers, before and after more edits. */
class ContentlessTablesTest {
    @TempDir
    Path directory;

    private final Random random = Seed.random("contentless tables");
    private final Map<Long, String> documents = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fts5(a, b, content='', prefix='2,3')",
                "fts5(a, b, content='', detail=column)",
                "fts5(a, b, content='', detail=none, columnsize=0)",
                "fts5(a, b, content='', contentless_delete=1)",
                "fts5(a, b UNINDEXED, content='', contentless_delete=1, contentless_unindexed=1)",
                "fts4(a, b, content='', prefix='2', languageid=lang)",
                "fts4(a, b, content='', order=desc, matchinfo=fts3)"
            })
    void theIndexIsTranslatedBothWays(String module) throws SQLException {
        String small = module.startsWith("fts5") ? "INSERT INTO t(t, rank) VALUES ('pgsz', 64);" : "";
        Path source = Sqlite.create(
                directory.resolve("source.db"),
                "CREATE VIRTUAL TABLE t USING " + module + ";" + small + edits(module, 30));
        Path imported = directory.resolve("imported");
        Path exported = directory.resolve("exported.db");
        assertEquals(
                List.of(), Database.importSqlite(source, imported, rows -> {}).leftOut());
        try (Database database = Database.open(imported, Config.defaults())) {
            assertEquals(List.of(), database.exportSqlite(exported, rows -> {}).leftOut());
            try (Sqlite original = new Sqlite(source);
                    Sqlite copy = new Sqlite(exported)) {
                Connection connection = database.connect();
                assertSameAnswers(module, original, connection, copy);
                String more = edits(module, 3) + "INSERT INTO t(t) VALUES ('optimize')";
                original.run(more);
                copy.run(more);
                connection.executeScript(more);
                assertSameAnswers(module, original, connection, copy);
            }
        }
    }

    private String edits(String module, int commits) {
        boolean hasLanguages = module.contains("languageid");
        StringBuilder script = new StringBuilder("PRAGMA synchronous = off;");
        for (int commit = 0; commit < commits; commit++) {
            script.append("BEGIN;");
            for (long rowid :
                    random.longs(40, -200, 2000).sorted().map(n -> n * n * n).toArray()) {
                String old = documents.get(rowid);
                if (old != null && module.startsWith("fts4")) {
                    continue;
                }
                if (old != null) {
                    script.append(
                            module.contains("contentless_delete")
                                    ? "DELETE FROM t WHERE rowid = " + rowid + ";"
                                    : "INSERT INTO t(t, rowid, a, b) VALUES ('delete', " + old + ");");
                    documents.remove(rowid);
                }
                if (old == null || random.nextBoolean()) {
                    String row = rowid + ", '" + text(4) + "', '" + text(random.nextInt(100) == 0 ? 3000 : 30) + "'";
                    documents.put(rowid, row);
                    script.append(
                            hasLanguages
                                    ? "INSERT INTO t(lang, docid, a, b) VALUES (" + 5 * random.nextInt(2) + ", " + row
                                            + ");"
                                    : "INSERT INTO t(rowid, a, b) VALUES (" + row + ");");
                }
            }
            script.append("COMMIT;");
        }
        return script.toString();
    }

    private String text(int words) {
        return IntStream.range(0, words).mapToObj(i -> word()).collect(Collectors.joining(" "));
    }

    private String word() {
        return "w" + (int) Math.pow(3000, random.nextDouble());
    }

    private void assertSameAnswers(String module, Sqlite original, Connection connection, Sqlite copy)
            throws SQLException {
        String shown = module.startsWith("fts5")
                ? "format('%d %s %.6f', rowid, b, " + (module.contains("detail") ? "0" : "rank") + ")"
                : "docid || hex(matchinfo(t, '" + (module.contains("matchinfo") ? "pcxn" : "pcxnal") + "'))";
        List<String> queries =
                new ArrayList<>(List.of("SELECT name FROM sqlite_schema WHERE type = 'table' ORDER BY 1"));
        if (module.startsWith("fts5")) {
            queries.add("PRAGMA integrity_check");
        }
        for (int i = 0; i < 30; i++) {
            String match =
                    i % 10 == 0 ? word() + "*" : i % 10 == 1 && !module.contains("detail") ? "\"w1 w2\"" : word();
            String language = module.contains("languageid") ? " AND lang = " + 5 * (i % 2) : "";
            queries.add("SELECT " + shown + " FROM t WHERE t MATCH '" + match + "'" + language);
        }
        for (String query : queries) {
            List<String> found = new ArrayList<>();
            try (Rows rows = connection.query(query)) {
                while (rows.next()) {
                    found.add("'" + rows.get(0).asText());
                }
            }
            assertEquals(original.rows(query), found, query);
            assertEquals(found, copy.rows(query), query);
        }
    }
}
