package io.tartandb.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;

/** Tables, and the workloads that run on them. */
interface Suite {
    enum Name {
        TRANSACTIONS,
        SCANS,
        TPCH,
        PAIRS,
        SEGMENTS,
        STARTUP
    }

    String title();

    /** The unit that the report gives one operation's time in. */
    TimeUnit unit();

    /** H2 takes too long over scans to run unasked. */
    default List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE, Engine.DUCKDB);
    }

    List<Table> tables(Engine engine);

    List<Workload> workloads();
}
