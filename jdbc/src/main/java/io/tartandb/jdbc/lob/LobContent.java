package io.tartandb.jdbc.lob;

import static java.util.Objects.requireNonNull;

import io.tartandb.Connection;
import io.tartandb.LargeObject;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One version of a BLOB's or CLOB's content. Once a stream has been opened on it, it never changes: the writer goes on with a
 * {@linkplain #successor successor}, which is a copy if a stream still holds this one.
 *
 * <p>The large object is closed when the last holder lets go, since a result that moves on copies one that is open. While the
 * result stays on its row, a stream that comes back can have it opened again.
 */
public final class LobContent {
    private final Connection session;
    private final @Nullable ResultCell origin;
    private @Nullable LargeObject object;
    private @Nullable PagedText text;
    private int holders = 1;
    private boolean wasStreamed;

    /** Takes over the object, and has the caller as its one holder. The session, open or not, makes room for copies. */
    public LobContent(Connection session, LargeObject object, @Nullable ResultCell origin) {
        this.session = session;
        this.object = object;
        this.origin = origin;
    }

    /** For a holder alone. */
    synchronized LargeObject object() {
        return requireNonNull(object);
    }

    /** For a holder alone. */
    synchronized PagedText text() {
        if (text == null) {
            text = new PagedText(object());
        }
        return text;
    }

    synchronized void release() {
        if (--holders == 0) {
            object().close();
            object = null;
            text = null;
        }
    }

    /** Trades the caller's hold for one on content that it may change. That has at least the first {@code kept} bytes or chars. */
    synchronized LobContent successor(long kept) {
        if (origin == null && !wasStreamed) {
            return this;
        }
        if (holders > 1) {
            LobContent copy = copy(kept);
            release();
            return copy;
        }
        LobContent heir = new LobContent(session, object(), null);
        heir.text = text;
        holders = 0;
        object = null;
        text = null;
        return heir;
    }

    private LobContent copy(long kept) {
        LobContent copy = new LobContent(session, session.newLargeObject(), null);
        try {
            if (text != null) {
                copyText(text, copy.text(), text.lengthUpTo(kept));
            } else {
                copyBytes(object(), copy.object(), Math.min(object().length(), kept));
            }
            return copy;
        } catch (RuntimeException | OutOfMemoryError e) {
            copy.release();
            throw e;
        }
    }

    private static void copyText(PagedText source, PagedText target, long length) {
        for (long offset = 0; offset < length; offset += JdbcLob.PIECE) {
            target.write(offset, source.substring(offset, (int) Math.min(JdbcLob.PIECE, length - offset)));
        }
    }

    private static void copyBytes(LargeObject source, LargeObject target, long length) {
        byte[] piece = new byte[JdbcLob.PIECE];
        for (long offset = 0; offset < length; offset += piece.length) {
            int count = source.read(offset, piece, 0, (int) Math.min(piece.length, length - offset));
            target.write(offset, piece, 0, count);
        }
    }

    /** The caller must be a holder. */
    synchronized StreamHold holdForStream() {
        StreamHold hold = new StreamHold();
        wasStreamed = true;
        holders++;
        return hold;
    }

    private synchronized void holdAgain() throws IOException {
        if (holders == 0) {
            if (origin == null || !origin.isCurrent()) {
                throw new IOException("the stream has ended or been closed, and its long value is gone: "
                        + "the result has left its row, or its Blob or Clob has been changed or freed");
            }
            object = origin.open();
        }
        holders++;
    }

    /** A stream's hold, which it can give up and take again. It is for one thread at a time. */
    final class StreamHold {
        private boolean held = true;

        /** Takes the hold again if need be. */
        LobContent content() throws IOException {
            if (!held) {
                holdAgain();
                held = true;
            }
            return LobContent.this;
        }

        /** For the end of the stream. Content that no row is going to copy is kept, since a reset could not get it back. */
        void releaseIfOnRow() {
            if (origin != null && origin.isCurrent()) {
                release();
            }
        }

        void release() {
            if (held) {
                held = false;
                LobContent.this.release();
            }
        }
    }
}
