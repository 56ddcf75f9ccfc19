package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Folds the log into the main file. Once the log is long, passes in the background copy its pages home while writers go on,
 * each taking what has changed since the last. When little is left, a writer copies that in its turn and empties the log.
 * Until then the log has the last word on each of those pages, so a crash can come at any point.
 *
 * <p>Only the holder of the writer's turn may call this.
 */
final class Checkpointer {
    /** The log's length at which a checkpoint starts. At twice this, writers wait for it, which bounds recovery. */
    static final long DEFAULT_LOG_BYTES = 32 << 20;

    /** A writer ends the checkpoint once the log has grown by under one part in so many since the last pass began. */
    private static final int LAST_SHARE = 32;

    private final PageFiles files;
    private final PageCache cache;
    private final Snapshots snapshots;
    private final GroupSync groupSync;
    /** Held while the main file is being written. */
    private final ReentrantLock copying = new ReentrantLock();

    private final AtomicLong finished = new AtomicLong();
    private volatile boolean passIsDue;
    private volatile long bytesAtLastPass;
    /** The length that the log had when a checkpoint last had to be put off. */
    private long deferredAtBytes;

    private long spilledAtLastSync;
    private boolean stopped;

    Checkpointer(PageFiles files, PageCache cache, Snapshots snapshots, GroupSync groupSync) {
        this.files = files;
        this.cache = cache;
        this.snapshots = snapshots;
        this.groupSync = groupSync;
    }

    /** Takes the next step, if the log has passed a length. Without a background there are no passes. */
    void afterCommit(long limitBytes, @Nullable Consumer<Runnable> background) {
        long bytes = files.log().committedBytes();
        boolean canWait = background != null && (bytes - deferredAtBytes) / 2 < limitBytes;
        if (bytes - deferredAtBytes < limitBytes || (canWait && passIsDue)) {
            return;
        }
        try {
            if (canWait && bytes - bytesAtLastPass > limitBytes / LAST_SHARE) {
                passIsDue = true;
                requireNonNull(background).accept(this::pass);
            } else {
                deferredAtBytes = bytes;
                finish(PageFiles.newSalt());
            }
        } catch (TartanException | OutOfMemoryError ignored) {
            // The commit stands, in a log that stays whole. A failed sync is reported to whoever next needs one.
        }
    }

    /** Lets the disk get on with a large transaction's frames, which its commit would otherwise wait for all at once. */
    void afterSpill(long limitBytes, Consumer<Runnable> background) {
        long bytes = files.log().uncommittedBytes();
        if (bytes >= spilledAtLastSync && bytes - spilledAtLastSync < limitBytes) {
            return;
        }
        boolean grown = bytes > spilledAtLastSync;
        spilledAtLastSync = bytes;
        if (grown) {
            background.accept(this::syncLog);
        }
    }

    private void syncLog() {
        copying.lock();
        try {
            if (!stopped) {
                files.syncLog();
            }
        } catch (TartanException ignored) {
            // Writes are refused from now on, which is how the writer learns of it.
        } finally {
            copying.unlock();
        }
    }

    private void pass() {
        copying.lock();
        try (ReadTransaction reader = new ReadTransaction(snapshots, cache, files)) {
            if (passIsDue) {
                bytesAtLastPass = files.log().committedBytes();
                reader.begin();
                copyAhead(requireNonNull(reader.held()));
            }
        } catch (TartanException | OutOfMemoryError ignored) {
            // The writer who ends the checkpoint copies all that is not known to be home.
        } finally {
            passIsDue = false;
            copying.unlock();
        }
    }

    private void copyAhead(Snapshot visible) {
        groupSync.await(visible.commit());
        Horizon horizon = snapshots.horizon();
        List<PageVersion> logged = cache.pruneAndListLogged(horizon, visible.commit());
        if (pinForOlderReaders(logged, horizon, visible)) {
            List<PageVersion> copied = copyHome(logged, visible);
            files.syncMainFile();
            copied.forEach(version -> version.isCopiedHome = true);
        }
    }

    /** Empties the log. Returns false if long-running readers need too much of what that would replace. */
    boolean finish(long nextSalt) {
        copying.lock();
        try {
            passIsDue = false;
            Snapshot latest = snapshots.latest();
            groupSync.await(latest.commit());
            snapshots.show(latest);
            Horizon horizon = snapshots.horizon();
            int pagesInUse = horizon.largestPageCount(latest.roots().pageCount());
            cache.dropFrom(pagesInUse);
            List<PageVersion> logged = cache.pruneAndListLogged(horizon, latest.commit());
            if (!pinForOlderReaders(logged, horizon, latest)) {
                return false;
            }
            copyHome(logged, latest);
            files.restartLog(new FileHeader(nextSalt, latest.roots()), () -> cache.moveHome(logged));
            deferredAtBytes = 0;
            bytesAtLastPass = 0;
            finished.incrementAndGet();
            files.trimMainFile(pagesInUse);
            return true;
        } finally {
            copying.unlock();
        }
    }

    private List<PageVersion> copyHome(List<PageVersion> logged, Snapshot snapshot) {
        List<PageVersion> due = logged.stream()
                .filter(version -> !version.isCopiedHome
                        && version.pageNumber < snapshot.roots().pageCount())
                .toList();
        cache.voidLoads();
        files.writeHome(due, this::contentOf);
        return due;
    }

    /** What is not in memory is read past the cache. Nothing else moves a version that is being copied. */
    private byte[] contentOf(PageVersion version) {
        byte[] content = version.content;
        return content != null ? content : files.load(version.pageNumber, version.location);
    }

    /** Upholds the pager's invariant 4, unless that would take more than half of the cache. */
    private boolean pinForOlderReaders(List<PageVersion> logged, Horizon horizon, Snapshot copied) {
        List<Runnable> pins = new ArrayList<>();
        int room = horizon.older().isEmpty() ? 0 : cache.capacityPages() / 2 - cache.pinnedPages();
        for (Snapshot snapshot : horizon.older()) {
            if (snapshot.commit() >= copied.commit()) {
                continue;
            }
            for (PageVersion version : logged) {
                boolean goes = version.commit > snapshot.commit()
                        || version.pageNumber >= copied.roots().pageCount();
                if (goes && version.pageNumber < snapshot.roots().pageCount()) {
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

    /** Any thread may ask how many times the log has been emptied. */
    long finishedCount() {
        return finished.get();
    }

    /** Waits for any pass to end. */
    void stop() {
        copying.lock();
        try {
            passIsDue = false;
            stopped = true;
        } finally {
            copying.unlock();
        }
    }
}
