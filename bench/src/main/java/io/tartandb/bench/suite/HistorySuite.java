package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Table;
import io.tartandb.bench.workload.Workload;
import io.tartandb.entity.Entities;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** What versioning, entities and asynchronous indexes cost or save, each against the plain way, on 200,000 rows. */
public final class HistorySuite implements Suite {
    public static final String PLAIN_UPDATES = "Update and commit, plain table";
    public static final String VERSIONED_UPDATES = "Update and commit, versioned table";
    public static final String PRESENT_SEEKS = "Rows by an index, at present";
    public static final String PAST_SEEKS = "Rows by an index, AS OF a past time";
    public static final String SQL_READS = "Read by id, in SQL";
    public static final String ENTITY_READS = "Read by id, as an entity";
    public static final String INDEXED_INSERTS = "Insert, three ordinary indexes";
    public static final String BACKLOGGED_INSERTS = "Insert, three asynchronous indexes";
    public static final String CATCH_UP = "Catch up after a burst of inserts";

    private static final int OPERATIONS = 200;
    private static final int ROWS_PER_COMMIT = 100;
    private static final int ROWS_PER_BRANCH = 10;
    private static final int REVISIONS = 4;
    private static final String COLUMNS = "id INTEGER PRIMARY KEY, name VARCHAR, branch INTEGER, balance INTEGER";

    record Member(UUID id, String name, long balance) {}

    private final int rows;

    HistorySuite(double scale) {
        rows = Math.max(4 * ROWS_PER_COMMIT, (int) (200_000 * scale));
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "History: %,d rows", rows);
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
                "accounts",
                COLUMNS,
                List.of(),
                Table.generate(
                        rows, (id, random) -> Table.row(id, name(random), random.nextInt(rows), random.nextInt())))));
    }

    private static String name(SplittableRandom random) {
        return "user-" + Integer.toHexString(random.nextInt());
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                new Workload(PLAIN_UPDATES, OPERATIONS, Workload.Access.WRITES, this::updates),
                new Workload(VERSIONED_UPDATES, OPERATIONS, Workload.Access.WRITES, session -> {
                    session.execute("ALTER TABLE accounts ADD SYSTEM VERSIONING");
                    return updates(session);
                }),
                new Workload(PRESENT_SEEKS, OPERATIONS, Workload.Access.WRITES, session -> seeks(session, false)),
                new Workload(PAST_SEEKS, OPERATIONS, Workload.Access.WRITES, session -> seeks(session, true)),
                new Workload(SQL_READS, OPERATIONS, Workload.Access.WRITES, this::sqlReads),
                new Workload(ENTITY_READS, OPERATIONS, Workload.Access.WRITES, this::entityReads),
                new Workload(INDEXED_INSERTS, ROWS_PER_COMMIT, Workload.Access.WRITES, session -> inserts(session, "")),
                new Workload(BACKLOGGED_INSERTS, ROWS_PER_COMMIT, Workload.Access.WRITES, this::backloggedInserts),
                new Workload(CATCH_UP, 1, Workload.Access.WRITES, this::catchUp));
    }

    /** The inserts are timed apart, or a pause would let the worker catch up unseen. */
    @Override
    public Set<String> timedWithPrevious() {
        return Set.of(VERSIONED_UPDATES, PAST_SEEKS, ENTITY_READS);
    }

    private Workload.Round updates(Session session) throws SQLException {
        PreparedStatement update =
                session.connection().prepareStatement("UPDATE accounts SET balance = balance + 1 WHERE id = ?");
        return (round, random, answer) -> {
            for (int i = 0; i < OPERATIONS; i++) {
                update.setInt(1, 1 + random.nextInt(rows));
                answer.addUpdateCount(update.executeUpdate());
            }
        };
    }

    /** Every row gets several versions, and with each a quarter of them move to another branch. The time is in the middle of those. */
    private Workload.Round seeks(Session session, boolean past) throws SQLException {
        int branches = rows / ROWS_PER_BRANCH;
        session.execute(
                "DROP TABLE IF EXISTS revised",
                "CREATE TABLE revised(" + COLUMNS + ")",
                "INSERT INTO revised SELECT id, name, branch % " + branches + ", balance FROM accounts");
        session.execute("CREATE INDEX by_branch ON revised(branch)");
        session.execute("ALTER TABLE revised ADD SYSTEM VERSIONING");
        for (int revision = 0; revision < REVISIONS; revision++) {
            session.execute("UPDATE revised SET balance = balance + 1, branch = (branch + (id % 4 = " + revision
                    + ") * id) % " + branches);
        }
        Connection connection = session.connection();
        PreparedStatement read = connection.prepareStatement(
                "SELECT name, balance FROM revised" + (past ? " FOR SYSTEM_TIME AS OF ?2" : "") + " WHERE branch = ?1");
        if (past) {
            try (PreparedStatement middle = connection.prepareStatement(
                            "SELECT row_start FROM revised FOR SYSTEM_TIME ALL WHERE id = 1 LIMIT 1 OFFSET "
                                    + REVISIONS / 2);
                    ResultSet time = middle.executeQuery()) {
                time.next();
                read.setTimestamp(2, time.getTimestamp(1));
            }
        }
        return (round, random, answer) -> {
            for (int i = 0; i < OPERATIONS; i++) {
                read.setInt(1, random.nextInt(branches));
                try (ResultSet found = read.executeQuery()) {
                    while (found.next()) {
                        answer.addText(found.getString(1));
                        answer.addUpdateCount(found.getLong(2));
                    }
                }
            }
        };
    }

    private Workload.Round sqlReads(Session session) throws SQLException {
        members(session);
        PreparedStatement read =
                session.connection().prepareStatement("SELECT id, name, balance FROM Member WHERE id = ?");
        return reads((id, answer) -> {
            read.setBytes(
                    1,
                    ByteBuffer.allocate(16)
                            .putLong(id.getMostSignificantBits())
                            .putLong(id.getLeastSignificantBits())
                            .array());
            try (ResultSet row = read.executeQuery()) {
                row.next();
                answer.addText(row.getString(2));
                answer.addUpdateCount(row.getLong(3) + row.getBytes(1)[15]);
            }
        });
    }

    private Workload.Round entityReads(Session session) throws SQLException {
        Entities<Member> members = members(session);
        return reads((id, answer) -> {
            Member member = members.get(id).orElseThrow();
            answer.addText(member.name);
            answer.addUpdateCount(member.balance + (byte) member.id.getLeastSignificantBits());
        });
    }

    private interface Read {
        void run(UUID id, Answer answer) throws SQLException;
    }

    private Workload.Round reads(Read read) {
        return (round, ignored, answer) -> {
            SplittableRandom random = new SplittableRandom(round);
            for (int i = 0; i < OPERATIONS; i++) {
                read.run(idOf(random.nextInt(rows)), answer);
            }
        };
    }

    private Entities<Member> members(Session session) throws SQLException {
        Entities<Member> members = Entities.of(session.connection().unwrap(io.tartandb.Connection.class), Member.class);
        SplittableRandom random = new SplittableRandom(rows);
        members.putAll(IntStream.range(0, rows)
                .mapToObj(n -> new Member(idOf(n), name(random), n))
                .toList());
        return members;
    }

    private static UUID idOf(int number) {
        return new UUID(number * 0x9E3779B97F4A7C15L, number);
    }

    private Workload.Round backloggedInserts(Session session) throws SQLException {
        return inserts(session, " WITH (maintenance = async)");
    }

    /** A round is one transaction. They follow with no pause, so the writer itself applies each full backlog. */
    private Workload.Round inserts(Session session, String maintenance) throws SQLException {
        for (String column : List.of("name", "branch", "balance")) {
            session.execute("DROP INDEX IF EXISTS by_" + column);
            session.execute("CREATE INDEX by_" + column + " ON accounts(" + column + ")" + maintenance);
        }
        Connection connection = session.connection();
        PreparedStatement insert = connection.prepareStatement("INSERT INTO accounts VALUES (NULL, ?, ?, ?)");
        connection.setAutoCommit(false);
        return (round, random, answer) -> {
            for (int i = 0; i < ROWS_PER_COMMIT; i++) {
                insert.setString(1, name(random));
                insert.setInt(2, random.nextInt(rows));
                insert.setInt(3, random.nextInt());
                answer.addUpdateCount(insert.executeUpdate());
            }
            connection.commit();
        };
    }

    /** How long the worker takes to empty the backlogs, once a burst has added a quarter as many rows again. */
    private Workload.Round catchUp(Session session) throws SQLException {
        Workload.Round inserts = backloggedInserts(session);
        PreparedStatement pending =
                session.connect().prepareStatement("SELECT sum(changes) FROM pragma_index_backlogs");
        SplittableRandom values = new SplittableRandom(rows);
        return new Workload.Round() {
            @Override
            public void before() throws Exception {
                for (int added = 0; added < rows / 4; added += ROWS_PER_COMMIT) {
                    inserts.run(0, values, new Answer());
                }
            }

            @Override
            public void run(int round, SplittableRandom random, Answer answer) throws Exception {
                while (isPositive(pending)) {
                    Thread.sleep(2);
                }
            }
        };
    }

    private static boolean isPositive(PreparedStatement query) throws SQLException {
        try (ResultSet row = query.executeQuery()) {
            return row.next() && row.getLong(1) > 0;
        }
    }
}
