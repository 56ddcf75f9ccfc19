package io.tartandb.entity;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes a table fit an entity type, if that loses nothing. */
record EntityTable(Connection connection, String name, EntityType<?> type) {
    private record Column(String type, boolean inKey) {}

    /** Writes only if something is missing, so a read-only database can be used. */
    void prepare() {
        if (!changesNeeded().isEmpty()) {
            connection.transaction(() -> changesNeeded().forEach(connection::execute));
        }
    }

    String quotedName() {
        return "main." + Script.quoteName(name);
    }

    private List<String> changesNeeded() {
        Map<String, Column> columns = columns();
        if (columns.isEmpty()) {
            return List.of(type.fields().stream()
                    .map(Field::definition)
                    .collect(Collectors.joining(
                            ", ", "CREATE TABLE " + quotedName() + "(", ") WITH SYSTEM VERSIONING")));
        }
        checkKeyAndHistory(columns);
        List<String> changes = new ArrayList<>();
        for (Field field : type.fields()) {
            Column column = columns.remove(field.name());
            if (column == null) {
                changes.add("ALTER TABLE " + quotedName() + " ADD COLUMN " + field.definition());
            } else if (!field.type().holds(column.type)) {
                throw refusal(
                        "column " + field.name() + " is " + column.type + ", whose values " + field + " could lose");
            }
        }
        if (!columns.isEmpty()) {
            throw refusal("no field holds " + String.join(", ", columns.keySet())
                    + "; add one, or rename or drop the column with ALTER TABLE");
        }
        return changes;
    }

    private Map<String, Column> columns() {
        Map<String, Column> columns = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (Rows rows = connection.query("SELECT name, type, pk FROM pragma_table_info(?, 'main')", name)) {
            while (rows.next()) {
                columns.put(
                        rows.get(0).asText(),
                        new Column(rows.get(1).asText(), rows.get(2).asLong() > 0));
            }
        }
        return columns;
    }

    private void checkKeyAndHistory(Map<String, Column> columns) {
        Column id = columns.get(EntityType.ID);
        if (id == null
                || !id.inKey
                || columns.values().stream().filter(Column::inKey).count() > 1) {
            throw refusal("its primary key is not id");
        }
        try (Rows rows = connection.query(
                "SELECT 1 FROM pragma_tracked_tables WHERE name = ? COLLATE NOCASE AND system_versioning", name)) {
            if (!rows.next()) {
                throw refusal("it is not WITH SYSTEM VERSIONING");
            }
        }
    }

    private TartanException refusal(String reason) {
        return new TartanException(ErrorCode.TYPE_MISMATCH, "table " + name + " does not fit " + type + ": " + reason);
    }
}
