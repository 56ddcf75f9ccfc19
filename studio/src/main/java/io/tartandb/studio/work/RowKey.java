package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.cli.format.SqlLiteral;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a row of a versioned table is known by: its primary key, or else its rowid. */
public record RowKey(TableName table, List<String> columns, List<Value> values) {
    /** A result does not show which row is meant. The message tells the user what would. */
    public static final class NotFoundException extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotFoundException(String message) {
            super(message);
        }
    }

    /** The row of the versioned table that the chosen column is from, or else of the first in the result. */
    public static RowKey find(Connection connection, String sql, List<ResultColumn> result, Value[] row, int chosen) {
        TableName table = Stream.concat(Stream.of(result.get(chosen)), result.stream())
                .map(ResultColumn::table)
                .distinct()
                .filter(name ->
                        TableName.all(connection, name).stream().anyMatch(each -> isVersioned(connection, each)))
                .map(name -> TableName.readBy(connection, sql, name)
                        .orElseThrow(() -> new NotFoundException("Several schemas have a table " + name
                                + ". Select from just one of them, and not through a view.")))
                .filter(source -> isVersioned(connection, source))
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "This row is from no versioned table. ALTER TABLE … ADD SYSTEM VERSIONING starts a history."));
        TableShape shape = TableShape.read(connection, table);
        List<TableShape.Column> key =
                shape.key().stream().sorted().map(shape.columns()::get).toList();
        if (key.isEmpty() || (!key.get(0).writable() && !key.get(0).name().equals("rowid"))) {
            throw new NotFoundException(table.name() + " has no primary key, and a column that hides its rowid.");
        }
        List<String> columns = key.stream().map(TableShape.Column::name).toList();
        return new RowKey(
                table,
                columns,
                columns.stream()
                        .map(column -> valueOf(table.name(), column, result, row))
                        .toList());
    }

    private static boolean isVersioned(Connection connection, TableName table) {
        try (Rows rows = connection.query("PRAGMA " + Script.quoteName(table.schema()) + ".tracked_tables")) {
            while (rows.next()) {
                if (rows.get("name").asText().equals(table.name())) {
                    return rows.get("system_versioning").asLong() != 0;
                }
            }
            return false;
        }
    }

    private static Value valueOf(String table, String column, List<ResultColumn> result, Value[] row) {
        List<Value> shown = IntStream.range(0, row.length)
                .filter(i -> result.get(i).table().equalsIgnoreCase(table)
                        && result.get(i).originName().equalsIgnoreCase(column))
                .mapToObj(i -> row[i])
                .distinct()
                .toList();
        if (shown.isEmpty()) {
            throw new NotFoundException("Add " + column + " to the query: a row of " + table + " is known by it.");
        } else if (shown.size() > 1) {
            throw new NotFoundException("This row joins several of " + table + ". Select " + column + " of only one.");
        }
        return shown.get(0);
    }

    /** With a parameter for each value. */
    String condition() {
        return condition(i -> "?");
    }

    private String condition(IntFunction<String> operand) {
        return IntStream.range(0, columns.size())
                .mapToObj(i -> SqlWords.quoteIfNeeded(columns.get(i)) + " = " + operand.apply(i))
                .collect(Collectors.joining(" AND "));
    }

    public String describe() {
        return (table.schema().equals("main") ? "" : table.schema() + ".") + table.name() + " where "
                + condition(i -> SqlLiteral.of(values.get(i)));
    }
}
