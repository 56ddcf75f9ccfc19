package io.tartandb.session.monitor;

/** Sums over some runs of one shape. */
final class Tally {
    long calls;
    long errors;
    long nanos;
    long maxNanos;
    long rows;
    long changes;

    void count(long runNanos, long rowsGiven, long rowsChanged, boolean failed) {
        calls++;
        errors += failed ? 1 : 0;
        nanos += runNanos;
        maxNanos = Math.max(maxNanos, runNanos);
        rows += rowsGiven;
        changes += rowsChanged;
    }

    void add(Tally other) {
        calls += other.calls;
        errors += other.errors;
        nanos += other.nanos;
        maxNanos = Math.max(maxNanos, other.maxNanos);
        rows += other.rows;
        changes += other.changes;
    }

    void clear() {
        calls = 0;
        errors = 0;
        nanos = 0;
        maxNanos = 0;
        rows = 0;
        changes = 0;
    }
}
