package io.tartandb.studio.browse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.studio.work.TableName;
import io.tartandb.studio.work.TableShape;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PendingChangesTest {
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    @AfterEach
    void close() {
        database.close();
    }

    private TableShape table(String script) {
        connection.executeScript(script);
        return TableShape.read(connection, new TableName("main", "t"));
    }

    private List<Value[]> rows(String sql) {
        List<Value[]> all = new ArrayList<>();
        try (Rows rows = connection.query(sql)) {
            while (rows.next()) {
                all.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::get)
                        .toArray(Value[]::new));
            }
        }
        return all;
    }

    private String valuesOfV() {
        return rows("SELECT v FROM main.t ORDER BY v").stream()
                .map(row -> row[0].asText())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE TABLE t(a, v); INSERT INTO t VALUES (1, 'x'), (1, 'x')",
                "CREATE TABLE t(rowid, _ROWID_, v); INSERT INTO t VALUES (1, 1, 'x'), (1, 1, 'x')",
                "CREATE TABLE t(\"a\"\"; b\", \"order\", v, PRIMARY KEY (\"order\", \"a\"\"; b\")) WITHOUT ROWID; INSERT INTO t VALUES (x'00', 0.1, 'x'), (x'01', 0.1, 'x')",
                "CREATE TABLE t(a COLLATE NOCASE, v, PRIMARY KEY (a COLLATE BINARY)); INSERT INTO t VALUES ('a', 'x'), ('A', 'x')",
                "CREATE TABLE t(a PRIMARY KEY, v) WITHOUT ROWID; INSERT INTO t VALUES (1, 'x'), ('1', 'x')",
                "CREATE TABLE t(a TEXT PRIMARY KEY, g AS (a || v), v); INSERT INTO t VALUES (NULL, 'x'), ('', 'x')",
                "CREATE TABLE t(v); INSERT INTO t VALUES ('x'), ('x'); CREATE TEMP TABLE t(v)"
            })
    void exactlyTheRowThatWasShownIsChanged(String script) {
        TableShape table = table(script);
        PendingChanges changes = new PendingChanges(table);
        changes.set(rows(table.select()).get(0), table.positionOf("v"), Value.of("y"));
        changes.commit(connection, () -> {});
        assertEquals("x y", valuesOfV());
        changes.clear();
        changes.delete(rows(table.select() + " WHERE v = 'x'").get(0));
        changes.commit(connection, () -> {});
        assertEquals("y", valuesOfV());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE t SET other = 1 WHERE id = 2",
                "DELETE FROM t WHERE id = 2",
                "ALTER TABLE t RENAME other TO another",
                "INSERT INTO t VALUES (3, 'taken', 0)",
                "BEGIN; INSERT INTO t VALUES (3, 'taken', 0)",
                "CREATE TRIGGER skip BEFORE UPDATE ON t BEGIN SELECT raise(IGNORE); END"
            })
    void nothingIsWrittenIfOneChangeCannotBe(String meanwhile) {
        TableShape table = table(
                "CREATE TABLE t(id INTEGER PRIMARY KEY, v UNIQUE ON CONFLICT REPLACE, other); INSERT INTO t VALUES (1, 'a', 0), (2, 'b', 0)");
        PendingChanges changes = new PendingChanges(table);
        changes.delete(rows(table.select()).get(0));
        changes.set(rows(table.select()).get(1), 1, Value.of("taken"));
        connection.executeScript(meanwhile);
        String before = valuesOfV();
        assertThrows(TartanException.class, () -> changes.commit(connection, () -> {}));
        assertEquals(before, valuesOfV());
    }

    @Test
    void rowsThatCannotBeToldApartAreNotChanged() {
        TableShape table = table("CREATE TABLE t(a PRIMARY KEY, v); INSERT INTO t VALUES (NULL, 'x'), (NULL, 'x')");
        PendingChanges changes = new PendingChanges(table);
        changes.delete(rows(table.select()).get(0));
        assertThrows(TartanException.class, () -> changes.commit(connection, () -> {}));
        assertEquals("x x", valuesOfV());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "%|1",
                "_|0",
                "\\|1",
                "IT'S|1",
                "= it's|1",
                "= 'it''s'|1",
                "= 7|1",
                "= '7'|0",
                "= 007|1",
                "NULL|1",
                "NOT NULL|5",
                "< 8|1",
                "= 'a' OR '1'|0",
                "'); DROP TABLE t; --|0"
            })
    void aFilterIsOnlyEverAValue(String filter, int expected) {
        TableShape table =
                table("CREATE TABLE t(v); INSERT INTO t VALUES ('5%'), ('a\\b'), ('it''s'), (7), ('007'), (NULL)");
        assertEquals(
                expected,
                rows(TableQuery.all(table).filtered(1, filter).sortedBy(1).sql())
                        .size());
    }
}
