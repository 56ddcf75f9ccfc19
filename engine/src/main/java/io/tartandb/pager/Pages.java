package io.tartandb.pager;

import io.tartandb.pager.page.Roots;

/** The pages of a database as one transaction sees them. Several threads may read at once, while nothing writes. */
public sealed interface Pages permits ReadTransaction, WriteTransaction, PassingPages {
    /** A page, which the caller must not change. In a write transaction it is good until the next write. */
    byte[] read(int pageNumber);

    Roots roots();

    /** The number of the last commit that the transaction sees. Commits count from 0 when the database is opened. */
    long commit();

    /** A number that changes whenever a page that no tree refers to any more may come to hold something else. */
    long generation();

    /** A number that changes whenever a page may have joined or left a tree, so that a path down it may be out of date. */
    default long shapeVersion() {
        return generation();
    }

    /**
     * Reads consecutive pages straight from the main file, if they are not in memory and the file has them as this transaction
     * sees them. Returns whether it has.
     */
    default boolean readPastCache(int firstPageNumber, int count, byte[] target) {
        return false;
    }

    /** Whether a commit after the last that the transaction sees has changed a page. */
    default boolean isSuperseded(int pageNumber) {
        return false;
    }

    /** Says that a record or key has been read or written that takes more than a page's cell, and so an array of its own. */
    default void noteLongValue(int bytes) {}

    /** The longest of those since the last call. A compiled statement may still hold that array. */
    default int takeLongestValueBytes() {
        return 0;
    }

    /** These pages, for one thread to walk a table's leaves with one cursor. See {@link PassingPages}. */
    default Pages forOnePass() {
        return this;
    }
}
