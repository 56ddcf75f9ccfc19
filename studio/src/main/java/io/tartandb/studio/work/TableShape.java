package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What must be known of a table to show its rows and to change them.
 *
 * @param columns those that are shown, with the rowid first if it is the key
 * @param key the positions of the columns that a row is known by; empty if there are none, as in a view
 * @param definition the statement that created the table
 */
public record TableShape(
        TableName name, List<Column> columns, List<Integer> key, List<ForeignKey> foreignKeys, String definition) {
    public record Column(String name, String type, boolean writable) {
        /** By SQLite's rules of affinity. */
        public boolean holdsText() {
            return !type.matches("(?is).*INT.*") && type.matches("(?is).*(CHAR|CLOB|TEXT).*");
        }

        public String sql() {
            return SqlWords.quoteIfNeeded(name);
        }
    }

    /** The parent's columns are empty if they are its primary key. */
    public record ForeignKey(List<Integer> columns, TableName parent, List<String> parentColumns) {}

    private static final List<String> ROWID_NAMES = List.of("rowid", "_rowid_", "oid");
    private static final int HIDDEN_IN_VIRTUAL_TABLE = 1;

    public static TableShape read(Connection connection, TableName wanted) {
        TableName name = wanted.schema().isEmpty()
                ? TableName.all(connection, wanted.name()).stream()
                        .findFirst()
                        .orElse(new TableName("main", wanted.name()))
                : wanted;
        List<Column> columns = new ArrayList<>();
        SortedMap<Long, Integer> primaryKey = new TreeMap<>();
        try (Rows rows = pragma(connection, "table_xinfo", name)) {
            while (rows.next()) {
                long hidden = rows.get("hidden").asLong();
                if (hidden != HIDDEN_IN_VIRTUAL_TABLE) {
                    if (rows.get("pk").asLong() > 0) {
                        primaryKey.put(rows.get("pk").asLong(), columns.size());
                    }
                    columns.add(new Column(
                            rows.get("name").asText(), rows.get("type").asText(), hidden == 0));
                }
            }
        }
        if (columns.isEmpty()) {
            throw new TartanException(ErrorCode.NO_SUCH_TABLE, "no such table: " + name.name());
        }
        String definition = definitionOf(connection, name);
        List<Integer> key = new ArrayList<>(primaryKey.values());
        if (key.isEmpty() && definition.regionMatches(true, 0, "CREATE TABLE", 0, "CREATE TABLE".length())) {
            ROWID_NAMES.stream()
                    .filter(rowid -> positionOf(columns, rowid) < 0)
                    .findFirst()
                    .ifPresent(rowid -> {
                        columns.add(0, new Column(rowid, "INTEGER", false));
                        key.add(0);
                    });
        }
        return new TableShape(name, columns, key, foreignKeysOf(connection, name, columns), definition);
    }

    private static Rows pragma(Connection connection, String pragma, TableName table) {
        return connection.query("PRAGMA " + Script.quoteName(table.schema()) + "." + pragma + "("
                + Script.quoteName(table.name()) + ")");
    }

    private static String definitionOf(Connection connection, TableName table) {
        String sql = "SELECT sql FROM " + Script.quoteName(table.schema())
                + ".sqlite_schema WHERE type IN ('table', 'view') AND name = ? COLLATE NOCASE";
        try (Rows rows = connection.query(sql, table.name())) {
            return rows.next() ? rows.get(0).asText() : "";
        }
    }

    private static List<ForeignKey> foreignKeysOf(Connection connection, TableName table, List<Column> columns) {
        Map<Long, ForeignKey> keys = new TreeMap<>();
        try (Rows rows = pragma(connection, "foreign_key_list", table)) {
            while (rows.next()) {
                TableName parent =
                        new TableName(table.schema(), rows.get("table").asText());
                ForeignKey key = keys.computeIfAbsent(
                        rows.get("id").asLong(), id -> new ForeignKey(new ArrayList<>(), parent, new ArrayList<>()));
                key.columns.add(positionOf(columns, rows.get("from").asText()));
                if (!rows.get("to").isNull()) {
                    key.parentColumns.add(rows.get("to").asText());
                }
            }
        }
        return List.copyOf(keys.values());
    }

    private static int positionOf(List<Column> columns, String name) {
        List<String> names = columns.stream().map(Column::name).toList();
        return names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
    }

    /** Negative if there is no such column. */
    public int positionOf(String column) {
        return positionOf(columns, column);
    }

    /** The query for all the rows. */
    public String select() {
        return columns.stream().map(Column::sql).collect(Collectors.joining(", ", "SELECT ", " FROM " + name.sql()));
    }
}
