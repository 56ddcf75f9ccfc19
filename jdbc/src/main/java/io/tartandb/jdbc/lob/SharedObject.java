package io.tartandb.jdbc.lob;

import io.tartandb.LargeObject;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** One holder's share in a large object, which is closed when the last share is. */
final class SharedObject implements AutoCloseable {
    private final LargeObject object;
    private final AtomicInteger openShares;
    private final AtomicBoolean closed = new AtomicBoolean();

    SharedObject(LargeObject object) {
        this(object, new AtomicInteger());
    }

    private SharedObject(LargeObject object, AtomicInteger openShares) {
        this.object = object;
        this.openShares = openShares;
        openShares.incrementAndGet();
    }

    SharedObject share() {
        return new SharedObject(object, openShares);
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true) && openShares.decrementAndGet() == 0) {
            object.close();
        }
    }
}
