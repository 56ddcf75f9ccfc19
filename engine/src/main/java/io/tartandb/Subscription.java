package io.tartandb;

/** A subscriber's place in a database's change feed. Safe to share among threads. */
public interface Subscription extends AutoCloseable {
    /** In place of a first sequence number: the changes that are committed once the subscription has been made. */
    long FROM_NOW = Long.MIN_VALUE;

    /** The sequence number of the first change that the subscriber has not returned from, and so where to resume. */
    long nextSequence();

    /** Ends the subscription. It does not wait for a change that is being delivered, which is the last. */
    @Override
    void close();
}
