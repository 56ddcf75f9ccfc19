package io.tartandb.compat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.StringJoiner;

/** Looks into a database behind a framework's back. */
final class Sql {
    private Sql() {}

    static String urlIn(Path folder) {
        return "jdbc:tartan:" + folder.resolve("app.tartan") + "?foreign_keys=on";
    }

    /** The rows, with a bar between values and a space between rows. */
    static String query(String url, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url);
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            StringJoiner text = new StringJoiner(" ");
            while (rows.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                    row.add(rows.getString(column));
                }
                text.add(row.toString());
            }
            return text.toString();
        }
    }
}
