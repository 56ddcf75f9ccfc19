package io.tartandb.pager;

import io.tartandb.io.StorageFile;
import io.tartandb.value.TartanException;

/**
 * The write-ahead log: {@link Frame}s, one after another from offset 0. The file is reused rather than cut, because
 * syncing an overwrite is cheaper than syncing growth; the salt tells live frames from stale ones.
 *
 * <p>Any thread may read a page or sync. Only the holder of the writer's turn may do anything else.
 */
final class Log {
    private static final int BUFFER_BYTES = 128 << 10;
    private static final int GROWTH_BYTES = 1 << 20;

    private final StorageFile file;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int buffered;
    private long written;
    private long digest;
    private long committedDigest;
    private long fileBytes;
    private volatile long salt;
    private volatile long committedBytes;
    private volatile long syncedBytes;

    Log(StorageFile file, long salt) {
        this.file = file;
        this.salt = salt;
        this.fileBytes = file.size();
    }

    /** Starts again from offset 0, once the file's header holds the new salt. */
    void restart(long newSalt) {
        salt = newSalt;
        committedDigest = newSalt;
        committedBytes = 0;
        syncedBytes = 0;
        discardUncommitted();
    }

    /** Appends a whole page, and returns the frame's offset. */
    long appendImage(int pageNumber, byte[] page) {
        makeRoom();
        Frame.writeImage(buffer, buffered, pageNumber, page);
        return seal();
    }

    /** Appends the difference from the page's frame at {@code baseOffset}, and returns the new frame's offset. */
    long appendDelta(int pageNumber, byte[] page, long baseOffset, byte[] base) {
        makeRoom();
        Frame.writeDelta(buffer, buffered, pageNumber, page, baseOffset, base);
        return seal();
    }

    /** Seals the frames since the last commit, and hands them to the operating system. */
    void commit(Roots roots, boolean syncFollows) {
        makeRoom();
        if (syncFollows) {
            growAhead();
        }
        Frame.writeCommit(buffer, buffered, digest, syncedBytes, roots);
        long offset = seal();
        try {
            flush();
        } catch (TartanException e) {
            revoke(offset, e);
            throw e;
        }
        committedDigest = digest;
        committedBytes = written;
    }

    /** A write that failed may still have happened, and recovery must not find a commit that was reported as failed. */
    private void revoke(long commitOffset, TartanException failure) {
        try {
            file.write(commitOffset, new byte[Frame.HEADER_BYTES], 0, Frame.HEADER_BYTES);
        } catch (TartanException e) {
            failure.addSuppressed(e);
        }
    }

    /** Fills the file with zeros ahead of the log's end, so that the next syncs have no new length to record. */
    private void growAhead() {
        long end = written + buffered + Frame.COMMIT_BYTES;
        if (end > fileBytes && buffered < BUFFER_BYTES / 2) {
            int growth = (int) Math.min(end, GROWTH_BYTES);
            file.write(end, new byte[growth], 0, growth);
            fileBytes = end + growth;
        }
    }

    void discardUncommitted() {
        buffered = 0;
        written = committedBytes;
        digest = committedDigest;
    }

    private void makeRoom() {
        if (buffered + Frame.MAX_BYTES > buffer.length) {
            flush();
        }
    }

    private long seal() {
        long offset = written + buffered;
        Frame.seal(buffer, buffered, salt, offset);
        digest = Frame.extendDigest(digest, buffer, buffered);
        buffered += Frame.length(buffer, buffered);
        return offset;
    }

    /** Writes out the frames appended so far, so that they can be read. */
    void flush() {
        file.write(written, buffer, 0, buffered);
        written += buffered;
        buffered = 0;
        fileBytes = Math.max(fileBytes, written);
    }

    /** The page as the frame at an offset leaves it. */
    byte[] read(int pageNumber, long offset) {
        byte[] frame = new byte[Frame.MAX_BYTES];
        int length = file.read(offset, frame, 0, frame.length);
        if (!Frame.isSound(frame, 0, length, salt, offset) || Frame.pageNumber(frame, 0) != pageNumber) {
            throw Page.corrupt(pageNumber, "fails its checksum in the log");
        }
        byte[] page = Frame.kind(frame, 0) == Frame.IMAGE
                ? new byte[Page.SIZE]
                : read(pageNumber, Frame.baseOffset(frame, 0));
        Frame.apply(frame, page);
        return page;
    }

    void sync() {
        long target = committedBytes;
        file.sync();
        syncedBytes = target;
    }

    /** Gives back the space that one huge transaction took. The log must be empty. */
    void trimTo(long maxBytes) {
        if (fileBytes > maxBytes) {
            file.truncate(maxBytes);
            fileBytes = maxBytes;
        }
    }

    boolean isActive() {
        return salt != FileHeader.NO_LOG;
    }

    long committedBytes() {
        return committedBytes;
    }

    long sizeBytes() {
        return file.size();
    }

    void close() {
        file.close();
    }
}
