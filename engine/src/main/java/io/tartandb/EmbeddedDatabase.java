package io.tartandb;

import io.tartandb.io.Platform;
import io.tartandb.io.lock.Mutex;
import io.tartandb.pager.Pager;
import io.tartandb.session.Conversion;
import io.tartandb.session.Session;
import io.tartandb.session.SqliteExport;
import io.tartandb.session.Stores;
import io.tartandb.session.option.Location;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** A use of a store, and the connections that were made through it. */
final class EmbeddedDatabase implements Database {
    private final Platform platform;
    private final Location location;
    private final Options options;
    private final Mutex lock = new Mutex();
    private final Set<EmbeddedConnection> connections = new HashSet<>();
    private final Set<Subscription> subscriptions = Collections.newSetFromMap(new ConcurrentHashMap<>());
    private Store store;
    private boolean closed;

    private EmbeddedDatabase(Platform platform, Location location) {
        this.platform = platform;
        this.options = location.options();
        this.store = Stores.openOrLock(platform, location);
        this.location = location;
    }

    static Database open(Platform platform, String file, Config config) {
        return open(platform, Location.ofFile(file, config.options()));
    }

    static Database open(Platform platform, Location location) {
        return new EmbeddedDatabase(platform, location);
    }

    @Override
    public Connection connect() {
        return connect(true);
    }

    private Connection connect(boolean toCurrentFile) {
        lock.lock();
        try {
            checkOpen();
            if (toCurrentFile
                    && location.kind() == Location.Kind.FILE
                    && (!store.isCurrent() || store.lockedFile() != null)) {
                reopen();
            }
            EmbeddedConnection connection = new EmbeddedConnection(new Session(platform, store, options), this::forget);
            connections.add(connection);
            return connection;
        } finally {
            lock.unlock();
        }
    }

    private void reopen() {
        Store old = store;
        store = Stores.openOrLock(platform, location);
        old.release();
    }

    @Override
    public void flush() {
        withPager(pager -> {
            pager.flush();
            return true;
        });
    }

    @Override
    public boolean checkpoint() {
        return withPager(pager -> pager.checkpoint(options.get(Option.BUSY_TIMEOUT), () -> {}));
    }

    @Override
    public void backup(Path target) {
        try (Connection connection = connect(false)) {
            connection.execute("VACUUM INTO ?", Location.nameOfFile(target.toString()));
        }
    }

    @Override
    public ConversionReport exportSqlite(Path target, LongConsumer progress) {
        Session session = withStore(held -> new Session(platform, held, options));
        try {
            Conversion conversion = SqliteExport.toFile(session, target.toString(), progress);
            return new ConversionReport(conversion.rows(), conversion.leftOut());
        } finally {
            session.close();
        }
    }

    @Override
    public Subscription subscribe(long firstSequence, Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        lock.lock();
        try {
            checkOpen();
            store.checkUnlocked();
            EmbeddedSubscription subscription = new EmbeddedSubscription(store, firstSequence, subscriptions::remove);
            subscriptions.add(subscription);
            subscription.start(platform.scheduler(), subscriber, onFailure);
            return subscription;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public boolean wasRecovered() {
        return withPager(Pager::wasRecovered);
    }

    @Override
    public long sizeOnDisk() {
        return withPager(Pager::statistics).diskBytes();
    }

    @Override
    public StorageStatistics statistics() {
        Pager.Statistics now = withPager(Pager::statistics);
        return new StorageStatistics(
                now.cachedBytes(), now.cacheMisses(), now.logBytes(), now.commits(), now.checkpoints());
    }

    private <T> T withPager(Function<Pager, T> work) {
        return withStore(held -> work.apply(held.pager()));
    }

    /** Holds the file open during the work, even if another thread closes this database. */
    private <T> T withStore(Function<Store, T> work) {
        Store held;
        lock.lock();
        try {
            checkOpen();
            store.checkUnlocked();
            held = store.retain();
        } finally {
            lock.unlock();
        }
        try {
            return work.apply(held);
        } finally {
            held.release();
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new TartanException(ErrorCode.MISUSE, "the database is closed");
        }
        if (store.isClosed()) {
            reopen();
        }
    }

    private void forget(EmbeddedConnection connection) {
        lock.lock();
        try {
            connections.remove(connection);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {
        List<EmbeddedConnection> open;
        lock.lock();
        try {
            if (closed) {
                return;
            }
            open = List.copyOf(connections);
            closed = true;
        } finally {
            lock.unlock();
        }
        try {
            for (Subscription subscription : subscriptions) {
                subscription.close();
            }
            for (Connection connection : open) {
                connection.cancel();
            }
            for (Connection connection : open) {
                connection.close();
            }
        } finally {
            store.release();
        }
    }
}
