package io.tartandb.io.temporary;

import io.tartandb.io.Cipher;
import io.tartandb.io.Host;
import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Latch;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;

/** A temporary file in encrypted blocks, under a key that is never stored. A write to part of a block rewrites all of it. */
final class EncryptedTemporaryFile implements StorageFile {
    private static final int BLOCK_BYTES = 4096;
    private static final int STORED_BYTES = BLOCK_BYTES + Cipher.TRAILER_BYTES;
    private static final int KEY_BYTES = 32;

    /** One key serves the process, and each file is a realm of its own. */
    private static final Cipher CIPHER = Host.newCipher(Host.randomBytes(KEY_BYTES), new byte[0]);

    private static final AtomicLong FILES = new AtomicLong();

    private final StorageFile file;
    private final long realm = FILES.incrementAndGet();
    private final Latch lock = new Latch();
    private final byte[] block = new byte[STORED_BYTES];
    private long size;

    EncryptedTemporaryFile(StorageFile file) {
        this.file = file;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        lock.lock();
        try {
            int available = (int) Math.max(0, Math.min(length, size - position));
            for (int done = 0, count; done < available; done += count) {
                int within = (int) ((position + done) % BLOCK_BYTES);
                count = Math.min(available - done, BLOCK_BYTES - within);
                load((position + done) / BLOCK_BYTES);
                System.arraycopy(block, within, target, offset + done, count);
            }
            return available;
        } finally {
            lock.unlock();
        }
    }

    /** Whatever lies past the end reads as zeros. */
    private void load(long number) {
        int stored = (int) Math.max(0, Math.min(BLOCK_BYTES, size - number * BLOCK_BYTES));
        if (stored > 0) {
            TemporaryFiles.readFully(file, number * STORED_BYTES, block, 0, STORED_BYTES);
            if (!CIPHER.decrypt(realm, number, block, 0, 0, BLOCK_BYTES)) {
                throw new TartanException(ErrorCode.IO, "disk I/O error: a temporary file has been changed");
            }
        }
        Arrays.fill(block, stored, BLOCK_BYTES, (byte) 0);
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        lock.lock();
        try {
            long end = position + length;
            for (long number = Math.min(size, position) / BLOCK_BYTES; number * BLOCK_BYTES < end; number++) {
                long start = number * BLOCK_BYTES;
                int from = (int) Math.max(0, Math.min(BLOCK_BYTES, position - start));
                int to = (int) Math.min(BLOCK_BYTES, end - start);
                if (to - from < BLOCK_BYTES) {
                    load(number);
                }
                if (from < to) {
                    System.arraycopy(source, offset + (int) (start + from - position), block, from, to - from);
                }
                CIPHER.encrypt(realm, number, block, 0, 0, BLOCK_BYTES);
                file.write(number * STORED_BYTES, block, 0, STORED_BYTES);
                size = Math.max(size, start + to);
            }
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void sync() {}

    @Override
    public long size() {
        lock.lock();
        try {
            return size;
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void truncate(long newSize) {
        lock.lock();
        try {
            size = Math.min(size, newSize);
            file.truncate((size + BLOCK_BYTES - 1) / BLOCK_BYTES * STORED_BYTES);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
