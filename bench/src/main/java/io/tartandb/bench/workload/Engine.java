package io.tartandb.bench.workload;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The engines, each tuned as a careful user would: the same cache and durability where it has the choice. */
public enum Engine {
    TARTAN("Tartan"),
    /** Another build of Tartan, such as the last release. */
    BASELINE("Baseline"),
    ENCRYPTED("Tartan with a key"),

    SQLITE("sqlite-jdbc"),
    H2("H2"),
    DUCKDB("DuckDB");

    static final int CACHE_KIB = 256 * 1024;

    private final String title;

    Engine(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean isTartan() {
        return this == TARTAN || this == BASELINE || this == ENCRYPTED;
    }

    public String url(Path file, boolean synced, List<String> options) {
        String shared = "?synchronous=" + (synced ? "FULL" : "NORMAL")
                + options.stream().map(option -> "&" + option).collect(Collectors.joining());
        return switch (this) {
            case TARTAN, BASELINE -> "jdbc:tartan:" + file + ".tartan" + shared;
            case ENCRYPTED -> TARTAN.url(file, synced, options) + "&encryption_key=bench";

            case SQLITE ->
                "jdbc:sqlite:" + file + ".db" + shared
                        + "&journal_mode=WAL&temp_store=MEMORY&jdbc.get_generated_keys=false&busy_timeout=60000";
            case H2 -> "jdbc:h2:" + file + ";CACHE_SIZE=" + CACHE_KIB + ";WRITE_DELAY=0;OPTIMIZE_REUSE_RESULTS=FALSE";
            case DUCKDB -> "jdbc:duckdb:" + file + ".duckdb";
        };
    }

    /** H2 has no setting that syncs each commit. DuckDB has none that does not. */
    public boolean canRun(Workload workload) {
        return this != H2 || workload.access() != Workload.Access.SYNCED_WRITES;
    }

    /** Whether dates go in DATE columns, and not in ISO text. */
    public boolean hasDates() {
        return this == H2 || this == DUCKDB;
    }

    /** Whether it is given ANALYZE, and indexes on TPC-H's keys. */
    public boolean needsTuning() {
        return this == SQLITE || this == H2;
    }
}
