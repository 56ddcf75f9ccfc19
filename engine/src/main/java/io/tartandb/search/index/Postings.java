package io.tartandb.search.index;

/** The documents that hold a term, and where. */
public abstract class Postings extends DocumentCursor {
    /** How many positions the current document has, at most. */
    public abstract int count();

    /** The fewest tokens that the current document can have. */
    public abstract int leastLength();

    /** Adds the current document's positions, in order. */
    public abstract void readPositions(Positions target);
}
