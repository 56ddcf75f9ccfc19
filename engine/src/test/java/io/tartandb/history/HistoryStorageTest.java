package io.tartandb.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.durability.Sql;
import io.tartandb.io.SimulatedStorage;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a history and a feed leave in the files, and how much of them a query reads. */
class HistoryStorageTest {
    private final SimulatedStorage storage = new SimulatedStorage(Seed.random("disk"));
    private final SimulatedMachine machine = new SimulatedMachine(storage);

    @Test
    void noByteOfAForgottenCustomerIsLeft() {
        Config config = Config.defaults().with("compression", "off").with("secure_delete", "on");
        try (Database database = machine.open("db", config)) {
            Connection connection = database.connect();
            connection.executeScript("""
                    CREATE TABLE person(email TEXT PRIMARY KEY, tenant INT, name TEXT, scan) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
                    CREATE INDEX by_name ON person(name) WITH (maintenance = async);
                    INSERT INTO person SELECT format('%d@TENANT%d', value, value % 3), value % 3, format('TENANT%d %d', value % 3, value),
                      iif(value % 50, NULL, replace(hex(zeroblob(40 * value)), '00', 'TENANT' || (value % 3)))
                    FROM generate_series(1, 900);
                    BEGIN;
                    SET TRANSACTION AUTHOR 'TENANT1', REASON 'asked by TENANT1';
                    UPDATE person SET name = name || ' again' WHERE tenant = 1;
                    COMMIT;
                    PRAGMA wal_checkpoint""");
            assertTrue(filesHold("TENANT1"));
            connection.executeScript("""
                    BEGIN;
                    DELETE FROM person WHERE tenant = 1;
                    DELETE HISTORY FROM person WHERE tenant = 1;
                    DELETE CHANGES WHERE coalesce(new_row, old_row) ->> 'tenant' = 1;
                    COMMIT;
                    PRAGMA wal_checkpoint""");
            assertFalse(filesHold("TENANT1"));
            assertTrue(filesHold("TENANT2"));
            assertEquals(List.of("600"), Sql.rows(connection, "SELECT count(*) FROM person FOR SYSTEM_TIME ALL"));
            Sql.assertIntact(connection);
        }
    }

    private boolean filesHold(String text) {
        for (String name : storage.names()) {
            if (new String(storage.contentOf(name), StandardCharsets.ISO_8859_1).contains(text)) {
                return true;
            }
        }
        return false;
    }

    @Test
    void aLargeValueIsKeptOnceAndFreedWithItsLastUse() {
        byte[] attachment = new byte[500_000];
        Seed.random("attachment").nextBytes(attachment);
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.execute(
                    "CREATE TABLE file(id INTEGER PRIMARY KEY, name, content) WITH SYSTEM VERSIONING, WITH CHANGE FEED");
            long empty = pagesInUse(connection);
            connection.execute("INSERT INTO file VALUES (1, 'a', ?)", (Object) attachment);
            long once = pagesInUse(connection);
            connection.executeScript("UPDATE file SET name = name || 'b';".repeat(3));
            assertTrue(pagesInUse(connection) <= once + 2);
            connection.executeScript("ALTER TABLE file ALTER name TYPE TEXT; VACUUM");
            assertEquals(
                    List.of("4"),
                    Sql.rows(connection, "SELECT count(*) FROM file FOR SYSTEM_TIME ALL WHERE content = ?", (Object)
                            attachment));
            assertEquals(
                    List.of("3"),
                    Sql.rows(
                            connection,
                            "SELECT count(*) FROM sqlite_changes WHERE unhex(old_row ->> '$.content.hex') = ?1 AND unhex(new_row ->> '$.content.hex') = ?1",
                            (Object) attachment));
            connection.executeScript(
                    "DELETE FROM file; DELETE HISTORY FROM file; DELETE CHANGES BEFORE 3; DELETE CHANGES BEFORE 99");
            assertEquals(empty, pagesInUse(connection));
            Sql.assertIntact(connection);
        }
    }

    private static long pagesInUse(Connection connection) {
        return Long.parseLong(
                Sql.rows(connection, "SELECT page_count - freelist_count FROM pragma_page_count, pragma_freelist_count")
                        .get(0));
    }

    /** Some rows have far more versions than the rest, so that a scan must seek past them. */
    @Test
    void batchesOfVersionsGiveWhatRowsDo() {
        try (Database database = Database.inMemory(Config.defaults())) {
            Connection connection = database.connect();
            connection.executeScript("""
                    CREATE TABLE t(id INTEGER PRIMARY KEY, kind INT, n INT) WITH SYSTEM VERSIONING;
                    CREATE INDEX by_kind ON t(kind);
                    INSERT INTO t SELECT value, value % 3, value FROM generate_series(1, 20000);""");
            connection.executeScript("UPDATE t SET n = n + 1, kind = kind + 1 WHERE id % 200 = 0;".repeat(60));
            connection.execute("DELETE FROM t WHERE id % 7 = 0");
            String time = "(SELECT row_start FROM t FOR SYSTEM_TIME ALL WHERE id = 200 AND n = 230)";
            for (String period : List.of("ALL", "AS OF " + time, "BETWEEN " + time + " AND 'now'")) {
                for (String where : List.of("", " WHERE kind < 2", " WHERE kind = 31")) {
                    String query = "SELECT kind, count(*), sum(n + id), min(row_end) FROM t FOR SYSTEM_TIME " + period
                            + where + " GROUP BY n % 2, kind";
                    connection.execute("PRAGMA columnar = off");
                    List<String> byRows = Sql.rows(connection, query);
                    connection.execute("PRAGMA columnar = auto");
                    assertEquals(byRows, Sql.rows(connection, query), query);
                }
            }
            String plan = Sql.rows(connection, "EXPLAIN QUERY PLAN SELECT sum(n) FROM t FOR SYSTEM_TIME AS OF 'now'")
                    .toString();
            assertTrue(plan.contains("BATCHES OF VERSIONS"), plan);
        }
    }
}
