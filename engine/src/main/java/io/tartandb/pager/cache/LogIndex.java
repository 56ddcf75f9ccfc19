package io.tartandb.pager.cache;

import io.tartandb.io.lock.Latch;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.pager.page.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * Which versions lie in the log and which in the main file, as recovery and checkpoints move them. Safe for any thread.
 *
 * <p>A page is loaded without any lock, so a checkpoint may overwrite its place meanwhile. The <em>epoch</em> advances whenever a
 * place may come to hold something else, and a load that began in an earlier epoch is done again.
 */
public final class LogIndex {
    private final Latch lock;
    private final VersionStore versions;
    private volatile long epoch;

    /** @param lock the cache's */
    LogIndex(Latch lock, VersionStore versions) {
        this.lock = lock;
        this.versions = versions;
    }

    public long epoch() {
        return epoch;
    }

    /** Prunes every chain, and returns the versions that a snapshot reads from the log, in page order. */
    public List<PageVersion> pruneAndListLogged(Horizon horizon, long snapshot) {
        List<PageVersion> logged = new ArrayList<>();
        for (long first = 0; first < versions.table.limit(); first += PageTable.CHUNK_PAGES) {
            if (versions.table.hasRoomFor((int) first)) {
                pruneChunk((int) first, horizon, snapshot, logged);
            }
        }
        return logged;
    }

    private void pruneChunk(int first, Horizon horizon, long snapshot, List<PageVersion> logged) {
        lock.lock();
        try {
            for (int i = 0; i < PageTable.CHUNK_PAGES; i++) {
                versions.prune(versions.newest(first + i), horizon);
                PageVersion version = versions.find(first + i, snapshot);
                if (version != null && version.isInLog()) {
                    logged.add(version);
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /** The versions that old readers would lose if a later one were copied home and its log dropped. */
    public List<PageVersion> displacedBy(PageVersion copied, Horizon horizon) {
        List<PageVersion> displaced = new ArrayList<>(0);
        lock.lock();
        try {
            long until = copied.commit;
            for (PageVersion older = copied.older; older != null; older = older.older) {
                if (!Scratch.isSlot(older.location) && horizon.reads(copied.pageNumber, older.commit, until)) {
                    displaced.add(older);
                }
                until = older.commit;
            }
            if (horizon.reads(copied.pageNumber, 0, until)) {
                displaced.add(versions.addFromMainFile(copied.pageNumber));
            }
            return displaced;
        } finally {
            lock.unlock();
        }
    }

    /** Moves a displaced version to a temporary file, unless it has been pruned meanwhile. */
    public void save(PageVersion version, byte[] content, TemporaryFiles files) {
        Scratch scratch = versions.saved != null ? versions.saved : new Scratch(files);
        versions.saved = scratch;
        long slot = scratch.put(content);
        lock.lock();
        try {
            if (version.equals(versions.find(version.pageNumber, version.commit))) {
                version.location = slot;
            } else {
                scratch.free(slot);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Comes before the main file is overwritten. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written only under the lock.
    public void voidLoads() {
        lock.lock();
        try {
            epoch++;
        } finally {
            lock.unlock();
        }
    }

    /** Records that the versions up to a commit have left their logs, which can then be reused. Allocates nothing. */
    public void moveHome(long commit) {
        for (long first = 0; first < versions.table.limit(); first += PageTable.CHUNK_PAGES) {
            if (versions.table.hasRoomFor((int) first)) {
                moveChunkHome((int) first, commit);
            }
        }
    }

    private void moveChunkHome(int first, long commit) {
        lock.lock();
        try {
            for (int i = 0; i < PageTable.CHUNK_PAGES; i++) {
                PageVersion newest = versions.newest(first + i);
                for (PageVersion version = newest; version != null; version = version.older) {
                    version.location =
                            version.isInLog() && version.commit <= commit ? PageVersion.HOME : version.location;
                }
                if (newest != null) {
                    versions.forgetIfOnlyAtHome(newest);
                }
            }
            voidLoads();
        } finally {
            lock.unlock();
        }
    }
}
