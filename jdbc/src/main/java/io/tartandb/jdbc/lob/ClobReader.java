package io.tartandb.jdbc.lob;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.LobContent.StreamHold;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;

/**
 * A range of a long text as a reader that behaves as a {@link java.io.StringReader} does, since a short text gives one: a mark is
 * only an offset and has no limit, and it can skip backwards. It lets go of a row's content with the last char.
 */
final class ClobReader extends Reader {
    private static final int BUFFER_CHARS = 8192;

    private final StreamHold hold;
    private final long start;
    private final char[] buffer = new char[BUFFER_CHARS];
    private long bufferStart;
    private long bufferEnd;

    /** It may lie past the end of the text, until that has been reached. */
    private long end;

    private long offset;
    private long mark;
    private boolean closed;

    /** The range must not be empty, and may reach past the end of the text. */
    ClobReader(StreamHold hold, long start, long end) {
        this.hold = hold;
        this.start = start;
        this.end = end;
        offset = start;
        mark = start;
    }

    @Override
    public synchronized int read() throws IOException {
        checkOpen();
        if (offset == end) {
            return -1;
        }
        char next = buffer[bufferNextChar()];
        moveTo(offset + 1);
        return next;
    }

    @Override
    public synchronized int read(char[] target, int from, int count) throws IOException {
        checkOpen();
        Objects.checkFromIndexSize(from, count, target.length);
        int done = 0;
        while (done < count && offset < end) {
            int within = bufferNextChar();
            int copied = (int) Math.min(count - done, bufferEnd - offset);
            System.arraycopy(buffer, within, target, from + done, copied);
            moveTo(offset + copied);
            done += copied;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    /** Returns its index in the buffer. */
    private int bufferNextChar() throws IOException {
        if (offset < bufferStart || offset >= bufferEnd) {
            try {
                PagedText text = hold.content().text();
                int count = text.read(offset, buffer, 0, (int) Math.min(BUFFER_CHARS, end - offset));
                bufferStart = offset;
                bufferEnd = offset + count;
                end = text.endsAt(bufferEnd) ? bufferEnd : end;
            } catch (TartanException e) {
                throw SqlErrors.inStream(e);
            }
        }
        return (int) (offset - bufferStart);
    }

    private void moveTo(long newOffset) {
        offset = newOffset;
        if (offset == end) {
            hold.releaseIfOnRow();
        }
    }

    /** Moves to an offset within the range, or to the end of the text if that comes first. */
    private void seek(long wanted) throws IOException {
        if (wanted == offset) {
            return;
        }
        try {
            PagedText text = hold.content().text();
            long reached = text.lengthUpTo(wanted);
            end = text.endsAt(reached) ? reached : end;
            moveTo(reached);
        } catch (TartanException e) {
            throw SqlErrors.inStream(e);
        }
    }

    @Override
    public synchronized long skip(long count) throws IOException {
        checkOpen();
        long before = offset;
        if (offset < end) {
            seek(offset + Math.max(start - offset, Math.min(count, end - offset)));
        }
        return offset - before;
    }

    @Override
    public synchronized boolean ready() throws IOException {
        checkOpen();
        return true;
    }

    @Override
    public boolean markSupported() {
        return true;
    }

    @Override
    public synchronized void mark(int readLimit) throws IOException {
        if (readLimit < 0) {
            throw new IllegalArgumentException("a mark's limit cannot be negative");
        }
        checkOpen();
        mark = offset;
    }

    @Override
    public synchronized void reset() throws IOException {
        checkOpen();
        seek(mark);
    }

    private void checkOpen() throws IOException {
        if (closed) {
            throw new IOException("Stream closed");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        hold.release();
    }
}
