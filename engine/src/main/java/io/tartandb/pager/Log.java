package io.tartandb.pager;

import io.tartandb.io.StorageFile;

/**
 * The write-ahead log: {@link Frame}s, one after another from offset 0. The file is reused rather than cut, because
 * syncing an overwrite is cheaper than syncing growth; the salt tells live frames from stale ones.
 *
 * <p>Any thread may read a page, sync or revoke. Only the holder of the writer's turn may do anything else.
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

    /** Appends the seal of the frames since the last commit, and returns its offset. */
    long appendCommit(Roots roots, boolean syncFollows) {
        makeRoom();
        if (syncFollows) {
            growAhead();
        }
        Frame.writeCommit(buffer, buffered, digest, syncedBytes, roots);
        return seal();
    }

    /** Hands the commit that has just been appended to the operating system. */
    void flushCommit() {
        flush();
        committedDigest = digest;
        committedBytes = written;
    }

    /** Durably spoils as much of a commit's seal as was written. The file does not grow, since the disk may be full. */
    void revoke(long commitOffset) {
        int length = (int) Math.max(0, Math.min(Frame.HEADER_BYTES, file.size() - commitOffset));
        if (length > 0) {
            file.write(commitOffset, new byte[length], 0, length);
            file.sync();
        }
    }

    Recovery recovery() {
        return new Recovery(file, salt);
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

    /** Gives back the space that one huge transaction took, if more than so much lies past the last commit. */
    void trim(long maxSpareBytes) {
        if (fileBytes - committedBytes > maxSpareBytes) {
            fileBytes = committedBytes + maxSpareBytes / 2;
            file.truncate(fileBytes);
        }
    }

    boolean isActive() {
        return salt != FileHeader.NO_LOG;
    }

    long committedBytes() {
        return committedBytes;
    }

    long uncommittedBytes() {
        return written - committedBytes;
    }

    long sizeBytes() {
        return file.size();
    }

    void close() {
        file.close();
    }
}
