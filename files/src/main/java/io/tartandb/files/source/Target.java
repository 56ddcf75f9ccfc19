package io.tartandb.files.source;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.files.text.ColumnNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table that rows go to, as it is before the import. It has no columns if it is yet to be made. */
public record Target(String table, List<Column> columns) {
    public record Column(String name, String declaredType, boolean notNull) {
        /** Whether it has TEXT affinity. */
        public boolean holdsText() {
            String type = declaredType.toUpperCase(Locale.ROOT);
            return !type.contains("INT") && (type.contains("CHAR") || type.contains("CLOB") || type.contains("TEXT"));
        }

        public boolean holdsBlobs() {
            return declaredType.equalsIgnoreCase("BLOB");
        }

        public boolean holdsNumbers() {
            return !holdsText() && !declaredType.isEmpty() && !declaredType.matches("(?i)ANY|.*BLOB.*");
        }
    }

    public static Target find(Connection connection, String table) {
        List<Column> columns = new ArrayList<>();
        try (Rows rows = connection.query("PRAGMA table_info(" + Script.quoteName(table) + ")")) {
            while (rows.next()) {
                columns.add(new Column(
                        rows.get("name").asText(),
                        rows.get("type").asText(),
                        rows.get("notnull").asLong() != 0));
            }
        }
        return new Target(table, columns);
    }

    public boolean exists() {
        return !columns.isEmpty();
    }

    /** The column with exactly this name, or else with one that differs only in case or in how accents are encoded. */
    public Optional<Column> column(String name) {
        return columns.stream()
                .filter(column -> column.name.equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> ColumnNames.fold(column.name).equals(ColumnNames.fold(name)))
                        .findFirst());
    }
}
