package io.tartandb.bridge;

import io.tartandb.value.Value;
import java.util.List;

/** Does what a short program does, so that the classes it loads go into the archive that {@code class_archive.c} makes. */
public final class Rehearsal {
    private static final List<String> STATEMENTS = List.of(
            "CREATE TABLE item(id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, price REAL)",
            "BEGIN",
            "INSERT INTO item VALUES (1, 'scarf', 12.5), (2, 'kilt', 180)",
            "UPDATE item SET price = price + 1 WHERE id = 1",
            "COMMIT",
            "SELECT * FROM item WHERE id = 1",
            "SELECT a.name, count(*), sum(b.price) FROM item a JOIN item b USING (name) GROUP BY 1 ORDER BY 2",
            "DELETE FROM item WHERE name LIKE 'k%'",
            "PRAGMA foreign_keys");

    private Rehearsal() {}

    /** Takes the path of a database to create. */
    public static void main(String[] arguments) {
        for (String path : List.of(":memory:", arguments[0])) {
            BridgedConnection connection = BridgedConnection.open(new Value[] {Value.of(path)});
            for (String sql : STATEMENTS) {
                BridgedStatement statement = new BridgedStatement(connection, sql);
                statement.describe();
                Block.decode(statement.start(new Value[0], 2).encode());
                statement.end(true);
            }
            connection.close();
        }
    }
}
