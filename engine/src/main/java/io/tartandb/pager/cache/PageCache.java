package io.tartandb.pager.cache;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.lock.Latch;
import io.tartandb.jit.NotInlined;
import io.tartandb.memory.CacheAccount;
import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.Use;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Scratch;
import io.tartandb.value.TartanException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each snapshot its version of a page, from memory if it is there and otherwise from a file.
 *
 * <p>The {@link VersionStore} has the versions, the {@link LogIndex} follows where they lie, the {@link ClockEvictor} chooses which
 * leave memory, and {@link SpareBuffers} keeps the buffers of dead ones. One lock guards them all. A hit does not take it, and it
 * is never held during I/O.
 */
public final class PageCache implements CacheAccount.Cache {
    /** A page's array, its version and its places in the table. */
    private static final int BYTES_PER_PAGE = Page.SIZE + 96;

    private static final int READERS_PER_VERSION = 8;

    /** Reads a version that is not in memory. */
    public interface Loader {
        byte[] load(int pageNumber, long location);
    }

    private final Latch lock = new Latch();
    private final SpareBuffers spare = new SpareBuffers();
    private final VersionStore versions = new VersionStore(spare);
    private final PageTable table = versions.table;
    private final ClockEvictor evictor = new ClockEvictor(versions);
    private final LogIndex logIndex = new LogIndex(lock, versions);
    private final Loader loader;

    /** Null for a database in memory, whose pages are its data. */
    private final @Nullable CacheAccount account;

    private volatile int capacityPages;
    private long misses;

    /** @param owner names the database to the memory pool, or is null if the pages have no file to go back to */
    public PageCache(Loader loader, int capacityPages, @Nullable String owner) {
        this.loader = loader;
        this.capacityPages = capacityPages;
        this.account = owner == null ? null : new CacheAccount(MemoryPool.SHARED, Use.PAGE_CACHE, owner, this);
        spare.setCapacityPages(capacityPages);
    }

    public LogIndex logIndex() {
        return logIndex;
    }

    public byte[] read(int pageNumber, long snapshot) {
        byte[] settled = table.settled(pageNumber);
        return settled != null ? settled : readVersion(pageNumber, snapshot);
    }

    @NotInlined
    private byte[] readVersion(int pageNumber, long snapshot) {
        PageVersion version = versions.find(pageNumber, snapshot);
        byte[] content = version == null ? null : version.content;
        if (version == null || content == null) {
            content = load(pageNumber, snapshot);
            makeRoom();
        } else if (!version.recentlyUsed) {
            version.recentlyUsed = true;
        }
        return content;
    }

    public @Nullable PageVersion newest(int pageNumber) {
        return table.newest(pageNumber);
    }

    private byte[] load(int pageNumber, long snapshot) {
        byte[] loaded = null;
        TartanException failure = null;
        long loadEpoch = -1;
        while (true) {
            long location;
            lock.lock();
            try {
                PageVersion version = versions.find(pageNumber, snapshot);
                byte[] content = version == null ? null : version.content;
                if (content == null && loadEpoch == logIndex.epoch()) {
                    if (failure != null) {
                        throw failure;
                    }
                    content = requireNonNull(loaded);
                    version = versions.admit(pageNumber, version, content);
                }
                if (version != null && content != null) {
                    evictDownTo(capacityPages);
                    return content;
                }
                location = version == null ? PageVersion.HOME : version.location;
                loadEpoch = logIndex.epoch();
                misses++;
            } finally {
                lock.unlock();
            }
            try {
                loaded = Scratch.isSlot(location)
                        ? requireNonNull(versions.saved).get(location)
                        : loader.load(pageNumber, location);
                failure = null;
            } catch (TartanException e) {
                failure = e;
            }
        }
    }

    /**
     * Whether what was read of a page from the main file, past the cache and since an epoch of the {@link LogIndex}, is its one
     * version for every snapshot. That counts as a miss.
     */
    public boolean isOnlyAtHomeSince(int pageNumber, long epoch) {
        lock.lock();
        try {
            misses++;
            return logIndex.epoch() == epoch && newest(pageNumber) == null;
        } finally {
            lock.unlock();
        }
    }

    /** Whether the main file has some consecutive pages as a snapshot sees them, and memory has none of them. */
    public boolean isOnlyInFile(int firstPageNumber, int count, long snapshot) {
        for (int i = 0; i < count; i++) {
            PageVersion version = newest(firstPageNumber + i);
            if (version != null
                    && (version.content != null
                            || version.commit > snapshot
                            || !(version.isCopiedHome || version.location == PageVersion.HOME))) {
                return false;
            }
        }
        return true;
    }

    /** As {@link #isOnlyAtHomeSince}, for pages that were {@link #isOnlyInFile} in that epoch. */
    public boolean isStillOnlyInFile(int firstPageNumber, int count, long snapshot, long epoch) {
        lock.lock();
        try {
            misses += count;
            return logIndex.epoch() == epoch && isOnlyInFile(firstPageNumber, count, snapshot);
        } finally {
            lock.unlock();
        }
    }

    /** Allocates all that {@link #install} will need for these versions, so that it cannot fail. */
    public void reserve(List<PageVersion> added) {
        for (int i = 0; i < added.size(); i++) {
            if (!table.hasRoomFor(added.get(i).pageNumber)) {
                lock.lock();
                try {
                    table.makeRoomFor(added.get(i).pageNumber);
                } finally {
                    lock.unlock();
                }
            }
        }
    }

    /** Adds the versions of a new commit. */
    @NotInlined
    public void install(List<PageVersion> added) {
        lock.lock();
        try {
            for (int i = 0; i < added.size(); i++) {
                versions.install(added.get(i));
            }
        } finally {
            lock.unlock();
        }
    }

    /**
     * Drops the versions behind a commit's that no snapshot can ask for, and evicts what does not fit. Finding the horizon costs a
     * step for each reader, so with many readers the versions wait until there are enough to share that cost.
     */
    @NotInlined
    public void prune(List<PageVersion> added, Snapshots snapshots) {
        lock.lock();
        try {
            if ((long) versions.addUnpruned(added) * READERS_PER_VERSION >= snapshots.readerCount()) {
                spare.expectBurstsOf(snapshots.readerCount() / READERS_PER_VERSION);
                versions.pruneWaiting(snapshots.horizon());
            }
            evictDownTo(capacityPages);
        } finally {
            lock.unlock();
        }
        makeRoom();
    }

    /** Keeps a buffer that nothing refers to, for {@link #copyOf}. Never throws. */
    public void recycle(byte[] buffer) {
        lock.lock();
        try {
            spare.offer(buffer, versions.residentPages());
        } finally {
            lock.unlock();
        }
    }

    /** A copy of a page, for the writer. */
    @NotInlined
    public byte[] copyOf(byte[] page) {
        byte[] copy;
        lock.lock();
        try {
            copy = spare.poll();
        } finally {
            lock.unlock();
        }
        if (copy == null) {
            return page.clone();
        }
        System.arraycopy(page, 0, copy, 0, Page.SIZE);
        return copy;
    }

    /** Forgets the pages from a number on, which lie outside every snapshot since the database shrank. */
    public void dropFrom(int firstPageNumber) {
        lock.lock();
        try {
            versions.dropFrom(firstPageNumber);
            logIndex.voidLoads();
        } finally {
            lock.unlock();
        }
    }

    @NotInlined
    private void evictDownTo(int pages) {
        spare.trim(versions.residentPages());
        evictor.evictDownTo(pages);
        if (account != null) {
            account.setHeld((long) (versions.residentPages() + spare.size()) * BYTES_PER_PAGE);
        }
    }

    private void makeRoom() {
        if (account != null) {
            account.makeRoom();
        }
    }

    @Override
    public void evict(long bytes) {
        lock.lock();
        try {
            long kept = versions.residentPages() + spare.size() - bytes / BYTES_PER_PAGE - 1;
            spare.trimTo((int) Math.max(0, kept - versions.residentPages()));
            evictDownTo((int) Math.max(0, kept));
        } finally {
            lock.unlock();
        }
    }

    /** Says that a transaction is beginning, since hits leave no other trace. */
    public void noteUse() {
        if (account != null) {
            account.touch();
        }
    }

    /** How many pages the cache can count on: its own limit, or less if the memory pool is smaller. */
    public int capacityPages() {
        return account == null
                ? capacityPages
                : (int) Math.min(capacityPages, MemoryPool.SHARED.limitBytes() / BYTES_PER_PAGE);
    }

    public void resize(int pages) {
        lock.lock();
        try {
            capacityPages = pages;
            spare.setCapacityPages(pages);
            evictDownTo(pages);
        } finally {
            lock.unlock();
        }
    }

    /** Gives back all the memory that can be, though closed connections may still refer to the cache. */
    public void close() {
        if (account != null) {
            evict(Long.MAX_VALUE / 2);
            account.close();
        }
        Scratch saved = versions.saved;
        if (saved != null) {
            saved.close();
        }
    }

    public int residentPages() {
        return versions.residentPages();
    }

    public long misses() {
        return misses;
    }
}
