package io.tartandb.function;

import io.tartandb.function.source.SourceHost;

/** What functions may know of the connection that calls them. Safe to read from a query's worker threads. */
public interface Environment {
    /** The time in milliseconds since 1970, which stands still while a statement runs. */
    long nowMillis();

    long lastInsertRowid();

    long changes();

    long totalChanges();

    boolean caseSensitiveLike();

    /** Unlike the rest, only for a function that does not run in batches. */
    SourceHost host();
}
