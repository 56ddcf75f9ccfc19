package io.tartandb.io.temporary;

import io.tartandb.io.Host;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are kept in memory while they are few beside the heap, and in a {@link SharedTemporaryFile} from then on.
 * They go when the spool is closed, or when nothing refers to it any more. One thread at a time may write, and any may
 * read in between.
 */
public final class Spool implements AutoCloseable {
    private static final int HEAP_SHARE = 64;
    private static final long MAX_MEMORY_BYTES = Math.min(Host.maxHeapBytes() / HEAP_SHARE, 16 << 20);

    private final TemporaryFiles files;
    private byte[] memory = {};
    private @Nullable StorageFile file;
    private @Nullable Runnable closeFile;
    private long size;
    private volatile boolean closed;

    public Spool(TemporaryFiles files) {
        this.files = files;
    }

    public long size() {
        return size;
    }

    /** Reads a range, which must lie within the size. */
    public void read(long position, byte[] target, int offset, int count) {
        checkOpen();
        if (position + count > size) {
            throw new TartanException(
                    ErrorCode.MISUSE, "the large object has been cut short while its value was in use");
        }
        if (file == null) {
            System.arraycopy(memory, (int) position, target, offset, count);
        } else {
            TemporaryFiles.readFully(file, position, target, offset, count);
        }
        // If another thread has closed it meanwhile, its blocks may have held another spool's bytes.
        checkOpen();
        Host.keepReachable(this);
    }

    /** Writes a range, which must not start past the size. */
    public void write(long position, byte[] source, int offset, int count) {
        checkOpen();
        long end = position + count;
        if (file == null && end > memory.length && !growInMemory(end)) {
            moveToFile();
        }
        if (file != null) {
            file.write(position, source, offset, count);
        } else {
            System.arraycopy(source, offset, memory, (int) position, count);
        }
        size = Math.max(size, end);
        Host.keepReachable(this);
    }

    private boolean growInMemory(long bytes) {
        long limit = memoryLimitFor(bytes);
        if (bytes <= limit) {
            memory = Arrays.copyOf(memory, (int) Math.max(bytes, Math.min(limit, 2L * memory.length)));
        }
        return bytes <= limit;
    }

    /** There may be many spools, so a long one stays only while the heap has room, or if it has nowhere else to go. */
    private long memoryLimitFor(long bytes) {
        if (bytes <= LargeContent.PIECE_BYTES) {
            return LargeContent.PIECE_BYTES;
        }
        if (bytes <= MAX_MEMORY_BYTES && Host.isHeapHalfFree()) {
            return MAX_MEMORY_BYTES;
        }
        return files.canBeCreated() ? 0 : Limits.VALUE_BYTES;
    }

    private void moveToFile() {
        StorageFile created = files.createShared();
        try {
            created.write(0, memory, 0, (int) size);
            closeFile = Host.whenUnreachable(this, created::close);
        } catch (RuntimeException | Error e) {
            created.close();
            throw e;
        }
        file = created;
        memory = new byte[0];
    }

    /** Adds a copy of some content, and returns that. */
    public LargeContent append(LargeContent content) {
        long start = size;
        content.forEachPiece((position, piece, count) -> write(start + position, piece, 0, count));
        return range(start, content.length());
    }

    /** Some of the bytes, as they are whenever they are read. */
    public LargeContent range(long start, int length) {
        return new LargeContent() {
            @Override
            public int length() {
                return length;
            }

            @Override
            public void read(int position, byte[] target, int offset, int count) {
                Spool.this.read(start + position, target, offset, count);
            }
        };
    }

    /** Drops the bytes past a size, if there are any. */
    public void truncate(long newSize) {
        size = Math.min(size, newSize);
    }

    private void checkOpen() {
        if (closed) {
            throw new TartanException(ErrorCode.MISUSE, "the large object is closed");
        }
    }

    @Override
    public void close() {
        closed = true;
        memory = new byte[0];
        if (closeFile != null) {
            closeFile.run();
        }
    }
}
