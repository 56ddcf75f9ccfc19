package io.tartandb.virtual;

import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Changes a virtual table's rows. A row has the table's columns, its parameters and then the rowid, with Java's null for what the
 * statement does not set. An error for a constraint must come before any change, so that OR IGNORE and OR FAIL can go on from it.
 */
public interface RowWriter {
    /**
     * Returns the rowid that the row got, or 0 if the row was a command.
     *
     * @param replace whether to delete a row that is in the way
     */
    long insert(@Nullable Value[] row, boolean replace);

    /**
     * Whether UPDATE OR REPLACE gives it the columns that are not assigned, as they were before the statement. Otherwise it reads them
     * from whichever row has the rowid by then, as FTS5 does in SQLite.
     */
    default boolean replacesWholeRows() {
        return true;
    }

    /** Does nothing if the row has gone. */
    void update(long rowid, @Nullable Value[] changes, boolean replace);

    /** Does nothing if the row has gone. */
    void delete(long rowid);
}
