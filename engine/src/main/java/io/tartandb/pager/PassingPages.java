package io.tartandb.pager;

import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;

/**
 * A snapshot's pages, for one thread's single pass over a table's leaves. Leaves that are not in the cache are read
 * from the main file many at a time and are not put in it, so a large scan evicts nothing and allocates next to nothing.
 * Such a leaf is good only until the next is read.
 */
public final class PassingPages implements Pages {
    private static final int RUN_PAGES = 32;

    private final ReadTransaction snapshot;
    private final PageCache cache;
    private final PageFiles files;
    private byte[] run = {};
    private final byte[] leaf = new byte[Page.SIZE];
    private int firstInRun;
    private int pagesInRun;
    private long epoch;

    PassingPages(ReadTransaction snapshot, PageCache cache, PageFiles files) {
        this.snapshot = snapshot;
        this.cache = cache;
        this.files = files;
    }

    @Override
    public byte[] read(int pageNumber) {
        roots().checkPage(pageNumber);
        if (cache.newest(pageNumber) != null) {
            return snapshot.read(pageNumber);
        }
        if (pageNumber < firstInRun || pageNumber >= firstInRun + pagesInRun) {
            readRunFrom(pageNumber);
        }
        int offset = (pageNumber - firstInRun) * Page.SIZE;
        if (pagesInRun == 0
                || run[offset + Page.TYPE_OFFSET] != Page.TABLE_LEAF
                || !Page.isSound(pageNumber, run, offset)) {
            return snapshot.read(pageNumber);
        }
        if (!cache.isOnlyAtHomeSince(pageNumber, epoch)) {
            pagesInRun = 0;
            return snapshot.read(pageNumber);
        }
        System.arraycopy(run, offset + Page.TYPE_OFFSET, leaf, Page.TYPE_OFFSET, Page.SIZE - Page.TYPE_OFFSET);
        return leaf;
    }

    /** Reads ahead only while the pages that are asked for follow one another closely. */
    private void readRunFrom(int pageNumber) {
        boolean follows = pageNumber >= firstInRun && pageNumber < firstInRun + pagesInRun + RUN_PAGES / 4;
        run = run.length == 0 ? new byte[RUN_PAGES * Page.SIZE] : run;
        epoch = cache.logIndex().epoch();
        firstInRun = pageNumber;
        pagesInRun = 0;
        pagesInRun = files.readRun(pageNumber, follows ? RUN_PAGES : 1, run);
    }

    @Override
    public Roots roots() {
        return snapshot.roots();
    }

    @Override
    public long commit() {
        return snapshot.commit();
    }

    @Override
    public long generation() {
        return snapshot.generation();
    }

    @Override
    public boolean readPastCache(int firstPageNumber, int count, byte[] target) {
        return snapshot.readPastCache(firstPageNumber, count, target);
    }
}
