package io.tartandb.durability;

import static io.tartandb.durability.ChildJvm.QUICK_START;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes move money, and are killed over and over, while this one sums it. {@code -Dtartan.seconds=600} makes the long run. */
class ProcessTransfersTest {
    private static final int ACCOUNTS = 20_000;
    private static final int MOVERS = 3;

    @Test
    void everySumBalancesAndEveryAcknowledgedCommitIsThere(@TempDir Path directory)
            throws InterruptedException, ExecutionException {
        Path file = directory.resolve("bank");
        long end = System.nanoTime() + Integer.getInteger("tartan.seconds", 6) * 1_000_000_000L;
        Random random = Seed.random("transfers");
        ExecutorService watchers = Executors.newFixedThreadPool(MOVERS);
        try (Database database =
                Database.open(file, Config.defaults().with("columnar", "always").with("busy_timeout", "60000"))) {
            Connection connection = database.connect();
            connection.executeScript("CREATE TABLE accounts(id INTEGER PRIMARY KEY, balance INTEGER, note TEXT);"
                    + "CREATE TABLE movers(id INTEGER PRIMARY KEY, commits INTEGER);"
                    + "INSERT INTO accounts SELECT value, 100, hex(randomblob(20)) FROM generate_series(1, " + ACCOUNTS
                    + ");"
                    + "INSERT INTO movers SELECT value, 0 FROM generate_series(1, " + MOVERS + ")");
            List<Future<Integer>> lives = new ArrayList<>();
            for (int id = 1; id <= MOVERS; id++) {
                Watcher watcher = new Watcher(database.connect(), file, id, new Random(random.nextLong()));
                lives.add(watchers.submit(() -> watcher.runUntil(end)));
            }
            long sums = 0;
            for (; !lives.stream().allMatch(Future::isDone); sums++) {
                assertEquals(100L * ACCOUNTS, Sql.number(connection, "SELECT sum(balance) FROM accounts"));
                Thread.sleep(random.nextInt(8));
            }
            int kills = 0;
            for (Future<Integer> life : lives) {
                kills += life.get();
            }
            Sql.assertIntact(connection);
            System.out.println(sums + " sums, " + kills + " kills, "
                    + Sql.number(connection, "SELECT sum(commits) FROM movers") + " commits");
        } finally {
            watchers.shutdownNow();
        }
    }

    /** Starts one mover again and again. The first is killed only at the end. */
    private record Watcher(Connection connection, Path file, int id, Random random) {
        int runUntil(long endNanos) throws IOException {
            int kills = 0;
            do {
                long acknowledged;
                try (ChildJvm child = new ChildJvm(QUICK_START, Mover.class, file, id, random.nextLong())) {
                    acknowledged = Long.parseLong(child.nextLine());
                    long killNanos = id == 1 ? endNanos : System.nanoTime() + random.nextInt(1500) * 1_000_000L;
                    while (System.nanoTime() < killNanos) {
                        acknowledged = Long.parseLong(child.nextLine());
                    }
                    child.kill();
                    acknowledged += child.remainingLines().size();
                }
                // Taking the turn settles a commit that was in flight.
                connection.execute("BEGIN IMMEDIATE");
                long found = Sql.number(connection, "SELECT commits FROM movers WHERE id = ?", id);
                connection.execute("ROLLBACK");
                assertTrue(found == acknowledged || found == acknowledged + 1, found + " of " + acknowledged);
                kills++;
            } while (System.nanoTime() < endNanos);
            return kills;
        }
    }

    /** Commits for ever, and prints its count of commits once each has returned. */
    static final class Mover {
        private Mover() {}

        public static void main(String[] arguments) {
            Random random = new Random(Long.parseLong(arguments[2]));
            Config config = Config.defaults()
                    .with("synchronous", random.nextBoolean() ? "FULL" : "NORMAL")
                    .with("busy_timeout", "60000")
                    .with("cache_size", random.nextBoolean() ? "16" : "2000")
                    .with("wal_autocheckpoint", "200");
            Connection connection = Database.open(Path.of(arguments[0]), config).connect();
            int id = Integer.parseInt(arguments[1]);
            while (!System.out.checkError()) {
                int amount = random.nextInt(50);
                connection.execute("BEGIN IMMEDIATE");
                for (int sign = -1; sign <= 1; sign += 2) {
                    connection.execute(
                            "UPDATE accounts SET balance = balance + ? WHERE id = ?",
                            sign * amount,
                            1 + random.nextInt(ACCOUNTS));
                }
                long commits = Sql.number(
                        connection, "UPDATE movers SET commits = commits + 1 WHERE id = ? RETURNING commits", id);
                connection.execute("COMMIT");
                System.out.println(commits);
                if (random.nextInt(2000) == 0) {
                    connection.execute(random.nextBoolean() ? "VACUUM" : "PRAGMA wal_checkpoint(TRUNCATE)");
                }
            }
        }
    }
}
