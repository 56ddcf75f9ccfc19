package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedStorage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Space goes back to the file system, and every kind of page survives its move. */
class AutoVacuumTest {
    /** The filler comes first, so that all the rest lies behind it. */
    private static final String SCHEMA = """
            CREATE TABLE filler AS SELECT randomblob(900) AS b FROM generate_series(1, 6000);
            CREATE TABLE t(id INTEGER PRIMARY KEY, k TEXT, wide TEXT, wider TEXT, body BLOB) WITH SYSTEM VERSIONING;
            CREATE INDEX by_key ON t(k);
            CREATE INDEX by_hash ON t USING HASH (k);
            CREATE TABLE w(k TEXT PRIMARY KEY, v) WITHOUT ROWID;
            CREATE VIRTUAL TABLE f USING fts5(a);
            INSERT INTO t SELECT value, hex(randomblob(iif(value % 50, 8, 900))),
                iif(value % 7, '', hex(randomblob(900))), iif(value % 7, '', hex(zeroblob(900))),
                randomblob(iif(value % 200, iif(value % 14, 10, 9000), 300000)) FROM generate_series(1, 600);
            INSERT INTO w SELECT k, body FROM t WHERE id < 100;
            INSERT INTO f SELECT k FROM t""";

    private static final String CONTENTS =
            "SELECT id, k, wide, wider, hex(body), (SELECT hex(v) FROM w WHERE w.k = t.k) FROM t";

    private final Random random = Seed.random("auto_vacuum");
    private final SimulatedStorage storage = new SimulatedStorage(random);
    private final SimulatedMachine machine = new SimulatedMachine(storage);

    @Test
    void fullDropsTheFreePagesAtCommitAndTheCheckpointCutsTheFile() {
        try (Database database = machine.open("db", Config.defaults().with("cache_size", "16"))) {
            Connection connection = database.connect();
            connection.executeScript("PRAGMA auto_vacuum = FULL;" + SCHEMA + "; PRAGMA wal_checkpoint");
            List<String> before = Sql.rows(connection, CONTENTS);
            int bytes = storage.contentOf("db").length;
            Connection reader = database.connect();
            reader.executeScript("BEGIN; SELECT count(*) FROM filler");
            connection.executeScript("DROP TABLE filler; PRAGMA wal_checkpoint");
            assertEquals(0, Sql.number(connection, "PRAGMA freelist_count"));
            assertEquals(6000, Sql.number(reader, "SELECT count(b) FROM filler"));
            assertEquals(before, Sql.rows(reader, CONTENTS));
            reader.execute("ROLLBACK");
            connection.executeScript("PRAGMA user_version = 1; PRAGMA wal_checkpoint");
            assertTrue(storage.contentOf("db").length < bytes - 6000 * 900);
            assertEquals(before, Sql.rows(connection, CONTENTS));
            Sql.assertIntact(connection);
        }
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.execute("VACUUM");
            assertEquals(1, Sql.number(connection, "PRAGMA auto_vacuum"));
        }
    }

    @Test
    void incrementalDropsAsManyAsItIsAskedToAndRollsBack() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.executeScript(SCHEMA + "; DELETE FROM filler");
            List<String> before = Sql.rows(connection, CONTENTS);
            long pages = Sql.number(connection, "PRAGMA page_count");
            connection.executeScript(
                    "PRAGMA incremental_vacuum; PRAGMA auto_vacuum = 2; BEGIN; PRAGMA incremental_vacuum; ROLLBACK");
            assertEquals(pages, Sql.number(connection, "PRAGMA page_count"));
            while (Sql.number(connection, "PRAGMA freelist_count") > 300) {
                int count = 1 + random.nextInt(300);
                connection.execute("PRAGMA incremental_vacuum(" + count + ")");
                pages -= count;
                assertEquals(pages, Sql.number(connection, "PRAGMA page_count"));
                Sql.assertIntact(connection);
            }
            connection.executeScript(
                    "BEGIN; UPDATE t SET k = k; INSERT INTO f VALUES ('kilt'); PRAGMA incremental_vacuum; COMMIT");
            connection.execute("PRAGMA incremental_vacuum");
            assertEquals(0, Sql.number(connection, "PRAGMA freelist_count"));
            assertEquals(before, Sql.rows(connection, CONTENTS));
            assertEquals(1, Sql.number(connection, "SELECT count(*) FROM f('kilt')"));
            Sql.assertIntact(connection);
        }
    }

    @Test
    void theFileShrinksUnderWritesWithoutAnExplicitCheckpoint() {
        try (Database database = machine.open("db", Config.defaults().with("wal_autocheckpoint", "50"))) {
            Connection connection = database.connect();
            connection.executeScript(
                    "PRAGMA auto_vacuum = 1; CREATE TABLE t AS SELECT randomblob(900) AS b FROM generate_series(1, 3000);"
                            + "DELETE FROM t WHERE rowid > 1");
            for (int i = 0; i < 1000; i++) {
                connection.execute("UPDATE t SET b = randomblob(900)");
            }
            assertTrue(storage.contentOf("db").length < 100_000);
        }
    }
}
