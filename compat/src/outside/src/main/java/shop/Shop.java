package shop;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.Rows;
import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;

/** Adds a sale through JDBC, and prints the total through the engine's own API. */
final class Shop {
    private Shop() {}

    public static void main(String[] arguments) throws SQLException {
        try (Connection db = DriverManager.getConnection("jdbc:tartan:" + arguments[0]);
                Statement statement = db.createStatement()) {
            statement.executeUpdate("CREATE TABLE IF NOT EXISTS sale (price REAL); INSERT INTO sale VALUES (12.5)");
            for (String name : new File(System.getProperty("java.io.tmpdir")).list()) {
                System.out.println("Unpacked " + name);
            }
        }
        try (Database database = Database.open(Path.of(arguments[0]), Config.defaults());
                io.tartandb.Connection connection = database.connect();
                Rows rows = connection.query("SELECT sum(price) AS total FROM sale")) {
            rows.next();
            System.out.println(rows.get("total").asDouble());
        }
    }
}
