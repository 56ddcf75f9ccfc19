package io.tartandb.pager;

import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.cache.SnapshotHold;
import io.tartandb.pager.cache.Snapshots;
import io.tartandb.pager.file.PageFiles;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import org.jspecify.annotations.Nullable;

/** The pages of one snapshot after another, for one reader. */
public final class ReadTransaction implements Pages, AutoCloseable {
    private final SnapshotHold hold;
    private final PageCache cache;
    private final @Nullable PageFiles files;
    private long commit;
    private long generation;
    private Roots roots = Roots.EMPTY;
    private int longestValueBytes;

    ReadTransaction(Snapshots snapshots, PageCache cache, @Nullable PageFiles files) {
        this.files = files;
        this.cache = cache;
        this.hold = new SnapshotHold(snapshots);
    }

    /** Takes hold of the newest visible commit. Never waits. */
    public void begin() {
        generation++;
        Snapshot snapshot = hold.take();
        commit = snapshot.commit();
        roots = snapshot.roots();
        cache.noteUse();
    }

    public void end() {
        generation++;
        hold.release();
    }

    @Override
    public byte[] read(int pageNumber) {
        roots.checkPage(pageNumber);
        return cache.read(pageNumber, commit);
    }

    @Override
    public boolean readPastCache(int firstPageNumber, int count, byte[] target) {
        long epoch = cache.logIndex().epoch();
        if (files == null
                || firstPageNumber < 1
                || count > roots.pageCount() - firstPageNumber
                || !cache.isOnlyInFile(firstPageNumber, count, commit)
                || files.readRun(firstPageNumber, count, target) < count) {
            return false;
        }
        for (int i = 0; i < count; i++) {
            if (!Page.isSound(firstPageNumber + i, target, i * Page.SIZE)) {
                return false;
            }
        }
        return cache.isStillOnlyInFile(firstPageNumber, count, commit, epoch);
    }

    @Override
    public boolean isSuperseded(int pageNumber) {
        PageVersion newest = cache.newest(pageNumber);
        return newest != null && newest.commit > commit;
    }

    @Override
    public long generation() {
        return generation;
    }

    @Override
    public Pages forOnePass() {
        return files == null ? this : new PassingPages(this, cache, files);
    }

    @Override
    public void noteLongValue(int bytes) {
        longestValueBytes = Math.max(longestValueBytes, bytes);
    }

    @Override
    public int takeLongestValueBytes() {
        int longest = longestValueBytes;
        longestValueBytes = 0;
        return longest;
    }

    @Override
    public Roots roots() {
        return roots;
    }

    @Override
    public long commit() {
        return commit;
    }

    @Override
    public void close() {
        hold.close();
    }
}
