package io.tartandb.studio.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowHistoryTest {
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    @BeforeEach
    void createTables() {
        connection.executeScript("""
                CREATE TABLE "a b"(shop, "order", n, PRIMARY KEY ("order", shop)) WITH SYSTEM VERSIONING;
                CREATE TABLE counted(id INTEGER PRIMARY KEY, n) WITH SYSTEM VERSIONING;
                CREATE TABLE bare(n) WITH SYSTEM VERSIONING;
                CREATE TABLE hiding(rowid) WITH SYSTEM VERSIONING;
                CREATE TABLE plain(n);
                INSERT INTO "a b" VALUES ('it''s', 7, 1); INSERT INTO counted VALUES (1, 0), (2, 0);
                INSERT INTO bare VALUES (5); INSERT INTO hiding VALUES (5); INSERT INTO plain VALUES (5);
                """);
    }

    @AfterEach
    void close() {
        database.close();
    }

    private RowKey keyOfFirstRow(String query) {

        try (Rows rows = connection.query(query)) {
            assertTrue(rows.next());
            Value[] row = IntStream.range(0, rows.columns().size())
                    .mapToObj(rows::get)
                    .toArray(Value[]::new);
            return RowKey.find(connection, query, rows.columns(), row, 0);
        }
    }

    private static List<String> story(RowHistory history) {
        return history.changes().stream()
                .map(change -> change.cells().get(1).asText() + " "
                        + change.cells().get(change.cells().size() - 1).asText() + change.changed())
                .toList();
    }

    @Test
    void aRowIsLookedForInTheSchemaThatItWasReadFrom() {
        connection.executeScript("""
                ATTACH ':memory:' AS aux;
                CREATE TABLE aux.counted(id INTEGER PRIMARY KEY, n) WITH SYSTEM VERSIONING;
                INSERT INTO aux.counted VALUES (1, 7); UPDATE aux.counted SET n = 8;
                CREATE TEMP TABLE bare(n); INSERT INTO temp.bare VALUES (6);
                """);
        RowKey attached = keyOfFirstRow("SELECT counted.id FROM \"aux\".counted");
        assertEquals("aux.counted where id = 1", attached.describe());
        assertEquals(2, RowHistory.read(connection, attached).changes().size());
        assertEquals(
                "counted where id = 1", keyOfFirstRow("SELECT * FROM counted").describe());
        assertEquals(
                1,
                RowHistory.read(connection, keyOfFirstRow("SELECT rowid FROM main.bare"))
                        .changes()
                        .size());
        assertThrows(RowKey.NotFoundException.class, () -> keyOfFirstRow("SELECT rowid FROM bare"));
        assertThrows(RowKey.NotFoundException.class, () -> keyOfFirstRow("SELECT a.id FROM aux.counted a, counted"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "SELECT n, \"order\" AS o, shop FROM \"a b\" | a b where shop = 'it''s' AND \"order\" = 7",
                "SELECT rowid FROM counted WHERE id = 2 | counted where id = 2",
                "SELECT plain.n, c.id FROM plain, counted c WHERE id = 2 | counted where id = 2",
                "SELECT n, _rowid_ FROM bare | bare where rowid = 1",
                "SELECT rowid, * FROM bare FOR SYSTEM_TIME ALL | bare where rowid = 1"
            })
    void aRowIsFoundByItsKey(String query, String expected) {
        RowKey key = keyOfFirstRow(query);
        assertEquals(expected, key.describe());
        assertEquals(1, RowHistory.read(connection, key).changes().size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SELECT * FROM plain | no versioned table",
                "SELECT n, id + 1 AS id FROM counted | Add id",
                "SELECT * FROM bare | Add rowid",
                "SELECT * FROM hiding | hides its rowid",
                "SELECT * FROM counted a JOIN counted b ON a.id < b.id | joins several"
            })
    void aRowThatCannotBeToldIsNotGuessed(String query, String words) {
        String message = String.valueOf(assertThrows(RowKey.NotFoundException.class, () -> keyOfFirstRow(query))
                .getMessage());
        assertTrue(message.contains(words), message);
    }

    @Test
    void aGapBetweenVersionsIsADeleteAndAnInsert() {
        connection.executeScript("""
                UPDATE counted SET n = 1; DELETE FROM counted; INSERT INTO counted VALUES (1, 2); DELETE FROM counted;
                """);
        RowKey key = keyOfFirstRow("SELECT * FROM counted FOR SYSTEM_TIME ALL WHERE id = 1");
        assertEquals(
                List.of("deleted {}", "inserted 2{}", "deleted {}", "updated 1{3}", "first recorded 0{}"),
                story(RowHistory.read(connection, key)));
    }

    @Test
    void aLongHistoryIsCutAtItsOldEnd() {
        for (int i = 0; i < 1001; i++) {
            connection.execute("UPDATE counted SET n = n + 1 WHERE id = 1");
        }
        RowHistory history = RowHistory.read(connection, keyOfFirstRow("SELECT * FROM counted WHERE id = 1"));
        assertFalse(history.whole());
        assertEquals(
                List.of("updated 2{3}"),
                story(history).subList(999, history.changes().size()));
    }
}
