package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.catalog.Index;
import io.tartandb.io.CrashSimulation;
import io.tartandb.io.History;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.tree.TreeKind;
import io.tartandb.value.ErrorCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A vector index among crashes, copies, damage and other connections. */
class VectorIndexTest {
    private static final String CREATE = """
            CREATE TABLE IF NOT EXISTS t(id INTEGER PRIMARY KEY, v F32_BLOB(2));
            CREATE INDEX IF NOT EXISTS i ON t USING VECTOR (v) WITH (metric = l2);
            """;
    private static final String PUT =
            "REPLACE INTO t SELECT value, vector32(json_array(value, ?)) FROM generate_series(?, ?)";
    private static final String NEAREST = "SELECT id FROM vector_top_k('i', '[700.2, 0]', 3)";

    @TempDir
    Path directory;

    /** The model maps each id to the second element of its vector. */
    private static final class Work implements CrashSimulation.Workload<Map<Integer, Integer>> {
        private final Random random;
        private final Database database;
        private final Connection connection;

        Work(SimulatedStorage storage, Random random) {
            this.random = random;
            this.database = new SimulatedMachine(storage)
                    .open(CrashSimulation.FILE, Config.defaults().with("cache_size", "16"));
            this.connection = database.connect();
        }

        /** Reads by the index alone. */
        @Override
        public Map<Integer, Integer> read() {
            connection.executeScript("PRAGMA wal_autocheckpoint = 32;" + CREATE);
            Sql.assertIntact(connection);
            Map<Integer, Integer> state = new TreeMap<>();
            String all = "SELECT id || ' ' || CAST(round(sqrt(max(0, distance * distance - id * id))) AS INT)"
                    + " FROM vector_top_k('i', '[0, 0]', 9999)";
            for (String row : Sql.rows(connection, all)) {
                int space = row.indexOf(' ');
                state.put(Integer.valueOf(row.substring(0, space)), Integer.valueOf(row.substring(space + 1)));
            }
            return state;
        }

        @Override
        public void step(History<Map<Integer, Integer>> history) {
            Map<Integer, Integer> next = new TreeMap<>(history.current());
            int first = random.nextInt(600);
            int last = first + random.nextInt(200);
            int height = random.nextInt(1000);
            boolean deletes = random.nextInt(3) == 0;
            for (int id = first; id <= last; id++) {
                next.compute(id, (key, old) -> deletes ? null : height);
            }
            String sql = deletes ? "DELETE FROM t WHERE ? >= 0 AND id BETWEEN ? AND ?" : PUT;
            history.commit(next, !next.equals(history.current()), () -> connection.execute(sql, height, first, last));
        }

        @Override
        public void close() {
            database.close();
        }
    }

    @Test
    void itSurvivesCrashes() {
        new CrashSimulation<Map<Integer, Integer>>(Seed.random("vector crashes"), new TreeMap<>(), Work::new)
                .run(Seed.rounds(60), storage -> {});
    }

    @Test
    void backupsAndSalvageKeepItAndAnExportNamesIt() {
        Path file = directory.resolve("db");
        try (Database database = Database.open(file, Config.defaults())) {
            fill(database);
            database.backup(directory.resolve("backup"));
            assertEquals(
                    List.of("index i: SQLite has no vector indexes"),
                    database.exportSqlite(directory.resolve("export"), rows -> {})
                            .leftOut());
        }
        assertEquals(1500, Database.recover(file, directory.resolve("salvage")).rows());
        for (String name : List.of("db", "backup", "salvage")) {
            try (Database database = Database.open(directory.resolve(name), Config.defaults())) {
                Connection connection = database.connect();
                assertEquals(List.of("700", "701", "699"), Sql.rows(connection, NEAREST));
                Sql.assertIntact(connection);
            }
        }
    }

    @Test
    void aSearchReadsItsWholeTableAndNoOther() {
        try (Database database = Database.inMemory(Config.defaults())) {
            Connection other = fill(database);
            other.execute("CREATE TABLE notes(n)");
            Connection searcher = database.connect();
            searcher.executeScript("BEGIN;" + NEAREST);
            other.execute("INSERT INTO notes VALUES (1)");
            searcher.executeScript("INSERT INTO notes VALUES (2); COMMIT; BEGIN;" + NEAREST);
            other.execute("INSERT INTO t VALUES (9999, '[700.2, 0]')");
            Sql.assertFails(ErrorCode.CONFLICT, () -> searcher.execute("INSERT INTO notes VALUES (3)"));
        }
    }

    @Test
    void damageIsFoundAndReindexMendsIt() {
        SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("vector damage")));
        Tampering tampering = new Tampering(machine, "db");
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = fill(database);
            tampering.redefine("i", "CREATE INDEX i ON t USING VECTOR (v)");
            assertTrue(Sql.text(connection, "PRAGMA integrity_check(1)").endsWith("has a wrong entry in index i"));
            connection.execute("REINDEX");
            for (boolean side : new boolean[] {false, true}) {
                tampering.commit(transaction -> {
                    Index index = transaction
                            .schema()
                            .requiredTable("t")
                            .auxiliaryIndexes()
                            .get(0);
                    TreeKind.INDEX.clear(transaction.writer(), side ? index.sidePage() : index.rootPage());
                });
                assertEquals(
                        side ? "wrong # of entries in index i" : "row 1 missing from index i",
                        Sql.text(connection, "PRAGMA integrity_check(1)"));
                connection.execute("REINDEX");
                Sql.assertIntact(connection);
            }
        }
    }

    private static Connection fill(Database database) {
        Connection connection = database.connect();
        connection.executeScript(CREATE);
        connection.execute(PUT, 0, 1, 1500);
        return connection;
    }
}
