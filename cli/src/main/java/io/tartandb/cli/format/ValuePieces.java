package io.tartandb.cli.format;

import io.tartandb.LargeObject;
import io.tartandb.Rows;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The bytes of a value of the current row, in pieces that fit in memory. None ends inside a character, so each can be decoded
 * alone. There is always a first piece.
 */
final class ValuePieces implements Iterable<byte[]>, AutoCloseable {
    private static final int PIECE_BYTES = 64 << 10;
    private static final int MAX_SEQUENCE_BYTES = 4;

    private final LargeObject object;
    private final long length;

    ValuePieces(Rows rows, int column) {
        object = rows.open(column);
        length = object.length();
    }

    boolean areSeveral() {
        return length > PIECE_BYTES;
    }

    byte[] first() {
        return pieceAt(0);
    }

    /** The same pieces, for more than one pass. A lone one is read only once. */
    Iterable<byte[]> rereadable() {
        return areSeveral() ? this : List.of(first());
    }

    @Override
    public Iterator<byte[]> iterator() {
        return new Iterator<>() {
            private long position;
            private boolean ended;

            @Override
            public boolean hasNext() {
                return !ended;
            }

            @Override
            public byte[] next() {
                byte[] piece = pieceAt(position);
                position += piece.length;
                ended = position == length;
                return piece;
            }
        };
    }

    /** The driver cuts its text by the same rule, but exports it no more than the engine does. */
    private byte[] pieceAt(long position) {
        byte[] piece = new byte[(int) Math.min(PIECE_BYTES, length - position)];
        object.read(position, piece, 0, piece.length);
        if (position + piece.length < length) {
            for (int at = piece.length - 1; at > piece.length - MAX_SEQUENCE_BYTES; at--) {
                if ((piece[at] & 0xc0) == 0xc0) {
                    return Arrays.copyOf(piece, at);
                }
            }
        }
        return piece;
    }

    @Override
    public void close() {
        object.close();
    }
}
