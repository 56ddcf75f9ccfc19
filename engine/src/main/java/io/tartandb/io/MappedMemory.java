package io.tartandb.io;

import io.tartandb.jit.NotInlined;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicInteger;

/** Memory that is mapped from a file on disk. Java cannot unmap it, and only the garbage collector does. */
final class MappedMemory implements SharedMemory {
    private static final VarHandle WORDS = MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Linux gives a process about 65,000 mappings, and the JVM needs some for itself. */
    private static final int MAPPINGS_PER_COLLECTION = 10_000;

    private static final AtomicInteger MAPPINGS = new AtomicInteger();
    private static volatile WeakReference<Object> untilCollection = new WeakReference<>(new Object());

    private final ByteBuffer bytes;

    MappedMemory(FileChannel channel, int length) throws IOException {
        collectIfNoneHasCome();
        this.bytes = channel.map(FileChannel.MapMode.READ_WRITE, 0, length);
    }

    private static void collectIfNoneHasCome() {
        if (MAPPINGS.incrementAndGet() % MAPPINGS_PER_COLLECTION == 0) {
            if (untilCollection.get() != null) {
                System.gc();
            }
            untilCollection = new WeakReference<>(new Object());
        }
    }

    @Override
    @NotInlined
    public long get(int offset) {
        return (long) WORDS.getVolatile(bytes, offset);
    }

    @Override
    public void set(int offset, long value) {
        WORDS.setVolatile(bytes, offset, value);
    }

    @Override
    @NotInlined
    public void setRelease(int offset, long value) {
        WORDS.setRelease(bytes, offset, value);
    }

    @Override
    @NotInlined
    public boolean compareAndSet(int offset, long expected, long value) {
        return WORDS.compareAndSet(bytes, offset, expected, value);
    }

    @Override
    public void read(int offset, byte[] target) {
        bytes.get(offset, target);
        VarHandle.acquireFence();
    }

    @Override
    @NotInlined
    public void write(int offset, byte[] source) {
        bytes.put(offset, source);
    }
}
