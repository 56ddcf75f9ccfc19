package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Storage;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.SnapshotHold;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.checkpoint.Checkpointer;
import io.tartandb.pager.file.Encryption;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.file.FileNames;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Opening;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.file.UnknownOutcome;
import io.tartandb.pager.follow.CommitObserver;
import io.tartandb.pager.follow.Follower;
import io.tartandb.pager.follow.LogTail;
import io.tartandb.pager.log.GroupSync;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.pager.share.Peers;
import io.tartandb.pager.share.ProcessTurn;
import io.tartandb.pager.write.DirtyPages;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One open database, as pages: any number of readers, each on a snapshot, and one writer at a time.
 *
 * <p>Invariants, to which {@link Peers} adds those among processes:
 *
 * <ol>
 *   <li>A committed page never changes while any snapshot can see it, so a page is good for as long as the transaction that
 *       read it. A writer works on copies.
 *   <li>A page that the main file has is changed only by a checkpoint, and only to a version that is synced in the log. So the
 *       main file and the log's whole commits always make up one consistent state.
 *   <li>Readers are shown a commit only once it, and each before it, is as durable as its writer asked.
 *   <li>Each version that a snapshot can ask for is in the main file, in a log, or saved in a temporary file.
 *   <li>After a failed sync, nothing more is written, except to strike out the commits that failed with it.
 *   <li>Every committed page has its place in the main file, so a checkpoint needs no free space.
 *   <li>A header that names a log, or a commit that ends one, is written only once the next log is sure to be found.
 *   <li>A page skips the log only if it lies past the end of the main file, and that is synced before its commit is sealed.
 *   <li>A log is synced before the one that follows it, and no delta leads from one to the other.
 * </ol>
 */
public final class Pager implements AutoCloseable {
    /** A length of log at which no checkpoint ever starts. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    private static final int MIN_CACHE_PAGES = 16;
    private static final int MIN_PLACED_PAGES = 16;

    final WriterTurn turn;

    /** These three are null for a database in memory. */
    private final @Nullable PageFiles files;

    private final @Nullable Follower follower;
    private final @Nullable FileKeeper keeper;
    private final @Nullable Peers peers;
    private final LogSettings settings = new LogSettings();
    private final String name;
    private final TemporaryFiles temporaryFiles;
    private final BackgroundFailures failures;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final GroupSync groupSync;
    private final Committer committer;
    private long commitAtOpening;
    private volatile boolean writable;
    private boolean closed;

    private Pager(@Nullable PageFiles files, @Nullable Opening opening, TemporaryFiles temporaryFiles, int cachePages) {
        FileNames names = files == null ? null : files.names();
        this.files = files;
        this.peers = files == null ? null : files.peers();
        this.temporaryFiles = temporaryFiles;
        this.writable = names == null;
        this.name = names != null ? names.name() : files != null ? "(temporary)" : ":memory:";
        this.failures = new BackgroundFailures(name);
        this.turn = new WriterTurn(peers == null ? null : peers.turn);
        this.cache = new PageCache(this::load, cachePages, files == null ? null : name);
        Snapshot first = new Snapshot(
                files == null ? 0 : files.header().checkpoint().commit(),
                files == null ? Roots.EMPTY : files.header().current().roots());
        Snapshots commits = new Snapshots(first, peers, this::catchUp);
        this.snapshots = commits;
        this.groupSync = new GroupSync(
                () -> commits.latest().commit(), files == null ? () -> {} : files::syncLog, System::nanoTime);
        this.committer = new Committer(this, files, cache, commits, groupSync);
        if (files == null) {
            this.follower = null;
            this.keeper = null;
        } else {
            this.follower = new Follower(files, cache, commits);
            Checkpointer checkpointer =
                    new Checkpointer(files, cache, commits, follower, groupSync, failures, temporaryFiles);
            this.keeper = new FileKeeper(files, opening, commits, follower, checkpointer, turn, settings, failures);
        }
    }

    private byte[] load(int pageNumber, long location) {
        try {
            return requireNonNull(files).load(pageNumber, location);
        } finally {
            if (location != PageVersion.HOME) {
                requireNonNull(follower).noticeCheckpoints();
            }
        }
    }

    private void catchUp() {
        requireNonNull(follower).catchUp();
    }

    /** Opens a file, recovering from its logs if it was not closed. A file that is refused is left as it was. */
    public static Pager open(Storage storage, String name, OpenMode mode, long cacheBytes) {
        Opening opening = Opening.begin(storage, name, mode);
        Pager pager = null;
        try {
            TemporaryFiles temporaryFiles = TemporaryFiles.in(storage, "").encryptedIf(mode.passphrase() != null);
            pager = new Pager(opening.files, opening, temporaryFiles, pagesIn(cacheBytes));
            pager.start(opening, mode);
            return pager;
        } catch (RuntimeException | Error e) {
            opening.files.close();
            if (pager != null) {
                pager.cache.close();
            }
            throw e;
        }
    }

    private void start(Opening opening, OpenMode mode) {
        if (opening.isFirst()) {
            requireNonNull(follower).recover(opening);
            opening.publishWhatWasFound();
        } else {
            try (SnapshotHold hold = new SnapshotHold(snapshots)) {
                hold.take();
            }
        }
        opening.tolerate(() -> opening.checkMayLackLog(mode.tolerance()));
        commitAtOpening = snapshots.latest().commit();
        if (mode.writable()) {
            makeWritable();
        }
        opening.finish();
    }

    /** Lets a database that is open for reading be written, while its readers go on. One thread at a time may call this. */
    public void makeWritable() {
        if (!writable) {
            requireNonNull(keeper).makeWritable();
            writable = true;
        }
    }

    /** The name that the log of a database has while it is being written. */
    public static String logOf(String name) {
        return FileNames.logOf(name, FileHeader.FORMAT);
    }

    /** Deletes a database that is not open, and its log. */
    public static void delete(Storage storage, String name) {
        storage.delete(name);
        storage.delete(logOf(name));
        storage.delete(FileNames.secondLogOf(name));
    }

    public static Pager inMemory() {
        return new Pager(null, null, TemporaryFiles.IN_MEMORY, Integer.MAX_VALUE);
    }

    /** A database that overflows from its cache into temporary files, and is gone when closed. */
    public static Pager temporary(TemporaryFiles files, long cacheBytes) {
        return files.areInMemory()
                ? inMemory()
                : new Pager(PageFiles.temporary(files), null, files, pagesIn(cacheBytes));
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
    @NotInlined
    public WriteTransaction beginWrite(Object owner, long timeoutMillis, Runnable checkCancelled) {
        if (!writable) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        turn.take(owner, timeoutMillis, checkCancelled);
        return startTurn(owner, timeoutMillis);
    }

    /** The writer's turn if it is free, for upkeep that will end as soon as {@link #isWriterWaiting}. */
    public @Nullable WriteTransaction beginWriteIfIdle(Object owner) {
        return writable && turn.takeIfIdle(owner) ? startTurn(owner, 0) : null;
    }

    public boolean isWriterWaiting() {
        return turn.isWanted();
    }

    public void wakeWaitingWriters() {
        turn.wakeWaiters();
    }

    /** Ends any turn, or wait for one, that an owner has been left with although it has no transaction. */
    public void giveUpTurn(Object owner) {
        turn.leave(owner);
    }

    /** For the writer: what the timeouts of other processes are to say that it is doing, as {@link #statementLabel} gives it. */
    public void describeWriter(byte[] label) {
        turn.describe(label);
    }

    /** The text is kept in the lock file, so it must not have the user's values in it. */
    public static byte[] statementLabel(String text) {
        return ProcessTurn.labelOf(text);
    }

    private WriteTransaction startTurn(Object owner, long timeoutMillis) {
        try {
            if (keeper != null) {
                keeper.prepareForWriter(timeoutMillis);
            }
            Snapshot base = snapshots.latest();
            return new WriteTransaction(this, owner, base, new DirtyPages(cache, files, base, temporaryFiles, name));
        } catch (RuntimeException | Error e) {
            turn.leave(owner);
            throw e;
        }
    }

    long commit(WriteTransaction transaction, boolean sync) {
        return committer.commit(transaction, sync);
    }

    void checkFilesAreInPlace() {
        requireNonNull(keeper).checkFilesAreInPlace();
    }

    boolean prepareToEndLog(int pageCount) {
        return requireNonNull(keeper).prepareToEndLog(pageCount);
    }

    /** For the writer whose commit has been sealed. Never throws. */
    void afterCommit() {
        if (keeper != null) {
            keeper.afterCommit();
        }
        failures.logIfDue();
    }

    @NotInlined
    void spill(DirtyPages dirty) {
        try {
            dirty.spill();
        } catch (TartanException e) {
            noteFailedWrite(e);
            throw e;
        }
        requireNonNull(keeper).afterSpill();
    }

    void noteFailedWrite(TartanException cause) {
        if (keeper != null) {
            keeper.noteFailedWrite(cause);
        }
    }

    /** Ends a transaction's turn if it still has it, forgetting any frames that no commit has sealed. Never throws. */
    @NotInlined
    void endWrite(WriteTransaction transaction) {
        if (!transaction.hasTurn) {
            return;
        }
        try {
            if (files != null) {
                if (transaction.stage == WriteTransaction.Stage.SEALING) {
                    files.health().refuseWrites(UnknownOutcome.ofFullHeap());
                }
                files.logs().discardUncommitted();
            }
            transaction.dirty.close();
            if (keeper != null) {
                keeper.trim(transaction.dirty.firstPlaced());
            }
        } catch (TartanException | OutOfMemoryError e) {
            // Only space is at stake, and the outcome of the transaction is settled.
            failures.report(BackgroundFailures.Work.LOG_TRIMMING, e);
        } finally {
            turn.leave(transaction.owner);
            transaction.hasTurn = false;
        }
    }

    /** Lets other processes write, as far as a transaction that has ended is concerned. Never throws. */
    void releaseClaim(WriteTransaction transaction) {
        if (transaction.hasClaim) {
            transaction.hasClaim = false;
            boolean isStranded = transaction.stage == WriteTransaction.Stage.SEALED && isHealthy();
            turn.releaseClaim(
                    isStranded ? transaction.base.commit() + 1 : 0,
                    snapshots.visible().commit());
        }
    }

    /** A commit that adds so many pages saves more by keeping them out of the log than the sync of the main file costs. */
    long placingThresholdPages() {
        return Math.max(MIN_PLACED_PAGES, Math.min(checkpointBytes(), Checkpointer.DEFAULT_LOG_BYTES) / Page.SIZE / 8);
    }

    void showToWriter(Snapshot base) {
        committer.showToWriter(base);
    }

    /** Makes every commit so far durable. */
    public void flush() {
        groupSync.await(snapshots.latest().commit());
    }

    /** Lets checkpoints run as tasks, on any thread at any time, or never. */
    public void checkpointIn(Consumer<Runnable> tasks) {
        settings.background = tasks;
    }

    /**
     * Folds the logs into the main file, which is then whole by itself until the next commit. Returns false if a writer kept its
     * turn for too long, or a reader in another process its old snapshot.
     */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled) {
        return checkpoint(timeoutMillis, checkCancelled, false);
    }

    /** As {@link #checkpoint(long, Runnable)}, and if asked to, cuts the logs' files to nothing rather than reuse them. */
    public boolean checkpoint(long timeoutMillis, Runnable checkCancelled, boolean truncateLogs) {
        return keeper == null || (writable && keeper.checkpoint(timeoutMillis, checkCancelled, truncateLogs));
    }

    /** Tells an observer of other processes' commits from now on. */
    public void observe(CommitObserver observer) {
        if (follower != null) {
            follower.setObserver(observer);
        }
    }

    /** For a database that has a file. It has no place until it is started. */
    public LogTail newTail() {
        return requireNonNull(keeper).newTail();
    }

    /** Runs an action before each checkpoint of this process, for the sake of a {@link LogTail}. It must not throw. */
    public void runBeforeCheckpoints(Runnable action) {
        requireNonNull(keeper).runBeforeCheckpoints(action);
    }

    /** For a copy that is being built: lets its bytes depend on nothing but its pages. */
    public void leaveStateUnnamed() {
        requireNonNull(files).header().leaveStateUnnamed();
    }

    /** Whether the file has never had a commit, from any process. */
    public boolean hasNeverBeenWritten() {
        try (ReadTransaction reader = newReader()) {
            reader.begin();
            FileHeader header = requireNonNull(files).header().current();
            return !header.hasLog() && header.stateId() == 0 && reader.roots().pageCount() == 1;
        }
    }

    public @Nullable Encryption encryption() {
        return files == null ? null : files.encryption();
    }

    /** Null unless other processes may have the database open. */
    public @Nullable Peers peers() {
        return peers;
    }

    /** Whether another process has shown a commit that no reader here has seen. */
    public boolean hasUnseenCommits() {
        return peers != null && peers.visibleCommit() > snapshots.visible().commit();
    }

    /** Refuses one more opener unless that has the file's passphrase, or has none for a plain file. */
    public void checkPassphrase(@Nullable Passphrase given, String file) {
        Encryption.check(encryption(), given, file);
    }

    /** From now on, what is deleted or overwritten is erased from the pages, and from the logs at each checkpoint. */
    public void startErasing() {
        settings.erases = files != null;
        if (peers != null) {
            peers.startErasing();
        }
    }

    boolean erases() {
        return settings.erases;
    }

    /** Whether another database has been copied over the file. */
    public boolean isOverwritten() {
        return files != null && files.header().isOverwritten();
    }

    private @Nullable FileNames names() {
        return files == null ? null : files.names();
    }

    /** What tells the main file from every other, or null if there is none. */
    public @Nullable Object fileIdentity() {
        FileNames names = names();
        return names == null ? null : names.identity();
    }

    /** Whether the file still has the name by which it was opened. */
    public boolean isInPlace() {
        FileNames names = names();
        return names == null || names.isDatabaseInPlace();
    }

    /** False once a sync has failed, after which writes are refused, or once other processes have taken this one for dead. */
    public boolean isHealthy() {
        return files == null || files.health().isHealthy();
    }

    public boolean isWritable() {
        return writable;
    }

    /** Null unless the database has a file with a name. */
    private @Nullable Opening opening() {
        return keeper == null ? null : keeper.opening;
    }

    public boolean wasRecovered() {
        Opening opening = opening();
        return opening != null && opening.wasLeftOpen();
    }

    /** What opening with {@link Tolerance#DAMAGE} had to pass over. */
    public List<TartanException> damageAtOpening() {
        Opening opening = opening();
        return opening == null ? List.of() : opening.damage();
    }

    /** Refuses one more opener if the file was opened without its log, and that opener does not accept it. */
    public void checkMayLackLog(Tolerance tolerance) {
        Opening opening = opening();
        if (opening != null && tolerance != Tolerance.DAMAGE) {
            opening.checkMayLackLog(tolerance);
        }
    }

    /** See {@link FileKeeper#vacateName}. */
    public boolean vacateName() {
        return names() == null || requireNonNull(keeper).vacateName(writable);
    }

    /** See {@link FileKeeper#handOver}. */
    public void handOver() {
        requireNonNull(keeper).handOver(writable);
    }

    /** For a database that has a file: whether no other process can be writing it. */
    public boolean isExclusive() {
        return requireNonNull(files).isExclusive();
    }

    /** Locks other processes out, which fails if there is one, or lets them in again. */
    public void setExclusive(boolean exclusive) {
        if (files != null && writable) {
            files.setExclusive(exclusive);
        }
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
        return settings.checkpointBytes;
    }

    public void setCheckpointBytes(long bytes) {
        settings.checkpointBytes = bytes;
    }

    /** Limits how much of a log's file is kept for reuse after a checkpoint. */
    public void setLogSizeLimit(long bytes) {
        settings.sizeLimitBytes = bytes;
    }

    public Statistics statistics() {
        return new Statistics(
                files == null ? 0 : files.sizeBytes(),
                files == null || !writable ? 0 : files.logs().committedBytes(),
                (long) cache.residentPages() * Page.SIZE,
                cache.misses(),
                snapshots.latest().commit() - commitAtOpening,
                keeper == null ? 0 : keeper.checkpointCount());
    }

    /** Counts since the database was opened, and sizes now. {@code diskBytes} covers the logs too. */
    public record Statistics(
            long diskBytes, long logBytes, long cachedBytes, long cacheMisses, long commits, long checkpoints) {}

    /**
     * Folds the logs into the main file and deletes them, unless another process is left to, or the disk has no room. No transaction may be
     * open, unless writes are being refused: then nothing is written, and transactions fail as they need the files.
     */
    @Override
    public void close() {
        if (keeper == null || closed) {
            return;
        }
        closed = true;
        try {
            keeper.close(writable, groupSync);
        } finally {
            cache.close();
            failures.logIfDue();
        }
    }
}
