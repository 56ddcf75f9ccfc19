package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Protocol;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/**
 * Queries that an index can answer without reading the table through, chosen because a planner easily misses that. Their
 * constants suit one size of table, so the suite has no scale.
 */
final class ShapeSuite implements Suite {
    private static final int PARAMETER_VALUES = 10_000;

    @Override
    public String title() {
        return "Shapes: 100,000 rows";
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MICROSECONDS;
    }

    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE);
    }

    @Override
    public Protocol protocol() {
        return Protocol.BURSTS;
    }

    @Override
    public List<String> options() {
        return EverydaySuite.OPTIONS;
    }

    @Override
    public int heapMegabytes() {
        return 8192;
    }

    @Override
    public void load(Session session) throws SQLException {
        session.execute(SqlFiles.statements("shapes.sql"));
    }

    @Override
    public List<Workload> workloads() {
        return SqlFiles.queries("shapes.tsv").stream()
                .map(query ->
                        new Workload(query.name(), 1, Workload.Access.READS, session -> prepare(session, query.sql())))
                .toList();
    }

    private static Workload.Round prepare(Session session, String sql) throws SQLException {
        PreparedStatement query = session.connection().prepareStatement(sql);
        boolean hasParameter = sql.contains("?1");
        return new Workload.Round() {
            @Override
            public void run(int round, SplittableRandom random, Answer answer) throws SQLException {
                if (hasParameter) {
                    query.setObject(1, 1 + Scatter.below(PARAMETER_VALUES, round));
                }
                answer.readObjects(query.executeQuery());
            }

            @Override
            public void close() throws SQLException {
                query.close();
            }
        };
    }
}
