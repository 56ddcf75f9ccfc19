package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Jvm;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Table;
import io.tartandb.bench.workload.Workload;
import io.tartandb.bench.workload.Workload.Access;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** Updates of single rows all over a table, without pause: by two processes at once, and by one whose every commit is timed. */
final class ProcessSuite implements Suite {
    private static final String UPDATE = "UPDATE counters SET n = n + 1 WHERE id = ?";
    private static final long ROUND_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** Enough for several checkpoints in each round. */
    private static final int SCATTERED_COMMITS = 50_000;

    private final int rows;
    private final int scatteredCommits;

    ProcessSuite(double scale) {
        rows = Math.max(1, (int) (1_000_000 * scale));
        scatteredCommits = Math.max(1, (int) (SCATTERED_COMMITS * Math.min(1, scale)));
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Processes and checkpoints: %,d rows", rows);
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MICROSECONDS;
    }

    /** The others let only one process write. */
    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE);
    }

    @Override
    public void load(Session session) throws SQLException {
        session.load(List.of(new Table(
                "counters",
                "id INTEGER PRIMARY KEY, n INTEGER, note VARCHAR",
                List.of(),
                Table.generate(
                        rows,
                        (id, random) -> Table.row(
                                id, 0, Long.toHexString(random.nextLong()).repeat(6))))));
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                new Workload("Commit, two processes", 1, Access.WRITES, Pair::new),
                new Workload("Synced commit, two processes", 1, Access.SYNCED_WRITES, Pair::new),
                new Workload("Sustained scattered updates", scatteredCommits, Access.WRITES, Scattered::new));
    }

    private static int commitForARound(PreparedStatement update, int rows, SplittableRandom random)
            throws SQLException {
        long start = System.nanoTime();
        int commits = 0;
        do {
            update.setInt(1, 1 + random.nextInt(rows));
            commits += update.executeUpdate();
        } while (System.nanoTime() - start < ROUND_NANOS);
        return commits;
    }

    /** This process and one more, which commit for the same time. Their commits count together. */
    private final class Pair implements Workload.Round {
        private final Session session;
        private final PreparedStatement update;
        private final PrintStream orders;
        private final BufferedReader replies;
        private final Process partner;
        private int commitsInRound;
        private long commitsInAll;

        Pair(Session session) throws SQLException {
            this.session = session;
            this.update = session.connection().prepareStatement(UPDATE);
            try {
                partner = new ProcessBuilder(
                                Jvm.executable(),
                                "-cp",
                                System.getProperty("java.class.path"),
                                Partner.class.getName(),
                                session.url(),
                                String.valueOf(rows))
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                orders = new PrintStream(partner.getOutputStream(), true, StandardCharsets.UTF_8);
                replies = partner.inputReader(StandardCharsets.UTF_8);
                replies.readLine();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void run(int round, SplittableRandom random, Answer answer) throws SQLException, IOException {
            orders.println(random.nextLong());
            commitsInRound = commitForARound(update, rows, random) + Integer.parseInt(replies.readLine());
            commitsInAll += commitsInRound;
        }

        @Override
        public int operationsDone(int planned) {
            return commitsInRound;
        }

        /** Engines make different numbers of commits, so each is held to its own count. */
        @Override
        public void checkAfterLastRound() throws SQLException {
            orders.close();
            partner.onExit().join();
            try (Statement statement = session.connection().createStatement();
                    ResultSet sum = statement.executeQuery("SELECT sum(n) FROM counters")) {
                long stored = sum.next() ? sum.getLong(1) : 0;
                if (stored != commitsInAll) {
                    throw new SQLException(commitsInAll + " commits were made, but the table shows " + stored);
                }
            }
        }
    }

    /** Runs a round for each seed that it reads, and prints its count of commits. */
    static final class Partner {
        private Partner() {}

        public static void main(String[] arguments) throws SQLException, IOException {
            BufferedReader seeds = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            try (Connection connection = DriverManager.getConnection(arguments[0]);
                    PreparedStatement update = connection.prepareStatement(UPDATE)) {
                System.out.println("ready");
                for (String seed = seeds.readLine(); seed != null; seed = seeds.readLine()) {
                    System.out.println(commitForARound(
                            update, Integer.parseInt(arguments[1]), new SplittableRandom(Long.parseLong(seed))));
                }
            }
        }
    }

    private final class Scattered implements Workload.Round {
        private final PreparedStatement update;
        private final long[] nanos = new long[scatteredCommits];

        Scattered(Session session) throws SQLException {
            update = session.connection().prepareStatement(UPDATE);
        }

        @Override
        public void run(int round, SplittableRandom random, Answer answer) throws SQLException {
            for (int i = 0; i < nanos.length; i++) {
                update.setInt(1, 1 + random.nextInt(rows));
                long start = System.nanoTime();
                answer.addUpdateCount(update.executeUpdate());
                nanos[i] = System.nanoTime() - start;
            }
        }

        @Override
        public List<Long> latenciesNanos() {
            return Arrays.stream(nanos).boxed().toList();
        }
    }
}
