package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * A file on disk. An interrupt closes a {@code FileChannel} for every thread and drops its lock, so this uses an
 * asynchronous channel, which survives one, and has it work on the calling thread.
 */
final class DiskFile implements StorageFile {
    /** The JDK copies each transfer through a native buffer of the same size, which the thread then keeps. */
    private static final int MAX_TRANSFER_BYTES = 1 << 20;

    private final String name;
    private final AsynchronousFileChannel channel;
    private final boolean temporary;
    private final Runnable afterClose;

    DiskFile(Path path, Set<OpenOption> options, Runnable afterClose) throws IOException {
        this.name = path.toString();
        this.channel = AsynchronousFileChannel.open(path, options, new CallingThread());
        this.temporary = options.contains(StandardOpenOption.DELETE_ON_CLOSE);
        this.afterClose = afterClose;
    }

    boolean lockOrClose(boolean shared) throws IOException {
        boolean locked = false;
        try {
            // Windows enforces locks, so this one covers a byte that holds no data.
            locked = channel.tryLock(Long.MAX_VALUE - 1, 1, shared) != null;
            return locked;
        } catch (OverlappingFileLockException e) {
            return false;
        } finally {
            if (!locked) {
                close();
            }
        }
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        int done = 0;
        while (done < length) {
            ByteBuffer part = ByteBuffer.wrap(target, offset + done, Math.min(length - done, MAX_TRANSFER_BYTES));
            int count = await(channel.read(part, position + done), "read");
            if (count < 0) {
                break;
            }
            done += count;
        }
        return done;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        int done = 0;
        while (done < length) {
            ByteBuffer part = ByteBuffer.wrap(source, offset + done, Math.min(length - done, MAX_TRANSFER_BYTES));
            done += await(channel.write(part, position + done), "write");
        }
    }

    private int await(Future<Integer> transfer, String action) {
        try {
            return ThreadScheduler.awaitUninterruptibly(transfer);
        } catch (ExecutionException e) {
            throw failure(action, name, Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    @Override
    public void sync() {
        try {
            if (!temporary) {
                channel.force(false);
            }
        } catch (IOException e) {
            throw failure("sync", name, e);
        }
    }

    @Override
    public long size() {
        try {
            return channel.size();
        } catch (IOException e) {
            throw failure("measure", name, e);
        }
    }

    @Override
    public void truncate(long size) {
        try {
            channel.truncate(size);
        } catch (IOException e) {
            throw failure("truncate", name, e);
        }
    }

    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw failure("close", name, e);
        } finally {
            afterClose.run();
        }
    }

    static TartanException failure(String action, String name, Throwable cause) {
        String reason = String.valueOf(cause.getMessage());
        boolean full = reason.contains("No space left")
                || reason.contains("not enough space")
                || reason.contains("quota exceeded")
                || reason.contains("File too large");
        String message = (full ? "database or disk is full" : "disk I/O error") + ": cannot " + action + " " + name
                + ": " + reason;
        return new TartanException(full ? ErrorCode.FULL : ErrorCode.IO, message, cause);
    }

    private static final class CallingThread extends AbstractExecutorService {
        @Override
        public void execute(Runnable task) {
            task.run();
        }

        @Override
        public void shutdown() {}

        @Override
        public List<Runnable> shutdownNow() {
            return List.of();
        }

        @Override
        public boolean isShutdown() {
            return false;
        }

        @Override
        public boolean isTerminated() {
            return false;
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) {
            return false;
        }
    }

    @Override
    public boolean tryLockShared(long position, int length) {
        try {
            return channel.tryLock(position, length, true) != null;
        } catch (IOException e) {
            throw failure("lock", name, e);
        }
    }
}
