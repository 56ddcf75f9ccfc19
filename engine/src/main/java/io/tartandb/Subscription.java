package io.tartandb;

/** A subscriber's place in a database's change feed. Safe to share among threads. */
public interface Subscription extends AutoCloseable {
    /** The sequence number of the first change that the subscriber has not returned from, and so where to resume. */
    long nextSequence();

    /** Ends the subscription. It does not wait for a change that is being delivered, which is the last. */
    @Override
    void close();
}
