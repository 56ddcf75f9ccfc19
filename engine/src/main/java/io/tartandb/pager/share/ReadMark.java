package io.tartandb.pager.share;

import io.tartandb.io.SharedMemory;

/**
 * Where one reader tells other processes which snapshot it holds, so that their checkpoints leave it alone.
 *
 * <p>A reader sets its mark and then reads the visible commit. A checkpoint makes its commit visible and then reads the marks. So
 * either the checkpoint sees the mark, or the reader sees that commit and moves on to it.
 */
public final class ReadMark {
    private static final long NONE = 0;

    private final LockFile file;
    private final SharedMemory memory;
    private final int offset;
    private final long token;

    ReadMark(LockFile file, SharedMemory memory, int offset, long token) {
        this.file = file;
        this.memory = memory;
        this.offset = offset;
        this.token = token;
    }

    static boolean isBefore(long mark, long commit) {
        return mark != NONE && mark <= commit;
    }

    /** A volatile write must follow this, before {@link #isNewest}. */
    public void set(long commit) {
        if (isHeeded()) {
            memory.setRelease(offset, commit + 1);
        }
    }

    public void clear() {
        set(NONE - 1);
    }

    /** Whether no process has shown a later commit. False too if other processes no longer heed the mark. */
    public boolean isNewest(long commit) {
        return memory.get(Word.VISIBLE_COMMIT) <= commit && isHeeded();
    }

    private boolean isHeeded() {
        return memory.get(offset & -LockFile.BLOCK_BYTES) == token;
    }

    public void close() {
        clear();
        file.giveBack(this);
    }
}
