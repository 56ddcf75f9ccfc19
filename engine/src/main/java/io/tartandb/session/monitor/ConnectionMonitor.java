package io.tartandb.session.monitor;

import io.tartandb.io.telemetry.StatementTrace;
import io.tartandb.io.telemetry.Telemetry;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.table.transaction.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Where one connection says what it is doing. Only the thread that is using the connection may call it.
 *
 * <p>A run of a statement that has run lately takes no lock, and writes nothing that another connection writes. Its counts wait in
 * its {@link Meter} until the connection closes or has too many meters, and whoever reads the statistics adds those that wait.
 */
public final class ConnectionMonitor {
    private static final int MAX_LISTED_METERS = 64;

    /** A lower threshold needs every run to be timed. */
    private static final long MIN_SAMPLED_SLOW_MILLIS = 10 * Ticker.TICK_MILLIS;

    private static final AtomicLong LAST_NUMBER = new AtomicLong();

    final long number = LAST_NUMBER.incrementAndGet();
    final Ticker ticker;

    /** The meters that may have counts waiting. Changed under the database's lock. */
    final List<Meter> listed = new ArrayList<>();

    @Nullable
    Meter latest;

    Object thread = Telemetry.currentThread();

    private DatabaseMonitor database;
    private boolean counts;
    private boolean maySample;
    private boolean isPublished;
    private long slowNanos;

    public ConnectionMonitor(Store main, Options options) {
        this(DatabaseMonitor.of(main), options, Ticker.SYSTEM);
    }

    ConnectionMonitor(DatabaseMonitor database, Options options, Ticker ticker) {
        this.database = database;
        this.ticker = ticker;
        configure(options);
        database.add(this);
    }

    /** Changes nothing if it throws. */
    public void configure(Options options) {
        setPublished(options.isOn(Option.JMX));
        long slowMillis = options.get(Option.SLOW_QUERY_MS);
        counts = options.isOn(Option.TRACK_STATEMENTS);
        slowNanos = slowMillis == 0 ? Long.MAX_VALUE : slowMillis * 1_000_000;
        maySample = Telemetry.hasTimerThread() && (slowMillis == 0 || slowMillis >= MIN_SAMPLED_SLOW_MILLIS);
    }

    private void setPublished(boolean wanted) {
        if (wanted != isPublished) {
            database.countPublisher(wanted);
            isPublished = wanted;
        }
    }

    /** Follows the connection to another main store, as after its file has been opened afresh. */
    public void moveTo(Store main) {
        boolean wasPublished = isPublished;
        close();
        database = DatabaseMonitor.of(main);
        database.add(this);
        setPublished(wasPublished);
    }

    /** For a transaction on any of the connection's databases. It must be closed. */
    public Hold newHold(Store store) {
        return DatabaseMonitor.of(store).newHold(this);
    }

    public void begin(Meter meter) {
        if (meter != latest || !meter.startLikeLastRun()) {
            beginAfresh(meter);
        }
        meter.isRunning = true;
        if (thread != Telemetry.currentThread()) {
            thread = Telemetry.currentThread();
        }
    }

    private void beginAfresh(Meter meter) {
        if (isTimed()) {
            meter.startClock(ticker, maySample);
        } else {
            meter.start.clear();
        }
        StatementTrace trace = Telemetry.beginStatement();
        if (meter.trace != trace) {
            meter.trace = trace;
        }
        resume(meter);
    }

    private boolean isTimed() {
        return counts || slowNanos != Long.MAX_VALUE;
    }

    /** Says which of several open results is being read. */
    public void resume(Meter meter) {
        if (latest != meter) {
            latest = meter;
        }
    }

    @Nullable
    Meter running() {
        Meter meter = latest;
        return meter != null && meter.isRunning ? meter : null;
    }

    /** Stamps the present, as finely as a statement is being timed. */
    void stampNow(@Nullable Meter statement, Stamp stamp) {
        if (!isTimed()) {
            stamp.clear();
        } else if (statement == null || statement.start.isExact()) {
            stamp.setExactly(ticker.nanos());
        } else {
            stamp.setRoughly(ticker.current());
        }
    }

    /** Ends a run, unless it has ended. Returns its nanoseconds if it was slow, and otherwise 0. */
    public long end(Meter meter, long rows, long changes, boolean failed) {
        if (!meter.isRunning) {
            return 0;
        }
        meter.isRunning = false;
        long nanos = meter.stopClock(ticker);
        if (counts) {
            if (!meter.isListed || meter.resets != database.resets) {
                database.list(this, meter, MAX_LISTED_METERS);
            }
            meter.pending.count(nanos, rows, changes, failed);
        }
        if (meter.trace != null) {
            meter.trace.finish(database.name, number, meter.shape, rows, changes, failed);
        }
        return nanos >= slowNanos ? nanos : 0;
    }

    public String databaseName() {
        return database.name;
    }

    public long number() {
        return number;
    }

    public void close() {
        try {
            database.remove(this);
        } finally {
            setPublished(false);
        }
    }
}
