package io.tartandb.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A file open in the real SQLite. */
final class Sqlite implements AutoCloseable {
    final Connection connection;

    Sqlite(Path file) throws SQLException {
        connection = DriverManager.getConnection("jdbc:sqlite:" + file);
    }

    static Path create(Path file, String script) throws SQLException {
        try (Sqlite sqlite = new Sqlite(file)) {
            sqlite.run(script);
        }
        return file;
    }

    void run(String script) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    /** Each row as text that tells the storage classes apart. */
    List<String> rows(String query) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            while (result.next()) {
                List<String> cells = new ArrayList<>();
                for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
                    Object cell = result.getObject(i);
                    cells.add(
                            cell instanceof byte[] bytes
                                    ? "x" + HexFormat.of().formatHex(bytes)
                                    : cell instanceof String ? "'" + cell : String.valueOf(cell));
                }
                rows.add(String.join("|", cells));
            }
        }
        return rows;
    }

    /** The schema, the header's numbers, and every row with its rowid. */
    List<String> contents() throws SQLException {
        List<String> all = rows("SELECT type, name, tbl_name, sql FROM sqlite_schema");
        all.addAll(rows("SELECT * FROM pragma_user_version, pragma_application_id"));
        for (String quoted : rows("""
                SELECT format('SELECT %s* FROM "%w" NOT INDEXED', iif(wr, '', 'rowid, '), name) FROM pragma_table_list
                WHERE type = 'table' AND name NOT LIKE 'sqlite%schema' ORDER BY name""")) {
            // A WITHOUT ROWID table's order depends on the text encoding.
            all.addAll(rows(quoted.substring(1)).stream().sorted().toList());
        }
        return all;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
