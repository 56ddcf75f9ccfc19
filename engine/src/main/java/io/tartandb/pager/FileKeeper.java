package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.lock.Polling;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.checkpoint.Checkpointer;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.file.FileNames;
import io.tartandb.pager.file.Opening;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.follow.Follower;
import io.tartandb.pager.follow.LogTail;
import io.tartandb.pager.log.GroupSync;
import io.tartandb.pager.share.LogCondition;
import io.tartandb.pager.share.Peers;
import io.tartandb.pager.write.DirtyPages;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The upkeep of a database's files around each writer's turn, from when they become writable until they close or lose their name. */
final class FileKeeper {
    /** A log's file keeps so many times the length at which a checkpoint starts, to be reused. */
    private static final int SPARE_LOGS = 3;

    /** On a full disk it keeps only enough for a few deletions. */
    private static final long SPARE_BYTES_ON_FULL_DISK = 2 << 20;

    private static final long HAND_OVER_MILLIS = 5000;
    private static final long FIRST_ATTEMPT_MILLIS = 50;

    /** How long the last writer to close waits for other processes' readers to leave the logs. */
    private static final long CLOSING_MILLIS = 1000;

    /** Null for a temporary database. */
    final @Nullable Opening opening;

    private final PageFiles files;
    private final @Nullable FileNames names;
    private final @Nullable Peers peers;
    private final Snapshots snapshots;
    private final Follower follower;
    private final Checkpointer checkpointer;
    private final WriterTurn turn;
    private final LogSettings settings;
    private final BackgroundFailures failures;
    private boolean isLogGone;
    private boolean isSettled;
    private boolean diskWasFull;

    FileKeeper(
            PageFiles files,
            @Nullable Opening opening,
            Snapshots snapshots,
            Follower follower,
            Checkpointer checkpointer,
            WriterTurn turn,
            LogSettings settings,
            BackgroundFailures failures) {
        this.files = files;
        this.names = files.names();
        this.peers = files.peers();
        this.opening = opening;
        this.snapshots = snapshots;
        this.follower = follower;
        this.checkpointer = checkpointer;
        this.turn = turn;
        this.settings = settings;
        this.failures = failures;
    }

    void makeWritable() {
        Opening opened = requireNonNull(opening);
        opened.checkLogHasNotReturned();
        boolean migrates = peers != null && files.header().current().format() < FileHeader.FORMAT;
        // The release that wrote format 1 heeds only the lock on the whole file.
        files.setExclusive(migrates);
        try {
            files.lockForWriting();
            if (peers == null || opened.logCondition() != LogCondition.SOUND) {
                clearUpAfterOpening();
            }
        } finally {
            files.setExclusive(false);
        }
    }

    private void clearUpAfterOpening() {
        Object owner = new Object();
        try {
            if (turn.tryTake(owner, 0, () -> {})) {
                prepareForWriter(0);
                if (peers == null && !files.logs().hasFirstFile()) {
                    // Its lock outlasts the main file's, which closing any other descriptor of that would end.
                    files.replaceLogs();
                }
            }
        } catch (TartanException e) {
            if (e.code() != ErrorCode.FULL && e.code() != ErrorCode.BUSY) {
                throw e;
            }
            // The database can be read, and the first writer tries again.
            failures.report(BackgroundFailures.Work.RECOVERY, e);
        } finally {
            turn.leave(owner);
        }
    }

    /** For the new holder of the turn. It leaves this process up to date, and the files ready for frames. */
    void prepareForWriter(long timeoutMillis) {
        files.health().check();
        if (names == null) {
            return;
        }
        names.checkIfInDoubt();
        if (follower.isBehind()) {
            follower.catchUp();
        }
        if (!trySettle(timeoutMillis)) {
            throw inTheWay();
        }
        if (areLogsLeftOver()
                || isLogGone
                || (files.header().hasLog() && files.logs().openActive() == null)) {
            replaceLogs(timeoutMillis);
        }
        if (diskWasFull) {
            diskWasFull = false;
            if (files.logs().committedBytes() == 0 || checkpointer.finish(true, 0)) {
                files.logs().measure();
                files.logs().trim(SPARE_BYTES_ON_FULL_DISK, SPARE_BYTES_ON_FULL_DISK);
            }
        }
    }

    /** Whether the logs are what the first process found. Frames past their last whole commit must never join a later one. */
    private boolean areLogsLeftOver() {
        return requireNonNull(opening).logCondition() != LogCondition.SOUND;
    }

    /** Takes over from the processes that had the turn before. Returns false if another's checkpoint stays in the way. */
    private boolean trySettle(long timeoutMillis) {
        if (peers != null && peers.erases() && !settings.erases) {
            settings.erases = true;
        }
        if ((areLogsLeftOver() && !isSettled) || (peers != null && peers.isInDoubt())) {
            if (!checkpointer.settle(timeoutMillis)) {
                return false;
            }
            isSettled = true;
        }
        return true;
    }

    private void replaceLogs(long timeoutMillis) {
        if (files.header().hasLog() && !checkpointer.finish(false, timeoutMillis)) {
            throw inTheWay();
        }
        files.replaceLogs();
        if (peers != null && files.header().current().format() < FileHeader.FORMAT) {
            files.setExclusive(true);
            files.migrate(snapshots.latest());
            files.setExclusive(false);
        }
        requireNonNull(opening).setLogCondition(LogCondition.SOUND);
        isLogGone = false;
    }

    private static TartanException inTheWay() {
        return new TartanException(
                ErrorCode.BUSY, "database is locked: its log must be repaired, and another process is still using it");
    }

    /** A commit to a file that has no name would vanish with the process. */
    void checkFilesAreInPlace() {
        FileNames.Placement placement = files.placement();
        if (placement == FileNames.Placement.DATABASE_GONE) {
            throw requireNonNull(names).databaseGone();
        }
        if (placement == FileNames.Placement.LOG_GONE) {
            isLogGone = true;
            throw new TartanException(
                    ErrorCode.IO,
                    "disk I/O error: the log "
                            + Pager.logOf(requireNonNull(names).name())
                            + " was deleted or moved. Earlier commits are kept; try this one again");
        }
    }

    private @Nullable Consumer<Runnable> background() {
        return names != null && names.allowsSecondLog() ? settings.background : null;
    }

    boolean prepareToEndLog(int pageCount) {
        return background() != null && checkpointer.prepareToEndLog(settings.checkpointBytes, pageCount);
    }

    void afterCommit() {
        checkpointer.afterCommit(settings.checkpointBytes, background());
    }

    void afterSpill() {
        Consumer<Runnable> tasks = background();
        if (tasks != null) {
            checkpointer.syncAhead(settings.checkpointBytes, tasks);
        }
    }

    /** The logs may hold much of a full disk, and the next writer begins by giving that back. */
    void noteFailedWrite(TartanException cause) {
        diskWasFull |= cause.code() == ErrorCode.FULL;
    }

    /** Gives back the room that a transaction has left unused, from the first page that it placed and in the logs. */
    void trim(int firstPlaced) {
        if (files.health().isHealthy()) {
            if (firstPlaced != DirtyPages.NOT_PLACING) {
                files.trimMainFile(
                        Math.max(firstPlaced, snapshots.latest().roots().pageCount()));
            }
            trimLogs(false);
        }
    }

    private void trimLogs(boolean toNothing) {
        long usual = SPARE_LOGS * settings.checkpointBytes;
        files.logs().trim(usual, toNothing || settings.erases ? 0 : Math.min(settings.sizeLimitBytes, usual));
    }

    /**
     * A reader that is in the way may be waiting to write, so the turn is given up between attempts. Each is as long as all before it,
     * until one outlasts the readers that it found.
     */
    boolean checkpoint(long timeoutMillis, Runnable checkCancelled, boolean truncateLogs) {
        long start = System.nanoTime();
        return Polling.untilInterrupted(
                () -> {
                    long spentMillis = (System.nanoTime() - start) / 1_000_000;
                    long leftMillis = Math.max(0, timeoutMillis - spentMillis);
                    long attemptMillis = Math.min(leftMillis, Math.max(FIRST_ATTEMPT_MILLIS, spentMillis));
                    return tryCheckpoint(leftMillis, attemptMillis, checkCancelled, truncateLogs);
                },
                timeoutMillis);
    }

    private boolean tryCheckpoint(long turnMillis, long attemptMillis, Runnable checkCancelled, boolean truncateLogs) {
        Object owner = new Object();
        if (!turn.tryTake(owner, turnMillis, checkCancelled)) {
            return false;
        }
        try {
            if (foldLogs(attemptMillis)) {
                files.logs().measure();
                trimLogs(truncateLogs);
                return true;
            }
        } finally {
            turn.leave(owner);
        }
        checkCancelled.run();
        return false;
    }

    private boolean foldLogs(long timeoutMillis) {
        follower.catchUp();
        files.header().isOverwritten();
        files.health().check();
        return (names == null || trySettle(timeoutMillis))
                && (!files.header().hasLog() || checkpointer.finish(false, timeoutMillis));
    }

    LogTail newTail() {
        return new LogTail(files, follower);
    }

    void runBeforeCheckpoints(Runnable action) {
        checkpointer.runBeforeEach(action);
    }

    long checkpointCount() {
        return checkpointer.finishedCount();
    }

    /**
     * Makes way for the database that has taken this one's name. This one may have been moved rather than deleted, so its logs are
     * folded in if that can be done at once, and are otherwise kept under other names until it can. Returns false if the files are not
     * this pager's to move, in which case the pager must be closed.
     */
    boolean vacateName(boolean writable) {
        boolean mustStay = files.logs().areOpen() && (!writable || files.areLogsNeededBySuccessor());
        if (mustStay || (peers != null && !peers.deleteIfAlone())) {
            refuseWrites();
            return false;
        }
        files.setLogsAside();
        try {
            if (writable && checkpoint(0, () -> {}, false)) {
                files.deleteLogs();
            }
        } catch (TartanException e) {
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
        }
        return true;
    }

    /** Folds the logs into a file that has been moved, so that it can be opened by its new name. The pager must then be closed. */
    void handOver(boolean writable) {
        if (writable && files.health().isHealthy()) {
            if (!checkpoint(HAND_OVER_MILLIS, () -> {}, false)) {
                throw new TartanException(
                        ErrorCode.BUSY,
                        "database is locked: it was moved from "
                                + requireNonNull(names).name() + ", where a transaction is still open");
            }
            files.deleteLogs();
        }
        refuseWrites();
    }

    private void refuseWrites() {
        files.health().refuseWrites(requireNonNull(names).databaseGone());
    }

    /** The last writer to close leaves the main file whole, as does one whose log has been deleted. Any other leaves its commits durable. */
    void close(boolean writable, GroupSync groupSync) {
        checkpointer.stop();
        Object owner = new Object();
        try {
            if (writable
                    && names != null
                    && !files.header().isOverwritten()
                    && files.health().isHealthy()) {
                if (peers != null
                        && !peers.shutGateIfAlone(true)
                        && files.logs().seemInPlace()) {
                    groupSync.await(snapshots.latest().commit());
                } else if (turn.tryTake(owner, CLOSING_MILLIS, () -> {})) {
                    boolean areNeeded = files.areLogsNeededBySuccessor();
                    if (foldLogs(CLOSING_MILLIS) && !areNeeded) {
                        files.deleteLogs();
                    }
                }
            }
        } catch (TartanException e) {
            if (e.code() != ErrorCode.FULL) {
                throw e;
            }
            failures.report(BackgroundFailures.Work.CHECKPOINT, e);
        } finally {
            turn.leave(owner);
            files.close();
        }
    }
}
