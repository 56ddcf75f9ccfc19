package io.tartandb.pager.log;

import io.tartandb.io.Cipher;
import io.tartandb.io.FullHeap;
import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Latch;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.page.Page;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One file of the write-ahead log: a {@link LogHeader}, and then {@link Frame}s, one after another. The file is reused rather than cut, because
 * syncing an overwrite is cheaper than syncing growth; the salt tells live frames from stale ones. A frame's <em>location</em> is its offset,
 * with a high bit that says which of a database's two files it is in.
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

    private static final long SECOND_FILE = 1L << 60;

    final StorageFile file;
    final @Nullable Cipher cipher;

    /** The location of the file's start. */
    final long origin;

    /** Where the first frame lies. */
    private final int start;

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

    private volatile long salt;
    private volatile long committedBytes;
    private volatile long syncedBytes;

    /**
     * How much the last commit says had been synced. A writer first makes good any sync that has failed, so this can be trusted where
     * {@link #syncedBytes} cannot: a file that is opened after the failure syncs without complaint, and without the lost pages.
     */
    private long attestedBytes;

    /** It has no salt until it is {@linkplain #restart restarted}. {@code cipher} is that of an encrypted database. */
    public Log(StorageFile file, boolean isSecondFile, int format, @Nullable Cipher cipher) {
        this.cipher = cipher;
        this.file = file;
        this.origin = isSecondFile ? SECOND_FILE : 0;
        this.start = format == 1 ? 0 : LogHeader.BYTES;
        this.fileBytes = file.size();
    }

    /** Whether a frame's location, which may also be any negative number, is in this file. */
    public boolean holds(long location) {
        return location >= 0 && (location & SECOND_FILE) == origin;
    }

    public long salt() {
        return salt;
    }

    /** Drops every frame, and goes on under a new salt, or {@link #NO_SALT}. Allocates nothing. */
    public void restart(long newSalt) {
        bufferLock.lock();
        try {
            salt = newSalt;
            LogHeader.write(buffer, newSalt);
            committedDigest = newSalt;
            digest = newSalt;
            syncedBytes = 0;
            attestedBytes = 0;
            written = 0;
            mark = 0;
            end = newSalt == NO_SALT ? 0 : start;
            committedBytes = end;
        } finally {
            bufferLock.unlock();
        }
    }

    /** Reads the commits that the file has beyond those that this object knows. */
    public LogReader readOn() {
        return new LogReader(this, salt, committedBytes, committedDigest);
    }

    /** Reads the file as the log of a salt, from its start. */
    public LogReader readAs(long otherSalt) {
        return readAs(otherSalt, start, otherSalt);
    }

    /** Reads the file as the log of a salt, from the end of a commit. */
    public LogReader readAs(long otherSalt, long offset, long digestSoFar) {
        return new LogReader(this, otherSalt, offset, digestSoFar);
    }

    /**
     * A number above 0 that tells the state after a commit from any other, given the log's digest there. That starts as the salt, and
     * salts count up, so every low bit is kept.
     */
    public static long stateId(long digest) {
        return (digest & Long.MAX_VALUE) | 1L << 62;
    }

    /** Counts the commits that a reader has passed as part of the log. This process must have no writer. Allocates nothing. */
    public void advanceTo(LogReader reader) {
        bufferLock.lock();
        try {
            end = reader.committedBytes();
            written = end;
            committedBytes = end;
            digest = reader.committedDigest();
            committedDigest = digest;
            syncedBytes = Math.max(syncedBytes, reader.syncedBytes());
            attestedBytes = Math.max(attestedBytes, reader.syncedBytes());
            fileBytes = Math.max(fileBytes, end);
        } finally {
            bufferLock.unlock();
        }
    }

    /** Appends a whole page, and returns the frame's location. */
    @NotInlined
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

    /** Appends the difference from the page's frame before in this log, and returns the new frame's location. */
    @NotInlined
    public long appendDelta(int pageNumber, byte[] page, long baseLocation, byte[] base) {
        bufferLock.lock();
        try {
            int at = makeRoom();
            Frame.writeDelta(buffer, at, pageNumber, page, baseLocation - origin, base);
            return seal();
        } finally {
            bufferLock.unlock();
        }
    }

    /** Appends the same change to a page as another log's frame makes. Such a log can only be read in order. */
    public void appendCopy(LogReader frame) {
        bufferLock.lock();
        try {
            int at = makeRoom();
            frame.copyTo(buffer, at);
            seal();
        } finally {
            bufferLock.unlock();
        }
    }

    /** Appends the seal of the frames since the last commit, and returns its location. */
    @NotInlined
    public long appendCommit(Seal seal, boolean syncFollows) {
        bufferLock.lock();
        try {
            int at = makeRoom();
            if (syncFollows) {
                growAhead();
            }
            attestedBytes = syncedBytes;
            Frame.writeCommit(buffer, at, digest, attestedBytes, seal);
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
    public void revoke(long commitLocation) {
        long commitOffset = commitLocation - origin;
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

    /**
     * Makes the commits durable that another process has written. If its sync failed, the operating system may still show them and
     * yet never write them, so they are written again. The frames after them go, or they might join a later commit.
     */
    public void settle(boolean cutTail) {
        byte[] bytes = new byte[BUFFER_BYTES];
        for (long position = attestedBytes; position < committedBytes; position += bytes.length) {
            int length = file.read(position, bytes, 0, (int) Math.min(bytes.length, committedBytes - position));
            file.write(position, bytes, 0, length);
        }
        if (attestedBytes < committedBytes && hasCommits()) {
            checkCommitsAreStillThere();
        }
        if (cutTail) {
            fileBytes = Math.max(start, committedBytes);
            file.truncate(fileBytes);
        }
        file.sync();
        attestedBytes = hasCommits() ? committedBytes : 0;
        syncedBytes = attestedBytes;
    }

    /** The operating system may also have forgotten what it failed to write. No commit may be built on that. */
    private void checkCommitsAreStillThere() {
        LogReader reader = readAs(salt);
        while (reader.committedBytes() < committedBytes) {
            if (!reader.next()) {
                throw new TartanException(
                        ErrorCode.IO,
                        "disk I/O error: the disk has lost commits that were not yet synced. Close the database in every process");
            }
        }
    }

    /** Whether its file is the log that a database with a salt in its header needs. */
    public boolean matches(long databaseSalt) {
        return LogHeader.matches(file, databaseSalt);
    }

    public StorageFile file() {
        return file;
    }

    /** Fills the file with zeros ahead of the log's end, so that the next syncs have no new length to record. */
    private void growAhead() {
        long needed = end + Frame.COMMIT_BYTES + Cipher.TRAILER_BYTES;
        if (needed > fileBytes && positionOf(end) < BUFFER_BYTES / 2 && needed > measure()) {
            byte[] zeros = new byte[(int) Math.min(needed, GROWTH_STEP_BYTES)];
            long target = needed + Math.min(needed, GROWTH_BYTES);
            for (long at = fileBytes; at < target; at += zeros.length) {
                file.write(at, zeros, 0, zeros.length);
                fileBytes = at + zeros.length;
            }
        }
    }

    /** Looks at the file's length, which another process may have changed. */
    public long measure() {
        fileBytes = file.size();
        return fileBytes;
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
        return origin + offset;
    }

    /** Writes out the frames appended so far. */
    public void flush() {
        writeOut(true, false);
    }

    /** Writes out the commits in the buffer, and if asked to the frames after them. Returns where those end. */
    @NotInlined
    private long writeOut(boolean uncommittedToo, boolean despiteFullHeap) {
        bufferLock.lock();
        try {
            // A header alone waits for the writer, since this may be a process that only follows the log.
            long offset = uncommittedToo ? end : hasCommits() ? committedBytes : 0;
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

    /** The page as the frame at a location leaves it. */
    public byte[] read(int pageNumber, long location) {
        return readOverZeros(pageNumber, location - origin, new byte[Page.SIZE]);
    }

    /** As {@link #read}, into an array that is then returned. */
    public byte[] readInto(int pageNumber, long location, byte[] page) {
        Arrays.fill(page, (byte) 0);
        return readOverZeros(pageNumber, location - origin, page);
    }

    @NotInlined
    private byte[] readOverZeros(int pageNumber, long offset, byte[] page) {
        byte[] spare = SPARE_FRAME.getAndSet(null);
        byte[] frame = spare != null ? spare : new byte[Frame.MAX_BYTES];
        List<byte[]> deltas = new ArrayList<>(0);
        for (readFrame(pageNumber, offset, frame);
                Frame.kind(frame, 0) != Frame.IMAGE;
                readFrame(pageNumber, Frame.baseOffset(frame, 0), frame)) {
            deltas.add(Arrays.copyOf(frame, Frame.length(frame, 0)));
        }
        Frame.apply(frame, 0, trailerBytes(), page);
        for (int i = deltas.size() - 1; i >= 0; i--) {
            Frame.apply(deltas.get(i), 0, trailerBytes(), page);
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
    }

    int trailerBytes() {
        return cipher == null ? 0 : Cipher.TRAILER_BYTES;
    }

    int commitFrameBytes() {
        return start == 0 ? Frame.FORMAT_1_COMMIT_BYTES : Frame.COMMIT_BYTES + trailerBytes();
    }

    public boolean isSynced() {
        return syncedBytes >= committedBytes;
    }

    public void sync() {
        long syncedSalt = salt;
        long target = writeOut(false, true);
        file.sync();
        bufferLock.lock();
        try {
            syncedBytes = salt == syncedSalt ? target : syncedBytes;
        } finally {
            bufferLock.unlock();
        }
    }

    /** Gives back the space that one huge transaction took, if more than so much lies past the last commit. */
    public void trim(long minBytes, long maxSpareBytes) {
        long kept = Math.max(minBytes, committedBytes);
        if (fileBytes - kept > maxSpareBytes) {
            bufferLock.lock();
            try {
                fileBytes = kept + maxSpareBytes / 2;
                file.truncate(fileBytes);
            } finally {
                bufferLock.unlock();
            }
        }
    }

    /** How much the commits take. */
    public long committedBytes() {
        return Math.max(0, committedBytes - start);
    }

    public boolean hasCommits() {
        return committedBytes > start;
    }

    /** How much the commits will take once the frames so far are sealed. For the writer. */
    public long bytesWhenSealed() {
        return end - start + commitFrameBytes();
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
