package io.tartandb.bench.suite;

import io.tartandb.bench.suite.tpcc.OrderEntry;
import io.tartandb.bench.suite.tpcc.Population;
import io.tartandb.bench.suite.tpcc.Size;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Order entry in the style of TPC-C, by one client and by eight. */
final class TpccSuite implements Suite {
    private final Size size;

    TpccSuite(double scale) {
        size = Size.at(scale);
    }

    @Override
    public String title() {
        return String.format(
                Locale.ROOT, "TPC-C-style order entry: %d warehouses, %,d items", size.warehouses(), size.items());
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MICROSECONDS;
    }

    /** The others have no BEGIN IMMEDIATE. */
    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE);
    }

    @Override
    public void load(Session session) throws SQLException {
        session.execute(SqlFiles.statements("tpcc.sql"));
        new Population(size).insertInto(session);
        if (session.engine().needsTuning()) {
            session.execute("ANALYZE");
        }
    }

    @Override
    public List<Workload> workloads() {
        return List.of(OrderEntry.workload("One client", 1, size), OrderEntry.workload("Eight clients", 8, size));
    }
}
