package io.tartandb.exec;

import io.tartandb.table.transaction.Transaction;

/** The transactions that a statement runs in, one for each namespace. */
public interface Transactions {
    Transaction get(int namespace);

    /** The longest record or key that has been read or written since the last call, if it was too long for a cell. */
    int takeLongestValueBytes();

    /** Makes the statement's changes from here on undoable by themselves. */
    void openJournal();

    /** Frees the pages of the large values that the statement has replaced or deleted, which it may not read afterwards. */
    void endStatement();

    /** Frees those so far, for a statement that holds none of those values. */
    void freeRetiredPages();
}
