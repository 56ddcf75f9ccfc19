package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens a stored database of format 1, which every later release must read whole. It is held to what its script leaves
 * when run afresh. {@code -Dtartan.storeExample=DIRECTORY} writes such files in the current format.
 */
class FormatOneTest {
    private static final Path EXAMPLE = Path.of("src/test/resources/format1");
    private static final List<String> FILES = List.of("database", "database-wal");
    private static final long START_MICROS = 1_767_225_600_000_000L;

    private static final List<String> QUERIES = List.of(
            "SELECT type, name, tbl_name, sql FROM sqlite_schema",
            "SELECT * FROM pragma_user_version, pragma_application_id, pragma_tracked_tables ORDER BY name",
            "SELECT id, v FROM kinds INDEXED BY kinds_up ORDER BY v, id",
            "SELECT id FROM kinds INDEXED BY kinds_down ORDER BY v DESC, t, r DESC, id",
            "SELECT b.id FROM kinds a CROSS JOIN kinds b INDEXED BY kinds_hashed ON b.v = a.v AND b.t IS a.t ORDER BY 1",
            "SELECT id FROM many INDEXED BY many_hashed WHERE name IN (SELECT name FROM many) ORDER BY id",
            "SELECT rowid, v FROM late INDEXED BY late_tree WHERE v > 0",
            "SELECT rowid FROM late INDEXED BY late_hashed WHERE v IN (1, 3)",
            "SELECT *, row_start, row_end FROM past FOR SYSTEM_TIME ALL",
            "SELECT rowid, *, row_start, row_end FROM past_by_rowid FOR SYSTEM_TIME ALL",
            "SELECT * FROM tagged");

    private final SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("format")));

    @ParameterizedTest
    @ValueSource(strings = {"off", "always"})
    void opensWholeAndCanBeWritten(String columnar, @TempDir Path directory) throws IOException {
        for (String file : FILES) {
            Files.copy(EXAMPLE.resolve(file), directory.resolve(file));
        }
        Config config = Config.defaults().with("columnar", columnar);
        try (Database fresh = runScript()) {
            List<String> expected = contentsOf(fresh.connect());
            try (Database stored = Database.open(directory.resolve(FILES.get(0)), config.readOnly(true))) {
                assertEquals(expected, contentsOf(stored.connect()));
                assertKnownValues(stored.connect());
            }
            try (Database stored = Database.open(directory.resolve(FILES.get(0)), config)) {
                assertTrue(stored.wasRecovered());
                Connection connection = stored.connect();
                connection.executeScript("PRAGMA apply_backlogs; VACUUM");
                assertEquals(expected, contentsOf(connection));
                connection.executeScript("INSERT INTO many(name) VALUES ('new'); UPDATE past SET v = 3 WHERE k = 'a'");
                assertEquals("701|7", Sql.text(connection, "SELECT max(id), max(seq) FROM many, sqlite_changes"));
                Sql.assertFails(ErrorCode.CONSTRAINT_TRIGGER, () -> connection.execute("DELETE FROM keyed"));
                Sql.assertIntact(connection);
            }
        }
    }

    @Test
    void itsHistoryAndFeedTakeAuthorsIndexesAndErasure(@TempDir Path directory) throws IOException {
        for (String file : FILES) {
            Files.copy(EXAMPLE.resolve(file), directory.resolve(file));
        }
        try (Database stored = Database.open(directory.resolve(FILES.get(0)), Config.defaults())) {
            Connection connection = stored.connect();
            connection.executeScript("""
        BEGIN; SET TRANSACTION AUTHOR 'ann'; UPDATE past SET v = hex(zeroblob(3000)) WHERE k = 'a'; COMMIT;
        CREATE INDEX past_v ON past(v);
        ALTER TABLE past ALTER v TYPE TEXT;
        DELETE HISTORY FROM past WHERE v = '1'""");
            assertEquals(
                    "1|1\n6000|0",
                    Sql.text(
                            connection,
                            "SELECT length(v), row_author IS NULL FROM past FOR SYSTEM_TIME ALL WHERE k = 'a'"));
            assertEquals("a", Sql.text(connection, "SELECT k FROM past FOR SYSTEM_TIME ALL WHERE v = '2' AND k < 'b'"));
            assertEquals(
                    6000,
                    Sql.number(
                            connection,
                            "SELECT length(new_row ->> 'v') FROM sqlite_changes WHERE commit_author = 'ann'"));
            Sql.assertIntact(connection);
        }
    }

    private static void assertKnownValues(Connection connection) {
        assertEquals("690|16647|59598.75", Sql.text(connection, "SELECT count(*), sum(small), sum(money) FROM many"));
        assertEquals("logged|3|5|6|logged3|given", Sql.text(connection, "SELECT * FROM keyed WHERE b = 3"));
        assertEquals("1\n2", Sql.text(connection, "SELECT v FROM past FOR SYSTEM_TIME ALL WHERE k = 'a'"));
        assertEquals(4, Sql.number(connection, "SELECT sum(changes) FROM pragma_index_backlogs"));
        assertTrue(Sql.number(connection, "PRAGMA freelist_count") > 0);
        Sql.assertFails(
                ErrorCode.HISTORY_DELETED,
                () -> connection.execute("SELECT * FROM past FOR SYSTEM_TIME AS OF '2026-01-01'"));
    }

    /** The clock moves on a second before each statement. */
    private Database runScript() throws IOException {
        Database database = machine.open(FILES.get(0), Config.defaults().with("synchronous", "NORMAL"));
        Connection connection = database.connect();
        long micros = START_MICROS;
        for (Script.Part statement : Script.split(Files.readString(EXAMPLE.resolve("made-by.sql")))) {
            micros += 1_000_000;
            machine.setClock(micros);
            connection.execute(statement.sql());
        }
        String target = System.getProperty("tartan.storeExample");
        for (String file : target == null ? Set.<String>of() : machine.storage().names()) {
            Files.write(Path.of(target, file), machine.storage().contentOf(file));
        }
        return database;
    }

    private static List<String> contentsOf(Connection connection) {
        Sql.assertIntact(connection);
        List<String> queries = new ArrayList<>(QUERIES);
        queries.addAll(Sql.rows(connection, "SELECT 'SELECT * FROM ' || name FROM sqlite_schema WHERE type = 'table'"));
        List<String> contents = new ArrayList<>();
        for (String query : queries) {
            try (Rows rows = connection.query(query)) {
                while (rows.next()) {
                    contents.add(IntStream.range(0, rows.columns().size())
                            .mapToObj(rows::get)
                            .toList()
                            .toString());
                }
            }
        }
        return contents;
    }
}
