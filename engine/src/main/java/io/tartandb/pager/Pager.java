package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Storage;
import io.tartandb.io.TemporaryFiles;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.checkpoint.Checkpointer;
import io.tartandb.pager.file.Encryption;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.file.FileNames;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.file.UnknownOutcome;
import io.tartandb.pager.log.GroupSync;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.pager.write.DirtyPages;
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
 *   <li>A page that the main file has is changed only by a checkpoint, and only to a version that is synced in the log. So the
 *       main file and the log's whole commits always make up one consistent state.
 *   <li>Readers are shown a commit only once it, and each before it, is as durable as its writer asked.
 *   <li>Each version that a snapshot can ask for is in the main file, in the log, or pinned in memory.
 *   <li>After a failed sync, nothing more is written, except to strike out the commits that failed with it.
 *   <li>Every committed page has its place in the main file, so a checkpoint needs no free space.
 *   <li>A header that names a log is written only once that log is sure to be found.
 *   <li>A page skips the log only if it lies past the end of the main file, and that is synced before its commit is sealed.
 * </ol>
 */
public final class Pager implements AutoCloseable {
    /** A length of log at which no checkpoint ever starts. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    /** The log's file keeps so many times the length at which a checkpoint starts, to be reused. */
    private static final int SPARE_LOGS = 3;

    /** On a full disk it keeps only enough for a few deletions. */
    private static final long SPARE_BYTES_ON_FULL_DISK = 2 << 20;

    private static final int MIN_CACHE_PAGES = 16;
    private static final int MIN_PLACED_PAGES = 16;
    private static final long HAND_OVER_MILLIS = 5000;

    private final @Nullable PageFiles files;
    private final @Nullable FileNames names;
    private final String name;
    private final TemporaryFiles temporaryFiles;
    private final BackgroundFailures failures;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final WriterQueue writers = new WriterQueue();
    private final GroupSync groupSync;
    private final Committer committer;
    private final @Nullable Checkpointer checkpointer;
    private volatile boolean writable;
    private volatile boolean erases;
    private volatile long checkpointBytes = Checkpointer.DEFAULT_LOG_BYTES;
    private volatile long logSizeLimitBytes = Long.MAX_VALUE;
    private volatile @Nullable Consumer<Runnable> background;

    /** Whether the log is one that must not be appended to: what a crash left, or one that has lost its name. */
    private boolean mustReplaceLog;

    private boolean diskWasFull;
    private boolean closed;

    private Pager(@Nullable PageFiles files, Tolerance tolerance, TemporaryFiles temporaryFiles, int cachePages) {
        this.files = files;
        this.names = files == null ? null : files.names();
        this.temporaryFiles = temporaryFiles;
        this.writable = names == null;
        this.name = names != null ? names.name() : files != null ? "(temporary)" : ":memory:";
        this.failures = new BackgroundFailures(name);
        this.cache = new PageCache(
                (pageNumber, location) -> requireNonNull(files).load(pageNumber, location),
                cachePages,
                files == null ? null : name);
        Snapshots commits = new Snapshots(
                new Snapshot(0, files == null ? Roots.EMPTY : files.recover(cache.logIndex(), tolerance)));
        this.snapshots = commits;
        this.groupSync = new GroupSync(
                () -> commits.latest().commit(), files == null ? () -> {} : files::syncLog, System::nanoTime);
        this.committer = new Committer(this, files, cache, commits, groupSync);
        this.checkpointer = files == null ? null : new Checkpointer(files, cache, commits, groupSync, failures);
    }

    /** Opens a file, recovering from its log if it was not closed. A file that is refused is left as it was. */
    public static Pager open(
            Storage storage,
            String name,
            boolean writable,
            Tolerance tolerance,
            @Nullable Passphrase passphrase,
            long cacheBytes) {
        PageFiles files = PageFiles.open(storage, name, writable, tolerance, passphrase);
        try {
            Pager pager = new Pager(
                    files,
                    tolerance,
                    TemporaryFiles.in(storage, "").encryptedIf(passphrase != null),
                    pagesIn(cacheBytes));
            if (writable) {
                pager.makeWritable();
            }
            return pager;
        } catch (RuntimeException | Error e) {
            files.close(false);
            throw e;
        }
    }

    /** Lets a database that is open for reading be written, while its readers go on. One thread at a time may call this. */
    public void makeWritable() {
        if (writable) {
            return;
        }
        requireNonNull(files).lockForWriting();
        files.settle();
        // Frames past the last whole commit must never join a later one.
        mustReplaceLog = true;
        try {
            replaceLog();
        } catch (TartanException e) {
            if (e.code() != ErrorCode.FULL) {
                throw e;
            }
            // The database can be read, and the first writer tries again.
            failures.report(BackgroundFailures.Work.RECOVERY, e);
        }
        writable = true;
    }

    private void replaceLog() {
        if (requireNonNull(files).isLogInUse() && !requireNonNull(checkpointer).finish(false)) {
            throw new TartanException(
                    ErrorCode.BUSY, "database is locked: its log must be replaced, and old snapshots still need it");
        }
        files.replaceLog();
        mustReplaceLog = false;
    }

    /** The name that the log of a database has while it is being written. */
    public static String logOf(String name) {
        return FileNames.logOf(name, FileHeader.FORMAT);
    }

    /** Deletes a database that is not open, and its log. */
    public static void delete(Storage storage, String name) {
        storage.delete(name);
        storage.delete(logOf(name));
    }

    public static Pager inMemory() {
        return new Pager(null, Tolerance.NONE, TemporaryFiles.IN_MEMORY, Integer.MAX_VALUE);
    }

    /** A database that overflows from its cache into temporary files, and is gone when closed. */
    public static Pager temporary(TemporaryFiles files, long cacheBytes) {
        return files.areInMemory()
                ? inMemory()
                : new Pager(PageFiles.temporary(files), Tolerance.NONE, files, pagesIn(cacheBytes));
    }

    private static int pagesIn(long bytes) {
        return (int) Math.max(MIN_CACHE_PAGES, Math.min(Integer.MAX_VALUE, bytes / Page.SIZE));
    }

    /** A reader, which holds no snapshot until it begins. */
    public ReadTransaction newReader() {
        return new ReadTransaction(snapshots, cache, files);
    }

    /** As {@link #beginWrite(Object, long, Runnable)}, for a writer that is done with the pager once its transaction ends. */
    public WriteTransaction beginWrite(long timeoutMillis, Runnable checkCancelled) {
        return beginWrite(new Object(), timeoutMillis, checkCancelled);
    }

    /**
     * Waits for the writer's turn. {@code checkCancelled} can end the wait by throwing, and is asked again at each {@link
     * #wakeWaitingWriters}.
     *
     * @param owner stands for the writer in {@link #giveUpTurn}
     */
    public WriteTransaction beginWrite(Object owner, long timeoutMillis, Runnable checkCancelled) {
        if (!writable) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        if (!writers.take(owner, timeoutMillis, checkCancelled)) {
            checkCancelled.run();
            throw new TartanException(
                    ErrorCode.BUSY,
                    "database is locked: another connection was still writing after " + timeoutMillis
                            + " ms (busy_timeout)");
        }
        return startTurn(owner);
    }

    /** The writer's turn if it is free, for upkeep that will end as soon as {@link #isWriterWaiting}. */
    public @Nullable WriteTransaction beginWriteIfIdle(Object owner) {
        return writable && writers.takeIfIdle(owner) ? startTurn(owner) : null;
    }

    public boolean isWriterWaiting() {
        return writers.hasWaiters();
    }

    public void wakeWaitingWriters() {
        writers.wakeAll();
    }

    /** Ends any turn, or wait for one, that an owner has been left with although it has no transaction. */
    public void giveUpTurn(Object owner) {
        writers.leave(owner);
    }

    private WriteTransaction startTurn(Object owner) {
        try {
            if (files != null) {
                prepareFiles(files);
            }
            Snapshot base = snapshots.latest();
            return new WriteTransaction(this, owner, base, new DirtyPages(cache, files, base, temporaryFiles, name));
        } catch (RuntimeException | Error e) {
            writers.leave(owner);
            throw e;
        }
    }

    private void prepareFiles(PageFiles open) {
        open.checkHealthy();
        if (names != null) {
            names.checkIfInDoubt();
        }
        if (mustReplaceLog) {
            replaceLog();
        }
        if (diskWasFull) {
            diskWasFull = false;
            if (open.logBytes() == 0 || requireNonNull(checkpointer).finish(true)) {
                open.log().trim(SPARE_BYTES_ON_FULL_DISK);
            }
        }
    }

    /** A commit to a file that has no name would vanish with the process. */
    void checkFilesAreInPlace() {
        FileNames.Placement placement = requireNonNull(files).placement();
        if (placement == FileNames.Placement.DATABASE_GONE) {
            throw requireNonNull(names).databaseGone();
        }
        if (placement == FileNames.Placement.LOG_GONE) {
            mustReplaceLog = true;
            throw new TartanException(
                    ErrorCode.IO,
                    "disk I/O error: the log " + logOf(requireNonNull(names).name())
                            + " was deleted or moved. Earlier commits are kept; try this one again");
        }
    }

    long commit(WriteTransaction transaction, boolean sync) {
        return committer.commit(transaction, sync);
    }

    /** For the writer whose commit has been sealed. Never throws. */
    void afterCommit() {
        if (checkpointer != null) {
            checkpointer.afterCommit(checkpointBytes, background);
        }
        failures.logIfDue();
    }

    void spill(DirtyPages dirty) {
        try {
            dirty.spill();
        } catch (TartanException e) {
            noteFailedWrite(e);
            throw e;
        }
        Consumer<Runnable> tasks = background;
        if (tasks != null && checkpointer != null) {
            checkpointer.syncAhead(checkpointBytes, tasks);
        }
    }

    /** The log may hold much of a full disk, and the next writer begins by giving that back. */
    void noteFailedWrite(TartanException cause) {
        diskWasFull |= cause.code() == ErrorCode.FULL;
    }

    /** Ends a transaction's turn if it still has it, forgetting any frames that no commit has sealed. Never throws. */
    void endWrite(WriteTransaction transaction) {
        if (!transaction.hasTurn) {
            return;
        }
        try {
            if (files != null) {
                if (transaction.stage == WriteTransaction.Stage.SEALING) {
                    files.refuseWrites(UnknownOutcome.ofFullHeap());
                }
                files.log().discardUncommitted();
            }
            transaction.dirty.close();
            if (files != null && files.isHealthy()) {
                dropUnusedPlaces(files, transaction);
                files.log().trim(spareLogBytes());
            }
        } catch (TartanException | OutOfMemoryError e) {
            // Only space is at stake, and the outcome of the transaction is settled.
            failures.report(BackgroundFailures.Work.LOG_TRIMMING, e);
        } finally {
            writers.leave(transaction.owner);
            transaction.hasTurn = false;
        }
    }

    /** Gives back the room of pages that were placed and then rolled back. */
    private void dropUnusedPlaces(PageFiles open, WriteTransaction ended) {
        int firstPlaced = ended.dirty.firstPlaced();
        if (firstPlaced != DirtyPages.NOT_PLACING) {
            open.trimMainFile(Math.max(firstPlaced, snapshots.latest().roots().pageCount()));
        }
    }

    /** A commit that adds so many pages saves more by keeping them out of the log than the sync of the main file costs. */
    long placingThresholdPages() {
        return Math.max(MIN_PLACED_PAGES, Math.min(checkpointBytes, Checkpointer.DEFAULT_LOG_BYTES) / Page.SIZE / 8);
    }

    private long spareLogBytes() {
        long usual = SPARE_LOGS * checkpointBytes;
        return requireNonNull(files).logBytes() == 0 ? Math.min(erases ? 0 : logSizeLimitBytes, usual) : usual;
    }

    void showToWriter(Snapshot base) {
        committer.showToWriter(base);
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
     * Folds the log into the main file, which is then whole by itself until the next commit. Returns false if a writer kept its
     * turn for too long, or if long-running readers need too much of what the checkpoint would replace.
     */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled) {
        return checkpoint(timeoutMillis, checkCancelled, false);
    }

    /** As {@link #checkpoint(long, Runnable)}, and if asked to, cuts the log's file to nothing rather than reuse it. */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled, boolean truncateLog) {
        Object owner = new Object();
        if (files == null || !writable || !writers.take(owner, timeoutMillis, checkCancelled)) {
            return files == null;
        }
        try {
            files.isOverwritten();
            files.checkHealthy();
            boolean done = !files.isLogInUse() || requireNonNull(checkpointer).finish(false);
            if (done && !mustReplaceLog) {
                files.log().trim(truncateLog ? 0 : spareLogBytes());
            }
            return done;
        } finally {
            writers.leave(owner);
        }
    }

    /**
     * Makes way for the database that has taken this one's name. This one may have been moved rather than deleted, so its log is
     * folded in if that can be done at once, and is otherwise kept under another name until it can. Returns false if the log is not
     * this pager's to move, in which case the pager must be closed.
     */
    public boolean vacateName() {
        if (names == null || files == null || !files.hasLogOpen()) {
            return true;
        }
        if (!writable || files.isLogNeededBySuccessor()) {
            refuseWrites();
            return false;
        }
        names.setLogAside();
        try {
            if (checkpoint(0, () -> {})) {
                names.deleteLog();
            }
        } catch (TartanException e) {
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
        }
        return true;
    }

    /** Folds the log into a file that has been moved, so that it can be opened by its new name. The pager must then be closed. */
    public void handOver() {
        if (writable && isHealthy()) {
            if (!checkpoint(HAND_OVER_MILLIS, () -> {})) {
                throw new TartanException(
                        ErrorCode.BUSY,
                        "database is locked: it was moved from " + name + ", where a transaction is still open");
            }
            requireNonNull(names).deleteLog();
        }
        refuseWrites();
    }

    private void refuseWrites() {
        requireNonNull(files).refuseWrites(requireNonNull(names).databaseGone());
    }

    /** Refuses one more opener if the file was opened without its log, and that opener does not accept it. */
    public void checkMayLackLog(Tolerance tolerance) {
        if (files != null && tolerance != Tolerance.DAMAGE) {
            files.checkMayLackLog(tolerance);
        }
    }

    /** Refuses one more opener unless that has the file's passphrase, or has none for a plain file. */
    public void checkPassphrase(@Nullable Passphrase given, String file) {
        Encryption.check(files == null ? null : files.encryption(), given, file);
    }

    /** From now on, what is deleted or overwritten is erased from the pages, and from the log at each checkpoint. */
    public void startErasing() {
        erases = files != null;
    }

    boolean erases() {
        return erases;
    }

    /** Whether another database has been copied over the file. */
    public boolean isOverwritten() {
        return files != null && files.isOverwritten();
    }

    /** What tells the main file from every other, or null if there is none. */
    public @Nullable Object fileIdentity() {
        return names == null ? null : names.identity();
    }

    /** Whether the file still has the name by which it was opened. */
    public boolean isInPlace() {
        return names == null || names.isDatabaseInPlace();
    }

    /** False once a sync has failed, after which writes are refused. */
    public boolean isHealthy() {
        return files == null || files.isHealthy();
    }

    public boolean isWritable() {
        return writable;
    }

    public boolean wasRecovered() {
        return files != null && files.wasLeftOpen();
    }

    /** What opening with {@link Tolerance#DAMAGE} had to pass over. */
    public List<TartanException> damageAtOpening() {
        return files == null ? List.of() : files.damageAtOpening();
    }

    /** What reports call the database. */
    public String name() {
        return name;
    }

    public BackgroundFailures backgroundFailures() {
        return failures;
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

    /** Limits how much of the log's file is kept for reuse after a checkpoint. */
    public void setLogSizeLimit(long bytes) {
        logSizeLimitBytes = bytes;
    }

    public Statistics statistics() {
        return new Statistics(
                files == null ? 0 : files.sizeBytes(),
                files == null || !writable ? 0 : files.logBytes(),
                (long) cache.residentPages() * Page.SIZE,
                cache.misses(),
                snapshots.latest().commit(),
                checkpointer == null ? 0 : checkpointer.finishedCount());
    }

    /** Counts since the database was opened, and sizes now. {@code diskBytes} covers both files. */
    public record Statistics(
            long diskBytes, long logBytes, long cachedBytes, long cacheMisses, long commits, long checkpoints) {}

    /**
     * Folds the log into the main file and deletes it. If the disk has no room for that, the log stays. No transaction may be
     * open, unless writes are being refused: then nothing is written, and transactions fail as they need the files.
     */
    @Override
    public void close() {
        if (files == null || closed) {
            return;
        }
        closed = true;
        requireNonNull(checkpointer).stop();
        boolean mayDeleteLog = false;
        try {
            if (writable && names != null && !files.isOverwritten() && files.isHealthy()) {
                boolean isShared = files.isLogNeededBySuccessor();
                mayDeleteLog = (!files.isLogInUse() || checkpointer.finish(false)) && !isShared;
            }
        } catch (TartanException e) {
            if (e.code() != ErrorCode.FULL) {
                throw e;
            }
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
        } finally {
            files.close(mayDeleteLog);
            cache.close();
            failures.logIfDue();
        }
    }
}
