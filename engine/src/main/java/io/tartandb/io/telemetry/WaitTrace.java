package io.tartandb.io.telemetry;

import org.jspecify.annotations.Nullable;

/** A wait for the writer's turn that a profiler is timing. */
public interface WaitTrace {
    /** Ends it. {@code behind} is the statement with which the last writer before this wait took the turn. */
    void finish(String database, long connection, @Nullable String behind, boolean gotTurn);
}
