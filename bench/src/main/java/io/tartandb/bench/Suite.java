package io.tartandb.bench;

import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Tables, and the workloads that run on them. */
interface Suite {
    enum Name {
        TRANSACTIONS,
        SCANS,
        TPCH,
        PAIRS,
        SEGMENTS,
        HISTORY,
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

    /** The workloads that are compared with the one before them. Their samples alternate, so noise meets both alike. */
    default Set<String> timedWithPrevious() {
        return Set.of();
    }
}
