package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.Threads;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads move money between accounts while others sum it, vacuum it and back it up. */
class TransfersTest {
    private static final int ACCOUNTS = 3000;
    private static final String TOTAL = "SELECT count(*), sum(balance) FROM accounts";
    private static final String BALANCED = ACCOUNTS + "|" + ACCOUNTS * 100;

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"off", "always"})
    void everySnapshotBalances(String columnar) {
        long seed = Seed.random("transfers").nextLong();
        Config config = Config.defaults()
                .with("columnar", columnar)
                .with("synchronous", "NORMAL")
                .with("busy_timeout", "600000")
                .with("cache_size", "32");
        try (Database database = Database.open(directory.resolve("bank"), config)) {
            Connection connection = database.connect();
            connection.executeScript("PRAGMA wal_autocheckpoint = 20;"
                    + "CREATE TABLE accounts(id INTEGER PRIMARY KEY, balance INTEGER, owner TEXT);"
                    + "CREATE INDEX by_balance ON accounts(balance);"
                    + Sql.withNumbers(ACCOUNTS) + "INSERT INTO accounts SELECT i, 100, 'owner ' || i FROM numbers");
            AtomicInteger backups = new AtomicInteger();
            Threads.readWhileWriting(4, writer -> transfers(database, new Random(seed + writer)), 4, reader -> {
                if (reader == 0) {
                    checkBackup(database, directory.resolve("backup" + backups.incrementAndGet()));
                } else {
                    checkSums(database);
                }
            });
            Sql.assertIntact(connection);
        }
    }

    private static void transfers(Database database, Random random) {
        try (Connection connection = database.connect()) {
            for (int i = 1; i <= Seed.rounds(400); i++) {
                try {
                    connection.transaction(() -> transfer(connection, random));
                } catch (TartanException e) {
                    assertEquals(ErrorCode.CONFLICT, e.code(), e.getMessage());
                }
                if (i % 150 == 0) {
                    connection.execute("VACUUM");
                }
            }
        }
    }

    /** Reads a balance and then writes it back, so that a lost update would show in the total. */
    private static void transfer(Connection connection, Random random) {
        int from = 1 + random.nextInt(1 << random.nextInt(12));
        long balance = Sql.number(connection, "SELECT balance FROM accounts WHERE id = ?", from);
        connection.execute("UPDATE accounts SET balance = ? WHERE id = ?", balance - 7, from);
        connection.execute("UPDATE accounts SET balance = balance + 7 WHERE id = ?", 1 + random.nextInt(ACCOUNTS));
    }

    private static void checkSums(Database database) {
        try (Connection connection = database.connect()) {
            assertEquals(BALANCED, Sql.text(connection, TOTAL));
            connection.execute("BEGIN");
            long low = Sql.number(connection, "SELECT sum(balance) FROM accounts WHERE id <= 1000");
            long high = Sql.number(connection, "SELECT sum(balance) FROM accounts WHERE id > 1000");
            assertEquals(ACCOUNTS * 100L, low + high);
        }
    }

    private static void checkBackup(Database database, Path file) {
        database.backup(file);
        try (Database backup = Database.open(file, Config.defaults().readOnly(true))) {
            assertEquals(BALANCED, Sql.text(backup.connect(), TOTAL));
            Sql.assertIntact(backup.connect());
        }
    }
}
