package io.tartandb.pager.log;

import io.tartandb.io.Cipher;
import io.tartandb.io.FullHeap;
import io.tartandb.io.Latch;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The write-ahead log: a {@link LogHeader}, and then {@link Frame}s, one after another. The file is reused rather than cut, because
 * syncing an overwrite is cheaper than syncing growth; the salt tells live frames from stale ones.
 *
 * <p>Any thread may read a page, sync or revoke. Only the holder of the writer's turn may do anything else. Frames gather in a
 * buffer, where whole commits may wait for the sync that they need; its lock is never held during a sync.
 */
public final class Log {
    /** The salt of a log that is not in use. */
    public static final long NO_SALT = 0;

    /** Each log's own buffer is small, since a JVM may have thousands of databases open. A large transaction borrows a large one. */
    private static final int SMALL_BUFFER_BYTES = 16 << 10;

    private static final int BUFFER_BYTES = 128 << 10;
    private static final AtomicReference<byte @Nullable []> SPARE_BUFFER = new AtomicReference<>();
    private static final AtomicReference<byte @Nullable []> SPARE_FRAME = new AtomicReference<>();
    private static final int GROWTH_BYTES = 1 << 20;

    /** Linux caches a file in pieces as large as the writes that made it, and each later sync walks a whole piece. */
    private static final int GROWTH_STEP_BYTES = 64 << 10;

    private final StorageFile file;
    private final @Nullable Cipher cipher;
    private final Latch bufferLock = new Latch();

    private final byte[] smallBuffer = new byte[SMALL_BUFFER_BYTES];

    /** Holds the log from {@link #written} to {@link #end}. */
    private byte[] buffer = smallBuffer;

    private volatile long written;
    private long end;
    private long mark;
    private long digest;
    private long committedDigest;
    private volatile long fileBytes;
    private long firstSalt;
    private volatile long salt;
    private volatile long committedBytes;
    private volatile long syncedBytes;

    /** {@code cipher} is that of an encrypted database. */
    public Log(StorageFile file, long salt, @Nullable Cipher cipher) {
        this.cipher = cipher;
        this.file = file;
        this.salt = salt;
        this.fileBytes = file.size();
    }

    /** Drops every frame, and goes on under a new salt: the first, the next, or {@link #NO_SALT}. Allocates nothing. */
    public void restart(long newSalt) {
        bufferLock.lock();
        try {
            firstSalt = newSalt == salt + 1 ? firstSalt : newSalt;
            salt = newSalt;
            LogHeader.write(buffer, firstSalt, newSalt);
            committedDigest = newSalt;
            digest = newSalt;
            syncedBytes = 0;
            written = 0;
            mark = 0;
            end = newSalt == NO_SALT ? 0 : LogHeader.BYTES;
            committedBytes = end;
        } finally {
            bufferLock.unlock();
        }
    }

    /** Appends a whole page, and returns the frame's offset. */
    public long appendImage(int pageNumber, byte[] page) {
        bufferLock.lock();
        try {
            int at = makeRoom();
            Frame.writeImage(buffer, at, pageNumber, page);
            return seal();
        } finally {
            bufferLock.unlock();
        }
    }

    /** Appends the difference from the page's frame at {@code baseOffset}, and returns the new frame's offset. */
    public long appendDelta(int pageNumber, byte[] page, long baseOffset, byte[] base) {
        bufferLock.lock();
        try {
            int at = makeRoom();
            Frame.writeDelta(buffer, at, pageNumber, page, baseOffset, base);
            return seal();
        } finally {
            bufferLock.unlock();
        }
    }

    /** Appends the seal of the frames since the last commit, and returns its offset. */
    public long appendCommit(Roots roots, boolean syncFollows) {
        bufferLock.lock();
        try {
            int at = makeRoom();
            if (syncFollows) {
                growAhead();
            }
            Frame.writeCommit(buffer, at, digest, syncedBytes, roots);
            return seal();
        } finally {
            bufferLock.unlock();
        }
    }

    /**
     * Hands the commit that has just been appended to the operating system, or leaves that to the next sync if it may. One that
     * grows the file is not left, because a full disk would then fail the sync, and not this commit alone.
     */
    public void handOver(boolean mayAwaitSync) {
        if (!mayAwaitSync || end > fileBytes) {
            flush();
        }
    }

    /** Counts the commit that has just been appended as part of the log. */
    public void endCommit() {
        committedDigest = digest;
        committedBytes = end;
    }

    /** Durably spoils as much of a commit's seal as was written. The file does not grow, since the disk may be full. */
    public void revoke(long commitOffset) {
        bufferLock.lock();
        try {
            if (commitOffset >= written && commitOffset < end) {
                Arrays.fill(buffer, positionOf(commitOffset), positionOf(commitOffset) + Frame.HEADER_BYTES, (byte) 0);
            }
        } finally {
            bufferLock.unlock();
        }
        int length = (int) Math.max(0, Math.min(Frame.HEADER_BYTES, file.size() - commitOffset));
        if (length > 0) {
            FullHeap.write(file, commitOffset, Page.ZEROS, length);
            file.sync();
        }
    }

    public Recovery recovery(int format) {
        return new Recovery(file, salt, cipher, format == 1 ? 0 : LogHeader.BYTES);
    }

    /** Whether its file is the log that a database with a salt in its header needs. */
    public boolean matches(long databaseSalt) {
        return LogHeader.matches(file, databaseSalt);
    }

    public void makeWritable() {
        file.makeWritable();
    }

    /** Fills the file with zeros ahead of the log's end, so that the next syncs have no new length to record. */
    private void growAhead() {
        long needed = end + Frame.COMMIT_BYTES + Cipher.TRAILER_BYTES;
        if (needed > fileBytes && positionOf(end) < BUFFER_BYTES / 2) {
            byte[] zeros = new byte[(int) Math.min(needed, GROWTH_STEP_BYTES)];
            long target = needed + Math.min(needed, GROWTH_BYTES);
            for (long at = fileBytes; at < target; at += zeros.length) {
                file.write(at, zeros, 0, zeros.length);
                fileBytes = at + zeros.length;
            }
        }
    }

    public void discardUncommitted() {
        if (end == committedBytes && digest == committedDigest && buffer.length < BUFFER_BYTES) {
            return;
        }
        bufferLock.lock();
        try {
            end = committedBytes;
            written = Math.min(written, end);
            mark = Math.min(mark, end);
            digest = committedDigest;
            returnBufferIfEmpty();
        } finally {
            bufferLock.unlock();
        }
    }

    private void returnBufferIfEmpty() {
        if (end == written && buffer.length == BUFFER_BYTES) {
            SPARE_BUFFER.set(buffer);
            buffer = smallBuffer;
        }
    }

    private int positionOf(long offset) {
        return (int) (offset - written);
    }

    /** Returns where the next frame goes in the buffer. */
    private int makeRoom() {
        if (positionOf(end) + Frame.MAX_BYTES > buffer.length) {
            if (buffer.length < BUFFER_BYTES) {
                byte[] spare = SPARE_BUFFER.getAndSet(null);
                byte[] large = spare != null ? spare : new byte[BUFFER_BYTES];
                System.arraycopy(buffer, 0, large, 0, positionOf(end));
                buffer = large;
            } else {
                flush();
            }
        }
        return positionOf(end);
    }

    private long seal() {
        long offset = end;
        int at = positionOf(offset);
        if (cipher != null) {
            Frame.encrypt(buffer, at, cipher, salt, offset);
        }
        Frame.seal(buffer, at, salt, offset);
        digest = Frame.extendDigest(digest, buffer, at);
        end += Frame.length(buffer, at);
        return offset;
    }

    /** Writes out the frames appended so far. */
    public void flush() {
        writeOut(true, false);
    }

    /** Writes out the commits in the buffer, and if asked to the frames after them. Returns where those end. */
    private long writeOut(boolean uncommittedToo, boolean despiteFullHeap) {
        bufferLock.lock();
        try {
            long offset = uncommittedToo ? end : committedBytes;
            if (offset > written) {
                int length = positionOf(offset);
                if (despiteFullHeap) {
                    FullHeap.write(file, written, buffer, length);
                } else {
                    file.write(written, buffer, 0, length);
                }
                System.arraycopy(buffer, length, buffer, 0, positionOf(end) - length);
                written = offset;
                fileBytes = Math.max(fileBytes, offset);
                if (!uncommittedToo) {
                    returnBufferIfEmpty();
                }
            }
            return offset;
        } finally {
            bufferLock.unlock();
        }
    }

    /** The page as the frame at an offset leaves it. */
    public byte[] read(int pageNumber, long offset) {
        return readOverZeros(pageNumber, offset, new byte[Page.SIZE]);
    }

    /** As {@link #read}, into an array that is then returned. */
    public byte[] readInto(int pageNumber, long offset, byte[] page) {
        Arrays.fill(page, (byte) 0);
        return readOverZeros(pageNumber, offset, page);
    }

    private byte[] readOverZeros(int pageNumber, long offset, byte[] page) {
        byte[] spare = SPARE_FRAME.getAndSet(null);
        byte[] frame = spare != null ? spare : new byte[Frame.MAX_BYTES];
        List<byte[]> deltas = new ArrayList<>(0);
        for (readFrame(pageNumber, offset, frame);
                Frame.kind(frame, 0) != Frame.IMAGE;
                readFrame(pageNumber, Frame.baseOffset(frame, 0), frame)) {
            deltas.add(Arrays.copyOf(frame, Frame.length(frame, 0)));
        }
        Frame.apply(frame, page);
        for (int i = deltas.size() - 1; i >= 0; i--) {
            Frame.apply(deltas.get(i), page);
        }
        SPARE_FRAME.set(frame);
        return page;
    }

    private void readFrame(int pageNumber, long offset, byte[] frame) {
        if (offset >= written) {
            writeOut(false, false);
        }
        int length = file.read(offset, frame, 0, frame.length);
        if (!Frame.isSound(frame, 0, length, salt, offset)
                || Frame.pageNumber(frame, 0) != pageNumber
                || (cipher != null && !Frame.decrypt(frame, 0, cipher, salt, offset))) {
            throw Page.corrupt(pageNumber, "fails its checksum in the log");
        }
        if (cipher != null) {
            Frame.dropTrailer(frame);
        }
    }

    public void sync() {
        long target = writeOut(false, true);
        file.sync();
        syncedBytes = target;
    }

    /** Gives back the space that one huge transaction took, if more than so much lies past the last commit. */
    public void trim(long maxSpareBytes) {
        if (fileBytes - committedBytes > maxSpareBytes) {
            bufferLock.lock();
            try {
                fileBytes = committedBytes + maxSpareBytes / 2;
                file.truncate(fileBytes);
            } finally {
                bufferLock.unlock();
            }
        }
    }

    /** How much the commits take. */
    public long committedBytes() {
        return Math.max(0, committedBytes - LogHeader.BYTES);
    }

    /** Moves a mark to the log's end and returns true, if the log has grown by so much since it was last set. */
    public boolean advanceMark(long stepBytes) {
        boolean grown = end - mark >= stepBytes;
        mark = grown ? end : mark;
        return grown;
    }

    public long sizeBytes() {
        return file.size();
    }

    public void close() {
        file.close();
    }
}
