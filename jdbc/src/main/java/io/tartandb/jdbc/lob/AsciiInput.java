package io.tartandb.jdbc.lob;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** A reader's text as ASCII, with a question mark for each character beyond it. */
final class AsciiInput extends InputStream {
    private final Reader reader;
    private final TextPieces pieces;
    private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

    AsciiInput(Reader reader) {
        this.reader = reader;
        pieces = new TextPieces(reader, Long.MAX_VALUE);
    }

    private InputStream unread() throws IOException {
        if (piece.available() == 0 && !pieces.hasEnded()) {
            piece = new ByteArrayInputStream(pieces.next().getBytes(StandardCharsets.US_ASCII));
        }
        return piece;
    }

    @Override
    public int read() throws IOException {
        return unread().read();
    }

    @Override
    public int read(byte[] target, int from, int count) throws IOException {
        return unread().read(target, from, count);
    }

    @Override
    public int available() throws IOException {
        return unread().available();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
