package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Table;
import io.tartandb.bench.workload.Workload;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** What statement statistics and an archive add to the quickest statements, on a table small enough that nothing else hides it. */
public final class MonitoringSuite implements Suite {
    public static final String UNTRACKED_READS = "Read by key, statistics off";
    public static final String TRACKED_READS = "Read by key, statistics on";
    public static final String UNTRACKED_COMMITS = "Update and commit, statistics off";
    public static final String TRACKED_COMMITS = "Update and commit, statistics on";

    private static final String UNARCHIVED_COMMITS = "Update and commit, no archive";
    private static final String ARCHIVED_COMMITS = "Update and commit, with an archive";

    private static final int OPERATIONS = 1000;

    private final int rows;

    MonitoringSuite(double scale) {
        rows = Math.max(1, (int) (100_000 * scale));
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Monitoring: %,d rows", rows);
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MICROSECONDS;
    }

    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN);
    }

    @Override
    public void load(Session session) throws SQLException {
        session.load(List.of(new Table(
                "counters",
                "id INTEGER PRIMARY KEY, hits INTEGER",
                List.of(),
                Table.generate(rows, (id, random) -> Table.row(id, random.nextInt(1000))))));
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                new Workload(UNTRACKED_READS, OPERATIONS, Workload.Access.READS, session -> reads(session, "off")),
                new Workload(TRACKED_READS, OPERATIONS, Workload.Access.READS, session -> reads(session, "on")),
                new Workload(UNTRACKED_COMMITS, OPERATIONS, Workload.Access.WRITES, session -> commits(session, "off")),
                new Workload(TRACKED_COMMITS, OPERATIONS, Workload.Access.WRITES, session -> commits(session, "on")),
                new Workload(UNARCHIVED_COMMITS, OPERATIONS, Workload.Access.WRITES, session -> commits(session, "on")),
                new Workload(ARCHIVED_COMMITS, OPERATIONS, Workload.Access.WRITES, session -> {
                    session.connect("&archive=" + session.directory().resolve("archive"));
                    return commits(session, "on");
                }));
    }

    @Override
    public Set<String> timedWithPrevious() {
        return Set.of(TRACKED_READS, TRACKED_COMMITS, ARCHIVED_COMMITS);
    }

    private static PreparedStatement prepare(Session session, String tracking, String sql) throws SQLException {
        session.execute("PRAGMA track_statements = " + tracking);
        return session.connection().prepareStatement(sql);
    }

    private Workload.Round reads(Session session, String tracking) throws SQLException {
        PreparedStatement read = prepare(session, tracking, "SELECT hits FROM counters WHERE id = ?");
        return (round, random, answer) -> {
            for (int i = 0; i < OPERATIONS; i++) {
                read.setInt(1, 1 + random.nextInt(rows));
                answer.read(read.executeQuery(), "i");
            }
        };
    }

    private Workload.Round commits(Session session, String tracking) throws SQLException {
        PreparedStatement update = prepare(session, tracking, "UPDATE counters SET hits = hits + 1 WHERE id = ?");
        return (round, random, answer) -> {
            for (int i = 0; i < OPERATIONS; i++) {
                update.setInt(1, 1 + random.nextInt(rows));
                answer.addUpdateCount(update.executeUpdate());
            }
        };
    }
}
