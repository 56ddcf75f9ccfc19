package io.tartandb.files.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * The text of a file or pipe. A byte-order mark, or the zero bytes of UTF-16, settle the encoding, and the mark is
 * dropped. Bytes that do not decode are an error, raised only once everything before them has been read.
 */
public final class DecodingReader extends Reader {
    /** Bytes that are not text in the encoding. */
    public static final class Undecodable extends IOException {
        private static final long serialVersionUID = 1;

        private Undecodable(long line, Charset encoding) {
            super("line " + line + ": the text is not valid " + encoding
                    + "; name its encoding, as with --encoding windows-1250, windows-1251, MacRoman or Shift_JIS");
        }
    }

    private static final int BUFFER_SIZE = 1 << 16;
    private static final int LONGEST_MARK = 3;

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private final CharsetDecoder decoder;
    private boolean inputEnded;
    private long lineFeeds;
    private long carriageReturns;

    public DecodingReader(InputStream in, Charset usualEncoding) throws IOException {
        this.in = in;
        while (bytes.remaining() < LONGEST_MARK && !inputEnded) {
            readBytes();
        }
        decoder = detectEncoding(usualEncoding).newDecoder();
    }

    public Charset encoding() {
        return decoder.charset();
    }

    private Charset detectEncoding(Charset usual) {
        if (skipMark(0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        } else if (skipMark(0xFF, 0xFE) || (peek(0) > 0 && peek(1) == 0)) {
            return StandardCharsets.UTF_16LE;
        } else if (skipMark(0xFE, 0xFF) || (peek(0) == 0 && peek(1) > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return usual;
    }

    private boolean skipMark(int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (peek(i) != mark[i]) {
                return false;
            }
        }
        bytes.position(mark.length);
        return true;
    }

    private int peek(int index) {
        return index < bytes.limit() ? Byte.toUnsignedInt(bytes.get(index)) : -1;
    }

    /** Waits for input only when there is nothing at all to decode. */
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, inputEnded);
        while (chars.position() == 0 && result.isUnderflow() && !inputEnded) {
            readBytes();
            result = decoder.decode(bytes, chars, inputEnded);
        }
        chars.flip();
        if (!chars.hasRemaining() && result.isError()) {
            throw new Undecodable(Math.max(lineFeeds, carriageReturns) + 1, decoder.charset());
        }
        countLineEnds(chars.array(), chars.limit());
        return chars.hasRemaining();
    }

    private void countLineEnds(char[] text, int length) {
        for (int i = 0; i < length; i++) {
            if (text[i] <= '\r') {
                lineFeeds += text[i] == '\n' ? 1 : 0;
                carriageReturns += text[i] == '\r' ? 1 : 0;
            }
        }
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        inputEnded = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
