package io.tartandb.io;

import io.tartandb.io.lock.Latch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file on the heap, in blocks, so that growing copies nothing. Whatever lies past its size is zero. */
public final class MemoryFile implements StorageFile {
    private static final int BLOCK_BYTES = 64 << 10;

    private final Latch lock = new Latch();
    private final List<byte[]> blocks = new ArrayList<>();
    private volatile long size;

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        lock.lock();
        try {
            int available = (int) Math.max(0, Math.min(length, size - position));
            for (int done = 0; done < available; ) {
                int within = within(position + done);
                int count = Math.min(available - done, BLOCK_BYTES - within);
                System.arraycopy(block(position + done), within, target, offset + done, count);
                done += count;
            }
            return available;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        lock.lock();
        try {
            growTo(position + length);
            for (int done = 0; done < length; ) {
                int within = within(position + done);
                int count = Math.min(length - done, BLOCK_BYTES - within);
                System.arraycopy(source, offset + done, block(position + done), within, count);
                done += count;
            }
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void sync() {}

    @Override
    public long size() {
        return size;
    }

    @Override
    public void truncate(long newSize) {
        lock.lock();
        try {
            if (newSize < size) {
                Arrays.fill(block(newSize), within(newSize), BLOCK_BYTES, (byte) 0);
                while ((blocks.size() - 1L) * BLOCK_BYTES >= newSize) {
                    blocks.remove(blocks.size() - 1);
                }
                size = newSize;
            }
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {}

    /** No other thread may be writing. */
    public MemoryFile copy() {
        MemoryFile copy = new MemoryFile();
        blocks.forEach(block -> copy.blocks.add(block.clone()));
        copy.size = size;
        return copy;
    }

    private void growTo(long newSize) {
        while ((long) blocks.size() * BLOCK_BYTES < newSize) {
            blocks.add(new byte[BLOCK_BYTES]);
        }
        size = Math.max(size, newSize);
    }

    private byte[] block(long position) {
        return blocks.get((int) (position / BLOCK_BYTES));
    }

    private static int within(long position) {
        return (int) (position % BLOCK_BYTES);
    }
}
