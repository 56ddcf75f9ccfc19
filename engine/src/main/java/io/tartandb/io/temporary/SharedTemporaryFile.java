package io.tartandb.io.temporary;

import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Latch;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One temporary file that stands in for any number, so that they need one descriptor between them. The JVM has one for each
 * directory, for as long as a part of it is open.
 *
 * <p>The file is divided into blocks, and each part lists its own. A part that grows gets the lowest free block, and one that
 * closes gives its blocks back and cuts the file after the last that is in use.
 */
final class SharedTemporaryFile {
    private static final int BLOCK_BYTES = 64 << 10;

    /** Guards the list, and each file's blocks and count of parts. Reads and writes go on without it. */
    private static final Latch LOCK = new Latch();

    private static final List<SharedTemporaryFile> OPEN = new ArrayList<>();

    private final Storage storage;
    private final String directory;
    private final StorageFile file;
    private final BitSet usedBlocks = new BitSet();
    private int openParts;

    private SharedTemporaryFile(Storage storage, String directory) {
        this.storage = storage;
        this.directory = directory;
        this.file = storage.openTemporary(directory);
    }

    /** See {@link TemporaryFiles#createShared}. */
    static StorageFile newPart(Storage storage, String directory) {
        LOCK.lock();
        try {
            SharedTemporaryFile shared = in(storage, directory);
            try {
                if (shared.openParts == 0) {
                    OPEN.add(shared);
                }
                return shared.new Part();
            } finally {
                shared.closeIfUnused();
            }
        } finally {
            LOCK.unlock();
        }
    }

    private static SharedTemporaryFile in(Storage storage, String directory) {
        for (SharedTemporaryFile shared : OPEN) {
            if (shared.storage.equals(storage) && shared.directory.equals(directory)) {
                return shared;
            }
        }
        return new SharedTemporaryFile(storage, directory);
    }

    private void closeIfUnused() {
        if (openParts == 0) {
            OPEN.remove(this);
            file.close();
        }
    }

    private int takeBlock() {
        LOCK.lock();
        try {
            int block = usedBlocks.nextClearBit(0);
            usedBlocks.set(block);
            return block;
        } finally {
            LOCK.unlock();
        }
    }

    private void shrink() {
        try {
            file.truncate((long) usedBlocks.length() * BLOCK_BYTES);
        } catch (TartanException | OutOfMemoryError e) {
            // The blocks can be used again all the same, and their space goes with the file.
        }
    }

    private final class Part implements StorageFile {
        private int[] blocks = new int[2];
        private int blockCount;
        private long size;
        private boolean closed;

        Part() {
            openParts++;
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) {
            int available = (int) Math.max(0, Math.min(length, size - position));
            for (int done = 0; done < available; ) {
                int count = Math.min(available - done, restOfBlock(position + done));
                int read = file.read(placeOf(position + done), target, offset + done, count);
                done += read;
                if (read < count) {
                    return done;
                }
            }
            return available;
        }

        @Override
        public void write(long position, byte[] source, int offset, int length) {
            while ((long) blockCount * BLOCK_BYTES < position + length) {
                if (blockCount == blocks.length) {
                    blocks = Arrays.copyOf(blocks, 2 * blockCount);
                }
                blocks[blockCount] = takeBlock();
                blockCount++;
            }
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, restOfBlock(position + done));
                file.write(placeOf(position + done), source, offset + done, count);
                done += count;
            }
            size = Math.max(size, position + length);
        }

        private long placeOf(long position) {
            return (long) blocks[(int) (position / BLOCK_BYTES)] * BLOCK_BYTES + position % BLOCK_BYTES;
        }

        private int restOfBlock(long position) {
            return BLOCK_BYTES - (int) (position % BLOCK_BYTES);
        }

        @Override
        public void sync() {}

        @Override
        public long size() {
            return size;
        }

        /** The blocks stay, for the next writes. */
        @Override
        public void truncate(long newSize) {
            size = Math.min(size, newSize);
        }

        @Override
        public void close() {
            LOCK.lock();
            try {
                if (closed) {
                    return;
                }
                closed = true;
                int blocksBefore = usedBlocks.length();
                for (int i = 0; i < blockCount; i++) {
                    usedBlocks.clear(blocks[i]);
                }
                if (--openParts > 0 && usedBlocks.length() < blocksBefore) {
                    shrink();
                }
                closeIfUnused();
            } finally {
                LOCK.unlock();
            }
        }
    }
}
