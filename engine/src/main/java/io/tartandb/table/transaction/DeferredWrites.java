package io.tartandb.table.transaction;

/**
 * Changes that a transaction keeps in memory, to write many together. They are written before it commits and before it changes
 * the catalog. They may be written inside a savepoint that is then rolled back, and must then be in memory again.
 */
public interface DeferredWrites {
    void flush();

    /** Undoes all since a savepoint, which stays open. Allocates nothing. */
    void rollBackTo(int savepoint);

    /** Closes a savepoint and those inside it. Allocates nothing. */
    void release(int savepoint);

    /** Frees all that is held, as the transaction ends. Allocates nothing. */
    void close();

    /** The root page of the table that the changes are for. */
    int rootPage();
}
