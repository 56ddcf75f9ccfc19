package io.tartandb;

import io.tartandb.value.Value;

/**
 * The bytes of a blob, or the UTF-8 of a text, which need not fit in memory. Positions count from 0.
 *
 * <p>It is a copy: changing it changes no row, and it outlasts the rows and the connection that it came from. While the rows stay
 * where it was opened, it reads from the database. If it is still open when they move on, it is copied, to a temporary file if it
 * is long. So close it as soon as it has been read.
 */
public interface LargeObject extends AutoCloseable {
    long length();

    /** Reads {@code count} bytes, or as many as there are before the end, and returns their number. */
    int read(long position, byte[] target, int offset, int count);

    /** Overwrites or appends. The position may not lie past the end. */
    void write(long position, byte[] source, int offset, int count);

    /** Drops the bytes past a length, if there are any. */
    void truncate(long length);

    /** A blob to bind. It can be used until this object is changed or closed. */
    Value asBlob();

    /** As {@link #asBlob}, for a text. */
    Value asText();

    @Override
    void close();
}
