package io.tartandb.jdbc;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.StringJoiner;

/** Short ways for tests to run SQL and see rows as text. */
final class Sql {
    private Sql() {}

    static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    /** Runs a statement of any kind to its end. */
    static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            if (statement.execute(sql)) {
                show(statement.getResultSet());
            }
        }
    }

    static String query(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            return show(statement.executeQuery(sql));
        }
    }

    /** The named columns, or all of them, with a bar between values and a space between rows. */
    static String show(ResultSet rows, String... labels) throws SQLException {
        try (rows) {
            StringJoiner text = new StringJoiner(" ");
            int count = labels.length > 0 ? labels.length : rows.getMetaData().getColumnCount();
            while (rows.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 0; i < count; i++) {
                    row.add(labels.length > 0 ? rows.getString(labels[i]) : rows.getString(i + 1));
                }
                text.add(row.toString());
            }
            return text.toString();
        }
    }

    static ResultSet firstRow(Connection connection, String sql) throws SQLException {
        ResultSet rows = connection.createStatement().executeQuery(sql);
        assertTrue(rows.next());
        return rows;
    }
}
