package io.tartandb.pager.follow;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.lock.Latch;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.file.Logs;
import io.tartandb.pager.file.MainHeader;
import io.tartandb.pager.file.Opening;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.LogReader;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.share.Peers;
import io.tartandb.pager.share.SharedHeader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps this process's cache and snapshots in step with the files. Safe for any thread.
 *
 * <p>Another process's commits are read from the logs, from where this one left off. Its checkpoints are learned from the header that
 * it publishes. If one has dropped commits that were never read here, the cache is emptied and reading starts again at that header.
 * Recovery is the same reading, as far as the logs go.
 */
public final class Follower {
    private static final long TO_THE_END = Long.MAX_VALUE;

    private final Latch lock = new Latch();
    private final PageFiles files;
    private final Logs logs;
    private final MainHeader header;
    private final @Nullable Peers peers;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final ArrayList<PageVersion> unpruned = new ArrayList<>();
    private volatile @Nullable CommitObserver observer;

    public Follower(PageFiles files, PageCache cache, Snapshots snapshots) {
        this.files = files;
        this.logs = files.logs();
        this.header = files.header();
        this.peers = files.peers();
        this.cache = cache;
        this.snapshots = snapshots;
    }

    public void setObserver(CommitObserver told) {
        observer = told;
    }

    /** For the first process to open the files. */
    public void recover(Opening opening) {
        LogReader end = replay(TO_THE_END);
        if (end != null) {
            opening.tolerate(() -> {
                end.checkThatTheRestWasNeverSynced();
                LogReader following = logs.readFollowing();
                if (following != null) {
                    end.checkThatNoneFollows(following);
                }
            });
        }
        show(TO_THE_END);
    }

    /**
     * Takes in the whole commits that a failed process has written and not shown, and makes the files durable. Nobody was told that they
     * had failed, and a crash would have kept them too. It needs the turn and the checkpoint lock.
     */
    public void settle() {
        lock.lock();
        try {
            catchUp();
            header.settle();
            adoptHeader();
            replay(TO_THE_END);
            files.settleLogs();
            show(TO_THE_END);
        } catch (RuntimeException | Error e) {
            files.health().refuseWrites(e);
            throw e;
        } finally {
            lock.unlock();
        }
    }

    /** Whether {@link #catchUp} has anything to do for a writer. */
    public boolean isBehind() {
        return peers != null && (peers.visibleCommit() > snapshots.visible().commit() || header.isOutdated());
    }

    /** Follows as far as any process has shown. The caller must keep checkpoints away: by a mark, the turn or the checkpoint lock. */
    @NotInlined
    public void catchUp() {
        if (peers == null) {
            return;
        }
        lock.lock();
        try {
            files.health().checkIsNotEvicted();
            long target = peers.visibleCommit();
            if (target > snapshots.visible().commit()) {
                // After a failed sync, the commits that were struck out here have left their numbers to others.
                files.health().check();
            }
            adoptHeader();
            while (snapshots.latest().commit() < target) {
                replayOrAdopt(target);
            }
            show(target);
        } finally {
            lock.unlock();
        }
    }

    /** A checkpoint that began before the caller's mark was set may take the log away meanwhile. */
    private void replayOrAdopt(long target) {
        try {
            replay(target);
        } catch (TartanException e) {
            if (!header.isOutdated()) {
                throw e;
            }
        }
        if (snapshots.latest().commit() < target && !adoptHeader()) {
            throw new TartanException(
                    ErrorCode.IO,
                    "disk I/O error: commits of another process are not in the log of "
                            + requireNonNull(files.names()).name() + ", which has been deleted or damaged");
        }
    }

    /** Comes after each read of a frame, which is void if this changes the cache's epoch. */
    public void noticeCheckpoints() {
        if (header.isOutdated()) {
            lock.lock();
            try {
                files.health().checkIsNotEvicted();
                adoptHeader();
            } finally {
                lock.unlock();
            }
        }
    }

    /** Returns whether there was a new one. */
    private boolean adoptHeader() {
        if (!header.isOutdated()) {
            return false;
        }
        SharedHeader shared = requireNonNull(peers).header();
        FileHeader next = header.parse(shared);
        if (shared.commit() > snapshots.latest().commit()) {
            Snapshot checkpointed = new Snapshot(shared.commit(), next.roots());
            tell(shared.commit(), Seal.ANY_TABLE);
            cache.dropFrom(0);
            snapshots.setSealed(null);
            header.adopt(shared, next);
            snapshots.append(checkpointed);
            show(checkpointed.commit());
            return true;
        }
        cache.logIndex().moveHome(shared.commit());
        if (header.hasBeenCut(shared)) {
            cache.dropFrom(shared.pageLimit());
        }
        Snapshot sealed = snapshots.sealed();
        if (sealed != null && sealed.commit() <= shared.commit()) {
            snapshots.setSealed(null);
        }
        header.adopt(shared, next);
        return true;
    }

    /** Reads the logs up to a commit. Returns the reader if it has come to the end of a log before that, and otherwise null. */
    private @Nullable LogReader replay(long target) {
        while (snapshots.latest().commit() < target) {
            Log log = header.hasLog() ? logs.openActive() : null;
            if (log == null) {
                return null;
            }
            LogReader reader = log.readOn();
            Batch batch = new Batch(cache, snapshots.latest().commit(), target != TO_THE_END);
            boolean isWhole = batch.read(reader, target);
            if (isWhole || (target == TO_THE_END && batch.last != null)) {
                takeIn(batch, log, reader);
            }
            if (!isWhole) {
                return reader;
            }
        }
        return null;
    }

    private void takeIn(Batch batch, Log log, LogReader reader) {
        Seal seal = requireNonNull(batch.last);
        Snapshot snapshot = new Snapshot(batch.commit, seal.roots());
        List<PageVersion> versions = batch.versions();
        if (seal.endsLog()) {
            logs.forgetNextIfReplaced();
        }
        cache.reserve(versions);
        unpruned.addAll(versions);
        tell(
                batch.commit,
                seal.roots().schemaVersion() == snapshots.latest().roots().schemaVersion()
                        ? batch.tables
                        : Seal.ANY_TABLE);
        // Nothing below can fail.
        cache.install(versions);
        log.advanceTo(reader);
        if (seal.endsLog()) {
            snapshots.setSealed(snapshot);
            logs.turnOver();
        }
        snapshots.append(snapshot);
    }

    private void tell(long commit, long tables) {
        CommitObserver told = observer;
        if (told != null) {
            told.beforeShowing(commit, tables);
        }
    }

    /** Shows the latest commit unless it is past one, and so is this process's own, which its writer will show. */
    private void show(long lastCommit) {
        Snapshot latest = snapshots.latest();
        if (latest.commit() > lastCommit
                || latest.commit() <= snapshots.visible().commit()) {
            return;
        }
        snapshots.show(latest);
        cache.prune(unpruned, snapshots);
        unpruned.clear();
        unpruned.trimToSize();
        CommitObserver told = observer;
        if (told != null) {
            told.afterShowing();
        }
    }
}
