package io.tartandb.io.telemetry;

/** A run of a statement that a profiler is timing. */
public interface StatementTrace {
    void finish(String database, long connection, String shape, long rows, long changes, boolean failed);
}
