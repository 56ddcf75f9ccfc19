package io.tartandb.jdbc.lob;

import java.io.IOException;
import java.io.Reader;

/** Takes a reader's text in pieces that split no surrogate pair, so that each can be encoded alone. */
final class TextPieces {
    private final Reader reader;
    private final char[] buffer = new char[4096];
    private final StringBuilder pending = new StringBuilder();
    private long remaining;

    /** No more than {@code limit} chars are read. */
    TextPieces(Reader reader, long limit) {
        this.reader = reader;
        remaining = limit;
    }

    boolean hasEnded() {
        return remaining == 0;
    }

    /** Only the last piece can be empty. */
    String next() throws IOException {
        while (!hasEnded() && pending.length() < JdbcLob.PIECE) {
            int count = reader.read(buffer, 0, (int) Math.min(buffer.length, remaining));
            pending.append(buffer, 0, Math.max(count, 0));
            remaining = count < 0 ? 0 : remaining - count;
        }
        boolean splitsPair = !hasEnded() && Character.isHighSurrogate(pending.charAt(pending.length() - 1));
        String piece = pending.substring(0, pending.length() - (splitsPair ? 1 : 0));
        pending.delete(0, piece.length());
        return piece;
    }
}
