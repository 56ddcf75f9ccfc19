package io.tartandb;

import io.tartandb.io.Scheduler;
import io.tartandb.table.feed.FeedReader;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.text.Ascii;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The loop that gives one subscriber its changes, on a thread of its own. */
final class EmbeddedSubscription implements Subscription {
    private final FeedReader feed;
    private final Consumer<EmbeddedSubscription> afterClose;
    private final AtomicLong nextSequence;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** Fails if the first change has been deleted, or lies past the feed's end. {@code afterClose} is called once at most. */
    EmbeddedSubscription(Store store, long firstSequence, Consumer<EmbeddedSubscription> afterClose) {
        this.feed = new FeedReader(store);
        this.afterClose = afterClose;
        this.nextSequence = new AtomicLong(firstSequence == FROM_NOW ? feed.end() : Math.max(1, firstSequence));
        feed.poll(nextSequence.get());
    }

    /** A subscription that is itself a user of its store, and so keeps that open. */
    static Subscription holding(
            Store store, Scheduler scheduler, long first, Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        store.retain();
        boolean started = false;
        try {
            EmbeddedSubscription subscription = new EmbeddedSubscription(store, first, ended -> store.release());
            subscription.start(scheduler, subscriber, onFailure);
            started = true;
            return subscription;
        } finally {
            if (!started) {
                store.release();
            }
        }
    }

    void start(Scheduler scheduler, Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        scheduler.onOwnThread("tartan-subscriber", () -> deliver(subscriber, onFailure));
    }

    private void deliver(Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        try {
            while (!feed.isStopped()) {
                for (FeedReader.Entry entry : feed.await(nextSequence.get())) {
                    if (feed.isStopped()) {
                        return;
                    }
                    subscriber.accept(changeOf(entry));
                    nextSequence.incrementAndGet();
                }
            }
        } catch (Throwable failure) {
            close();
            onFailure.accept(failure);
        }
    }

    private static Change changeOf(FeedReader.Entry entry) {
        return new Change(
                entry.sequence(),
                entry.commitTime(),
                entry.table(),
                Change.Operation.valueOf(Ascii.upper(entry.operation())),
                entry.key(),
                entry.before(),
                entry.after(),
                (String) entry.author().asObject(),
                (String) entry.reason().asObject());
    }

    @Override
    public long nextSequence() {
        return nextSequence.get();
    }

    @Override
    public void close() {
        feed.stop();
        if (!closed.getAndSet(true)) {
            afterClose.accept(this);
        }
    }
}
