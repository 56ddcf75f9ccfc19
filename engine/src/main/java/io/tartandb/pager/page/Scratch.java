package io.tartandb.pager.page;

import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Latch;
import io.tartandb.io.temporary.LazyTemporaryFile;
import io.tartandb.io.temporary.TemporaryFiles;
import java.util.BitSet;

/**
 * A temporary file of page-sized slots, for pages that fit neither in memory nor in the database's files: those that a transaction
 * spills again and again, the copies that savepoints keep, and what a checkpoint takes from under old readers. A slot has one owner,
 * who frees it. Safe for any thread.
 *
 * <p>A slot is named by a negative number, below the few that stand for no frame, so that it can stand where a frame's location does.
 */
public final class Scratch {
    private static final long FIRST_SLOT = -8;

    private final Latch lock = new Latch();

    private final StorageFile file;
    private final BitSet used = new BitSet();
    private int lowestFree;

    public Scratch(TemporaryFiles files) {
        this.file = new LazyTemporaryFile(files);
    }

    public static boolean isSlot(long place) {
        return place <= FIRST_SLOT;
    }

    public long put(byte[] page) {
        int index = take();
        try {
            file.write((long) index * Page.SIZE, page, 0, Page.SIZE);
            return FIRST_SLOT - index;
        } catch (RuntimeException | Error e) {
            free(FIRST_SLOT - index);
            throw e;
        }
    }

    private int take() {
        lock.lock();
        try {
            int index = used.nextClearBit(lowestFree);
            used.set(index);
            lowestFree = index + 1;
            return index;
        } finally {
            lock.unlock();
        }
    }

    public byte[] get(long slot) {
        byte[] page = new byte[Page.SIZE];
        TemporaryFiles.readFully(file, (FIRST_SLOT - slot) * Page.SIZE, page, 0, Page.SIZE);
        return page;
    }

    /** Allocates nothing. */
    public void free(long slot) {
        int index = (int) (FIRST_SLOT - slot);
        lock.lock();
        try {
            used.clear(index);
            lowestFree = Math.min(lowestFree, index);
        } finally {
            lock.unlock();
        }
    }

    public void close() {
        file.close();
    }
}
