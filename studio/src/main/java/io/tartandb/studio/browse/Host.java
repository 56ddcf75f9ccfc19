package io.tartandb.studio.browse;

import io.tartandb.Connection;
import java.util.function.Function;

/** What the browser needs of the window. It is called on Swing's thread. */
public interface Host {
    /** Reads the query's rows, and gives them to the browser. */
    void load(TableQuery query);

    /** Leaves the table for another, whose query is worked out on the database's thread. */
    void browse(Function<Connection, TableQuery> query);

    /** Writes the changes. The callback runs only if that succeeds. */
    void commit(PendingChanges changes, Runnable whenWritten);

    void openInEditor(String sql);

    boolean isBusy();

    /** Whether the window is idle, or busy only with a load that another may replace. */
    boolean canLoad();

    boolean isReadOnly();
}
