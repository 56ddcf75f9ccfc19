package io.tartandb.io;

import static java.util.Objects.requireNonNull;

import io.tartandb.jit.NotInlined;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A file on disk, locked against other processes by two bytes that hold no data, since Windows enforces locks. Readers share
 * the <em>access</em> byte, and a writer holds it alone. A writer holds the <em>intent</em> byte too, and takes that first:
 * Java cannot upgrade a lock, so a reader that turns writer has to let go of the access byte for a moment.
 */
final class DiskFile implements SharedFile {
    private static final long ACCESS_BYTE = Long.MAX_VALUE - 1;
    private static final long INTENT_BYTE = ACCESS_BYTE - 1;

    /** The JDK copies each transfer through a native buffer of the same size, which the thread then keeps. */
    private static final int MAX_TRANSFER_BYTES = 1 << 20;

    private final Path path;
    private final @Nullable Object identity;
    private final Channels channels;
    private final boolean temporary;
    private final AtomicReference<@Nullable FileClaim> claim;
    private final Map<Long, FileLock> byteLocks = new ConcurrentHashMap<>();
    private @Nullable FileLock sharedAccess;
    private @Nullable FileLock intent;
    private @Nullable FileLock soleAccess;

    /** @param identity of a file that keeps its name while it is open, and otherwise null */
    DiskFile(Path path, Set<OpenOption> options, @Nullable Object identity, @Nullable FileClaim claim)
            throws IOException {
        this.path = path;
        this.identity = identity;
        this.temporary = options.contains(StandardOpenOption.DELETE_ON_CLOSE);
        this.claim = new AtomicReference<>(claim);
        this.channels = new Channels(path, options, identity);
    }

    void lockOrClose(boolean alone) throws IOException {
        boolean locked = false;
        try {
            sharedAccess = alone ? null : tryLock(ACCESS_BYTE, 1, true);
            locked = alone ? tryLock(INTENT_BYTE, 2, false) != null : sharedAccess != null;
        } finally {
            if (!locked) {
                close();
            }
        }
        if (!locked) {
            throw lockedByAnother();
        }
    }

    @Override
    public void makeWritable() {
        if (sharedAccess == null) {
            return;
        }
        try {
            channels.openForWriting();
            intent = tryLock(INTENT_BYTE, 1, false);
            if (intent == null) {
                throw lockedByAnother();
            }
            requireNonNull(sharedAccess).release();
            soleAccess = tryLock(ACCESS_BYTE, 1, false);
            if (soleAccess == null) {
                shareAccess();
                throw lockedByAnother();
            }
            sharedAccess = null;
        } catch (IOException e) {
            throw DiskErrors.cannotOpen(path.toString(), e);
        }
    }

    private void shareAccess() throws IOException {
        sharedAccess = tryLock(ACCESS_BYTE, 1, true);
        requireNonNull(intent).release();
        if (sharedAccess == null) {
            // A writer of format 1, which knows no intent byte, has come in between.
            close();
            throw lockedByAnother();
        }
    }

    @Override
    public void share() {
        try {
            if (soleAccess != null) {
                soleAccess.release();
                soleAccess = null;
                shareAccess();
            }
        } catch (IOException e) {
            throw DiskErrors.failure("unlock", path, e);
        }
    }

    @Override
    public void allowWrites() {
        try {
            channels.openForWriting();
        } catch (IOException e) {
            throw DiskErrors.cannotOpen(path.toString(), e);
        }
    }

    @Override
    public boolean tryLock(long position) {
        try {
            FileLock lock = tryLock(position, 1, false);
            if (lock != null) {
                byteLocks.put(position, lock);
            }
            return lock != null;
        } catch (IOException e) {
            throw DiskErrors.failure("lock", path, e);
        }
    }

    @Override
    public void unlock(long position) {
        try {
            requireNonNull(byteLocks.remove(position)).release();
        } catch (IOException e) {
            throw DiskErrors.failure("unlock", path, e);
        }
    }

    @Override
    public SharedMemory map(int length) {
        try {
            return byteLocks.isEmpty() ? mapAndLockAgain(length) : channels.mapKeepingLocks(length);
        } catch (IOException e) {
            throw DiskErrors.failure("map", path, e);
        }
    }

    private SharedMemory mapAndLockAgain(int length) throws IOException {
        requireNonNull(sharedAccess).release();
        SharedMemory memory = channels.mapDroppingLocks(length);
        lockOrClose(false);
        return memory;
    }

    private @Nullable FileLock tryLock(long position, long length, boolean shared) throws IOException {
        Channels.Lane lane = channels.takeFirst();
        try {
            return lane.channel.tryLock(position, length, shared);
        } catch (OverlappingFileLockException e) {
            return null;
        } finally {
            lane.release();
        }
    }

    private TartanException lockedByAnother() {
        return new TartanException(ErrorCode.FILE_LOCKED, "database is locked: another process has " + path + " open");
    }

    @Override
    public boolean tryLockShared(long position, long length) {
        try {
            return tryLock(position, length, true) != null;
        } catch (IOException e) {
            throw DiskErrors.failure("lock", path, e);
        }
    }

    @Override
    public Object identity() {
        return Objects.requireNonNullElse(identity, this);
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        int done = 0;
        try {
            for (int count = 0; done < length && count >= 0; done += Math.max(0, count)) {
                count = transfer(false, position + done, target, offset + done, length - done);
            }
            return done;
        } catch (ExecutionException e) {
            throw DiskErrors.failure("read", path, Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        int done = 0;
        try {
            while (done < length) {
                done += transfer(true, position + done, source, offset + done, length - done);
            }
        } catch (ExecutionException e) {
            boolean cutShort = done % MAX_TRANSFER_BYTES != 0;
            throw DiskErrors.failure("write", path, Objects.requireNonNullElse(e.getCause(), e), cutShort);
        }
    }

    @NotInlined
    private int transfer(boolean write, long position, byte[] bytes, int offset, int length) throws ExecutionException {
        ByteBuffer part = ByteBuffer.wrap(bytes, offset, Math.min(length, MAX_TRANSFER_BYTES));
        Channels.Lane lane = channels.take();
        try {
            return Channels.await(write ? lane.channel.write(part, position) : lane.channel.read(part, position));
        } finally {
            lane.release();
        }
    }

    @Override
    public void sync() {
        try {
            if (!temporary) {
                force();
            }
        } catch (IOException e) {
            throw DiskErrors.failure("sync", path, e);
        }
    }

    void force() throws IOException {
        Channels.Lane lane = channels.takeFirst();
        try {
            lane.channel.force(false);
        } finally {
            lane.release();
        }
    }

    @Override
    public long size() {
        Channels.Lane lane = channels.take();
        try {
            return lane.channel.size();
        } catch (IOException e) {
            throw DiskErrors.failure("measure", path, e);
        } finally {
            lane.release();
        }
    }

    @Override
    public void truncate(long size) {
        Channels.Lane lane = channels.take();
        try {
            lane.channel.truncate(size);
        } catch (IOException e) {
            throw DiskErrors.failure("truncate", path, e);
        } finally {
            lane.release();
        }
    }

    @Override
    public void close() {
        FileClaim held = claim.getAndSet(null);
        try {
            if (held != null) {
                held.noteClosing();
            }
            channels.close();
        } catch (IOException e) {
            throw DiskErrors.failure("close", path, e);
        } finally {
            if (held != null) {
                held.drop();
            }
        }
    }
}
