package io.tartandb.bench.workload;

import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Tables, and the workloads that run on them. */
public interface Suite {
    String title();

    /** The unit that the report gives one operation's time in. */
    TimeUnit unit();

    /** H2 takes too long over scans to run unasked. */
    default List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE, Engine.DUCKDB);
    }

    default Protocol protocol() {
        return Protocol.STEADY;
    }

    /** The URL options of the engines that speak SQLite's dialect, but for {@code synchronous}. */
    default List<String> options() {
        return List.of("cache_size=-" + Engine.CACHE_KIB);
    }

    default int heapMegabytes() {
        return 4096;
    }

    /** Makes and fills the tables. */
    void load(Session session) throws SQLException;

    List<Workload> workloads();

    /** The workloads that are compared with the one before them. Their samples alternate, so noise meets both alike. */
    default Set<String> timedWithPrevious() {
        return Set.of();
    }
}
