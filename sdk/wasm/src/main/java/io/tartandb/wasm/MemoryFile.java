package io.tartandb.wasm;

import io.tartandb.io.StorageFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A file in blocks, so that growing copies nothing. Whatever lies past its size is zero. */
final class MemoryFile implements StorageFile {
    private static final int BLOCK_BYTES = 64 << 10;

    private final List<byte[]> blocks = new ArrayList<>();
    private long size;

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        int available = (int) Math.max(0, Math.min(length, size - position));
        for (int done = 0; done < available; ) {
            int within = within(position + done);
            int count = Math.min(available - done, BLOCK_BYTES - within);
            System.arraycopy(block(position + done), within, target, offset + done, count);
            done += count;
        }
        return available;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        growTo(position + length);
        for (int done = 0; done < length; ) {
            int within = within(position + done);
            int count = Math.min(length - done, BLOCK_BYTES - within);
            System.arraycopy(source, offset + done, block(position + done), within, count);
            done += count;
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
        if (newSize < size) {
            Arrays.fill(block(newSize), within(newSize), BLOCK_BYTES, (byte) 0);
            while ((blocks.size() - 1L) * BLOCK_BYTES >= newSize) {
                blocks.remove(blocks.size() - 1);
            }
            size = newSize;
        }
    }

    @Override
    public void close() {}

    MemoryFile copy() {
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
