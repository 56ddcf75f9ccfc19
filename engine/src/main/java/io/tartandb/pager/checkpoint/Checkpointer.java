package io.tartandb.pager.checkpoint;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Polling;
import io.tartandb.io.lock.Sleeper;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.Horizon;
import io.tartandb.pager.cache.LogIndex;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.file.Logs;
import io.tartandb.pager.file.MainHeader;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.follow.Follower;
import io.tartandb.pager.log.GroupSync;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.share.Peers;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Folds the logs into the main file.
 *
 * <p>When the active log is long, a commit seals it, and writers go on in the other. A task in the background then <em>drains</em> the
 * sealed log: it copies its pages home, and drops it from the header. Until then the log has the last word on each of those pages, so
 * a crash can come at any point. No commit waits for this. If writers fill the next log first, each is slowed a little.
 *
 * <p>A drain waits for readers whose snapshots are from before the log's end. Once the next log is full too, it saves what this
 * process's readers need in a temporary file and goes on. For other processes' readers it can only wait.
 *
 * <p>Its tasks need no turn, and nor does {@link #stop}. Only the holder of the writer's turn may call the rest.
 */
public final class Checkpointer {
    /** The log's length at which a checkpoint starts. */
    public static final long DEFAULT_LOG_BYTES = 32 << 20;

    /** A drain that had to wait is tried again each time that the log has grown by one part in so many of that length. */
    private static final int RETRY_SHARE = 32;

    /** At so many times that length, the writer drains the log itself, since the background has not. */
    private static final int OVERDUE_LOGS = 4;

    /** What a writer pays for each byte once the log has twice that length. It pays in proportion before and after. */
    private static final double PAUSE_NANOS_PER_BYTE = 10;

    private static final long SHORTEST_PAUSE_NANOS = 50_000;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000;

    private final PageFiles files;
    private final Logs logs;
    private final @Nullable Peers peers;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final Follower follower;
    private final GroupSync groupSync;
    private final BackgroundFailures failures;
    private final TemporaryFiles temporaryFiles;

    /** Held while the main file is being written. Among processes, the checkpoint lock is taken after it. */
    private final Latch copying = new Latch();

    private final AtomicLong finished = new AtomicLong();
    private volatile @Nullable Runnable beforeDropping;
    private volatile boolean isDrainDue;
    private volatile boolean isDraining;

    /** The active log's length from which the next step may be tried. */
    private long nextTryBytes;

    private long pacedBytes;
    private boolean stopped;

    public Checkpointer(
            PageFiles files,
            PageCache cache,
            Snapshots snapshots,
            Follower follower,
            GroupSync groupSync,
            BackgroundFailures failures,
            TemporaryFiles temporaryFiles) {
        this.files = files;
        this.logs = files.logs();
        this.peers = files.peers();
        this.cache = cache;
        this.snapshots = snapshots;
        this.follower = follower;
        this.groupSync = groupSync;
        this.failures = failures;
        this.temporaryFiles = temporaryFiles;
    }

    /** Whether the commit that is about to be sealed is to end its log. If so, the next log is ready. */
    @NotInlined
    public boolean prepareToEndLog(long limitBytes, int pageCount) {
        long bytes = logs.active().bytesWhenSealed();
        if (logs.sealed() != null || bytes < limitBytes) {
            return false;
        }
        // Only the holder of the turn can cut the main file, so with much to give back it tries once to fold the log in
        // itself.
        long surplusPages = (long) files.mainFilePages()
                - Math.max(pageCount, snapshots.latest().roots().pageCount());
        if (surplusPages * Page.SIZE > limitBytes / RETRY_SHARE && isDue(bytes, limitBytes)) {
            return false;
        }
        try {
            files.prepareNextLog();
            nextTryBytes = 0;
            pacedBytes = 0;
            return true;
        } catch (TartanException e) {
            // One log can be folded in without the other.
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
            return false;
        }
    }

    /** Takes the next step, if one is due. Without a background there is one log, which the writer folds in itself. Never throws. */
    @NotInlined
    public void afterCommit(long limitBytes, @Nullable Consumer<Runnable> background) {
        try {
            long bytes = logs.active().committedBytes();
            boolean mayTry = isDue(bytes, limitBytes);
            if (logs.sealed() != null) {
                if (mayTry) {
                    nextTryBytes = bytes + limitBytes / RETRY_SHARE;
                    startDrain(bytes, limitBytes, background);
                }
                slowDown(bytes, limitBytes);
            } else if (bytes >= limitBytes && mayTry) {
                nextTryBytes = bytes + limitBytes;
                finish(true, 0);
            }
        } catch (RuntimeException | Error e) {
            // The commit stands, in a log that stays whole. A failed sync is reported to whoever next needs one.
            isDrainDue = false;
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
        }
    }

    /** A log that is much shorter than at the last try is a new one, which another process has started. */
    private boolean isDue(long bytes, long limitBytes) {
        return bytes >= nextTryBytes || bytes < nextTryBytes - limitBytes;
    }

    private void startDrain(long bytes, long limitBytes, @Nullable Consumer<Runnable> background) {
        boolean savesVersions = bytes >= limitBytes;
        if (background == null || (isDrainDue && !isDraining && bytes / OVERDUE_LOGS >= limitBytes)) {
            drain(true);
        } else if (!isDrainDue) {
            isDrainDue = true;
            background.accept(() -> drain(savesVersions));
        }
    }

    /** Lets a drain catch up with writers that outrun it. */
    private void slowDown(long bytes, long limitBytes) {
        if (bytes <= limitBytes || !isDraining) {
            pacedBytes = bytes;
            return;
        }
        long nanos = (long) ((bytes - pacedBytes) * PAUSE_NANOS_PER_BYTE * (bytes - limitBytes) / limitBytes);
        if (nanos >= SHORTEST_PAUSE_NANOS) {
            pacedBytes = bytes;
            Sleeper sleeper = new Sleeper();
            sleeper.sleep(Math.min(nanos, LONGEST_PAUSE_NANOS));
            sleeper.endWait();
        }
    }

    private void drain(boolean savesVersions) {
        copying.lock();
        try {
            if (!stopped && files.health().isHealthy() && (peers == null || peers.tryLockCheckpoint())) {
                drainWithLock(savesVersions);
            }
        } catch (RuntimeException | Error e) {
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
        } finally {
            isDraining = false;
            isDrainDue = false;
            unlock();
        }
    }

    private void drainWithLock(boolean savesVersions) {
        follower.catchUp();
        Snapshot last = snapshots.sealed();
        if (last == null || last.commit() > snapshots.latest().commit() || (peers != null && peers.isInDoubt())) {
            return;
        }
        if (snapshots.visible().commit() < last.commit()) {
            groupSync.await(last.commit());
        }
        snapshots.show(last);
        Horizon horizon = snapshots.horizon();
        if (isReadElsewhereBefore(last) || (!savesVersions && horizon.oldest() < last.commit())) {
            return;
        }
        letTailCatchUp();
        isDraining = true;
        files.syncSealedLog();
        copyHome(last, horizon);
        dropLogs(MainHeader.Dropped.SEALED, last, MainHeader.SAME_LIMIT);
    }

    /**
     * Empties both logs. Returns false if another process's checkpoint or old readers are still in the way after some time.
     *
     * @param keepLogInUse spares the next commit three syncs, but leaves a main file that does not open without its log
     */
    public boolean finish(boolean keepLogInUse, long timeoutMillis) {
        Snapshot latest = snapshots.latest();
        groupSync.await(latest.commit());
        snapshots.show(latest);
        if (!lock(timeoutMillis, () -> isReadElsewhereBefore(latest))) {
            return false;
        }
        try {
            follower.catchUp();
            if (peers != null && peers.isInDoubt()) {
                return false;
            }
            letTailCatchUp();
            Horizon horizon = snapshots.horizon();
            int pagesInUse = horizon.largestPageCount(latest.roots().pageCount());
            cache.dropFrom(pagesInUse);
            copyHome(latest, horizon);
            dropLogs(keepLogInUse ? MainHeader.Dropped.BOTH : MainHeader.Dropped.BOTH_FOR_GOOD, latest, pagesInUse);
            nextTryBytes = 0;
            files.trimMainFile(pagesInUse);
            return true;
        } finally {
            unlock();
        }
    }

    /** Settles what a failed process has left. Returns false if another's checkpoint is still in the way after some time. */
    public boolean settle(long timeoutMillis) {
        if (snapshots.visible().commit() < snapshots.latest().commit()) {
            // This process's own commits may not even have been written yet.
            groupSync.await(snapshots.latest().commit());
        }
        if (!lock(timeoutMillis, () -> false)) {
            return false;
        }
        try {
            long doubts = peers == null ? 0 : peers.doubts();
            follower.settle();
            if (peers != null) {
                peers.noteSettled(doubts);
            }
            return true;
        } finally {
            unlock();
        }
    }

    private boolean lock(long timeoutMillis, BooleanSupplier mustWait) {
        boolean locked = false;
        copying.lock();
        try {
            locked = Polling.untilInterrupted(
                    () -> peers == null || (!mustWait.getAsBoolean() && peers.tryLockCheckpoint()), timeoutMillis);
            return locked;
        } finally {
            if (!locked) {
                copying.unlock();
            }
        }
    }

    private void unlock() {
        if (peers != null) {
            peers.unlockCheckpoint();
        }
        copying.unlock();
    }

    /** Any thread may have an action run before each checkpoint of this process, once its commits are visible. */
    public void runBeforeEach(Runnable action) {
        beforeDropping = action;
    }

    private void letTailCatchUp() {
        Runnable action = beforeDropping;
        if (action != null) {
            action.run();
        }
    }

    private boolean isReadElsewhereBefore(Snapshot snapshot) {
        return peers != null && peers.isReadElsewhereBefore(snapshot.commit());
    }

    /** Copies the logged pages of a snapshot to the main file, having saved what that would take from older readers. */
    private void copyHome(Snapshot copied, Horizon horizon) {
        LogIndex index = cache.logIndex();
        int pagesInUse = horizon.largestPageCount(copied.roots().pageCount());
        List<PageVersion> due = new ArrayList<>();
        for (PageVersion version : index.pruneAndListLogged(horizon, copied.commit())) {
            if (horizon.oldest() < version.commit) {
                for (PageVersion displaced : index.displacedBy(version, horizon)) {
                    byte[] content = displaced.content;
                    index.save(
                            displaced,
                            content != null ? content : files.load(displaced.pageNumber, displaced.location),
                            temporaryFiles);
                }
            }
            if (!version.isCopiedHome && version.pageNumber < pagesInUse) {
                due.add(version);
            }
        }
        index.voidLoads();
        files.header().noteOverwriting(copied.commit());
        files.writeHome(due);
    }

    private void dropLogs(MainHeader.Dropped dropped, Snapshot copied, int pageLimit) {
        files.header().dropLogs(dropped, copied, pageLimit, () -> {
            cache.logIndex().moveHome(copied.commit());
            snapshots.setSealed(null);
        });
        finished.incrementAndGet();
    }

    /** Lets the disk get on with each so many bytes of the log, which a writer would otherwise wait for all at once. */
    public void syncAhead(long stepBytes, Consumer<Runnable> background) {
        if (logs.active().advanceMark(stepBytes)) {
            background.accept(this::syncBoth);
        }
    }

    private void syncBoth() {
        copying.lock();
        try {
            if (!stopped) {
                files.syncLog();
                if (files.hasUnsyncedGrowth()) {
                    files.syncMainFile();
                }
            }
        } catch (RuntimeException | Error e) {
            failures.report(BackgroundFailures.Work.SYNC, e);
        } finally {
            copying.unlock();
        }
    }

    /** Any thread may ask how many checkpoints this process has completed. */
    public long finishedCount() {
        return finished.get();
    }

    /** Waits for any drain to end. */
    public void stop() {
        copying.lock();
        try {
            stopped = true;
        } finally {
            copying.unlock();
        }
    }
}
