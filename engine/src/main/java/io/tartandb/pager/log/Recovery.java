package io.tartandb.pager.log;

import io.tartandb.io.Cipher;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.cache.LogIndex;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a log that was left by a crash, as far as its last whole commit. */
public final class Recovery {
    private static final int BUFFER_BYTES = 256 << 10;

    private final StorageFile file;
    private final long salt;
    private final @Nullable Cipher cipher;
    private final int commitBytes;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private long bufferOffset;
    private int at;
    private int end;

    private long syncedBytes;
    private long committedBytes;

    Recovery(StorageFile file, long salt, @Nullable Cipher cipher, int firstFrameOffset) {
        this.cipher = cipher;
        this.commitBytes = Frame.COMMIT_BYTES + (cipher == null ? 0 : Cipher.TRAILER_BYTES);
        this.file = file;
        this.bufferOffset = firstFrameOffset;
        this.salt = salt;
    }

    /** Enters each committed frame in the index, and returns the roots of the last commit, if there is one. */
    public @Nullable Roots replay(LogIndex index) {
        Roots roots = null;
        List<PageVersion> uncommitted = new ArrayList<>();
        long digest = salt;
        for (; fill() && Frame.isSound(buffer, at, end, salt, offset()); at += Frame.length(buffer, at)) {
            if (cipher != null && !Frame.decrypt(buffer, at, cipher, salt, offset())) {
                throw new TartanException(
                        ErrorCode.CORRUPT,
                        "database disk image is malformed: the log has been changed at offset " + offset());
            }
            if (Frame.kind(buffer, at) != Frame.COMMIT) {
                uncommitted.add(new PageVersion(Frame.pageNumber(buffer, at), 0, offset(), 0, null));
            } else if (Frame.digest(buffer, at) == digest) {
                roots = Frame.roots(buffer, at);
                index.recover(uncommitted, roots.pageCount());
                uncommitted.clear();
                syncedBytes = Frame.syncedBytes(buffer, at);
                committedBytes = offset() + commitBytes;
            } else {
                break;
            }
            digest = Frame.extendDigest(digest, buffer, at);
        }
        return roots;
    }

    /**
     * A crash can tear only what had not been synced. If a later commit says that the sync had passed this point, the
     * log is damaged, and stopping here would silently drop commits that were acknowledged.
     */
    public void checkThatTheRestWasNeverSynced() {
        long damage = offset();
        for (; fill() && end - at >= commitBytes; at++) {
            if (Frame.kind(buffer, at) == Frame.COMMIT
                    && Frame.length(buffer, at) == commitBytes
                    && Frame.isSound(buffer, at, end, salt, offset())
                    && Frame.syncedBytes(buffer, at) > damage) {
                throw new TartanException(
                        ErrorCode.CORRUPT,
                        "database disk image is malformed: the log is damaged at offset " + damage
                                + ", before later commits");
            }
        }
    }

    /**
     * Makes the commits that were found durable, as the last step. If their sync failed, the operating system may still
     * show them and yet never write them, so they are written again.
     */
    public void makeDurable() {
        for (long position = syncedBytes; position < committedBytes; position += buffer.length) {
            int length = file.read(position, buffer, 0, (int) Math.min(buffer.length, committedBytes - position));
            file.write(position, buffer, 0, length);
        }
        file.sync();
    }

    private long offset() {
        return bufferOffset + at;
    }

    /** Makes sure that the buffer holds the next frame whole, and returns whether anything is left. */
    private boolean fill() {
        if (end == 0 || (end == buffer.length && end - at < Frame.MAX_BYTES)) {
            bufferOffset += at;
            at = 0;
            end = file.read(bufferOffset, buffer, 0, buffer.length);
        }
        return at < end;
    }
}
