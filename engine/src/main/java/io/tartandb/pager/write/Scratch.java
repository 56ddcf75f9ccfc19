package io.tartandb.pager.write;

import io.tartandb.io.LazyTemporaryFile;
import io.tartandb.io.StorageFile;
import io.tartandb.io.TemporaryFiles;
import io.tartandb.pager.page.Page;
import java.util.BitSet;

/**
 * A temporary file of page-sized slots, for what a write transaction cannot keep in memory and the log must not grow
 * by: pages that spill again and again, and the copies that savepoints keep. A slot has one owner, who frees it.
 *
 * <p>A slot is named by a number below {@link DirtyPage#NO_FRAME}, so that it can stand where a frame's offset does.
 */
final class Scratch {
    private static final long FIRST_SLOT = DirtyPage.NO_FRAME - 1;

    private final StorageFile file;
    private final BitSet used = new BitSet();
    private int lowestFree;

    Scratch(TemporaryFiles files) {
        this.file = new LazyTemporaryFile(files);
    }

    static boolean isSlot(long place) {
        return place <= FIRST_SLOT;
    }

    long put(byte[] page) {
        int index = used.nextClearBit(lowestFree);
        file.write((long) index * Page.SIZE, page, 0, Page.SIZE);
        used.set(index);
        lowestFree = index + 1;
        return FIRST_SLOT - index;
    }

    byte[] get(long slot) {
        byte[] page = new byte[Page.SIZE];
        TemporaryFiles.readFully(file, (FIRST_SLOT - slot) * Page.SIZE, page, 0, Page.SIZE);
        return page;
    }

    void free(long slot) {
        int index = (int) (FIRST_SLOT - slot);
        used.clear(index);
        lowestFree = Math.min(lowestFree, index);
    }

    void close() {
        file.close();
    }
}
