package io.tartandb.api;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test two connections to a database whose table {@code t} has the rows (1, 10), (2, 20) and (3, 30). */
abstract class OpenDatabase {
    final Database database = Database.inMemory(Config.defaults());
    final Connection first = database.connect();
    final Connection second = database.connect();

    @BeforeEach
    void fill() {
        first.executeScript(
                "CREATE TABLE t(id INTEGER PRIMARY KEY, v UNIQUE); INSERT INTO t VALUES (1, 10), (2, 20), (3, 30)");
    }

    @AfterEach
    void close() {
        database.close();
    }

    /** The first column of the rows that are left. */
    static String rest(Rows rows) {
        List<String> values = new ArrayList<>();
        while (rows.next()) {
            values.add(rows.get(0).asText());
        }
        return String.join(" ", values);
    }

    static String values(Connection connection) {
        return rest(connection.query("SELECT v FROM t ORDER BY id"));
    }
}
