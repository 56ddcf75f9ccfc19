package io.tartandb.function;

import io.tartandb.function.source.SourceHost;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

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

    /** The instant that a parameter stands for, as text in UTC, if it was bound to one besides its value. */
    default @Nullable Value instantOf(int parameter) {
        return null;
    }
}
