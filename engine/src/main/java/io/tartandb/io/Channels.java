package io.tartandb.io;

import io.tartandb.io.lock.Latch;
import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.Channel;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The descriptors of one open file, each used by one thread at a time.
 *
 * <p>An interrupt closes a {@code FileChannel} for every thread and drops its lock, so these are asynchronous channels, which
 * survive one, made to work on the calling thread. Two threads in one such channel make it allocate while it counts its
 * users, and a full heap then leaves it impossible to close. So a thread that finds every channel busy opens another. None is
 * closed before the rest, because closing any descriptor of a file drops the process's locks on it.
 */
final class Channels {
    static final Set<OpenOption> READ = Set.of(StandardOpenOption.READ);
    static final Set<OpenOption> READ_WRITE = Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE);

    /** One for each core, one for a sync, and one for a checkpoint. */
    private static final int MAX_CHANNELS = Math.min(16, Host.processors() + 2);

    /** A channel, which belongs to the thread that has taken it until it is released. */
    static final class Lane {
        final AsynchronousFileChannel channel;
        private final Latch lock = new Latch();

        private Lane(AsynchronousFileChannel channel) {
            this.channel = channel;
        }

        void release() {
            lock.unlockFully();
        }
    }

    private final Path path;
    private final @Nullable Object identity;
    private final Latch opening = new Latch();
    private final List<Channel> opened = new ArrayList<>(MAX_CHANNELS + 1);
    private Set<OpenOption> options;
    private volatile Lane[] lanes;
    private volatile boolean canGrow;

    /** @param identity of the file, or null if it has no name by which to open it again */
    Channels(Path path, Set<OpenOption> options, @Nullable Object identity) throws IOException {
        this.path = path;
        this.identity = identity;
        this.options = options;
        this.lanes = new Lane[] {open()};
        this.canGrow = identity != null;
    }

    private Lane open() throws IOException {
        AsynchronousFileChannel channel = checked(AsynchronousFileChannel.open(path, options, new CallingThread()));
        opened.add(channel);
        return new Lane(channel);
    }

    private <C extends Channel> C checked(C channel) throws IOException {
        try {
            checkIsNamed(path, identity);
            return channel;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    static void checkIsNamed(Path path, @Nullable Object identity) throws IOException {
        if (identity != null && !identity.equals(DiskStorage.identityOf(path))) {
            throw new IOException("another file has taken its name");
        }
    }

    /** Only a {@code FileChannel} can map. This closes it again, which is quick and saves a descriptor. */
    SharedMemory mapDroppingLocks(int length) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                try (FileChannel channel = checked(FileChannel.open(path, READ_WRITE))) {
                    return new MappedMemory(channel, length);
                } catch (ClosedByInterruptException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Maps on a thread that nobody can interrupt, and keeps the channel with the rest. */
    SharedMemory mapKeepingLocks(int length) throws IOException {
        opening.lock();
        try {
            FileChannel channel = checked(FileChannel.open(path, READ_WRITE));
            opened.add(channel);
            FutureTask<SharedMemory> mapping = new FutureTask<>(() -> new MappedMemory(channel, length));
            new Thread(mapping, "tartan-map").start();
            return await(mapping);
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            opening.unlock();
        }
    }

    /** Waits whatever interrupts come, and keeps them. */
    static <T> T await(Future<T> work) throws ExecutionException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return work.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A channel for this thread alone. It never fails. */
    Lane take() {
        Lane[] all = lanes;
        for (Lane lane : all) {
            if (lane.lock.isHeldByCurrentThread()) {
                // A write that is tried again after a full heap may not have released it: see Latch.
                return lane;
            }
        }
        for (Lane lane : all) {
            if (lane.lock.tryLock()) {
                return lane;
            }
        }
        Lane[] more = canGrow ? grow() : all;
        return take(more[
                more.length > all.length ? more.length - 1 : (int) (System.nanoTime() >>> 8 & 0xff) % more.length]);
    }

    private static Lane take(Lane lane) {
        lane.lock.lock();
        return lane;
    }

    /** The same channel each time, for syncs: Linux reports a failed write once to every descriptor. */
    Lane takeFirst() {
        return take(lanes[0]);
    }

    private Lane[] grow() {
        opening.lock();
        try {
            canGrow &= lanes.length < MAX_CHANNELS && isStillNamed();
            if (canGrow) {
                Lane[] more = Arrays.copyOf(lanes, lanes.length + 1);
                more[lanes.length] = open();
                lanes = more;
            }
        } catch (IOException outOfDescriptors) {
            canGrow = false;
        } catch (OutOfMemoryError ignored) {
            // The threads share what there is.
        } finally {
            opening.unlock();
        }
        return lanes;
    }

    private boolean isStillNamed() {
        return identity != null && identity.equals(DiskStorage.identityOf(path));
    }

    /** Makes every channel that is taken from now on a writable one. */
    void openForWriting() throws IOException {
        opening.lock();
        try {
            if (options.equals(READ)) {
                if (!isStillNamed()) {
                    throw new IOException("it has been moved or deleted");
                }
                options = READ_WRITE;
                try {
                    lanes = new Lane[] {open()};
                    canGrow = true;
                } catch (IOException | OutOfMemoryError e) {
                    options = READ;
                    throw e;
                }
            }
        } finally {
            opening.unlock();
        }
    }

    void close() throws IOException {
        opening.lock();
        try {
            canGrow = false;
            while (!opened.isEmpty()) {
                opened.remove(opened.size() - 1).close();
            }
        } finally {
            opening.unlock();
        }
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
}
