package io.tartandb.function.source;

import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;

/** What a source may use of the statement that is running it, on that statement's own thread. */
public interface SourceHost {
    Transaction transaction(int namespace);

    /** Runs a query in the statement's transactions. The caller closes the cursor. */
    RowCursor query(String sql, Value... parameters);

    /** Counts a step of work, and throws if the statement has been cancelled. */
    void tick();

    /** Throws if the statement has been cancelled. Unlike the rest, this is for any thread. */
    void checkCancelled();

    /** A number that changes with each run of the statement, and whenever the statement writes to a virtual table. */
    long epoch();

    /** Runs an action once, when this run of the statement ends. A statement is cached for long after, so that is when to free memory. */
    void atEnd(Runnable action);

    boolean compressesRows();
}
