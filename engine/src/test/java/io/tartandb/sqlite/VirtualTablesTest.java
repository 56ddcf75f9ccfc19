package io.tartandb.sqlite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Virtual tables on their way from SQLite and back. */
class VirtualTablesTest {
    private static final String SCRIPT = """
            CREATE TABLE docs(id INTEGER PRIMARY KEY, body);
            INSERT INTO docs VALUES (1, 'red fox'), (2, 'red red hen');
            CREATE VIRTUAL TABLE stored USING fts5(body, note UNINDEXED, locale=1, tokenize=porter);
            INSERT INTO stored VALUES (fts5_locale('en', 'foxes run'), 'x'), ('a fox and a fox', 'y'), ('hen', 'z');
            INSERT INTO stored(stored, rank) VALUES ('rank', 'bm25(5)');
            CREATE VIRTUAL TABLE linked USING fts5(body, content=docs, content_rowid=id, columnsize=0);
            INSERT INTO linked(linked) VALUES ('rebuild');
            CREATE TRIGGER link AFTER INSERT ON docs BEGIN INSERT INTO linked(rowid, body) VALUES (new.id, new.body); END;
            CREATE VIRTUAL TABLE terms USING fts5vocab(linked, row);
            CREATE VIRTUAL TABLE "old one" USING fts4(body, languageid=lang);
            INSERT INTO "old one"(body, lang) VALUES ('red fox', 0), ('red hen', 3);
            CREATE VIRTUAL TABLE oldest USING fts3(body);
            INSERT INTO oldest VALUES ('one two three');
            CREATE VIRTUAL TABLE bare USING fts5(body, content='');
            INSERT INTO bare VALUES ('gone');
            CREATE VIEW found AS SELECT rowid FROM bare('gone');
            CREATE VIEW counted AS SELECT count(*) FROM found;
            CREATE TRIGGER feed AFTER DELETE ON docs BEGIN INSERT INTO bare VALUES (old.body); END;
            """;
    private static final List<String> QUERIES = List.of(
            "SELECT format('%d %s %s %.9f', rowid, body, fts5_get_locale(stored, 0), rank * 1e6) FROM stored('fox') ORDER BY rank",
            "SELECT highlight(linked, 0, '[', ']') FROM linked('red')",
            "SELECT format('%d', rowid) FROM found, counted",
            "SELECT term || cnt FROM terms",
            "SELECT body FROM \"old one\" WHERE body MATCH 'red' AND lang = 3",
            "SELECT offsets(oldest) FROM oldest WHERE oldest MATCH 't*'",
            "PRAGMA integrity_check");

    @TempDir
    Path directory;

    @Test
    void anImportIndexesTheContentAgain() throws SQLException {
        Path source = Sqlite.create(directory.resolve("source.db"), SCRIPT + "VACUUM");
        Path target = directory.resolve("target");
        List<String> leftOut = Database.importSqlite(source, target, rows -> {}).leftOut();
        assertEquals(List.of(), leftOut);
        try (Database database = Database.open(target, Config.defaults());
                Sqlite sqlite = new Sqlite(source)) {
            database.connect().execute("INSERT INTO docs VALUES (3, 'red kite')");
            sqlite.run("INSERT INTO docs VALUES (3, 'red kite')");
            assertSameAnswers(sqlite, database.connect());
        }
    }

    @Test
    void aContentlessTableComesWhileItIsEmpty() throws SQLException {
        Path source = Sqlite.create(
                directory.resolve("source.db"),
                "CREATE VIRTUAL TABLE a USING fts5(x, content='', contentless_delete=1); CREATE VIRTUAL TABLE b USING fts4(x, content='')");
        assertEquals(
                List.of(),
                Database.importSqlite(source, directory.resolve("target"), rows -> {})
                        .leftOut());
    }

    @Test
    void aContentlessTableWithADamagedIndexIsNamedWithWhatUsesIt() throws SQLException {
        Path source = Sqlite.create(
                directory.resolve("source.db"), SCRIPT + "UPDATE bare_data SET block = x'0000ffff' WHERE id > 10");
        assertEquals(
                List.of(
                        "table bare: its index is damaged, and it keeps no content to index again",
                        "view found: it depends on bare",
                        "view counted: it depends on bare",
                        "trigger feed: it depends on bare"),
                Database.importSqlite(source, directory.resolve("target"), rows -> {})
                        .leftOut());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            fts4(a, b, content='') | UPDATE t_stat SET value = x'01ff' | other
            fts4(a, b, content='') | UPDATE t_stat SET value = NULL; DELETE FROM t_segdir | other
            fts4(a, b, content='') | ALTER TABLE t_stat ADD more | other
            fts4(a, b, content='') | UPDATE t_docsize SET size = x'ff' | other
            fts4(a, b, content='') | DROP TABLE t_segdir | other
            fts5(a, b, content='') | UPDATE t_data SET block = x'0000ffff' WHERE id > 10 | other
            fts5(a, b UNINDEXED, content='', contentless_unindexed=1) | UPDATE t_data SET block = x'ff' | other t_content
            """)
    void aTableThatIsLeftOutLeavesOnlyItsRows(String module, String damage, String tables) throws SQLException {
        Path source = Sqlite.create(
                directory.resolve("source.db"),
                "CREATE TABLE other(x); CREATE VIRTUAL TABLE t USING " + module
                        + "; INSERT INTO t(rowid, a, b) VALUES (1, 'red', 'fox');" + damage);
        Path target = directory.resolve("target");
        List<String> leftOut = Database.importSqlite(source, target, rows -> {}).leftOut();
        assertEquals(
                List.of("table t"),
                leftOut.stream()
                        .map(note -> note.substring(0, note.indexOf(':')))
                        .toList());
        try (Database database = Database.open(target, Config.defaults());
                Rows rows = database.connect().query("SELECT group_concat(name, ' ') FROM sqlite_schema")) {
            rows.next();
            assertEquals(tables, rows.get(0).asText());
        }
    }

    @Test
    void anExportIsSearchedAfterTheStatementsThatItNames() throws SQLException {
        Path target = directory.resolve("target.db");
        try (Database database = Database.inMemory(Config.defaults())) {
            database.connect().executeScript(SCRIPT);
            List<String> leftOut = database.exportSqlite(target, rows -> {}).leftOut();
            assertEquals(4, leftOut.size());
            try (Sqlite sqlite = new Sqlite(target)) {
                for (String note : leftOut) {
                    sqlite.run(note.substring(note.indexOf("INSERT")));
                }
                assertSameAnswers(sqlite, database.connect());
            }
        }
    }

    private static void assertSameAnswers(Sqlite sqlite, Connection connection) throws SQLException {
        for (String query : QUERIES) {
            List<String> found = new ArrayList<>();
            try (Rows rows = connection.query(query)) {
                while (rows.next()) {
                    found.add("'" + rows.get(0).asText());
                }
            }
            assertEquals(sqlite.rows(query), found, query);
        }
    }
}
