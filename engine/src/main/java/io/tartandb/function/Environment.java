package io.tartandb.function;

/** What functions may know of the connection that calls them. Safe to read from a query's worker threads. */
public interface Environment {
    /** The time in milliseconds since 1970, which stands still while a statement runs. */
    long nowMillis();

    long lastInsertRowid();

    long changes();

    long totalChanges();

    boolean caseSensitiveLike();
}
