package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import io.tartandb.bench.workload.Workload.Access;
import io.tartandb.bench.workload.Workload.Round;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Reports and transactions at once, on the scan suite's table. A transaction moves one item from one sale to another, so every
 * snapshot has the same total quantity, and a report that saw half of a transaction would give a wrong answer.
 */
final class MixedSuite implements Suite {
    private static final int COMMITS_PER_ROUND = 100;
    private static final long NANOS_BETWEEN_COMMITS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final String REPORT = """
            SELECT region, count(*), sum(price), sum(sum(quantity)) OVER () FROM sales GROUP BY region""";

    private final ScanSuite sales;

    MixedSuite(double scale) {
        sales = new ScanSuite(scale);
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Reports beside transactions: %,d sales", sales.rowCount());
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MICROSECONDS;
    }

    @Override
    public void load(Session session) throws SQLException {
        sales.load(session);
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                new Workload("Report alone", 1, Access.READS, session -> report(session.connect())),
                new Workload(
                        "Report beside 1,000 commits a second",
                        1,
                        Access.WRITES,
                        session -> new Accompanied(
                                report(session.connect()),
                                transfers(session.connect(), 1),
                                NANOS_BETWEEN_COMMITS,
                                session)),
                new Workload(
                        "Commit beside reports without pause",
                        COMMITS_PER_ROUND,
                        Access.WRITES,
                        session -> new Accompanied(
                                transfers(session.connect(), COMMITS_PER_ROUND),
                                report(session.connect()),
                                0,
                                session)));
    }

    private static Round report(Connection connection) throws SQLException {
        PreparedStatement report = connection.prepareStatement(REPORT);
        return (round, random, answer) -> answer.read(report.executeQuery(), "tiri");
    }

    private Round transfers(Connection connection, int count) throws SQLException {
        PreparedStatement update = connection.prepareStatement("UPDATE sales SET quantity = quantity + ? WHERE id = ?");
        connection.setAutoCommit(false);
        return (round, random, answer) -> {
            for (int i = 0; i < count; i++) {
                for (int change : new int[] {-1, 1}) {
                    update.setInt(1, change);
                    update.setInt(2, 1 + random.nextInt(sales.rowCount()));
                    answer.addUpdateCount(update.executeUpdate());
                }
                connection.commit();
            }
        };
    }

    /** A timed round, while another is run over and over on a thread of its own: once in each period, or as often as it can be. */
    private static final class Accompanied implements Round {
        private final Round timed;
        private final Future<?> background;
        private volatile boolean stopping;

        Accompanied(Round timed, Round other, long periodNanos, Session session) {
            this.timed = timed;
            this.background = session.threads().submit(() -> {
                SplittableRandom random = new SplittableRandom(0);
                long start = System.nanoTime();
                for (int round = 0; !stopping; round++) {
                    LockSupport.parkNanos(start + round * periodNanos - System.nanoTime());
                    other.run(round, random, new Answer());
                }
                return true;
            });
        }

        @Override
        public void run(int round, SplittableRandom random, Answer answer) throws Exception {
            timed.run(round, random, answer);
        }

        @Override
        public void checkAfterLastRound() throws SQLException {
            stopping = true;
            try {
                background.get();
            } catch (ExecutionException | InterruptedException e) {
                throw new SQLException("the work in the background failed", e);
            }
        }
    }
}
