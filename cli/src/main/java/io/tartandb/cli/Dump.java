package io.tartandb.cli;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.cli.assist.SqlWords;
import io.tartandb.cli.format.SqlLiteral;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** {@code .dump}: SQL that builds the database again, in the form that sqlite3 writes. */
final class Dump {
    private static final String SHADOW_TABLES =
            "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'shadow'";

    private static final List<String> ATTRIBUTIONS =
            List.of("row_author", "row_reason", "row_end_author", "row_end_reason");

    private record Definition(String name, String sql) {
        boolean isVirtual() {
            return sql.startsWith("CREATE VIRTUAL ");
        }
    }

    private record Column(String name, String declaredType, boolean inKey) {}

    private final Shell shell;
    private final Connection connection;
    private final Output output;
    private final List<String> patterns;
    private boolean typesRelaxed;

    private Dump(Shell shell, List<String> patterns) {
        this.shell = shell;
        this.patterns = patterns.isEmpty() ? List.of("%") : patterns;
        connection = shell.database().connection();
        output = shell.output();
    }

    static void run(Shell shell, Arguments arguments) {
        boolean dataOnly = arguments.flag("data-only");
        List<String> patterns = arguments.rest();
        if (patterns.stream().anyMatch(pattern -> pattern.startsWith("--"))) {
            throw arguments.misuse();
        }
        Dump dump = new Dump(shell, patterns);
        // The savepoint holds one snapshot for all the tables.
        dump.connection.execute("SAVEPOINT dump");
        try {
            dump.write(dataOnly);
        } finally {
            if (dump.connection.inTransaction()) {
                dump.connection.execute("RELEASE dump");
            }
        }
    }

    /** A dump that fails has no COMMIT, so no part of it can be loaded by mistake. */
    private void write(boolean dataOnly) {
        List<Definition> tables = definitions(
                "type = 'table' AND substr(name, 1, 7) <> 'sqlite_' AND name NOT IN (" + SHADOW_TABLES + ")");
        if (dataOnly) {
            for (Definition table : tables) {
                if (table.isVirtual()) {
                    writeShadows(table.name);
                } else {
                    writeRows(table.name, storedColumns(table.name));
                }
            }
        } else {
            output.line("PRAGMA foreign_keys=OFF;\nBEGIN TRANSACTION;");
            for (Definition table : tables) {
                output.line(SchemaCommands.terminated(table.sql));
                if (table.isVirtual()) {
                    writeShadows(table.name);
                } else {
                    writeContents(table.name);
                }
            }
            writeSequences(tables);
            definitions("type <> 'table'").forEach(other -> output.line(SchemaCommands.terminated(other.sql)));
            output.line("COMMIT;");
        }
        if (typesRelaxed) {
            output.line("PRAGMA strict_types=ON;");
        }
    }

    private List<Definition> definitions(String condition) {
        String wanted = String.join(" OR ", Collections.nCopies(patterns.size(), "tbl_name LIKE ?"));
        String sql = "SELECT name, sql FROM main.sqlite_schema WHERE sql IS NOT NULL AND " + condition + " AND ("
                + wanted + ")";
        List<Definition> found = new ArrayList<>();
        try (Rows rows = connection.query(sql, patterns.toArray())) {
            while (rows.next()) {
                found.add(new Definition(rows.get(0).asText(), rows.get(1).asText()));
            }
        }
        return found;
    }

    /** A virtual table is all in its shadow tables, which creating it has made. */
    private void writeShadows(String table) {
        List<String> shadows = new ArrayList<>();
        try (Rows rows = connection.query(SHADOW_TABLES)) {
            while (rows.next()) {
                shadows.add(rows.get(0).asText());
            }
        }
        for (String shadow : shadows) {
            if (shadow.substring(0, shadow.lastIndexOf('_')).equalsIgnoreCase(table)) {
                output.line("DELETE FROM " + SqlWords.quoteIfNeeded(shadow) + ";");
                writeRows(shadow, storedColumns(shadow));
            }
        }
    }

    /** A versioned table's rows are its latest versions. */
    private void writeContents(String table) {
        List<Column> columns = storedColumns(table);
        String name = SqlWords.quoteIfNeeded(table);
        try (Rows versioned = connection.query(
                "SELECT deleted_before FROM pragma_tracked_tables WHERE name = ? AND system_versioning", table)) {
            if (!versioned.next()) {
                writeRows(table, columns);
                return;
            }
            if (columns.stream().noneMatch(Column::inKey)) {
                columns.add(new Column("_rowid_", "", true));
            }
            boolean guarded = hasRow("SELECT 1 FROM pragma_guarded_tables WHERE name = ?", table);
            if (guarded) {
                output.line("ALTER TABLE " + name + " DROP HISTORY GUARD;");
            }
            writeVersions(table, columns);
            if (!versioned.get(0).isNull()) {
                output.line(
                        "DELETE HISTORY FROM " + name + " BEFORE SYSTEM_TIME " + SqlLiteral.of(versioned.get(0)) + ";");
            }
            if (guarded) {
                output.line("ALTER TABLE " + name + " ADD HISTORY GUARD;");
            }
        }
    }

    /** The columns are listed only if some version has an author or a reason. */
    private void writeVersions(String table, List<Column> columns) {
        String source = Script.quoteName(table) + " FOR SYSTEM_TIME ALL";
        List<String> attributions = ATTRIBUTIONS.stream()
                .filter(hidden -> !hasRow(
                        "SELECT 1 FROM pragma_table_xinfo(?, 'main') WHERE name = ? COLLATE NOCASE", table, hidden))
                .toList();
        boolean attributed = !attributions.isEmpty()
                && hasRow("SELECT 1 FROM main." + source + " WHERE " + String.join(" IS NOT NULL OR ", attributions)
                        + " IS NOT NULL");
        columns.addAll(0, List.of(new Column("row_start", "", false), new Column("row_end", "", false)));
        String list = "";
        if (attributed) {
            attributions.forEach(hidden -> columns.add(new Column(hidden, "", false)));
            list = columns.stream()
                    .map(column -> SqlWords.quoteIfNeeded(column.name))
                    .collect(Collectors.joining(",", "(", ")"));
        }
        writeInserts("INSERT HISTORY INTO " + SqlWords.quoteIfNeeded(table) + list, columns, source);
    }

    private boolean hasRow(String sql, Object... parameters) {
        try (Rows rows = connection.query(sql, parameters)) {
            return rows.next();
        }
    }

    private void writeRows(String table, List<Column> columns) {
        writeInserts("INSERT INTO " + SqlWords.quoteIfNeeded(table), columns, Script.quoteName(table));
    }

    private void writeInserts(String command, List<Column> columns, String source) {
        String select =
                columns.stream().map(column -> Script.quoteName(column.name)).collect(Collectors.joining(", "));
        Consumer<String> out = output.parts();
        try (Rows rows = new WatchedRows(connection.query("SELECT " + select + " FROM main." + source), shell)) {
            while (rows.next()) {
                for (int i = 0; i < columns.size(); i++) {
                    relaxTypesFor(rows.storageClass(i), columns.get(i).declaredType);
                }
                out.accept(command);
                SqlLiteral.writeValues(rows, out);
            }
        }
    }

    /** Generated columns are left out, as an INSERT leaves them out. */
    private List<Column> storedColumns(String table) {
        List<Column> columns = new ArrayList<>();
        try (Rows rows = connection.query("PRAGMA main.table_info(" + Script.quoteName(table) + ")")) {
            while (rows.next()) {
                columns.add(new Column(
                        rows.get("name").asText(),
                        rows.get("type").asText().toUpperCase(Locale.ROOT),
                        rows.get("pk").asLong() > 0));
            }
        }
        return columns;
    }

    /** A value that was stored with {@code strict_types} off must load again. SQLite ignores the pragma. */
    private void relaxTypesFor(StorageClass stored, String type) {
        if (typesRelaxed || stored == StorageClass.NULL || stored == StorageClass.INTEGER) {
            return;
        }
        boolean forIntegers = type.contains("INT") || type.startsWith("BOOL");
        boolean forReals = type.startsWith("REAL") || type.startsWith("FLOAT") || type.startsWith("DOUBLE");
        if (forIntegers || (forReals && stored != StorageClass.REAL)) {
            output.line("PRAGMA strict_types=OFF;");
            typesRelaxed = true;
        }
    }

    private void writeSequences(List<Definition> tables) {
        try (Rows catalog = connection.query("SELECT 1 FROM main.sqlite_schema WHERE name = 'sqlite_sequence'")) {
            if (!catalog.next()) {
                return;
            }
        }
        try (Rows rows = connection.query("SELECT name, seq FROM main.sqlite_sequence")) {
            while (rows.next()) {
                Value name = rows.get(0);
                if (tables.stream().anyMatch(table -> table.name.equals(name.asText()))) {
                    output.line("DELETE FROM sqlite_sequence WHERE name=" + SqlLiteral.of(name) + ";");
                    output.line("INSERT INTO sqlite_sequence VALUES(" + SqlLiteral.of(name) + ","
                            + SqlLiteral.of(rows.get(1)) + ");");
                }
            }
        }
    }
}
