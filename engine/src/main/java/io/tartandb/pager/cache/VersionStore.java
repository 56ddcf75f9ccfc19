package io.tartandb.pager.cache;

import static java.util.Objects.requireNonNull;

import io.tartandb.pager.page.Scratch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The versions of each page, for multi-version concurrency control.
 *
 * <p>Each page has a chain of versions, newest first. A snapshot reads the first that is no newer than itself, or the main file if
 * there is none. A commit puts its versions at the heads of their chains, and pruning unlinks each one that lies between two
 * snapshots and so can never be read again.
 *
 * <p>Any thread may call {@link #find} and {@link #newest}: one that sees a stale link finds the same version or none, and must then
 * look again under the cache's lock. The rest need that lock.
 */
final class VersionStore {
    final PageTable table = new PageTable();
    private final SpareBuffers spare;

    /** Null until a checkpoint has to save a version for an old reader. */
    volatile @Nullable Scratch saved;

    private final ArrayList<PageVersion> unpruned = new ArrayList<>();
    private int residentPages;

    /** No snapshot is older than this commit, nor will be. */
    private long oldestSnapshot;

    VersionStore(SpareBuffers spare) {
        this.spare = spare;
    }

    /** How many versions have their content in memory. */
    int residentPages() {
        return residentPages;
    }

    @Nullable
    PageVersion newest(int pageNumber) {
        return table.newest(pageNumber);
    }

    @Nullable
    PageVersion find(int pageNumber, long snapshot) {
        PageVersion version = newest(pageNumber);
        while (version != null && version.commit > snapshot) {
            version = version.older;
        }
        return version;
    }

    /** Gives a version its content. */
    PageVersion admit(int pageNumber, @Nullable PageVersion known, byte[] content) {
        PageVersion version = known != null ? known : addFromMainFile(pageNumber);
        version.content = content;
        residentPages++;
        settleIfSeenByAll(newest(pageNumber));
        return version;
    }

    /** A version that was not known is the main file's, and so the oldest. */
    PageVersion addFromMainFile(int pageNumber) {
        PageVersion version = new PageVersion(pageNumber, 0, PageVersion.HOME, 0, null);
        PageVersion oldest = newest(pageNumber);
        if (oldest == null) {
            table.setNewest(pageNumber, version);
        } else {
            while (oldest.older != null) {
                oldest = oldest.older;
            }
            oldest.older = version;
        }
        return version;
    }

    /** Puts a commit's version at the head of its chain. Allocates nothing if the table has room for the page. */
    void install(PageVersion version) {
        version.older = newest(version.pageNumber);
        table.setNewest(version.pageNumber, version);
        residentPages += version.content == null ? 0 : 1;
    }

    /** Lets go of a version's content, which a reader may still be on. */
    void unload(PageVersion version) {
        version.content = null;
        residentPages--;
    }

    void settleIfSeenByAll(@Nullable PageVersion newest) {
        if (newest != null && newest.commit <= oldestSnapshot) {
            table.setSettled(newest.pageNumber, newest.content);
        }
    }

    /** Drops the chain of a page if it says no more than that the page is in the main file. */
    void forgetIfOnlyAtHome(PageVersion newest) {
        if (newest.content == null && newest.older == null && newest.location == PageVersion.HOME) {
            table.setNewest(newest.pageNumber, null);
        }
    }

    /** Notes versions whose chains are to be pruned, and returns how many are waiting. */
    int addUnpruned(List<PageVersion> versions) {
        for (int i = 0; i < versions.size(); i++) {
            unpruned.add(versions.get(i));
        }
        return unpruned.size();
    }

    /** Prunes the chains that are waiting. A page that several commits have changed is pruned once. */
    void pruneWaiting(Horizon horizon) {
        boolean wereMany = unpruned.size() > PageTable.CHUNK_PAGES;
        while (!unpruned.isEmpty()) {
            PageVersion newest = newest(unpruned.remove(unpruned.size() - 1).pageNumber);
            if (newest != null && newest.prunedAt < horizon.visible()) {
                newest.prunedAt = horizon.visible();
                prune(newest, horizon);
            }
        }
        if (wereMany) {
            unpruned.trimToSize();
        }
    }

    void prune(@Nullable PageVersion newest, Horizon horizon) {
        PageVersion kept = newest;
        while (kept != null && kept.older != null) {
            PageVersion older = kept.older;
            if (horizon.sees(older.commit, kept.commit)) {
                kept = older;
            } else {
                kept.older = older.older;
                recycle(older);
            }
        }
        oldestSnapshot = Math.max(oldestSnapshot, horizon.oldest());
        settleIfSeenByAll(newest);
    }

    private void freeSlot(PageVersion unwanted) {
        if (Scratch.isSlot(unwanted.location)) {
            requireNonNull(saved).free(unwanted.location);
        }
    }

    private void recycle(PageVersion unwanted) {
        freeSlot(unwanted);
        byte[] content = unwanted.content;
        if (content != null) {
            unload(unwanted);
            spare.offer(content, residentPages);
        }
    }

    /** Forgets the pages from a number on. */
    void dropFrom(int firstPageNumber) {
        for (int number = firstPageNumber; number < table.limit(); number++) {
            for (PageVersion version = newest(number); version != null; version = version.older) {
                residentPages -= version.content == null ? 0 : 1;
                freeSlot(version);
                table.setNewest(version.pageNumber, null);
            }
        }
    }
}
