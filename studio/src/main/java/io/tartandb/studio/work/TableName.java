package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.cli.assist.SqlWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A table or view in a schema. If the schema is empty, the name means what it would in SQL. */
public record TableName(String schema, String name) {
    /** Every table that has this name, in the order that SQL searches the schemas. */
    static List<TableName> all(Connection connection, String name) {
        List<TableName> found = new ArrayList<>();
        try (Rows rows = connection.query("""
                SELECT t.schema, t.name FROM pragma_table_list t LEFT JOIN pragma_database_list d ON d.name = t.schema
                WHERE t.name = ? COLLATE NOCASE ORDER BY t.schema <> 'temp', d.seq
                """, name)) {
            while (rows.next()) {
                found.add(new TableName(rows.get(0).asText(), rows.get(1).asText()));
            }
        }
        return found;
    }

    /**
     * The table of this name that a statement reads. A result's columns name their table but not its schema, so where
     * several schemas have the name, the statement's own words must point to just one.
     */
    static Optional<TableName> readBy(Connection connection, String sql, String name) {
        List<TableName> candidates = all(connection, name);
        if (candidates.size() <= 1) {
            return candidates.stream().findFirst();
        }
        List<String> words = Statements.words(sql);
        Set<String> views = viewNames(connection);
        Set<TableName> meant = new HashSet<>();
        for (int i = 1; i < words.size(); i++) {
            boolean qualifiesColumn = i + 1 < words.size() && words.get(i + 1).equals(".");
            if (views.contains(words.get(i))) {
                return Optional.empty();
            } else if (words.get(i).equalsIgnoreCase(name) && !qualifiesColumn) {
                String schema = i > 1 && words.get(i - 1).equals(".") ? words.get(i - 2) : candidates.get(0).schema;
                candidates.stream()
                        .filter(table -> table.schema.equalsIgnoreCase(schema))
                        .forEach(meant::add);
            }
        }
        return meant.size() == 1 ? meant.stream().findFirst() : Optional.empty();
    }

    private static Set<String> viewNames(Connection connection) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        try (Rows rows = connection.query("SELECT name FROM pragma_table_list WHERE type = 'view'")) {
            while (rows.next()) {
                names.add(rows.get(0).asText());
            }
        }
        return names;
    }

    public String sql() {
        return (schema.isEmpty() ? "" : SqlWords.quoteIfNeeded(schema) + ".") + SqlWords.quoteIfNeeded(name);
    }
}
