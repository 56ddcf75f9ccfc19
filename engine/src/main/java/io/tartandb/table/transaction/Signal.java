package io.tartandb.table.transaction;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Sleeper;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Wakes the threads that wait for something to have happened once more. Whoever raises it waits for none of them. */
public final class Signal {
    private static final long POLL_NANOS = 20_000_000;

    private final Latch lock = new Latch();
    private final Condition raised = lock.newCondition();
    private final AtomicLong count = new AtomicLong();

    private final @Nullable BooleanSupplier raisedElsewhere;

    /** @param raisedElsewhere is asked at intervals, if other processes can do what is waited for */
    public Signal(@Nullable BooleanSupplier raisedElsewhere) {
        this.raisedElsewhere = raisedElsewhere;
    }

    public long count() {
        return count.get();
    }

    public void raise() {
        lock.lock();
        try {
            count.incrementAndGet();
            raised.signalAll();
        } finally {
            lock.unlock();
        }
    }

    /** Waits until the count has passed one that was seen, or there is no more need. */
    public void await(long seen, BooleanSupplier needless) {
        Sleeper sleeper = new Sleeper();
        lock.lock();
        try {
            while (count.get() == seen && !needless.getAsBoolean()) {
                if (raisedElsewhere == null) {
                    raised.awaitUninterruptibly();
                } else if (raisedElsewhere.getAsBoolean()) {
                    return;
                } else {
                    sleeper.await(raised, POLL_NANOS);
                }
            }
        } finally {
            lock.unlock();
            sleeper.endWait();
        }
    }
}
