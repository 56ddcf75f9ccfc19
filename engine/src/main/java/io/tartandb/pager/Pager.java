package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Storage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One open database, as pages: any number of readers, each on a snapshot, and one writer at a time.
 *
 * <p>Invariants:
 *
 * <ol>
 *   <li>A committed page never changes. A writer works on copies.
 *   <li>The main file changes only in a checkpoint, and only to pages that are synced in the log. So the main file
 *       and the log's whole commits always make up one consistent state.
 *   <li>Readers are shown a commit only once it, and each before it, is as durable as its writer asked.
 *   <li>Each version that a snapshot can ask for is in the main file, in the log, or pinned in memory.
 *   <li>After a failed sync, nothing more is written.
 * </ol>
 */
public final class Pager implements AutoCloseable {
    /** The log's length at which a commit goes on to a checkpoint. It bounds the time that recovery takes. */
    private static final long DEFAULT_CHECKPOINT_BYTES = 32 << 20;

    private static final int MIN_CACHE_PAGES = 16;

    private final @Nullable PageFiles files;
    private final boolean writable;
    private boolean temporary;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final WriterQueue writers = new WriterQueue();
    private final GroupSync groupSync;
    private volatile long checkpointBytes = DEFAULT_CHECKPOINT_BYTES;
    /** The length that the log had when a checkpoint last had to be put off. */
    private long deferredAtBytes;
    /** The last commit whose writer asked for a sync. */
    private volatile long lastSyncedCommit;

    private volatile long checkpoints;

    private Pager(@Nullable PageFiles files, boolean writable, int cachePages) {
        this.files = files;
        this.writable = writable;
        this.cache =
                new PageCache((pageNumber, location) -> requireNonNull(files).load(pageNumber, location), cachePages);
        Snapshots commits = new Snapshots(new Snapshot(0, files == null ? Roots.EMPTY : files.recover(cache)));
        this.snapshots = commits;
        this.groupSync = new GroupSync(() -> commits.latest().commit(), files == null ? () -> {} : files::syncLog);
    }

    /** Opens a file, recovering from its log if it was not closed. */
    public static Pager open(Storage storage, String name, boolean writable, long cacheBytes) {
        PageFiles files = PageFiles.open(storage, name, writable);
        try {
            Pager pager = new Pager(files, writable, pagesIn(cacheBytes));
            if (writable && files.wasLeftOpen()) {
                // Frames past the last whole commit must never join a later one, so the log starts afresh.
                files.syncLog();
                pager.checkpoint(files, FileHeader.NO_LOG);
            }
            return pager;
        } catch (RuntimeException e) {
            files.close(false);
            throw e;
        }
    }

    public static Pager inMemory() {
        return new Pager(null, true, Integer.MAX_VALUE);
    }

    /** A database that overflows from its cache into temporary files, and is gone when closed. */
    public static Pager temporary(Storage storage, long cacheBytes) {
        Pager pager = new Pager(PageFiles.temporary(storage), true, pagesIn(cacheBytes));
        pager.temporary = true;
        return pager;
    }

    private static int pagesIn(long bytes) {
        return (int) Math.max(MIN_CACHE_PAGES, Math.min(Integer.MAX_VALUE, bytes / Page.SIZE));
    }

    /** A reader, which holds no snapshot until it begins. */
    public ReadTransaction newReader() {
        ReadTransaction reader = new ReadTransaction(snapshots, cache);
        snapshots.add(reader);
        return reader;
    }

    /** Waits for the writer's turn. {@code checkCancelled} can end the wait by throwing. */
    public WriteTransaction beginWrite(long timeoutMillis, Runnable checkCancelled) {
        if (!writable) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        writers.take(timeoutMillis, checkCancelled);
        try {
            if (files != null) {
                files.checkHealthy();
            }
            Snapshot base = snapshots.latest();
            return new WriteTransaction(this, base, new DirtyPages(cache, files, base));
        } catch (RuntimeException | Error e) {
            writers.pass();
            throw e;
        }
    }

    /** Commits, or else rolls back, and passes the writer's turn on either way. */
    void commit(DirtyPages dirty, Roots roots, boolean sync) {
        Snapshot committed;
        List<PageVersion> versions;
        long mustBeDurable;
        try {
            Snapshot base = snapshots.latest();
            committed = new Snapshot(base.commit() + 1, roots);
            versions = dirty.writeVersions(committed);
            if (versions.isEmpty() && roots.equals(base.roots())) {
                committed = base;
            } else {
                cache.reserve(versions);
                if (files != null) {
                    files.activeLog(base.roots()).commit(roots, sync);
                }
                cache.install(versions);
                snapshots.append(committed);
                lastSyncedCommit = sync ? committed.commit() : lastSyncedCommit;
                checkpointIfDue();
            }
            mustBeDurable = lastSyncedCommit;
        } finally {
            endWrite();
        }
        groupSync.await(mustBeDurable);
        snapshots.show(committed);
        cache.prune(versions, snapshots.horizon());
    }

    /** Ends the writer's turn, forgetting any frames that no commit has sealed. */
    void endWrite() {
        if (files != null) {
            files.log().discardUncommitted();
        }
        writers.pass();
    }

    /** Waits until the commit that the writer builds on may be shown. */
    void showToWriter(Snapshot base) {
        groupSync.await(lastSyncedCommit);
        snapshots.show(base);
    }

    /** Makes every commit so far durable. */
    public void flush() {
        groupSync.await(snapshots.latest().commit());
    }

    private void checkpointIfDue() {
        if (files == null || files.log().committedBytes() < deferredAtBytes + checkpointBytes) {
            return;
        }
        deferredAtBytes = files.log().committedBytes();
        try {
            checkpoint(files, PageFiles.newSalt());
        } catch (TartanException | OutOfMemoryError ignored) {
            // The commit stands, in a log that stays whole. A failed sync is reported to whoever next needs one.
        }
    }

    /** Folds the log into the main file. Returns false if long-running readers need too much of what it would replace. */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled) {
        if (files == null || !writable) {
            return files == null;
        }
        writers.take(timeoutMillis, checkCancelled);
        try {
            return files.log().committedBytes() == 0 || checkpoint(files, PageFiles.newSalt());
        } finally {
            writers.pass();
        }
    }

    private boolean checkpoint(PageFiles target, long nextSalt) {
        Snapshot latest = snapshots.latest();
        groupSync.await(latest.commit());
        snapshots.show(latest);
        Horizon horizon = snapshots.horizon();
        List<PageVersion> logged = cache.pruneAndListLogged(horizon);
        if (!pinForOlderReaders(logged, horizon)) {
            return false;
        }
        cache.voidLoads();
        int pageCount = latest.roots().pageCount();
        int[] pageNumbers = logged.stream()
                .mapToInt(version -> version.pageNumber)
                .filter(number -> number < pageCount)
                .toArray();
        target.writeHome(pageNumbers, number -> cache.read(number, latest.commit()));
        cache.moveHome(logged);
        target.restartLog(latest.roots(), nextSalt);
        deferredAtBytes = 0;
        checkpoints = checkpoints + 1;
        // Pages past the end may still be read by an older snapshot.
        target.trim(horizon.older().isEmpty() ? pageCount : Integer.MAX_VALUE, 2 * checkpointBytes);
        return true;
    }

    /** Upholds invariant 4, unless that would take more than half of the cache. */
    private boolean pinForOlderReaders(List<PageVersion> logged, Horizon horizon) {
        List<Runnable> pins = new ArrayList<>();
        int room = cache.capacityPages() / 2 - cache.pinnedPages();
        for (Snapshot snapshot : horizon.older()) {
            for (PageVersion version : logged) {
                if (version.pageNumber >= snapshot.roots().pageCount()) {
                    continue;
                }
                if (version.commit > snapshot.commit()
                        || version.pageNumber >= snapshots.latest().roots().pageCount()) {
                    if (pins.size() >= room) {
                        return false;
                    }
                    pins.add(() -> cache.pin(version.pageNumber, snapshot.commit()));
                }
            }
        }
        pins.forEach(Runnable::run);
        return true;
    }

    /** The oldest commit that a reader holds or may yet take. */
    public long oldestCommitInUse() {
        return snapshots.horizon().oldest();
    }

    public boolean isWritable() {
        return writable;
    }

    public boolean wasRecovered() {
        return files != null && files.wasLeftOpen();
    }

    public void setCacheBytes(long bytes) {
        if (files != null) {
            cache.resize(pagesIn(bytes));
        }
    }

    public long checkpointBytes() {
        return checkpointBytes;
    }

    public void setCheckpointBytes(long bytes) {
        checkpointBytes = bytes;
    }

    public Statistics statistics() {
        return new Statistics(
                files == null ? 0 : files.sizeBytes(),
                files == null || !writable ? 0 : files.log().committedBytes(),
                (long) cache.residentPages() * Page.SIZE,
                cache.misses(),
                snapshots.latest().commit(),
                checkpoints);
    }

    /** Counts since the database was opened, and sizes now. {@code diskBytes} covers both files. */
    public record Statistics(
            long diskBytes, long logBytes, long cachedBytes, long cacheMisses, long commits, long checkpoints) {}

    /** Folds the log into the main file and deletes it. No transaction may be open. */
    @Override
    public void close() {
        if (files == null) {
            return;
        }
        boolean logIsEmpty = false;
        try {
            if (writable && files.isHealthy() && !temporary) {
                logIsEmpty = !files.log().isActive() || checkpoint(files, FileHeader.NO_LOG);
            }
        } finally {
            files.close(logIsEmpty);
        }
    }
}
