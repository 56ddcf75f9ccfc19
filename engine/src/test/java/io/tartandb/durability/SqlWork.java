package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.CrashSimulation;
import io.tartandb.io.History;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Random SQL, and a model of what it should leave. The model maps the name of each table and index to 0, and
 * {@code "table/id"} to the row's {@code n}. {@link TrackedPast} and {@link VirtualWork} add to it.
 */
final class SqlWork implements CrashSimulation.Workload<NavigableMap<String, Integer>> {
    private static final int IDS = 60;

    private final Random random;
    private final SimulatedMachine machine;
    private final int mode;
    final Database database;
    final Connection connection;
    final Connection oldReader;
    private @Nullable NavigableMap<String, Integer> oldState;

    SqlWork(SimulatedStorage storage, Random random, Config base) {
        this(new SimulatedMachine(storage), random, base);
    }

    SqlWork(SimulatedMachine machine, Random random, Config base) {
        this.random = random;
        this.machine = machine;
        this.mode = random.nextInt(4);
        this.database = machine.open(
                CrashSimulation.FILE,
                base.with("secure_delete", String.valueOf(random.nextInt(4) == 0))
                        .with("synchronous", isFull() ? "FULL" : "NORMAL")
                        .with("flush_every_ms", flushesByTheClock() ? "50" : "0")
                        .with("cache_size", String.valueOf(16 << random.nextInt(4)))
                        .with("columnar", random.nextBoolean() ? "always" : "off")
                        .with("compression", String.valueOf(random.nextBoolean())));
        this.connection = database.connect();
        this.oldReader = database.connect();
    }

    boolean isFull() {
        return mode < 2;
    }

    private boolean flushesByTheClock() {
        return mode == 3;
    }

    @Override
    public NavigableMap<String, Integer> read() {
        connection.execute("PRAGMA wal_autocheckpoint = " + (2 << random.nextInt(7)));
        Sql.assertIntact(connection);
        return read(connection);
    }

    static NavigableMap<String, Integer> read(Connection reader) {
        NavigableMap<String, Integer> state = new TreeMap<>();
        Sql.rows(reader, "SELECT name FROM sqlite_schema").forEach(name -> state.put(name, 0));
        for (String table :
                Sql.rows(reader, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name LIKE 't_'")) {
            try (Rows rows = reader.query("SELECT id, n, seed, body FROM " + table)) {
                while (rows.next()) {
                    state.put(key(table, (int) rows.get(0).asLong()), (int)
                            rows.get(1).asLong());
                    assertArrayEquals(
                            body((int) rows.get(2).asLong()), rows.get(3).asBytes());
                }
            }
            assertEquals(sumOf(state, table), Sql.number(reader, "SELECT coalesce(sum(n), 0) FROM " + table));
        }
        TrackedPast.read(reader, state);
        VirtualWork.read(reader, state);
        return state;
    }

    static Map<String, Integer> rowsOf(NavigableMap<String, Integer> state, String table) {
        return state.subMap(key(table, 0), table + "0");
    }

    static long sumOf(NavigableMap<String, Integer> state, String table) {
        return rowsOf(state, table).values().stream().mapToLong(n -> n).sum();
    }

    @Override
    public void step(History<NavigableMap<String, Integer>> history) {
        switch (random.nextInt(16)) {
            case 0 -> flush(history, () -> connection.execute("PRAGMA wal_checkpoint"));
            case 1 -> flush(history, flushesByTheClock() ? machine::runTimers : database::flush);
            case 2 -> connection.execute("VACUUM");
            case 3 -> moveOldReader(history.current());
            case 4 -> machine.runTimers();
            case 5, 6, 7, 8 -> {
                NavigableMap<String, Integer> state = new TreeMap<>(history.current());
                commit(history, state, statement(state));
            }
            default -> transaction(history);
        }
    }

    /** A timer has nobody to throw to, so its failure shows only in the connection's health. */
    private void flush(History<?> history, Runnable flush) {
        flush.run();
        if (connection.isHealthy()) {
            history.flushed();
        }
    }

    private void moveOldReader(NavigableMap<String, Integer> current) {
        if (oldState != null && oldReader.inTransaction()) {
            assertEquals(oldState, read(oldReader));
        }
        oldState = null;
        if (oldReader.inTransaction()) {
            oldReader.execute("ROLLBACK");
        }
        oldReader.executeScript("BEGIN; SELECT count(*) FROM sqlite_schema");
        oldState = current;
    }

    private void commit(
            History<NavigableMap<String, Integer>> history, NavigableMap<String, Integer> next, Runnable run) {
        TrackedPast.noteCommit(next);
        history.commit(next, isFull() && !next.equals(history.current()), run);
    }

    private void transaction(History<NavigableMap<String, Integer>> history) {
        connection.execute(random.nextBoolean() ? "BEGIN" : "BEGIN IMMEDIATE");
        try {
            NavigableMap<String, Integer> state = statements(history.current(), 0);
            if (random.nextInt(8) > 0) {
                commit(history, state, () -> connection.execute("COMMIT"));
            }
        } finally {
            if (connection.inTransaction()) {
                connection.execute("ROLLBACK");
            }
        }
    }

    NavigableMap<String, Integer> statements(NavigableMap<String, Integer> before, int depth) {
        NavigableMap<String, Integer> state = before;
        for (int left = 1 + random.nextInt(1 << random.nextInt(5)); left > 0; left--) {
            state = depth < 2 && random.nextInt(8) == 0 ? inSavepoint(state, depth + 1) : attempt(state);
        }
        return state;
    }

    private NavigableMap<String, Integer> inSavepoint(NavigableMap<String, Integer> before, int depth) {
        connection.execute("SAVEPOINT s" + depth);
        NavigableMap<String, Integer> after = statements(before, depth);
        boolean keep = random.nextBoolean();
        connection.executeScript((keep ? "" : "ROLLBACK TO s" + depth + ";") + "RELEASE s" + depth);
        return keep ? after : before;
    }

    /** A statement that a fault ends must leave no trace, and its transaction must outlive it. */
    private NavigableMap<String, Integer> attempt(NavigableMap<String, Integer> before) {
        NavigableMap<String, Integer> after = new TreeMap<>(before);
        try {
            statement(after).run();
            return after;
        } catch (TartanException e) {
            assertTrue(connection.inTransaction(), e::toString);
            if (!machine.storage().hasStruck() || e.code() == ErrorCode.CORRUPT) {
                throw e;
            }
            return before;
        }
    }

    /** Picks a statement, and changes the model as running it should. */
    private Runnable statement(NavigableMap<String, Integer> state) {
        if (random.nextInt(5) == 0) {
            return sql(VirtualWork.statement(state, random));
        }
        String table = "t" + random.nextInt(3);
        if (state.putIfAbsent(table, 0) == null) {
            return create(state, table);
        }
        int first = random.nextInt(IDS);
        int last = first + random.nextInt(1 << random.nextInt(6));
        Map<String, Integer> range = state.subMap(key(table, first), true, key(table, last), true);
        String where = " WHERE id BETWEEN " + first + " AND " + last;
        int choice = random.nextInt(100);
        if (choice < 55) {
            return replace(state, table, first, last);
        }
        if (choice < 75) {
            range.replaceAll((row, n) -> n + 1);
            return sql("UPDATE " + table + " SET n = n + 1" + where);
        }
        if (choice < 88) {
            range.clear();
            return sql("DELETE FROM " + table + where);
        }
        return definition(state, table);
    }

    private Runnable create(Map<String, Integer> state, String table) {
        String options = table.equals(TrackedPast.VERSIONED) ? "WITH SYSTEM VERSIONING" : "";
        if (table.equals(TrackedPast.FED)) {
            options = "WITHOUT ROWID, WITH CHANGE FEED";
            state.put("sqlite_changes", 0);
        }
        return sql("CREATE TABLE " + table + "(id INTEGER PRIMARY KEY, n INTEGER NOT NULL, seed INTEGER, body BLOB)"
                + options);
    }

    private Runnable replace(NavigableMap<String, Integer> state, String table, int first, int last) {
        List<Object> values = new ArrayList<>();
        for (int id = first; id <= last; id++) {
            int n = random.nextInt(1000);
            int seed = random.nextInt(maxBodyBytes());
            state.put(key(table, id), n);
            values.addAll(List.of(id, n, seed, body(seed)));
        }
        String rows = String.join(", ", Collections.nCopies(last - first + 1, "(?, ?, ?, ?)"));
        return () ->
                connection.execute("REPLACE INTO " + table + "(id, n, seed, body) VALUES " + rows, values.toArray());
    }

    /** Some values lie apart from their rows, and a few of those have several blocks. */
    private int maxBodyBytes() {
        int choice = random.nextInt(200);
        return choice == 0 ? 150_000 : choice < 10 ? 20_000 : 700;
    }

    private Runnable definition(NavigableMap<String, Integer> state, String table) {
        int choice = random.nextInt(13);
        if (choice >= 10 && table.equals(TrackedPast.VERSIONED)) {
            return sql(TrackedPast.deleteHistory(state));
        }
        if (choice >= 10 && table.equals(TrackedPast.FED)) {
            return sql(TrackedPast.deleteChanges(state));
        }
        if (choice == 8 || choice == 9) {
            return () -> alter(table);
        }
        if (choice == 0) {
            state.keySet().removeIf(name -> name.startsWith(table));
            return sql("DROP TABLE " + table);
        }
        if (choice == 1) {
            state.keySet().removeIf(name -> name.startsWith(table + "/"));
            return sql("DELETE FROM " + table);
        }
        if (choice == 2) {
            return sql("REINDEX " + table);
        }
        String column = choice == 3 ? "body" : "n";
        String index = table + "_" + column;
        if (state.remove(index) != null) {
            return sql("DROP INDEX " + index);
        }
        state.put(index, 0);
        String method =
                column.equals("body") && random.nextBoolean() ? "COLUMNAR" : random.nextBoolean() ? "HASH" : "BTREE";
        return sql("CREATE INDEX " + index + " ON " + table + " USING " + method
                + (method.equals("COLUMNAR")
                        ? ""
                        : "(" + column + ")" + (random.nextBoolean() ? " WITH (maintenance = async)" : "")));
    }

    /** Adds a column that the model knows nothing of, or drops it again, which moves every row. */
    private void alter(String table) {
        boolean present =
                Sql.number(connection, "SELECT count(*) FROM pragma_table_info('" + table + "') WHERE name = 'extra'")
                        > 0;
        connection.execute("ALTER TABLE " + table + (present ? " DROP extra" : " ADD extra DEFAULT 7"));
    }

    private Runnable sql(String sql) {
        return () -> connection.execute(sql);
    }

    static String key(String table, int id) {
        return table + "/" + (1000 + id);
    }

    /** As many bytes as the seed says, of which the second half can be compressed. */
    private static byte[] body(int seed) {
        byte[] noise = new byte[seed / 2];
        new SplittableRandom(seed).nextBytes(noise);
        return Arrays.copyOf(noise, seed);
    }

    @Override
    public void close() {
        database.close();
    }
}
