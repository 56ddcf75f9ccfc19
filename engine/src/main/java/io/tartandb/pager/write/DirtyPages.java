package io.tartandb.pager.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.Use;
import io.tartandb.memory.WorkAccount;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Scratch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pages that a write transaction has touched. Past a budget they spill: the first time to the log, unsealed, and after that to
 * a {@link Scratch} file, so that the log holds no page more than twice for one transaction.
 *
 * <p>Pages past the end of the main file are in no committed state, so they need no log. A transaction that spills, or that adds
 * many, <em>places</em> them: it writes them only to the main file, which must then be synced before the commit is sealed.
 */
public final class DirtyPages {
    /** Reading an evicted page costs one read for each of its deltas, so an image is written this often. */
    private static final int MAX_DELTA_DEPTH = 48;

    /** So many pages are held without asking the memory pool. */
    private static final int UNCOUNTED_PAGES = 8;

    /** So many spilled pages are kept once they have been read back, since those that are read but not written are few and busy. */
    private static final int RELOADED_PAGES = 64;

    public static final int NOT_PLACING = Integer.MAX_VALUE;

    private final PageCache cache;
    private final @Nullable PageFiles files;
    private final Snapshot base;
    private final ArrayList<DirtyPage> pages = new ArrayList<>(4);
    private DirtyTable table = new DirtyTable();

    private final String database;
    private TemporaryFiles temporaryFiles;

    /** Null while the transaction is small. */
    private @Nullable WorkAccount account;

    /** The copies that savepoints keep in memory. */
    int residentCopies;

    private int residentPages;
    private int spillHand;

    /** Pages from this one on are placed. */
    private int firstPlaced = NOT_PLACING;

    /** Null until a page spills. */
    private @Nullable Reloaded reloaded;

    private @Nullable Scratch scratch;

    public DirtyPages(
            PageCache cache, @Nullable PageFiles files, Snapshot base, TemporaryFiles temporaryFiles, String database) {
        this.database = database;
        this.temporaryFiles = temporaryFiles;
        this.cache = cache;
        this.files = files;
        this.base = base;
    }

    public byte[] read(int pageNumber) {
        int slot = table.slotOf(pageNumber);
        if (table.isEmpty(slot)) {
            return cache.read(pageNumber, base.commit());
        }
        byte[] content = table.use(slot);
        return content != null ? content : readSpilled(table.page(slot));
    }

    private byte[] readSpilled(DirtyPage page) {
        byte[] content = page.reloaded;
        if (content == null) {
            content = load(page);
            if (reloaded != null && page.frame != DirtyPage.NO_FRAME) {
                reloaded.add(page, content);
            }
        }
        return content;
    }

    @NotInlined
    private byte[] load(DirtyPage page) {
        if (Scratch.isSlot(page.frame)) {
            return scratch().get(page.frame);
        }
        return page.frame == DirtyPage.NO_FRAME
                ? cache.read(page.number, base.commit())
                : requireNonNull(files)
                        .load(page.number, page.frame == DirtyPage.AT_HOME ? PageVersion.HOME : page.frame);
    }

    public DirtyPage touch(int pageNumber) {
        int slot = table.slotOf(pageNumber);
        if (table.isEmpty(slot)) {
            return add(pageNumber);
        }
        table.use(slot);
        return table.page(slot);
    }

    private DirtyPage add(int pageNumber) {
        table = table.withRoomFor(pages.size() + 1);
        DirtyPage page = new DirtyPage(pageNumber);
        pages.add(page);
        table.add(page);
        return page;
    }

    /** The page's private copy, made or read back if need be. */
    public byte[] contentOf(DirtyPage page) {
        byte[] content = page.content;
        if (content == null) {
            byte[] spare = page.reloaded;
            content = spare != null ? spare : page.frame == DirtyPage.NO_FRAME ? cache.copyOf(load(page)) : load(page);
            set(page, content, DirtyPage.NO_FRAME);
        }
        return content;
    }

    public void set(DirtyPage page, byte @Nullable [] content, long frame) {
        if (Scratch.isSlot(page.frame)) {
            scratch().free(page.frame);
        }
        residentPages += (content == null ? 0 : 1) - (page.content == null ? 0 : 1);
        page.content = content;
        table.noteContent(page);
        page.frame = frame;
        if (page.reloaded != null) {
            page.reloaded = null;
        }
    }

    /** Gives up the copy in memory of a page that is outside the database. */
    void drop(int pageNumber) {
        int slot = table.slotOf(pageNumber);
        DirtyPage page = table.isEmpty(slot) ? null : table.page(slot);
        if (page != null && page.content != null) {
            set(page, null, DirtyPage.NO_FRAME);
        }
    }

    public byte[] copyOf(byte[] page) {
        return cache.copyOf(page);
    }

    /** Takes back a copy that nothing refers to. */
    void recycle(byte[] copy) {
        cache.recycle(copy);
    }

    private int budgetPages() {
        return cache.capacityPages();
    }

    /** Whether a savepoint may keep one more copy in memory. */
    boolean hasRoomForCopy() {
        return files == null || (residentCopies < budgetPages() / 4 && mayHold(residentPages + residentCopies + 1));
    }

    private boolean mayHold(int pageCount) {
        if (pageCount <= UNCOUNTED_PAGES) {
            return true;
        }
        if (account == null) {
            account = new WorkAccount(MemoryPool.SHARED, Use.TRANSACTION, database);
        }
        return account.tryHold((long) pageCount * Page.SIZE);
    }

    public void setTemporaryFiles(TemporaryFiles changed) {
        temporaryFiles = changed;
    }

    Scratch scratch() {
        if (scratch == null) {
            scratch = new Scratch(temporaryFiles);
        }
        return scratch;
    }

    /** Drops everything, since cursors may hold on to a transaction long after it ends. */
    public void close() {
        pages.clear();
        table = DirtyTable.NONE;
        reloaded = null;
        if (account != null) {
            account.close();
        }
        if (scratch != null) {
            scratch.close();
        }
        pages.trimToSize();
    }

    public boolean isOverBudget() {
        return residentPages > UNCOUNTED_PAGES
                && files != null
                && (residentPages > budgetPages() || !mayHold(residentPages + residentCopies));
    }

    /** Spills a quarter of the pages that fit. A hand goes round them as a clock's does, and spares once each that has been used. */
    public void spill() {
        int budget = Math.min(residentPages - 1, budgetPages());
        Log log = requireNonNull(files).activeLog(base);
        startPlacing();
        reloaded = reloaded == null ? new Reloaded() : reloaded;
        Set<DirtyPage> victims = new LinkedHashSet<>();
        List<PageVersion> placed = new ArrayList<>();
        while (residentPages - victims.size() > budget - budget / 4) {
            spillHand = (spillHand + 1) % pages.size();
            DirtyPage page = pages.get(spillHand);
            if (table.takeUse(page) || page.content == null || victims.contains(page)) {
                continue;
            }
            if (page.number >= firstPlaced) {
                placed.add(new PageVersion(page.number, 0, PageVersion.HOME, 0, page.content));
                victims.add(page);
            } else if (page.lastFrame != DirtyPage.NO_FRAME) {
                set(page, null, scratch().put(page.content));
            } else {
                page.lastFrame = log.appendImage(page.number, page.content);
                victims.add(page);
            }
        }
        log.flush();
        files.place(placed);
        for (DirtyPage page : victims) {
            set(page, null, page.number >= firstPlaced ? DirtyPage.AT_HOME : page.lastFrame);
        }
        if (account != null) {
            account.shrinkTo((long) (residentPages + residentCopies) * Page.SIZE);
        }
    }

    /** Places pages from now on, if there is a file that can take them. */
    public void startPlacing() {
        if (firstPlaced == NOT_PLACING && files != null && files.names() != null) {
            files.activeLog(base);
            firstPlaced = Math.max(files.mainFilePages(), base.roots().pageCount());
        }
    }

    /** The first page that is placed, or {@link #NOT_PLACING}, which is past every page. */
    public int firstPlaced() {
        return firstPlaced;
    }

    /** Appends a frame for each page that differs from what the log would otherwise give, and returns the new versions. */
    @NotInlined
    public List<PageVersion> writeVersions(Snapshot commit) {
        List<PageVersion> versions = new ArrayList<>(pages.size());
        table = DirtyTable.NONE;
        for (int i = pages.size() - 1; i >= 0; i--) {
            // Each entry is dropped as its version is made, which halves the memory that a huge commit needs.
            DirtyPage page = pages.remove(i);
            PageVersion version = page.number < commit.roots().pageCount() ? writeVersion(page, commit.commit()) : null;
            if (version != null) {
                versions.add(version);
            }
        }
        return versions;
    }

    private @Nullable PageVersion writeVersion(DirtyPage page, long commit) {
        byte[] content = page.content;
        if (page.number >= firstPlaced) {
            return placedVersion(page, commit);
        }
        if (content == null && page.frame == page.lastFrame) {
            return page.frame == DirtyPage.NO_FRAME ? null : new PageVersion(page.number, commit, page.frame, 0, null);
        }
        if (content == null || page.lastFrame != DirtyPage.NO_FRAME) {
            // Even if a rollback has left the page as it was, its spilled frame has to be overridden.
            byte[] image = content != null ? content : load(page);
            long frame = requireNonNull(files).activeLog(base).appendImage(page.number, image);
            return new PageVersion(page.number, commit, frame, 0, content);
        }
        PageVersion previous = page.number < base.roots().pageCount() ? cache.newest(page.number) : null;
        byte[] before = previous == null ? null : previous.content;
        if (Arrays.equals(content, before)) {
            return null;
        }
        if (files != null
                && previous != null
                && before != null
                && previous.isInLog()
                && files.logs().active().holds(previous.location)
                && previous.deltaDepth < MAX_DELTA_DEPTH) {
            long frame = files.logs().active().appendDelta(page.number, content, previous.location, before);
            return new PageVersion(page.number, commit, frame, previous.deltaDepth + 1, content);
        }
        return image(page.number, commit, content);
    }

    /** A page that is only in the main file needs no version. One in memory is written there when the commit makes room. */
    private @Nullable PageVersion placedVersion(DirtyPage page, long commit) {
        if (page.content != null) {
            return new PageVersion(page.number, commit, PageVersion.HOME, 0, page.content);
        }
        if (page.frame != DirtyPage.AT_HOME) {
            requireNonNull(files)
                    .place(new ArrayList<>(
                            List.of(new PageVersion(page.number, commit, PageVersion.HOME, 0, load(page)))));
        }
        return null;
    }

    private PageVersion image(int pageNumber, long commit, byte[] content) {
        if (files == null) {
            return new PageVersion(pageNumber, commit, PageVersion.PINNED, 0, content);
        }
        long frame = files.activeLog(base).appendImage(pageNumber, content);
        return new PageVersion(pageNumber, commit, frame, 0, content);
    }

    /** The spilled pages that were last read back. Threads that race can only make it keep one more or one fewer. */
    private static final class Reloaded {
        private final @Nullable DirtyPage[] ring = new DirtyPage[RELOADED_PAGES];
        private int next;

        void add(DirtyPage page, byte[] content) {
            int place = next;
            next = (place + 1) % RELOADED_PAGES;
            DirtyPage oldest = ring[place];
            if (oldest != null) {
                oldest.reloaded = null;
            }
            ring[place] = page;
            page.reloaded = content;
        }
    }
}
