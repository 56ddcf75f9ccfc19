package io.tartandb.table.transaction;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnStore;
import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Platform;
import io.tartandb.io.Scheduler;
import io.tartandb.io.Storage;
import io.tartandb.io.lock.Mutex;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.pager.Pager;
import io.tartandb.pager.Pages;
import io.tartandb.pager.archive.Archiver;
import io.tartandb.pager.file.Encryption;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.follow.CommitObserver;
import io.tartandb.pager.share.Peers;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.statistics.Estimates;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One open database, which every connection of the JVM to the same file shares. It is open from its first user's arrival until its
 * last one's departure, or until it is closed beneath them so that its file can be opened afresh. Safe for any
 * thread.
 */
public final class Store {
    private static final AtomicInteger OPEN_COUNT = new AtomicInteger();

    private final Platform platform;
    private final String file;
    private final Pager pager;
    private final @Nullable ForeignCopy copy;
    private final ColumnStore columns;
    private final Estimates estimates;
    private final Signal feedSignal;
    private final AtomicInteger feedEpoch = new AtomicInteger();
    private final BackgroundTask backlogs;
    private final BackgroundTask staleColumns;
    private volatile Schema committedSchema = Schema.EMPTY;
    private volatile Schema recentSchema;
    private volatile boolean hasStaleSegments;
    private @Nullable String lockedFile;

    /** Guards the fields below, and is held while the store closes. */
    private final Mutex lifecycle = new Mutex();

    private int users = 1;
    private volatile boolean closed;
    private OpenFiles.@Nullable Entry entry;
    private long flushIntervalMillis = Long.MAX_VALUE;
    private @Nullable Runnable stopFlushing;
    private volatile @Nullable Archiver archiver;
    private @Nullable BackgroundTask archiving;

    private Store(Platform platform, String file, Pager pager, @Nullable ForeignCopy copy) {
        this.platform = platform;
        this.file = file;
        this.pager = pager;
        this.copy = copy;
        this.feedSignal = new Signal(pager.peers() == null ? null : pager::hasUnseenCommits);
        this.recentSchema = RecentSchemas.take(file);
        this.columns = new ColumnStore(pager.name());
        this.estimates = new Estimates(pager.name());
        this.backlogs = new BackgroundTask(platform.scheduler(), pager.backgroundFailures(), new BacklogWorker(this));
        this.staleColumns =
                new BackgroundTask(platform.scheduler(), pager.backgroundFailures(), new SegmentWorker(this));
        pager.checkpointIn(task -> platform.scheduler().inBackground(Scheduler.Priority.HIGH, task));
        pager.observe(new OtherProcesses());
        OPEN_COUNT.incrementAndGet();
    }

    private final class OtherProcesses implements CommitObserver {
        @Override
        public void beforeShowing(long commit, long tables) {
            columns.noteUnlistedChanges(commit, tables);
        }

        @Override
        public void afterShowing() {
            feedSignal.raise();
        }
    }

    /** Joins those who have a file open, or else opens it with {@code opener}, which is given the canonical name. */
    public static Store open(Platform platform, String path, OpenMode mode, Function<String, Store> opener) {
        String file = platform.storage().canonicalName(path);
        return OpenFiles.joinOrOpen(
                        platform.storage(), file, mode.writable(), mode.tolerance(), () -> opener.apply(file))
                .admit(mode.passphrase());
    }

    /** Releases the store unless a new user has its passphrase. */
    private Store admit(@Nullable Passphrase passphrase) {
        try {
            pager.checkPassphrase(passphrase, file);
            return this;
        } catch (TartanException refusal) {
            release();
            throw refusal;
        }
    }

    /** Stands for an encrypted file until its key is given. No transaction can begin on it. */
    public static Store locked(Platform platform, String path) {
        Store store = inMemory(platform);
        store.lockedFile = platform.storage().canonicalName(path);
        return store;
    }

    /** The file that a {@link #locked} store stands for, and otherwise null. */
    public @Nullable String lockedFile() {
        return lockedFile;
    }

    public void checkUnlocked() {
        if (lockedFile != null) {
            throw Encryption.keyRequired(lockedFile);
        }
    }

    /** A store of its own on a file that nobody has open. A file that may not be written is opened for reading. */
    public static Store onFile(Platform platform, String file, OpenMode mode, long cacheBytes) {
        Storage storage = platform.storage();
        Pager pager = Pager.open(storage, file, storage.isReadOnly(file) ? mode.withoutWriting() : mode, cacheBytes);
        try {
            return new Store(platform, file, pager, null);
        } catch (OutOfMemoryError e) {
            pager.close();
            throw e;
        }
    }

    /** An empty, temporary store that stands for a file in another format, and so has a {@link #copy}. */
    public static Store forCopyOf(Platform platform, String file, TemporaryFiles files, long cacheBytes) {
        ForeignCopy copy = new ForeignCopy(platform.storage().identityOf(file));
        return new Store(platform, file, Pager.temporary(files, cacheBytes), copy);
    }

    /** Joins those who have a file open, or else opens it for reading whatever its state. */
    public static Store openDamaged(Platform platform, String path, @Nullable Passphrase passphrase, long cacheBytes) {
        String file = platform.storage().canonicalName(path);
        Store joined = OpenFiles.join(platform.storage(), file);
        return joined != null
                ? joined.admit(passphrase)
                : onFile(platform, file, new OpenMode(false, false, Tolerance.DAMAGE, passphrase), cacheBytes);
    }

    public static Store inMemory(Platform platform) {
        return new Store(platform, "", Pager.inMemory(), null);
    }

    /** The database in memory that has a name, for as long as anybody uses it. */
    public static Store sharedInMemory(Platform platform, String name) {
        return OpenFiles.joinOrCreate(platform.storage(), name, () -> inMemory(platform));
    }

    public static Store temporary(Platform platform, TemporaryFiles files, long cacheBytes) {
        return new Store(platform, "", Pager.temporary(files, cacheBytes), null);
    }

    void setEntry(OpenFiles.Entry registered) {
        entry = registered;
    }

    /** Adds a user to a store that has one. Each must {@link #release} it. */
    public Store retain() {
        lifecycle.lock();
        try {
            users++;
            return this;
        } finally {
            lifecycle.unlock();
        }
    }

    /**
     * Adds a user, unless the store has closed. A store that could not serve the newcomer is closed beneath its users: a pool
     * replaces its connections one at a time, and would otherwise never have the file opened afresh.
     */
    boolean join(boolean writable, Tolerance tolerance) {
        lifecycle.lock();
        try {
            if (!closed && writable && !pager.isInPlace()) {
                pager.handOver();
            }
            if (!closed
                    && copy == null
                    && (pager.isOverwritten() || ((writable || pager.peers() != null) && !pager.isHealthy()))) {
                close();
            }
            if (closed) {
                return false;
            }
            pager.checkMayLackLog(tolerance);
            if (writable && !pager.isWritable() && !platform.storage().isReadOnly(file)) {
                pager.makeWritable();
                noteBacklog();
            }
            users++;
            return true;
        } finally {
            lifecycle.unlock();
        }
    }

    /** Closes the database if this was its last user. */
    public void release() {
        lifecycle.lock();
        try {
            if (--users == 0) {
                close();
            }
        } finally {
            lifecycle.unlock();
        }
    }

    private void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (stopFlushing != null) {
                stopFlushing.run();
            }
            backlogs.close();
            staleColumns.close();
            storeStaleSegments();
            stopArchiving();
        } finally {
            try {
                pager.close();
            } finally {
                if (!file.isEmpty()) {
                    RecentSchemas.put(file, committedSchema);
                }
                if (entry != null) {
                    entry.remove();
                }
                feedSignal.raise();
                columns.close();
                estimates.close();
                if (OPEN_COUNT.decrementAndGet() == 0) {
                    platform.scheduler().dismissIdleThreads();
                }
            }
        }
    }

    /** True even for a store that still has users, once its file has been opened afresh. */
    public boolean isClosed() {
        return closed;
    }

    /** Whether a new connection would get this store too: it takes writes if it ever did, and its file still has its name. */
    public boolean isCurrent() {
        boolean inPlace = copy == null
                ? pager.isInPlace()
                : Objects.equals(copy.identity(), platform.storage().identityOf(file));
        return !closed && inPlace && !pager.isOverwritten() && pager.isHealthy();
    }

    /** What tells the store's file from every other, or null if it has none. */
    public @Nullable Object identity() {
        return copy != null ? copy.identity() : pager.fileIdentity();
    }

    void vacateName() {
        lifecycle.lock();
        try {
            if (!closed && !pager.vacateName()) {
                close();
            }
        } finally {
            lifecycle.unlock();
        }
    }

    public boolean isWritable() {
        return pager.isWritable() && (copy == null || !copy.isFilled());
    }

    /** Locks other processes out, which fails if there is one, or lets them in again. */
    public void setExclusive(boolean exclusive) {
        lifecycle.lock();
        try {
            if (!closed) {
                pager.setExclusive(exclusive);
            }
        } finally {
            lifecycle.unlock();
        }
    }

    /** Says that an asynchronous index may have changes to take in. */
    public void noteBacklog() {
        backlogs.ask();
    }

    /** Says that a commit has changed rows whose columns may be in memory. */
    void noteStaleColumns() {
        staleColumns.ask();
        try {
            columns.account();
        } catch (OutOfMemoryError ignored) {
            // The commit stands, and the next one tells the pool.
        }
    }

    /** Changes whenever the feed's sequence numbers may have come to mean other changes. */
    public int feedEpoch() {
        Peers peers = pager.peers();
        return peers == null ? feedEpoch.get() : (int) peers.replacements();
    }

    public void startFeedEpoch() {
        feedEpoch.incrementAndGet();
        if (pager.peers() != null) {
            pager.peers().noteReplacement();
        }
        feedSignal.raise();
    }

    /** Raised after each commit that adds to the change feed. */
    public Signal feedSignal() {
        return feedSignal;
    }

    Platform platform() {
        return platform;
    }

    /** Says that a table with an auxiliary index is being written. */
    public void noteStaleSegments() {
        if (!hasStaleSegments) {
            hasStaleSegments = true;
        }
    }

    private void storeStaleSegments() {
        if (!hasStaleSegments || file.isEmpty() || !isWritable() || !pager.isHealthy()) {
            return;
        }
        try (Transaction transaction = new Transaction(this)) {
            transaction.beginWrite(0, () -> {});
            for (Table table : transaction.schema().tables()) {
                IndexMethods.buildAuxiliary(transaction.writer(), table, () -> {});
            }
            transaction.commit(false);
        } catch (TartanException | OutOfMemoryError e) {
            // Nothing is lost: the next to open the file reads those rows from their tables.
            pager.backgroundFailures().report(BackgroundFailures.Work.SEGMENT_UPKEEP, e);
        }
    }

    /** Keeps an archive in a folder from now on. A database has one, and a later user may only change its retention. */
    public void archiveIn(String path, long retentionMicros) {
        if (file.isEmpty() || copy != null) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "only a Tartan file can have an archive");
        }
        String folder = canonicalOrAsGiven(path);
        lifecycle.lock();
        try {
            Archiver current = archiver;
            if (current != null && !current.status().folder().equals(folder)) {
                throw new TartanException(
                        ErrorCode.INVALID_ARGUMENT,
                        file + " already has its archive in " + current.status().folder());
            }
            if (current != null) {
                current.setRetention(retentionMicros);
            } else if (!closed) {
                archiver = new Archiver(pager, platform, folder, retentionMicros);
                archiving = new BackgroundTask(
                        platform.scheduler(), pager.backgroundFailures(), new ArchiveWorker(archiver));
                archiving.ask();
            }
        } finally {
            lifecycle.unlock();
        }
    }

    private String canonicalOrAsGiven(String folder) {
        try {
            return platform.storage().canonicalName(folder);
        } catch (TartanException parentIsMissing) {
            return folder;
        }
    }

    /** Finishes the archive, if there is one, and frees its folder. No commit may follow. */
    public void stopArchiving() {
        lifecycle.lock();
        try {
            if (archiving != null) {
                archiving.close();
                requireNonNull(archiver).close();
            }
        } finally {
            lifecycle.unlock();
        }
    }

    /** Null unless a user has asked for an archive. */
    public Archiver.@Nullable Status archiveStatus() {
        Archiver current = archiver;
        return current == null ? null : current.status();
    }

    /** Syncs the log at least this often from now on; 0 asks nothing. Any user may be relying on the shortest interval. */
    public void flushEvery(long intervalMillis) {
        lifecycle.lock();
        try {
            if (intervalMillis > 0 && intervalMillis < flushIntervalMillis && !closed) {
                Runnable slower = stopFlushing;
                stopFlushing = platform.scheduler().repeat(intervalMillis, this::flushInBackground);
                flushIntervalMillis = intervalMillis;
                if (slower != null) {
                    slower.run();
                }
            }
        } finally {
            lifecycle.unlock();
        }
    }

    private void flushInBackground() {
        try {
            if (!closed && pager.isHealthy()) {
                pager.flush();
            }
        } catch (TartanException | OutOfMemoryError e) {
            pager.backgroundFailures().report(BackgroundFailures.Work.SYNC, e);
        }
    }

    /** The schema of a committed state. A version number names one committed schema for good. */
    Schema schemaOf(Pages committed) {
        Schema cached = committedSchema;
        if (cached.version() == committed.roots().schemaVersion()) {
            return cached;
        }
        Schema loaded = CatalogTable.read(committed, cached.version() == 0 ? recentSchema : cached);
        recentSchema = Schema.EMPTY;
        remember(loaded);
        if (pager.isWritable() && !Backlogs.indexesIn(loaded).isEmpty()) {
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
