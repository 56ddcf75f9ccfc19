package io.tartandb.cli.assist;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The tables and views of a database, as they were when it was read. */
public record Outline(List<Table> tables) {

    public record Table(String name, boolean view, List<Column> columns, List<String> indexes) {}

    public record Column(String name, String type, boolean primaryKey) {}

    public static final Outline EMPTY = new Outline(List.of());

    private record Entry(String type, String name, String table) {}

    public static Outline read(Connection connection) {
        List<Entry> entries = new ArrayList<>();
        for (String catalog : List.of("sqlite_schema", "sqlite_temp_schema")) {
            try (Rows rows = connection.query(
                    "SELECT type, name, tbl_name FROM " + catalog + " WHERE substr(name, 1, 7) <> 'sqlite_'")) {
                while (rows.next()) {
                    entries.add(new Entry(
                            rows.get(0).asText(),
                            rows.get(1).asText(),
                            rows.get(2).asText()));
                }
            }
        }
        Map<String, List<String>> indexes = entries.stream()
                .filter(entry -> entry.type.equals("index"))
                .collect(Collectors.groupingBy(Entry::table, Collectors.mapping(Entry::name, Collectors.toList())));
        return new Outline(entries.stream()
                .filter(entry -> entry.type.equals("table") || entry.type.equals("view"))
                .sorted(Comparator.comparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
                .map(entry -> new Table(
                        entry.name,
                        entry.type.equals("view"),
                        columns(connection, entry.name),
                        indexes.getOrDefault(entry.name, List.of())))
                .toList());
    }

    /** None for a view whose table is gone. */
    private static List<Column> columns(Connection connection, String table) {
        List<Column> columns = new ArrayList<>();
        try (Rows rows = connection.query("PRAGMA table_xinfo(" + Script.quoteName(table) + ")")) {
            while (rows.next()) {
                columns.add(new Column(
                        rows.get("name").asText(),
                        rows.get("type").asText(),
                        rows.get("pk").asLong() > 0));
            }
        } catch (TartanException e) {
            if (e.code().resultCode() != ErrorCode.NO_SUCH_TABLE.resultCode()) {
                throw e;
            }
        }
        return columns;
    }

    public Optional<Table> table(String name) {
        return tables.stream()
                .filter(table -> table.name.equalsIgnoreCase(name))
                .findFirst();
    }

    /** The tables that a statement names; all of them if it names none yet. */
    List<Table> tablesIn(List<Span> statement) {
        List<Table> named = statement.stream()
                .filter(Span::isWord)
                .flatMap(span -> table(span.name()).stream())
                .distinct()
                .toList();
        return named.isEmpty() ? tables : named;
    }

    /** The table that a word of the statement stands for, as its name or as its alias. */
    Optional<Table> resolve(String word, List<Span> statement) {
        for (int i = 1; i < statement.size(); i++) {
            if (statement.get(i).name().equalsIgnoreCase(word)) {
                int before = statement.get(i - 1).is("AS") && i > 1 ? i - 2 : i - 1;
                Optional<Table> aliased = table(statement.get(before).name());
                if (aliased.isPresent()) {
                    return aliased;
                }
            }
        }
        return table(word);
    }
}
