package io.tartandb.studio.work;

import io.tartandb.ResultColumn;
import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.cli.format.SqlLiteral;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a row of a versioned table is known by: its primary key, or else its rowid. */
public record RowKey(Outline.Table table, List<String> columns, List<Value> values) {
    /** A result does not show which row is meant. The message tells the user what would. */
    public static final class NotFoundException extends Exception {
        private static final long serialVersionUID = 1;

        NotFoundException(String message) {
            super(message);
        }
    }

    private static final String ROWID = "rowid";

    /** The select list that shows a table, with what its rows' histories are found by. */
    public static String columnsToShow(Outline.Table table) {
        return table.kind() == Outline.Kind.VERSIONED && primaryKey(table).isEmpty() && !hidesRowid(table)
                ? ROWID + ", *"
                : "*";
    }

    /** The row of the versioned table that the chosen column is from, or else of the first in the result. */
    public static RowKey find(Outline outline, List<ResultColumn> result, Value[] row, int chosen)
            throws NotFoundException {
        Outline.Table table = Stream.concat(Stream.of(result.get(chosen)), result.stream())
                .flatMap(column -> outline.table(column.table()).stream())
                .filter(source -> source.kind() == Outline.Kind.VERSIONED)
                .findFirst()
                .orElseThrow(() -> new NotFoundException(
                        "This row is from no versioned table. ALTER TABLE … ADD SYSTEM VERSIONING starts a history."));
        List<String> key = primaryKey(table);
        if (key.isEmpty() && hidesRowid(table)) {
            throw new NotFoundException(table.name() + " has no primary key, and a column that hides its rowid.");
        }
        List<String> columns = key.isEmpty() ? List.of(ROWID) : key;
        List<Value> values = new ArrayList<>();
        for (String column : columns) {
            values.add(valueOf(table.name(), column, result, row));
        }
        return new RowKey(table, columns, values);
    }

    private static Value valueOf(String table, String column, List<ResultColumn> result, Value[] row)
            throws NotFoundException {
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

    private static List<String> primaryKey(Outline.Table table) {
        return table.columns().stream()
                .filter(Outline.Column::primaryKey)
                .map(Outline.Column::name)
                .toList();
    }

    private static boolean hidesRowid(Outline.Table table) {
        return table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(ROWID));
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
        return table.name() + " where " + condition(i -> SqlLiteral.of(values.get(i)));
    }
}
