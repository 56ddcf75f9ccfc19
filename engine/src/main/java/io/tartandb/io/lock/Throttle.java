package io.tartandb.io.lock;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Limits how many threads do some work at once to about the number of processors, for work that takes memory while it runs. Its places
 * are latches, so a full heap cannot lose one.
 */
public final class Throttle {
    private static final int MIN_PLACES = 4;

    /** After so long a thread goes on without a place, since those that have them may be waiting for a disk that has stopped. */
    private static final long PATIENCE_MILLIS = 1000;

    private final Latch[] places;
    private final long patienceMillis;

    public Throttle(int processors) {
        this(Math.max(MIN_PLACES, processors), PATIENCE_MILLIS);
    }

    Throttle(int count, long patienceMillis) {
        this.patienceMillis = patienceMillis;
        this.places = new Latch[count];
        Arrays.setAll(places, i -> new Latch());
    }

    public <T> T call(Supplier<T> work) {
        try {
            Polling.untilInterrupted(this::tryEnter, patienceMillis);
            return work.get();
        } finally {
            for (Latch place : places) {
                place.unlock();
            }
        }
    }

    private boolean tryEnter() {
        return Arrays.stream(places).anyMatch(Latch::tryLock);
    }
}
