package io.tartandb.jdbc.lob;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.LobContent.StreamHold;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/**
 * Long content as a stream that behaves as a {@link java.io.ByteArrayInputStream} does, since a short value gives one: a mark is
 * only an offset and has no limit, and it can be read after it is closed. It lets go of a row's content with the last byte.
 */
final class BlobInput extends InputStream {
    private static final int BUFFER_BYTES = 8192;

    /** The bytes of a stream, by their offsets. */
    interface Bytes {
        /** The length, or the limit if that is less. Once the length has been reached, this needs no hold. */
        long lengthUpTo(long limit) throws IOException;

        /** Reads a range that lies within the length. */
        void read(long offset, byte[] target, int from, int count) throws IOException;
    }

    private record Range(StreamHold hold, long start, long length) implements Bytes {
        @Override
        public long lengthUpTo(long limit) {
            return Math.min(length, limit);
        }

        @Override
        public void read(long offset, byte[] target, int from, int count) throws IOException {
            hold.content().object().read(start + offset, target, from, count);
        }
    }

    private final StreamHold hold;
    private final Bytes bytes;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private long bufferStart;
    private long bufferEnd;
    private long offset;
    private long mark;

    BlobInput(StreamHold hold, long start, long length) {
        this(hold, new Range(hold, start, length));
    }

    BlobInput(StreamHold hold, Bytes bytes) {
        this.hold = hold;
        this.bytes = bytes;
    }

    @Override
    public synchronized int read() throws IOException {
        // The buffer's last byte may be the stream's too, and so goes the long way.
        if (offset >= bufferStart && offset + 1 < bufferEnd) {
            return Byte.toUnsignedInt(buffer[(int) (offset++ - bufferStart)]);
        }
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public synchronized int read(byte[] target, int from, int count) throws IOException {
        Objects.checkFromIndexSize(from, count, target.length);
        if (remainingUpTo(1) == 0) {
            return -1;
        }
        int read = remainingUpTo(count);
        try {
            if (read >= BUFFER_BYTES) {
                bytes.read(offset, target, from, read);
            } else {
                if (offset < bufferStart || offset + read > bufferEnd) {
                    fill();
                }
                System.arraycopy(buffer, (int) (offset - bufferStart), target, from, read);
            }
        } catch (TartanException e) {
            throw SqlErrors.inStream(e);
        }
        advance(read);
        return read;
    }

    private void fill() throws IOException {
        int count = remainingUpTo(BUFFER_BYTES);
        bufferStart = offset;
        bufferEnd = offset;
        bytes.read(offset, buffer, 0, count);
        bufferEnd += count;
    }

    private int remainingUpTo(long limit) throws IOException {
        try {
            return (int) (bytes.lengthUpTo(offset + Math.min(limit, Integer.MAX_VALUE)) - offset);
        } catch (TartanException e) {
            throw SqlErrors.inStream(e);
        }
    }

    private void advance(int count) throws IOException {
        if (remainingUpTo(count + 1L) == count) {
            hold.releaseIfOnRow();
        }
        offset += count;
    }

    @Override
    public synchronized long skip(long count) throws IOException {
        int skipped = remainingUpTo(Math.max(0, count));
        advance(skipped);
        return skipped;
    }

    @Override
    public synchronized int available() throws IOException {
        return remainingUpTo(Integer.MAX_VALUE);
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public synchronized void mark(int readLimit) {
        mark = offset;
    }

    @Override
    public synchronized void reset() throws IOException {
        if (mark < offset) {
            try {
                hold.content();
            } catch (TartanException e) {
                throw SqlErrors.inStream(e);
            }
        }
        offset = mark;
    }

    @Override
    public synchronized void close() {
        hold.release();
    }
}
