package io.tartandb.jdbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncryptionKeyTest {
    @Test
    void aKeyIsNeededAndNeverShown(@TempDir Path folder) throws SQLException {
        String url = "jdbc:tartan:" + folder.resolve("db");
        try (Connection connection = DriverManager.getConnection(url + "?encryption_key=sesame&foreign_keys=on");
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE t AS SELECT 7 AS x");
            assertEquals(url + "?foreign_keys=on", connection.getMetaData().getURL());
        }
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            SQLException refusal = assertThrows(SQLException.class, () -> statement.execute("SELECT x FROM t"));
            assertEquals("28000", refusal.getSQLState());
            statement.execute("PRAGMA key = 'sesame'");
            ResultSet rows = statement.executeQuery("SELECT x FROM t");
            assertTrue(rows.next());
            assertEquals(7, rows.getInt(1));
        }
    }
}
