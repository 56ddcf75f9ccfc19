package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Storage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One open database, as pages: any number of readers, each on a snapshot, and one writer at a time.
 *
 * <p>Invariants:
 *
 * <ol>
 *   <li>A committed page never changes while any snapshot can see it, so a page is good for as long as the transaction that
 *       read it. A writer works on copies.
 *   <li>The main file changes only in a checkpoint, and only to pages that are synced in the log. So the main file
 *       and the log's whole commits always make up one consistent state.
 *   <li>Readers are shown a commit only once it, and each before it, is as durable as its writer asked.
 *   <li>Each version that a snapshot can ask for is in the main file, in the log, or pinned in memory.
 *   <li>After a failed sync, nothing more is written, except to strike out the commits that failed with it.
 * </ol>
 */
public final class Pager implements AutoCloseable {
    /** The log's file keeps so many times the length at which a checkpoint starts, to be reused. */
    private static final int SPARE_LOGS = 3;

    private static final int MIN_CACHE_PAGES = 16;

    private final @Nullable PageFiles files;
    private final boolean writable;

    private final PageCache cache;
    private final Snapshots snapshots;
    private final WriterQueue writers = new WriterQueue();
    private final GroupSync groupSync;
    private final @Nullable Checkpointer checkpointer;
    private volatile long checkpointBytes = Checkpointer.DEFAULT_LOG_BYTES;
    private volatile @Nullable Consumer<Runnable> background;
    /** The last commit whose writer asked for a sync. */
    private volatile long lastSyncedCommit;

    private boolean closed;

    private Pager(@Nullable PageFiles files, PageFiles.Access access, int cachePages) {
        this.files = files;
        this.writable = access == PageFiles.Access.WRITE;
        this.cache =
                new PageCache((pageNumber, location) -> requireNonNull(files).load(pageNumber, location), cachePages);
        Snapshots commits = new Snapshots(new Snapshot(0, files == null ? Roots.EMPTY : files.recover(cache, access)));
        this.snapshots = commits;
        this.groupSync = new GroupSync(
                () -> commits.latest().commit(), files == null ? () -> {} : files::syncLog, System::nanoTime);
        this.checkpointer = files == null ? null : new Checkpointer(files, cache, commits, groupSync);
    }

    /** Opens a file, recovering from its log if it was not closed. */
    public static Pager open(Storage storage, String name, boolean writable, long cacheBytes) {
        return open(storage, name, writable ? PageFiles.Access.WRITE : PageFiles.Access.READ, cacheBytes);
    }

    /** Opens a file for reading, even if its header or its log is damaged. */
    public static Pager openDamaged(Storage storage, String name, long cacheBytes) {
        return open(storage, name, PageFiles.Access.SALVAGE, cacheBytes);
    }

    private static Pager open(Storage storage, String name, PageFiles.Access access, long cacheBytes) {
        PageFiles files = PageFiles.open(storage, name, access);
        try {
            Pager pager = new Pager(files, access, pagesIn(cacheBytes));
            if (pager.writable && files.wasLeftOpen()) {
                // Frames past the last whole commit must never join a later one, so the log starts afresh.
                pager.emptyLog(FileHeader.NO_LOG);
            }
            return pager;
        } catch (RuntimeException | Error e) {
            files.close(false);
            throw e;
        }
    }

    /** Deletes a database that is not open, and its log. */
    public static void delete(Storage storage, String name) {
        storage.delete(name);
        storage.delete(name + PageFiles.LOG_SUFFIX);
    }

    public static Pager inMemory() {
        return new Pager(null, PageFiles.Access.WRITE, Integer.MAX_VALUE);
    }

    /** A database that overflows from its cache into temporary files, and is gone when closed. */
    public static Pager temporary(Storage storage, long cacheBytes) {
        return new Pager(PageFiles.temporary(storage), PageFiles.Access.WRITE, pagesIn(cacheBytes));
    }

    private static int pagesIn(long bytes) {
        return (int) Math.max(MIN_CACHE_PAGES, Math.min(Integer.MAX_VALUE, bytes / Page.SIZE));
    }

    /** A reader, which holds no snapshot until it begins. */
    public ReadTransaction newReader() {
        return new ReadTransaction(snapshots, cache, files);
    }

    /** Waits for the writer's turn. {@code checkCancelled} can end the wait by throwing. */
    public WriteTransaction beginWrite(long timeoutMillis, Runnable checkCancelled) {
        if (!writable) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        if (!writers.take(timeoutMillis, checkCancelled)) {
            throw new TartanException(
                    ErrorCode.BUSY,
                    "database is locked: another connection was still writing after " + timeoutMillis
                            + " ms (busy_timeout)");
        }
        return startTurn();
    }

    /** The writer's turn if it is free, for upkeep that will end as soon as {@link #isWriterWaiting}. */
    public @Nullable WriteTransaction beginWriteIfIdle() {
        return writable && writers.takeIfIdle() ? startTurn() : null;
    }

    public boolean isWriterWaiting() {
        return writers.hasWaiters();
    }

    private WriteTransaction startTurn() {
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

    /** Commits, or else rolls back, and passes the turn on either way. Gives the number of the newest commit. */
    long commit(DirtyPages dirty, Roots roots, boolean sync) {
        Snapshot committed;
        List<PageVersion> versions;
        long sealOffset = DirtyPage.NO_FRAME;
        try {
            long mustBeDurable;
            GroupSync.Waiter waiter;
            try {
                waiter = new GroupSync.Waiter();
                Snapshot base = snapshots.latest();
                committed = new Snapshot(base.commit() + 1, roots);
                versions = dirty.writeVersions(committed);
                if (versions.isEmpty() && roots.equals(base.roots())) {
                    committed = base;
                } else {
                    cache.reserve(versions);
                    sealOffset =
                            files == null ? sealOffset : files.commit(base.roots(), roots, sync, groupSync.isShared());
                    cache.install(versions);
                    snapshots.append(committed);
                    lastSyncedCommit = sync ? committed.commit() : lastSyncedCommit;
                    if (checkpointer != null) {
                        checkpointer.afterCommit(checkpointBytes, background);
                    }
                }
                mustBeDurable = lastSyncedCommit;
            } finally {
                endWrite(dirty);
            }
            groupSync.awaitWithOthers(waiter, mustBeDurable);
        } catch (RuntimeException | Error e) {
            if (sealOffset != DirtyPage.NO_FRAME) {
                requireNonNull(files).abandon(sealOffset, e);
            }
            throw e;
        }
        show(committed, versions);
        return committed.commit();
    }

    private void show(Snapshot committed, List<PageVersion> versions) {
        snapshots.show(committed);
        try {
            cache.prune(versions, snapshots.horizon());
        } catch (OutOfMemoryError ignored) {
            // The commit stands, and the next checkpoint prunes what this did not.
        }
    }

    void afterSpill() {
        Consumer<Runnable> tasks = background;
        if (tasks != null && checkpointer != null) {
            checkpointer.syncAhead(checkpointBytes, tasks);
        }
    }

    /** Ends the writer's turn, forgetting any frames that no commit has sealed. */
    void endWrite(DirtyPages dirty) {
        try {
            if (files != null) {
                files.log().discardUncommitted();
            }
            dirty.close();
            if (files != null && files.isHealthy()) {
                files.log().trim(SPARE_LOGS * checkpointBytes);
            }
        } catch (TartanException | OutOfMemoryError ignored) {
            // Only space is at stake, and the outcome of the transaction is settled.
        } finally {
            writers.pass();
        }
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

    /** Lets checkpoints do most of their work in tasks, which may be run on any thread at any time, or never. */
    public void checkpointIn(Consumer<Runnable> tasks) {
        background = tasks;
    }

    /**
     * Folds the log into the main file. Returns false if a writer kept its turn for too long, or if long-running readers
     * need too much of what the checkpoint would replace.
     */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled) {
        return checkpoint(timeoutMillis, checkCancelled, false);
    }

    /** As {@link #checkpoint(long, Runnable)}, and if asked to, cuts the log's file to nothing rather than reuse it. */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled, boolean truncateLog) {
        if (files == null || !writable || !writers.take(timeoutMillis, checkCancelled)) {
            return files == null;
        }
        try {
            files.checkHealthy();
            boolean done = files.log().committedBytes() == 0 || emptyLog(PageFiles.newSalt());
            if (done) {
                files.log().trim(truncateLog ? 0 : SPARE_LOGS * checkpointBytes);
            }
            return done;
        } finally {
            writers.pass();
        }
    }

    private boolean emptyLog(long nextSalt) {
        return requireNonNull(checkpointer).finish(nextSalt);
    }

    public boolean isWritable() {
        return writable;
    }

    public boolean wasRecovered() {
        return files != null && files.wasLeftOpen();
    }

    /** What {@link #openDamaged} had to pass over. */
    public List<TartanException> damageAtOpening() {
        return files == null ? List.of() : files.damageAtOpening();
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
                checkpointer == null ? 0 : checkpointer.finishedCount());
    }

    /** Counts since the database was opened, and sizes now. {@code diskBytes} covers both files. */
    public record Statistics(
            long diskBytes, long logBytes, long cachedBytes, long cacheMisses, long commits, long checkpoints) {}

    /** Folds the log into the main file and deletes it. No transaction may be open. */
    @Override
    public void close() {
        if (files == null || closed) {
            return;
        }
        closed = true;
        requireNonNull(checkpointer).stop();
        boolean logIsEmpty = false;
        try {
            if (writable && files.isHealthy() && !files.isTemporary()) {
                logIsEmpty = !files.log().isActive() || emptyLog(FileHeader.NO_LOG);
            }
        } finally {
            files.close(logIsEmpty);
        }
    }
}
