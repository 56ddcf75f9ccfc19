package io.tartandb.cli;

import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.cli.text.ScreenText;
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
            shell.output().line(terminated(sql));
        }
    }

    /** A definition may end in a comment, which would swallow a semicolon on the same line. */
    static String terminated(String definition) {
        return definition + (Script.isComplete(definition + ";") ? ";" : "\n;");
    }

    static void tables(Shell shell, Arguments arguments) {
        String isTable = "type IN ('table', 'view') AND substr(name, 1, 7) <> 'sqlite_'";
        printNames(shell, fromCatalogs(shell, "name", isTable, arguments.lastOr("%")));
    }

    static void indexes(Shell shell, Arguments arguments) {
        printNames(shell, fromCatalogs(shell, "name", "type = 'index'", arguments.lastOr("%")));
    }

    /** Lists the names down columns, as sqlite3 does. */
    private static void printNames(Shell shell, List<String> names) {
        Collections.sort(names);
        int width = names.stream().mapToInt(ScreenText::width).max().orElse(0) + GAP;
        int columns = Math.max(1, (shell.output().isForPerson() ? shell.output().width() : LINE_WIDTH) / width);
        int lines = (names.size() + columns - 1) / columns;
        for (int first = 0; first < lines; first++) {
            StringBuilder line = new StringBuilder();
            for (int i = first; i < names.size(); i += lines) {
                line.append(names.get(i)).append(" ".repeat(width - ScreenText.width(names.get(i))));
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
