package io.tartandb.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file or pipe. A byte-order mark, or the zero bytes of UTF-16, settle the encoding. A line ends in LF or
 * CRLF. Bytes that do not decode are an error, raised only once every line before them has been given out.
 */
final class DecodedLines implements LineSource {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String fileName;
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private final CharsetDecoder decoder;
    private boolean inputEnded;
    private int lineNumber;

    /** The file name is empty for standard input. */
    DecodedLines(String fileName, InputStream in, Charset usualEncoding) {
        this.fileName = fileName;
        this.in = in;
        while (bytes.remaining() < 3 && !inputEnded) {
            readBytes();
        }
        decoder = detectEncoding(usualEncoding).newDecoder();
    }

    static DecodedLines ofFile(String name, Charset usualEncoding) {
        Path file = ShellException.path(name);
        if (Files.isDirectory(file)) {
            throw new ShellException("cannot read " + name + ": it is a directory");
        }
        try {
            return new DecodedLines(name, Files.newInputStream(file), usualEncoding);
        } catch (IOException e) {
            throw new ShellException("cannot read " + name, e);
        }
    }

    private Charset detectEncoding(Charset usual) {
        int first = peek(0);
        int second = peek(1);
        if (first == 0xEF && second == 0xBB && peek(2) == 0xBF) {
            return StandardCharsets.UTF_8;
        } else if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
            return StandardCharsets.UTF_16LE;
        } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second > 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return usual;
    }

    private int peek(int index) {
        return index < bytes.limit() ? Byte.toUnsignedInt(bytes.get(index)) : -1;
    }

    @Override
    public @Nullable String readLine(boolean continuing) {
        lineNumber++;
        StringBuilder line = new StringBuilder();
        while (chars.hasRemaining() || decodeMore()) {
            char[] array = chars.array();
            int start = chars.position();
            int end = start;
            while (end < chars.limit() && array[end] != '\n') {
                end++;
            }
            line.append(array, start, end - start);
            if (end < chars.limit()) {
                chars.position(end + 1);
                return trimmed(line);
            }
            chars.position(end);
        }
        return line.isEmpty() ? null : trimmed(line);
    }

    private String trimmed(StringBuilder line) {
        if (line.indexOf("\0") >= 0) {
            throw new ShellException(place(lineNumber) + ": a NUL character; this does not look like a SQL script");
        }
        int start = lineNumber == 1 && !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        boolean endsInReturn = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
        return line.substring(start, line.length() - (endsInReturn ? 1 : 0));
    }

    /** Waits for input only when there is nothing at all to decode. False at the end. */
    private boolean decodeMore() {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, inputEnded);
        while (chars.position() == 0 && result.isUnderflow() && !inputEnded) {
            readBytes();
            result = decoder.decode(bytes, chars, inputEnded);
        }
        chars.flip();
        if (!chars.hasRemaining() && result.isError()) {
            throw new ShellException(place(lineNumber) + ": the text is not valid " + decoder.charset()
                    + "; name its encoding, as with --encoding windows-1252");
        }
        return chars.hasRemaining();
    }

    private void readBytes() {
        bytes.compact();
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            inputEnded = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
        } catch (IOException e) {
            throw new ShellException("cannot read " + (fileName.isEmpty() ? "standard input" : fileName), e);
        }
    }

    @Override
    public String place(int line) {
        return (fileName.isEmpty() ? "" : fileName + ", ") + "line " + line;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new ShellException("cannot close " + fileName, e);
        }
    }
}
