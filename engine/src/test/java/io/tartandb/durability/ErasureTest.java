package io.tartandb.durability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedStorage;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Each value has a number of its own, and after a checkpoint the files may hold only the numbers that the table does. */
class ErasureTest {
    /** Short, so that the separators of an index hold all of it. */
    private static final Pattern MARK = Pattern.compile("MARK\\d{6}");

    @Test
    void nothingDeletedOrOverwrittenIsLeft() {
        for (int round = 0; round < Seed.rounds(3); round++) {
            assertEquals(Set.of(), tracesLeft(true, Seed.random("erasure " + round)));
        }
    }

    @Test
    void withoutTheSettingMuchIs() {
        assertNotEquals(Set.of(), tracesLeft(false, Seed.random("no erasure")));
    }

    private static Set<String> tracesLeft(boolean erases, Random random) {
        SimulatedStorage storage = new SimulatedStorage(random);
        Config config = Config.defaults().with("compression", "off").with("cache_size", "64");
        try (Database database = new SimulatedMachine(storage).open("db", config)) {
            Connection connection = database.connect();
            connection.executeScript(
                    "CREATE TABLE t(id INTEGER PRIMARY KEY, v TEXT, large); CREATE INDEX i ON t(v); CREATE TABLE gone(v)");
            insert(connection, 0, 4000);
            connection.executeScript("CREATE INDEX c ON t USING COLUMNAR (v); PRAGMA secure_delete = " + erases);
            for (int step = 1; step < 30; step++) {
                change(connection, step * 10_000, random);
            }
            connection.executeScript(
                    "INSERT INTO gone SELECT 'MARK999999' || v FROM t; DROP TABLE gone; PRAGMA wal_checkpoint");
            Sql.assertIntact(connection);
            Set<String> traces = new TreeSet<>();
            storage.names().forEach(name -> traces.addAll(marksIn(new String(storage.contentOf(name), ISO_8859_1))));
            traces.removeAll(marksIn(String.join(" ", Sql.rows(connection, "SELECT v, large FROM t"))));
            return traces;
        }
    }

    private static void insert(Connection connection, int first, int count) {
        connection.execute("""
                INSERT INTO t(v, large) SELECT format('MARK%06d%.*c', ?1 + value * 7919 % 10000, iif(value % 40, 30, 1200), '.'),
                  iif(value % 50, NULL, replace(hex(zeroblob(100 + value)), '00', format('MARK%06d', ?1 + value * 7919 % 10000)))
                FROM generate_series(1, ?2)""", first, count);
    }

    private static void change(Connection connection, int firstMark, Random random) {
        String rows = random.nextBoolean()
                ? "id % 5 = " + random.nextInt(5)
                : "abs(id - " + random.nextInt(5000) + ") < " + random.nextInt(400);
        switch (random.nextInt(5)) {
            case 0 -> connection.execute("DELETE FROM t WHERE " + rows);
            case 1 -> connection.execute("DELETE FROM t WHERE v LIKE ?", "MARK00" + random.nextInt(10) + "%");
            case 2 ->
                connection.execute(
                        "UPDATE t SET v = format('MARK%06d', ? + id % 10000), large = NULL WHERE " + rows, firstMark);
            case 3 -> insert(connection, firstMark, 500);
            default -> {
                connection.execute("SAVEPOINT s");
                insert(connection, firstMark, 1500);
                connection.executeScript(
                        "DELETE FROM t WHERE " + rows + "; ROLLBACK TO s; DELETE FROM t WHERE id % 97 = 0; RELEASE s");
            }
        }
    }

    private static Set<String> marksIn(String text) {
        Set<String> marks = new TreeSet<>();
        MARK.matcher(text).results().forEach(found -> marks.add(found.group()));
        return marks;
    }
}
