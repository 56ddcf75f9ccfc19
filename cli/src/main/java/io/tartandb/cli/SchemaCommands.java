package io.tartandb.cli;

import io.tartandb.Rows;
import io.tartandb.Script;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The dot commands that show what a database holds. */
final class SchemaCommands {
    private static final int LINE_WIDTH = 80;
    private static final int GAP = 2;

    private SchemaCommands() {}

    static void schema(Shell shell, Arguments arguments) {
        for (String sql : fromCatalogs(shell, "sql", "sql IS NOT NULL", arguments.lastOr("%"))) {
            // A definition may end in a comment, which would swallow the semicolon.
            shell.output().line(sql + (Script.isComplete(sql + ";") ? ";" : "\n;"));
        }
    }

    /** Lists the names down columns, as sqlite3 does. */
    static void tables(Shell shell, Arguments arguments) {
        String isTable = "type IN ('table', 'view') AND substr(name, 1, 7) <> 'sqlite_'";
        List<String> names = fromCatalogs(shell, "name", isTable, arguments.lastOr("%"));
        Collections.sort(names);
        int width = names.stream().mapToInt(String::length).max().orElse(0) + GAP;
        int columns = Math.max(1, LINE_WIDTH / width);
        int lines = (names.size() + columns - 1) / columns;
        for (int first = 0; first < lines; first++) {
            StringBuilder line = new StringBuilder();
            for (int i = first; i < names.size(); i += lines) {
                line.append(names.get(i)).append(" ".repeat(width - names.get(i).length()));
            }
            shell.output().line(line.toString().stripTrailing());
        }
    }

    private static List<String> fromCatalogs(Shell shell, String column, String condition, String tablePattern) {
        List<String> found = new ArrayList<>();
        for (String catalog : List.of("sqlite_schema", "sqlite_temp_schema")) {
            String sql = "SELECT " + column + " FROM " + catalog + " WHERE " + condition
                    + " AND (tbl_name LIKE ?1 OR name LIKE ?1)";
            try (Rows rows = shell.database().connection().query(sql, tablePattern)) {
                while (rows.next()) {
                    found.add(rows.get(0).asText());
                }
            }
        }
        return found;
    }
}
