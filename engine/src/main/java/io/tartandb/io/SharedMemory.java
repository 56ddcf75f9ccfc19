package io.tartandb.io;

/**
 * The start of a file, as memory that every process which has mapped it sees alike. A word is eight bytes at an offset that is a
 * multiple of eight. Safe for any thread, and nothing here allocates.
 */
public interface SharedMemory {
    /** Reads a word, as a volatile field is read. */
    long get(int offset);

    /** Writes a word, as a volatile field is written. */
    void set(int offset, long value);

    /** Writes a word after all that came before, but does not keep later reads from passing it. */
    void setRelease(int offset, long value);

    boolean compareAndSet(int offset, long expected, long value);

    /** Reads bytes, which are torn if they are being written. */
    void read(int offset, byte[] target);

    void write(int offset, byte[] source);
}
