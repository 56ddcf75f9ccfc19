package io.tartandb.session.monitor;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Mutex;
import io.tartandb.io.telemetry.Telemetry;
import io.tartandb.table.transaction.Store;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The statistics and the activity of one open database, over all its connections in this JVM. Safe for any thread. */
public final class DatabaseMonitor {
    private static final Latch REGISTRY_LOCK = new Latch();
    private static final Map<Store, DatabaseMonitor> REGISTRY = new WeakHashMap<>();

    final String name;

    /** Set by whoever has just taken the writer's turn. */
    @Nullable
    Hold lastWriter;

    /** Counts that a meter gathered before the last reset are dropped when they are next met. */
    volatile int resets;

    /** Guards the three fields below. No other lock is taken under it. */
    private final Latch lock = new Latch();

    private final Set<ConnectionMonitor> connections = new HashSet<>();
    private final Set<Hold> holds = new HashSet<>();
    private ShapeTable shapes = new ShapeTable();

    private final Mutex publishing = new Mutex();
    private int publishers;
    private @Nullable Runnable withdraw;

    DatabaseMonitor(String name) {
        this.name = name;
    }

    public static DatabaseMonitor of(Store store) {
        REGISTRY_LOCK.lock();
        try {
            DatabaseMonitor monitor = REGISTRY.get(store);
            if (monitor == null) {
                monitor = new DatabaseMonitor(store.file().isEmpty() ? ":memory:" : store.file());
                REGISTRY.put(store, monitor);
            }
            return monitor;
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    void add(ConnectionMonitor connection) {
        lock.lock();
        try {
            connections.add(connection);
        } finally {
            lock.unlock();
        }
    }

    void remove(ConnectionMonitor connection) {
        lock.lock();
        try {
            connections.remove(connection);
            takeCounts(connection);
        } catch (OutOfMemoryError ignored) {
            // Closing matters more than the counts.
        } finally {
            lock.unlock();
        }
    }

    Hold newHold(ConnectionMonitor connection) {
        Hold hold = new Hold(connection, this);
        lock.lock();
        try {
            holds.add(hold);
            return hold;
        } finally {
            lock.unlock();
        }
    }

    void remove(Hold hold) {
        lock.lock();
        try {
            holds.remove(hold);
        } finally {
            lock.unlock();
        }
    }

    /** Readies a meter to gather counts, where a reader of the statistics will find them. */
    void list(ConnectionMonitor connection, Meter meter, int maxListed) {
        lock.lock();
        try {
            if (!meter.isListed) {
                if (connection.listed.size() >= maxListed) {
                    takeCounts(connection);
                }
                connection.listed.add(meter);
                meter.isListed = true;
            }
            meter.pending.clear();
            meter.resets = resets;
        } finally {
            lock.unlock();
        }
    }

    private void takeCounts(ConnectionMonitor connection) {
        while (!connection.listed.isEmpty()) {
            Meter meter = connection.listed.remove(connection.listed.size() - 1);
            meter.isListed = false;
            addPending(meter, shapes);
        }
    }

    private void addPending(Meter meter, ShapeTable table) {
        if (meter.resets == resets && meter.pending.calls > 0) {
            table.add(meter.shape, meter.pending);
        }
    }

    public List<ShapeTotals> statistics() {
        ShapeTable all;
        lock.lock();
        try {
            all = shapes.copy();
            for (ConnectionMonitor connection : connections) {
                connection.listed.forEach(meter -> addPending(meter, all));
            }
        } finally {
            lock.unlock();
        }
        return all.totals();
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // It is changed only under the lock.
    public void resetStatistics() {
        lock.lock();
        try {
            shapes = new ShapeTable();
            resets++;
        } finally {
            lock.unlock();
        }
    }

    /** A row for each connection to the database, or that has attached it, in the order in which they were made. */
    public List<Activity> activity() {
        Map<ConnectionMonitor, List<Hold>> held = new HashMap<>();
        lock.lock();
        try {
            connections.forEach(connection -> held.put(connection, new ArrayList<>()));
            holds.forEach(hold -> held.computeIfAbsent(hold.connection, attached -> new ArrayList<>())
                    .add(hold));
        } finally {
            lock.unlock();
        }
        List<Activity> activity = new ArrayList<>();
        held.forEach((connection, its) -> activity.add(Activity.of(connection, its, lastWriter)));
        activity.sort(Comparator.comparingLong(Activity::connection));
        return activity;
    }

    /** The MBean is registered while any connection wants it. */
    void countPublisher(boolean joins) {
        publishing.lock();
        try {
            if (joins && publishers == 0) {
                Telemetry.requireManagement();
                withdraw = Telemetry.publish(
                        name, Overview.class, () -> Overview.of(activity(), statistics()), this::resetStatistics);
            }
            publishers += joins ? 1 : -1;
            if (publishers == 0 && withdraw != null) {
                withdraw.run();
            }
        } finally {
            publishing.unlock();
        }
    }
}
