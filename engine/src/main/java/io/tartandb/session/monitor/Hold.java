package io.tartandb.session.monitor;

import io.tartandb.io.telemetry.Telemetry;
import io.tartandb.io.telemetry.WaitTrace;
import org.jspecify.annotations.Nullable;

/**
 * What one transaction holds of one database: nothing, a snapshot, or the writer's turn. Its connection sets plain fields, and an
 * observer reads them without a lock, so what that sees may be a moment old.
 */
public final class Hold {
    /** In the order of a transaction's life. */
    static final int NOTHING = 0;

    static final int READING = 1;
    static final int WAITING = 2;
    static final int WRITING = 3;

    final ConnectionMonitor connection;
    final Stamp since = new Stamp();
    int state = NOTHING;
    long snapshot;

    /** The shape of the statement that took what is held. */
    @Nullable
    String takenBy;

    private final DatabaseMonitor database;
    private @Nullable WaitTrace trace;
    private @Nullable String writerAhead;

    Hold(ConnectionMonitor connection, DatabaseMonitor database) {
        this.connection = connection;
        this.database = database;
    }

    /** Does nothing if something is held already. */
    public void beginRead(long commit) {
        if (state == NOTHING) {
            snapshot = commit;
            Meter statement = noteStatement();
            if (statement == null) {
                since.clear();
            } else {
                since.copy(statement.start);
            }
            state = READING;
        }
    }

    public void endRead() {
        state = state == WRITING ? WRITING : NOTHING;
    }

    public void beginWait() {
        state = WAITING;
        trace = Telemetry.beginWait();
        if (trace != null) {
            Hold ahead = database.lastWriter;
            writerAhead = ahead == null ? null : ahead.takenBy;
        }
    }

    /** After a wait that failed, a transaction may or may not still have its snapshot. */
    public void endWait(boolean isWriting, boolean isActive) {
        if (isWriting && database.lastWriter != this) {
            database.lastWriter = this;
        }
        try {
            if (isWriting) {
                connection.stampNow(noteStatement(), since);
            }
            if (trace != null) {
                trace.finish(database.name, connection.number, writerAhead, isWriting);
            }
        } catch (OutOfMemoryError ignored) {
            // The caller has the turn, and must get to know it.
        }
        state = isWriting ? WRITING : isActive ? READING : NOTHING;
    }

    @SuppressWarnings("ReferenceEquality") // It only spares a store.
    private @Nullable Meter noteStatement() {
        Meter statement = connection.running();
        String shape = statement == null ? null : statement.shape;
        if (takenBy != shape) {
            takenBy = shape;
        }
        return statement;
    }

    public void release() {
        state = NOTHING;
    }

    public void close() {
        database.remove(this);
    }
}
