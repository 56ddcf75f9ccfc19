package io.tartandb.session.monitor;

import io.tartandb.io.Platform;
import io.tartandb.io.Scheduler;
import io.tartandb.io.lock.Latch;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A clock for work so quick that reading the real one would slow it.
 *
 * <p>Time is cut into ticks. Work notes the current tick as it begins, which costs one load, and a timer later writes in the tick
 * when it ended. If that has happened by the time the work is done, the work has lasted at least since then. So a late timer makes
 * a duration too short, and never too long. The timer runs only while ticks are being asked for.
 */
final class Ticker {
    static final long TICK_MILLIS = 10;
    static final Ticker SYSTEM = new Ticker(Platform.SYSTEM.scheduler(), new SystemNanos());

    /** One interval. */
    static final class Tick {
        /** Valid once {@link #hasEnded} is set. */
        long endNanos;

        volatile boolean hasEnded;
    }

    private final Scheduler scheduler;
    private final LongSupplier clockNanos;
    private final Latch lock = new Latch();
    private volatile @Nullable Tick current;
    private @Nullable Runnable stopTimer;

    Ticker(Scheduler scheduler, LongSupplier clockNanos) {
        this.scheduler = scheduler;
        this.clockNanos = clockNanos;
    }

    long nanos() {
        return clockNanos.getAsLong();
    }

    Tick current() {
        Tick tick = current;
        return tick != null ? tick : begin();
    }

    private Tick begin() {
        lock.lock();
        try {
            if (stopTimer == null) {
                stopTimer = scheduler.repeat(TICK_MILLIS, this::end);
            }
            Tick tick = current;
            tick = tick != null ? tick : new Tick();
            current = tick;
            return tick;
        } finally {
            lock.unlock();
        }
    }

    private void end() {
        lock.lock();
        try {
            Tick tick = current;
            current = null;
            if (tick != null) {
                tick.endNanos = nanos();
                tick.hasEnded = true;
            } else if (stopTimer != null) {
                stopTimer.run();
                stopTimer = null;
            }
        } finally {
            lock.unlock();
        }
    }

    private static final class SystemNanos implements LongSupplier {
        @Override
        public long getAsLong() {
            return System.nanoTime();
        }
    }
}
