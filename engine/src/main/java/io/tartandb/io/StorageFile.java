package io.tartandb.io;

/** An open file. Any threads may call it at once, and an interrupt does it no harm. */
public interface StorageFile extends AutoCloseable {
    /** Reads {@code length} bytes, or as many as there are before the end, and returns their number. */
    int read(long position, byte[] target, int offset, int length);

    void write(long position, byte[] source, int offset, int length);

    /** Makes every finished write durable. After a failure, nothing can be assumed of those writes. */
    void sync();

    /** Locks some bytes against other processes' writers until the file is closed, or returns false if one has them. */
    default boolean tryLockShared(long position, long length) {
        return true;
    }

    /** Turns a file that was opened for reading, or shared, into one that was opened for writing alone. If that fails, it stays as it was. */
    default void makeWritable() {}

    /** See {@link Storage#identityOf}. */
    default Object identity() {
        return this;
    }

    long size();

    void truncate(long size);

    @Override
    void close();
}
