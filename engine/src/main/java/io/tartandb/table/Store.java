package io.tartandb.table;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnStore;
import io.tartandb.column.ColumnarIndex;
import io.tartandb.io.Platform;
import io.tartandb.io.Storage;
import io.tartandb.pager.Pager;
import io.tartandb.pager.Pages;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One open database. Every connection of the JVM that names the same file shares one store. Safe for any thread. */
public final class Store {
    private static final ReentrantLock REGISTRY_LOCK = new ReentrantLock();
    private static final Map<Key, Store> OPEN = new HashMap<>();

    /** Linking a record's own {@code equals} and {@code hashCode} would add tens of milliseconds to a cold start. */
    private record Key(Storage storage, String file) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && storage.equals(key.storage) && file.equals(key.file);
        }

        @Override
        public int hashCode() {
            return file.hashCode();
        }
    }

    private final Platform platform;
    private final String file;
    private final Pager pager;
    private final ColumnStore columns;
    private final Estimates estimates = new Estimates();
    private final Signal feedSignal = new Signal();
    private final Chore backlogs;
    private final Chore staleColumns;
    private volatile Schema committedSchema = Schema.EMPTY;
    private @Nullable ForeignCopy copy;
    private volatile boolean hasStaleSegments;
    private int users = 1;
    private long flushIntervalMillis = Long.MAX_VALUE;
    private Runnable stopFlushing = () -> {};

    private Store(Platform platform, String file, Pager pager) {
        this.platform = platform;
        this.file = file;
        this.pager = pager;
        this.columns = new ColumnStore();
        this.backlogs = new Chore(platform.scheduler(), BacklogWorker.INTERVAL_MILLIS, new BacklogWorker(this));
        this.staleColumns = new Chore(platform.scheduler(), SegmentWorker.INTERVAL_MILLIS, new SegmentWorker(this));
        pager.checkpointIn(platform.scheduler()::inBackground);
    }

    /** Opens a file, or joins those who have it open. The cache size counts only for the first. */
    public static Store open(Platform platform, String path, boolean writable, long cacheBytes) {
        String file = platform.storage().canonicalName(path);
        REGISTRY_LOCK.lock();
        try {
            Store store = OPEN.get(new Key(platform.storage(), file));
            if (store == null) {
                store = new Store(platform, file, Pager.open(platform.storage(), file, writable, cacheBytes));
                OPEN.put(new Key(platform.storage(), file), store);
                return store;
            }
            if (writable && !store.pager.isWritable()) {
                throw new TartanException(
                        ErrorCode.FILE_LOCKED, "database is locked: this process has " + file + " open read-only");
            }
            return store.retain();
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    /** As {@link #open}, but for a foreign file gives a temporary store, shared in the same way, that has a {@link #copy}. */
    public static Store openOrCopy(
            Platform platform, String path, boolean writable, long cacheBytes, Predicate<String> isForeign) {
        Key key = new Key(platform.storage(), platform.storage().canonicalName(path));
        REGISTRY_LOCK.lock();
        try {
            if (OPEN.containsKey(key) || !isForeign.test(key.file)) {
                return open(platform, path, writable, cacheBytes);
            }
            Store store = new Store(platform, key.file, Pager.temporary(platform.storage(), cacheBytes));
            store.copy = new ForeignCopy();
            OPEN.put(key, store);
            return store;
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    /** Joins those who have a file open, or else opens it for reading whatever its state. */
    public static Store openDamaged(Platform platform, String path, long cacheBytes) {
        String file = platform.storage().canonicalName(path);
        REGISTRY_LOCK.lock();
        try {
            Store store = OPEN.get(new Key(platform.storage(), file));
            return store != null
                    ? store.retain()
                    : new Store(platform, "", Pager.openDamaged(platform.storage(), file, cacheBytes));
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    public static Store inMemory(Platform platform) {
        return new Store(platform, "", Pager.inMemory());
    }

    public static Store temporary(Platform platform, long cacheBytes) {
        return new Store(platform, "", Pager.temporary(platform.storage(), cacheBytes));
    }

    /** Adds a user, who must {@link #release} the store. */
    public Store retain() {
        REGISTRY_LOCK.lock();
        try {
            users++;
            return this;
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    /** Closes the database if this was its last user. */
    public void release() {
        REGISTRY_LOCK.lock();
        try {
            if (--users == 0) {
                OPEN.remove(new Key(platform.storage(), file));
                stopFlushing.run();
                backlogs.close();
                staleColumns.close();
                try {
                    storeStaleSegments();
                } finally {
                    pager.close();
                }
            }
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    /** Says that an asynchronous index may have changes to take in. */
    void noteBacklog() {
        backlogs.ask();
    }

    /** Says that a commit has changed rows whose columns may be in memory. */
    void noteStaleColumns() {
        staleColumns.ask();
    }

    /** Raised after each commit that adds to the change feed. */
    Signal feedSignal() {
        return feedSignal;
    }

    Platform platform() {
        return platform;
    }

    /** Says that a table with a columnar index is being written. */
    void noteStaleSegments() {
        if (!hasStaleSegments) {
            hasStaleSegments = true;
        }
    }

    private void storeStaleSegments() {
        if (!hasStaleSegments || file.isEmpty()) {
            return;
        }
        try (Transaction transaction = new Transaction(this)) {
            transaction.beginWrite(0, () -> {});
            for (Table table : transaction.schema().tables()) {
                ColumnarIndex.refresh(transaction.writer(), table, () -> {});
            }
            transaction.commit(false);
        } catch (TartanException | OutOfMemoryError ignored) {
            // Nothing is lost: the next to open the file reads those rows from their tables.
        }
    }

    /** Syncs the log at least this often from now on; 0 asks nothing. Any user may be relying on the shortest interval. */
    public void flushEvery(long intervalMillis) {
        REGISTRY_LOCK.lock();
        try {
            if (intervalMillis > 0 && intervalMillis < flushIntervalMillis) {
                stopFlushing.run();
                stopFlushing = platform.scheduler().repeat(intervalMillis, pager::flush);
                flushIntervalMillis = intervalMillis;
            }
        } finally {
            REGISTRY_LOCK.unlock();
        }
    }

    /** The schema of a committed state. A version number names one committed schema for good. */
    Schema schemaOf(Pages committed) {
        Schema cached = committedSchema;
        if (cached.version() == committed.roots().schemaVersion()) {
            return cached;
        }
        Schema loaded = CatalogTable.read(committed, cached);
        remember(loaded);
        if (pager.isWritable() && !loaded.asynchronousIndexes().isEmpty()) {
            noteBacklog();
        }
        return loaded;
    }

    void remember(Schema committed) {
        if (committed.version() > committedSchema.version()) {
            committedSchema = committed;
        }
    }

    /** The file's canonical name, or the empty string if there is no file. */
    public String file() {
        return file;
    }

    /** Null unless the store stands for a file in another format. */
    public @Nullable ForeignCopy copy() {
        return copy;
    }

    public Pager pager() {
        return pager;
    }

    public ColumnStore columns() {
        return columns;
    }

    public Estimates estimates() {
        return estimates;
    }
}
