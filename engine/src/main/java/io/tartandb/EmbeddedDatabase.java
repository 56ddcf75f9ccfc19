package io.tartandb;

import io.tartandb.io.Platform;
import io.tartandb.pager.Pager;
import io.tartandb.session.Conversion;
import io.tartandb.session.Session;
import io.tartandb.session.SqliteExport;
import io.tartandb.session.SqliteImport;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.table.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** A use of a store, and the connections that were made through it. */
final class EmbeddedDatabase implements Database {
    private final Platform platform;
    private final Store store;
    private final Options options;
    private final ReentrantLock lock = new ReentrantLock();
    private final Set<EmbeddedConnection> connections = new HashSet<>();
    private final Set<Subscription> subscriptions = Collections.newSetFromMap(new ConcurrentHashMap<>());
    private boolean closed;

    private EmbeddedDatabase(Platform platform, Store store, Options options) {
        this.platform = platform;
        this.store = store;
        this.options = options;
    }

    static Database open(Platform platform, String file, Config config) {
        Options options = config.options();
        Store store = SqliteImport.openEither(platform, file, options);
        if (options.isOn(Option.FLUSH_EVERY_MS)) {
            store.flushEvery(options.get(Option.FLUSH_EVERY_MS));
        }
        return new EmbeddedDatabase(platform, store, options);
    }

    static Database inMemory(Platform platform, Config config) {
        return new EmbeddedDatabase(platform, Store.inMemory(platform), config.options());
    }

    @Override
    public Connection connect() {
        lock.lock();
        try {
            checkOpen();
            EmbeddedConnection connection = new EmbeddedConnection(new Session(platform, store, options), this::forget);
            connections.add(connection);
            return connection;
        } finally {
            lock.unlock();
        }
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
        try (Connection connection = connect()) {
            connection.execute("VACUUM INTO ?", target.toString());
        }
    }

    @Override
    public ConversionReport exportSqlite(Path target, LongConsumer progress) {
        Session session = withPager(pager -> new Session(platform, store, options));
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
            EmbeddedSubscription subscription = new EmbeddedSubscription(store, firstSequence, subscriptions::remove);
            subscriptions.add(subscription);
            platform.scheduler().onOwnThread("tartan-subscriber", () -> subscription.deliver(subscriber, onFailure));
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

    /** Holds the file open during the work, even if another thread closes this database. */
    private <T> T withPager(Function<Pager, T> work) {
        lock.lock();
        try {
            checkOpen();
            store.retain();
        } finally {
            lock.unlock();
        }
        try {
            return work.apply(store.pager());
        } finally {
            store.release();
        }
    }

    private void checkOpen() {
        if (closed) {
            throw new TartanException(ErrorCode.MISUSE, "the database is closed");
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
            closed = true;
            open = List.copyOf(connections);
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
