package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class VacuumTest {
    private static final String SCHEMA = """
            CREATE TABLE plain(id INTEGER PRIMARY KEY, name TEXT UNIQUE, body TEXT);
            CREATE TABLE keyed(k TEXT PRIMARY KEY, v INTEGER) WITHOUT ROWID;
            CREATE INDEX by_v ON keyed(v DESC);
            CREATE INDEX hashed_v ON keyed USING HASH (v);
            CREATE INDEX hashed_name ON plain USING HASH (name);
            CREATE VIEW names AS SELECT name FROM plain;
            CREATE TRIGGER idle AFTER UPDATE ON plain BEGIN SELECT 1; END;
            PRAGMA user_version = 12;
            """;

    private final Random random = Seed.random("vacuum");
    private final SimulatedStorage storage = new SimulatedStorage(random);
    private final SimulatedMachine machine = new SimulatedMachine(storage);

    @AfterEach
    void nothingIsLeftOpen() {
        assertEquals(List.of(), storage.openFiles());
    }

    private static String fill(int rows, String order) {
        return Sql.withNumbers(rows)
                + "INSERT INTO plain(id, name, body) SELECT i, 'name ' || i, printf('%.*c', i * i % 5000, 'x')"
                + " FROM numbers ORDER BY " + order + ";"
                + Sql.withNumbers(rows)
                + "INSERT INTO keyed SELECT 'key ' || i, i % 7 FROM numbers ORDER BY " + order + ";";
    }

    private static String contents(Connection connection) {
        Sql.assertIntact(connection);
        return Stream.of(
                        "SELECT type, name, tbl_name, sql FROM sqlite_schema",
                        "SELECT * FROM plain",
                        "SELECT * FROM keyed",
                        "PRAGMA user_version")
                .map(sql -> Sql.text(connection, sql))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void vacuumKeepsEverythingAndShrinksTheFile() {
        try (Database database = machine.open("db", Config.defaults().with("compression", "off"))) {
            Connection connection = database.connect();
            connection.executeScript(SCHEMA + fill(2000, "i") + "DELETE FROM plain WHERE id % 10 > 0");
            database.checkpoint();
            int size = storage.contentOf("db").length;
            String before = contents(connection);
            connection.execute("VACUUM");
            assertEquals(before, contents(connection));
            assertEquals(before, contents(database.connect()));
            assertEquals(0, Sql.number(connection, "PRAGMA freelist_count"));
            assertTrue(storage.contentOf("db").length < size / 3);
        }
    }

    @Test
    void vacuumKeepsRowidsAndValuesOfAnyTypeAndLeavesReadersTheirSnapshots() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.executeScript(
                    "VACUUM; CREATE TABLE gone(a); CREATE TABLE t(a INTEGER); DROP TABLE gone;"
                            + "PRAGMA strict_types = off; INSERT INTO t(rowid, a) VALUES (5, 'five'), (9, 9); PRAGMA strict_types = on");
            Connection reader = database.connect();
            reader.executeScript("BEGIN; SELECT * FROM t");
            connection.executeScript("VACUUM; INSERT INTO t VALUES (10)");
            assertEquals("5|five\n9|9", Sql.text(reader, "SELECT rowid, a FROM t"));
            assertEquals("5|five\n9|9\n10|10", Sql.text(connection, "SELECT rowid, a FROM t"));
            Sql.assertFails(ErrorCode.TRANSACTION_STATE, () -> reader.execute("VACUUM"));
        }
    }

    @Test
    void equalContentsGiveTheSameBytesWhateverTheirHistory() {
        try (Database one = machine.open("one", Config.defaults());
                Database other = machine.open("other", Config.defaults())) {
            one.connect().executeScript(SCHEMA);
            addColumn("one");
            one.connect().executeScript(fill(1500, "i") + "VACUUM INTO 'first'");
            other.connect()
                    .executeScript(
                            "CREATE TABLE junk AS SELECT randomblob(90000);" + SCHEMA + fill(2000, "i * 37 % 101")
                                    + "DELETE FROM plain WHERE id > 1500; DROP TABLE junk;"
                                    + "DELETE FROM keyed WHERE substr(k, 5) + 0 > 1500");
            addColumn("other");
            other.backup(Path.of("second"));
            assertArrayEquals(storage.contentOf("first"), storage.contentOf("second"));
            try (Database copy = machine.open("second", Config.defaults())) {
                assertEquals(contents(one.connect()), contents(copy.connect()));
            }
        }
    }

    private void addColumn(String file) {
        new Tampering(machine, file)
                .redefine(
                        "plain",
                        "CREATE TABLE plain(id INTEGER PRIMARY KEY, name TEXT UNIQUE, body TEXT, d DEFAULT 5)");
    }

    @Test
    void aCopyAppearsWholeOrNotAtAllWhateverStrikes() {
        try (Database database = machine.open("db", Config.defaults())) {
            database.connect().executeScript(SCHEMA + fill(100, "i") + "VACUUM INTO 'expected'");
        }
        for (Fault fault : Fault.values()) {
            boolean struck = true;
            for (int calls = 0; struck; calls++) {
                String name = "copy" + fault + calls;
                boolean succeeded = copiesDespite(fault, calls, name);
                struck = storage.hasStruck();
                boolean died = storage.isDown();
                storage.strikeNow(Fault.POWER_CUT);
                assertTrue(died || storage.names().stream().noneMatch(file -> file.startsWith(name + "-partial")));
                storage.repair();
                if (succeeded || storage.exists(name)) {
                    assertArrayEquals(storage.contentOf("expected"), storage.contentOf(name), name);
                }
            }
        }
    }

    private boolean copiesDespite(Fault fault, int calls, String name) {
        try (Database database = machine.open("db", Config.defaults().readOnly(true))) {
            storage.arm(fault, calls);
            database.connect().execute("VACUUM INTO ?", name);
            return true;
        } catch (TartanException e) {
            assertTrue(storage.hasStruck(), e.getMessage());
            return false;
        }
    }

    @Test
    void aRestoreIsWholeOrNotAtAllWhateverStrikes() {
        String restored;
        String before;
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            connection.executeScript(SCHEMA + fill(60, "i") + "BACKUP TO 'backup'");
            restored = contents(connection);
            connection.executeScript("DELETE FROM plain WHERE id > 9; PRAGMA user_version = 13; BACKUP TO 'before'");
            before = contents(connection);
        }
        for (Fault fault : Fault.values()) {
            boolean struck = true;
            for (int calls = 0; struck; calls++) {
                String name = "db" + fault + calls;
                storage.setContent(name, storage.contentOf("before"));
                boolean succeeded = restoresDespite(fault, calls, name);
                struck = storage.hasStruck();
                storage.strikeNow(Fault.POWER_CUT);
                storage.repair();
                try (Database database = machine.open(name, Config.defaults())) {
                    String after = contents(database.connect());
                    assertTrue(after.equals(restored) || (!succeeded && after.equals(before)), name);
                }
            }
        }
    }

    private boolean restoresDespite(Fault fault, int calls, String name) {
        boolean succeeded = false;
        try (Database database = machine.open(name, Config.defaults())) {
            storage.arm(fault, calls);
            database.connect().execute("RESTORE FROM 'backup'");
            succeeded = true;
        } catch (TartanException | OutOfMemoryError e) { // Closing may be struck too.
            assertTrue(storage.hasStruck(), e.getMessage());
        }
        return succeeded;
    }

    @Test
    void aCopyNeverReplacesAFile() {
        try (Database database = machine.open("db", Config.defaults())) {
            Connection connection = database.connect();
            storage.setContent("letter", new byte[] {1});
            for (String name : List.of("letter", "db", "db-redo")) {
                String message =
                        Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> connection.execute("VACUUM INTO ?", name));
                assertTrue(message.startsWith("output file already exists"), message);
            }
            assertArrayEquals(new byte[] {1}, storage.contentOf("letter"));
            Sql.assertFails(ErrorCode.INVALID_ARGUMENT, () -> connection.execute("VACUUM INTO 5"));
            assertFalse(storage.exists("5"));
        }
    }
}
