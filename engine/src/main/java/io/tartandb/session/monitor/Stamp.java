package io.tartandb.session.monitor;

import org.jspecify.annotations.Nullable;

/** When something began: exactly, to within a tick, or not known. One thread sets it, and any may read it. */
final class Stamp {
    private static final long UNKNOWN = Long.MIN_VALUE;

    private Ticker.@Nullable Tick tick;
    private long nanos = UNKNOWN;

    void setExactly(long now) {
        set(null, now);
    }

    void setRoughly(Ticker.Tick now) {
        set(now, UNKNOWN);
    }

    void clear() {
        set(null, UNKNOWN);
    }

    void copy(Stamp other) {
        set(other.tick, other.nanos);
    }

    /** Storing a reference costs a fence under some collectors, and the tick has seldom changed. */
    private void set(Ticker.@Nullable Tick newTick, long newNanos) {
        if (tick != newTick) {
            tick = newTick;
        }
        nanos = newNanos;
    }

    boolean isInCurrentTick() {
        Ticker.Tick rough = tick;
        return rough != null && !rough.hasEnded;
    }

    boolean isExact() {
        return nanos != UNKNOWN;
    }

    /** How long ago it was at least, or -1 if that is not known. Within its tick this reads no clock. */
    long ageNanos(Ticker ticker) {
        Ticker.Tick rough = tick;
        if (rough != null) {
            return rough.hasEnded ? ticker.nanos() - rough.endNanos : 0;
        }
        long exact = nanos;
        return exact == UNKNOWN ? -1 : ticker.nanos() - exact;
    }

    @Nullable
    Double ageMillis(Ticker ticker) {
        long age = ageNanos(ticker);
        return age < 0 ? null : toMillis(age);
    }

    static double toMillis(long nanos) {
        return (double) nanos / 1_000_000;
    }
}
