package io.tartandb.exec;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What outlives a statement on its connection, and statements can see or change. */
public final class ConnectionState {
    public long lastInsertRowid;
    public long changes;
    public long totalChanges;

    /** How many rows break a foreign key that is not checked until the commit. */
    public long deferredViolations;

    /** Whether the running statement has made a commit that cannot be undone, so that an error cannot mean "no effect". */
    public boolean mayHaveCommitted;

    /** Counts requests to cancel, so that one made while the connection is idle stops nothing. */
    public final AtomicLong cancellations = new AtomicLong();

    public @Nullable RowObserver rowObserver;
    public @Nullable Progress progress;

    /** Is asked whether to try again for the writer's turn, with how often it has been asked. It replaces the timeout. */
    public @Nullable IntPredicate busyHandler;

    /** Steps of work counted one at a time, by the thread that runs the statement. */
    long steps;

    /** Rows counted many at a time, by any thread. */
    final AtomicLong bulkRows = new AtomicLong();

    /** The rows, index entries and sorter steps that all statements so far have passed: their cost, without a clock. */
    public long work() {
        return steps + bulkRows.get();
    }
}
