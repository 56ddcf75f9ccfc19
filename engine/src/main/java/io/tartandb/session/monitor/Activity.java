package io.tartandb.session.monitor;

import io.tartandb.io.telemetry.Telemetry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a connection is doing with a database. A duration is null where it does not apply, or is not tracked.
 *
 * @param statement the shape of the one that is running, or else of the last
 * @param snapshot the number of the oldest commit that it is reading
 * @param heldBy the shape of the statement that took the writer's turn, or else that snapshot
 */
public record Activity(
        long connection,
        String thread,
        String state,
        @Nullable String statement,
        @Nullable Double runningMillis,
        boolean isWriter,
        @Nullable Double writerMillis,
        @Nullable Long snapshot,
        @Nullable Double snapshotMillis,
        @Nullable String heldBy) {
    static final String RUNNING = "running";
    static final String WAITING = "waiting to write";

    /** A commit passes the turn on before it is synced, so of the holds that are writing, only the last to begin has it. */
    static Activity of(ConnectionMonitor connection, List<Hold> holds, @Nullable Hold lastWriter) {
        Hold writer = null;
        Hold oldest = null;
        int furthest = Hold.NOTHING;
        for (Hold hold : holds) {
            int state = hold.state;
            furthest = Math.max(furthest, state);
            if (state == Hold.WRITING && hold == lastWriter) {
                writer = hold;
            } else if (state == Hold.READING && (oldest == null || hold.snapshot < oldest.snapshot)) {
                oldest = hold;
            }
        }
        Meter latest = connection.latest;
        Meter running = connection.running();
        Hold held = writer != null ? writer : oldest;
        return new Activity(
                connection.number,
                Telemetry.nameOf(connection.thread),
                stateOf(furthest, running != null),
                latest == null ? null : latest.shape,
                running == null ? null : running.start.ageMillis(connection.ticker),
                writer != null,
                writer == null ? null : writer.since.ageMillis(connection.ticker),
                oldest == null ? null : oldest.snapshot,
                oldest == null ? null : oldest.since.ageMillis(connection.ticker),
                held == null ? null : held.takenBy);
    }

    private static String stateOf(int furthestHold, boolean isRunning) {
        if (furthestHold == Hold.WAITING) {
            return WAITING;
        }
        return isRunning ? RUNNING : furthestHold == Hold.NOTHING ? "idle" : "idle in transaction";
    }
}
