package io.tartandb.pager.log;

import io.tartandb.jit.NotInlined;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/**
 * Reads a log's frames in order: to recover after a crash, or to follow another process. The frames since the last commit count only
 * once the next has been read. For one thread.
 */
public final class LogReader {
    /** A process that follows closely has a few frames to read, and one that recovers has megabytes. */
    private static final int FIRST_READ_BYTES = 1 << 10;

    private static final int LONGEST_READ_BYTES = 256 << 10;

    private final Log log;
    private final long salt;
    private byte[] buffer = {};
    private long bufferOffset;
    private int at;
    private int end;
    private int frameBytes;
    private long digest;
    private long committedBytes;
    private long committedDigest;
    private long syncedBytes;

    LogReader(Log log, long salt, long offset, long digest) {
        this.log = log;
        this.salt = salt;
        this.bufferOffset = offset;
        this.committedBytes = offset;
        this.digest = digest;
        this.committedDigest = digest;
    }

    /** Moves to the next frame, and returns false if there is no sound one. */
    @NotInlined
    public boolean next() {
        at += frameBytes;
        frameBytes = 0;
        if (!fill(Frame.HEADER_BYTES)
                || !fill(Math.min(Frame.length(buffer, at), Frame.MAX_BYTES))
                || !Frame.isSound(buffer, at, end, salt, offset())
                || (isCommit() && Frame.digest(buffer, at) != digest)) {
            return false;
        }
        if (log.cipher != null && !Frame.decrypt(buffer, at, log.cipher, salt, offset())) {
            throw new TartanException(
                    ErrorCode.CORRUPT,
                    "database disk image is malformed: the log has been changed at offset " + offset());
        }
        frameBytes = Frame.length(buffer, at);
        digest = Frame.extendDigest(digest, buffer, at);
        if (isCommit()) {
            committedBytes = offset() + frameBytes;
            committedDigest = digest;
            syncedBytes = Frame.syncedBytes(buffer, at);
        }
        return true;
    }

    public boolean isCommit() {
        return Frame.isCommit(buffer, at);
    }

    public Seal seal() {
        return Frame.sealOf(buffer, at);
    }

    public int pageNumber() {
        return Frame.pageNumber(buffer, at);
    }

    public long location() {
        return log.origin + offset();
    }

    /** Whether the frame has a whole page, and not the difference from the one at {@link #baseLocation}. */
    public boolean isImage() {
        return Frame.kind(buffer, at) == Frame.IMAGE;
    }

    public long baseLocation() {
        return log.origin + Frame.baseOffset(buffer, at);
    }

    /** Copies the frame's ranges into a page, which must be zeros for an image. */
    public void applyTo(byte[] page) {
        Frame.apply(buffer, at, log.trailerBytes(), page);
    }

    void copyTo(byte[] out, int offset) {
        Frame.copy(buffer, at, log.trailerBytes(), out, offset);
    }

    /** Where the last commit that has been read ends. */
    public long committedBytes() {
        return committedBytes;
    }

    public long committedDigest() {
        return committedDigest;
    }

    long syncedBytes() {
        return syncedBytes;
    }

    /**
     * For a reader that has come to the end. A crash can tear only what had not been synced. If a later commit says that the sync had
     * passed this point, the log is damaged, and stopping here would silently drop commits that were acknowledged.
     */
    public void checkThatTheRestWasNeverSynced() {
        long damage = offset();
        int commitBytes = log.commitFrameBytes();
        for (; fill(commitBytes); at++) {
            if (isCommit()
                    && Frame.length(buffer, at) == commitBytes
                    && Frame.isSound(buffer, at, end, salt, offset())
                    && Frame.syncedBytes(buffer, at) > damage) {
                throw damagedAt(damage);
            }
        }
    }

    /** As {@link #checkThatTheRestWasNeverSynced}, by a reader of the log that would follow. That is synced only after all of this. */
    public void checkThatNoneFollows(LogReader following) {
        while (following.next()) {
            if (following.syncedBytes > 0) {
                throw damagedAt(committedBytes);
            }
        }
    }

    private static TartanException damagedAt(long offset) {
        return new TartanException(
                ErrorCode.CORRUPT,
                "database disk image is malformed: the log is damaged at offset " + offset + ", before later commits");
    }

    private long offset() {
        return bufferOffset + at;
    }

    /** Has the buffer hold so many bytes from the current frame on, and returns whether the file has them. */
    private boolean fill(int bytes) {
        if (end - at < bytes && end == buffer.length) {
            if (buffer.length < LONGEST_READ_BYTES) {
                buffer = new byte[Math.max(Math.max(bytes, FIRST_READ_BYTES), Math.min(LONGEST_READ_BYTES, 4 * end))];
            }
            bufferOffset += at;
            at = 0;
            end = log.file.read(bufferOffset, buffer, 0, buffer.length);
        }
        return end - at >= bytes;
    }
}
