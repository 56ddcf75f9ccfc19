package io.tartandb.cli.assist;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables and views of a database, as they were when it was read. */
public record Outline(List<Table> tables) {
    /** The system's tables are those in which the engine keeps what a user may want to read. */
    public enum Kind {
        TABLE,
        VERSIONED,
        VIEW,
        SYSTEM
    }

    public record Table(String name, Kind kind, List<Column> columns, List<String> indexes) {
        /** With the hidden ones. */
        Stream<String> columnNames() {
            return Stream.concat(
                    columns.stream().map(Column::name),
                    kind == Kind.VERSIONED ? Stream.of("row_start", "row_end") : Stream.empty());
        }
    }

    public record Column(String name, String type, boolean primaryKey) {}

    public static final Outline EMPTY = new Outline(List.of());

    private static final Set<String> SYSTEM_TABLES = Set.of("sqlite_changes", "sqlite_sequence");

    private record Entry(String type, String name, String table) {}

    /** The tables come by name, with the system's last. */
    public static Outline read(Connection connection) {
        return new Outline(Stream.of("main", "temp")
                .flatMap(schema -> tablesOf(connection, schema).stream())
                .sorted(Comparator.comparing((Table table) -> table.kind == Kind.SYSTEM)
                        .thenComparing(Table::name, String.CASE_INSENSITIVE_ORDER))
                .toList());
    }

    private static List<Table> tablesOf(Connection connection, String schema) {
        List<Entry> entries = new ArrayList<>();
        try (Rows rows = connection.query("SELECT type, name, tbl_name FROM " + schema + ".sqlite_schema")) {
            while (rows.next()) {
                String name = rows.get(1).asText();
                if (!name.startsWith("sqlite_") || SYSTEM_TABLES.contains(name)) {
                    entries.add(
                            new Entry(rows.get(0).asText(), name, rows.get(2).asText()));
                }
            }
        }
        Set<String> versioned = versionedTables(connection, schema);
        Map<String, List<String>> indexes = entries.stream()
                .filter(entry -> entry.type.equals("index"))
                .collect(Collectors.groupingBy(Entry::table, Collectors.mapping(Entry::name, Collectors.toList())));
        return entries.stream()
                .filter(entry -> entry.type.equals("table") || entry.type.equals("view"))
                .map(entry -> new Table(
                        entry.name,
                        kindOf(entry, versioned),
                        columns(connection, schema, entry.name),
                        indexes.getOrDefault(entry.name, List.of())))
                .toList();
    }

    private static Set<String> versionedTables(Connection connection, String schema) {
        Set<String> names = new HashSet<>();
        try (Rows rows = connection.query("PRAGMA " + schema + ".tracked_tables")) {
            while (rows.next()) {
                if (rows.get("system_versioning").asLong() != 0) {
                    names.add(rows.get("name").asText());
                }
            }
        }
        return names;
    }

    private static Kind kindOf(Entry entry, Set<String> versioned) {
        if (entry.type.equals("view")) {
            return Kind.VIEW;
        } else if (SYSTEM_TABLES.contains(entry.name)) {
            return Kind.SYSTEM;
        }
        return versioned.contains(entry.name) ? Kind.VERSIONED : Kind.TABLE;
    }

    /** None for a view whose table is gone. */
    private static List<Column> columns(Connection connection, String schema, String table) {
        List<Column> columns = new ArrayList<>();
        try (Rows rows = connection.query("PRAGMA " + schema + ".table_xinfo(" + Script.quoteName(table) + ")")) {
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
