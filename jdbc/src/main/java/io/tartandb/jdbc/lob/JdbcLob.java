package io.tartandb.jdbc.lob;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.LobContent.StreamHold;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * What a BLOB and a CLOB share. Both are copies, so changing one does not change its row. Positions count from 1 and offsets
 * from 0, in bytes for the one and in chars for the other.
 */
abstract class JdbcLob {
    /** So many bytes or chars are moved at a time, and a value that is no longer is simply held in memory. */
    static final int PIECE = 64 << 10;

    private LobContent content;
    private boolean freed;

    /** Writes bytes at an offset. */
    interface Overwriter {
        void overwrite(long offset, byte[] source, int from, int count);
    }

    JdbcLob(LobContent content) {
        this.content = content;
    }

    /** For work that {@link #use} or {@link #change} runs. */
    final LobContent content() {
        return content;
    }

    final StreamHold holdForStream() throws SQLException {
        return use(() -> content().holdForStream());
    }

    /** The length, or the limit if that is less. A text need not be counted any further. */
    abstract long lengthUpTo(long limit);

    /** A range that lies within the length, with a char for each of its bytes or chars. */
    abstract String substring(long offset, int count);

    public long length() throws SQLException {
        return use(() -> lengthUpTo(Long.MAX_VALUE));
    }

    /** A stream that is still being read keeps the content. */
    public synchronized void free() {
        if (!freed) {
            freed = true;
            content.release();
        }
    }

    final synchronized <T> T use(Supplier<T> work) throws SQLException {
        if (freed) {
            throw SqlErrors.misuse("the large object has been freed");
        }
        try {
            return work.get();
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        } catch (OutOfMemoryError e) {
            throw SqlErrors.outOfMemory(e);
        }
    }

    final void change(Runnable work) throws SQLException {
        change(Long.MAX_VALUE, work);
    }

    /** Makes a change that no stream sees, and that needs only the first {@code kept} bytes or chars. */
    final void change(long kept, Runnable work) throws SQLException {
        use(() -> {
            content = content.successor(kept);
            work.run();
            return true;
        });
    }

    final void changeForStream(Runnable work) throws IOException {
        try {
            change(work);
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The offset of a position, which may lie just past the end. */
    final long offset(long position) throws SQLException {
        if (position < 1 || use(() -> lengthUpTo(position - 1)) < position - 1) {
            throw SqlErrors.invalidArgument("position " + position + " is outside a length of " + length());
        }
        return position - 1;
    }

    /** The length of a range, cut short at the end of the object. */
    final int available(long offset, long length) throws SQLException {
        long end = offset + Math.min(SqlErrors.checkNotNegative("a length", length), Integer.MAX_VALUE);
        return (int) (use(() -> lengthUpTo(end)) - offset);
    }

    /** The position of a pattern, or -1. It is sought in windows that overlap by its length. */
    final long search(String pattern, long start) throws SQLException {
        long first = offset(Math.min(start, length() + 1));
        long length = length();
        for (long from = first; from + pattern.length() <= length; from += PIECE) {
            long offset = from;
            int count = available(offset, (long) PIECE + pattern.length());
            int found = use(() -> substring(offset, count)).indexOf(pattern);
            if (found >= 0) {
                return offset + found + 1;
            }
        }
        return -1;
    }

    final OutputStream outputAt(long position, Overwriter target) throws SQLException {
        long start = offset(position);
        return new OutputStream() {
            private long offset = start;

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] source, int from, int count) throws IOException {
                Objects.checkFromIndexSize(from, count, source.length);
                changeForStream(() -> target.overwrite(offset, source, from, count));
                offset += count;
            }
        };
    }
}
