package io.tartandb;

/** Is told of the rows that a connection changes. See {@link Connection#addUpdateListener}. */
@FunctionalInterface
public interface UpdateListener {
    /**
     * Comes just after the change, and before any commit.
     *
     * @param database {@code main}, {@code temp} or the name of an attached database
     * @param rowid that of the row after the change, or for a delete before it
     */
    void onUpdate(Change.Operation operation, String database, String table, long rowid);
}
