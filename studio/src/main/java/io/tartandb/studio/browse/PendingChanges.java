package io.tartandb.studio.browse;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.work.Statements;
import io.tartandb.studio.work.TableShape;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Edits to a table that have yet to be written. They are held by each row's key, so they outlast a new filter or order.
 *
 * <p>A commit is all or nothing. Before it changes a row, it reads the row by its key, and goes on only if that gives one
 * row, with the very values that were shown. So an edit never reaches a row that took over the key, and never overwrites
 * a change that the user has not seen.
 */
public final class PendingChanges {
    private record Edit(List<Value> shown, Map<Integer, Value> cells) {}

    private final TableShape table;
    private final Map<List<Value>, Edit> edits = new LinkedHashMap<>();
    private final Map<List<Value>, Value[]> deletions = new LinkedHashMap<>();
    private final List<Map<Integer, Value>> additions = new ArrayList<>();

    PendingChanges(TableShape table) {
        this.table = table;
    }

    /**
     * What typed text stands for. A column with a type converts text by itself. In one without, a plain number is a
     * number, unless it replaces text.
     */
    static Value valueOf(String typed, TableShape.Column column, Value before) {
        if (column.holdsText()
                || before instanceof TextValue
                || !TableQuery.NUMBER.matcher(typed).matches()) {
            return Value.of(typed);
        } else if (!typed.matches("-?\\d+")) {
            return Value.of(Double.parseDouble(typed));
        }
        BigInteger whole = new BigInteger(typed);
        return whole.bitLength() < Long.SIZE ? Value.of(whole.longValue()) : Value.of(typed);
    }

    private List<Value> keyOf(Value[] row) {
        return table.key().stream().map(column -> row[column]).toList();
    }

    void set(Value[] shown, int column, Value value) {
        Edit edit = edits.computeIfAbsent(keyOf(shown), key -> new Edit(List.of(shown), new TreeMap<>()));
        edit.cells.put(column, value);
        edit.cells.remove(column, edit.shown.get(column));
        if (edit.cells.isEmpty()) {
            edits.remove(keyOf(shown));
        }
    }

    /** The new values of a row, by column position. */
    Map<Integer, Value> editsOf(Value[] shown) {
        Edit edit = edits.isEmpty() ? null : edits.get(keyOf(shown));
        return edit == null ? Map.of() : edit.cells;
    }

    void delete(Value[] shown) {
        edits.remove(keyOf(shown));
        deletions.put(keyOf(shown), shown);
    }

    boolean isDeleted(Value[] shown) {
        return !deletions.isEmpty() && deletions.containsKey(keyOf(shown));
    }

    void revert(Value[] shown) {
        edits.remove(keyOf(shown));
        deletions.remove(keyOf(shown));
    }

    /** The new rows, for the caller to change. A column that has no value gets its default. */
    List<Map<Integer, Value>> additions() {
        return additions;
    }

    void clear() {
        edits.clear();
        deletions.clear();
        additions.clear();
    }

    boolean isEmpty() {
        return edits.isEmpty() && deletions.isEmpty() && additions.isEmpty();
    }

    String describe() {
        return Stream.of(
                        Map.entry("changed", edits.size()),
                        Map.entry("added", additions.size()),
                        Map.entry("deleted", deletions.size()))
                .filter(kind -> kind.getValue() > 0)
                .map(kind -> ScreenText.count(kind.getValue(), "row") + " " + kind.getKey())
                .collect(Collectors.joining(", "));
    }

    /** Nothing may change this object meanwhile. Deletions go first, to free their keys for the other rows. */
    public void commit(Connection connection, Runnable checkCancelled) {
        connection.transaction(() -> {
            if (!TableShape.read(connection, table.name()).equals(table)) {
                throw refusal("the table's definition has changed");
            }
            for (Value[] shown : deletions.values()) {
                checkCancelled.run();
                // A cascade from an earlier deletion may have removed the row.
                if (isPresent(connection, shown)) {
                    changeOne(connection, "DELETE FROM " + table.name().sql() + where(), keyParameters(shown));
                }
            }
            for (Edit edit : edits.values()) {
                checkCancelled.run();
                update(connection, edit);
            }
            additions.forEach(row -> insert(connection, row));
        });
    }

    private void update(Connection connection, Edit edit) {
        Value[] shown = edit.shown.toArray(Value[]::new);
        if (!isPresent(connection, shown)) {
            throw refusal("a row has been deleted since it was shown");
        }
        changeOne(
                connection,
                "UPDATE " + onConflict() + table.name().sql() + " SET " + names(edit.cells.keySet(), " = ?") + where(),
                Stream.concat(edit.cells.values().stream(), keyParameters(shown)));
    }

    private void insert(Connection connection, Map<Integer, Value> row) {
        String values = row.isEmpty()
                ? " DEFAULT VALUES"
                : " (" + names(row.keySet(), "") + ") VALUES (?" + ", ?".repeat(row.size() - 1) + ")";
        changeOne(connection, "INSERT " + onConflict() + "INTO " + table.name().sql() + values, row.values().stream());
    }

    /**
     * A table's ON CONFLICT REPLACE would delete a row that the user never touched. Other tables go without the clause,
     * because it also overrides those in their triggers.
     */
    private String onConflict() {
        return Statements.words(table.definition()).stream().anyMatch("CONFLICT"::equalsIgnoreCase) ? "OR ABORT " : "";
    }

    private boolean isPresent(Connection connection, Value[] shown) {
        try (Rows rows =
                connection.query(table.select() + where(), keyParameters(shown).toArray())) {
            if (!rows.next()) {
                return false;
            }
            boolean same =
                    IntStream.range(0, shown.length).allMatch(i -> rows.get(i).equals(shown[i]));
            if (rows.next()) {
                throw refusal("several rows have the same key, with a NULL in it");
            } else if (!same) {
                throw refusal("a row has changed since it was shown");
            }
            return true;
        }
    }

    /** The first test of each pair can use the key's index. The second tells apart what the column's collation does not. */
    private String where() {
        return table.key().stream()
                .map(column -> table.columns().get(column).sql())
                .map(name -> name + " IS ? AND " + name + " IS ? COLLATE BINARY")
                .collect(Collectors.joining(" AND ", " WHERE ", ""));
    }

    private Stream<Value> keyParameters(Value[] shown) {
        return keyOf(shown).stream().flatMap(value -> Stream.of(value, value));
    }

    private String names(Set<Integer> columns, String suffix) {
        return columns.stream()
                .map(column -> table.columns().get(column).sql() + suffix)
                .collect(Collectors.joining(", "));
    }

    private static void changeOne(Connection connection, String sql, Stream<Value> parameters) {
        if (connection.execute(sql, parameters.toArray()) != 1) {
            throw refusal("a trigger kept a row from being written");
        }
    }

    private static TartanException refusal(String reason) {
        return new TartanException(ErrorCode.MISUSE, "Nothing was written: " + reason);
    }
}
