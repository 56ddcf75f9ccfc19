package io.tartandb.jdbc.lob;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.LobContent.StreamHold;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;

/** A CLOB that takes over a hold on its content, which is UTF-8. */
public final class JdbcClob extends JdbcLob implements NClob {
    public JdbcClob(LobContent content) {
        super(content);
    }

    private PagedText text() {
        return content().text();
    }

    @Override
    long lengthUpTo(long limit) {
        return text().lengthUpTo(limit);
    }

    @Override
    String substring(long offset, int count) {
        return text().substring(offset, count);
    }

    @Override
    public String getSubString(long position, int length) throws SQLException {
        long offset = offset(position);
        int count = available(offset, length);
        return use(() -> substring(offset, count));
    }

    @Override
    public Reader getCharacterStream() throws SQLException {
        return getCharacterStream(1, Long.MAX_VALUE);
    }

    @Override
    public Reader getCharacterStream(long position, long length) throws SQLException {
        long offset = offset(position);
        int wanted = (int) Math.min(SqlErrors.checkNotNegative("a length", length), Integer.MAX_VALUE);
        return isShort(offset, wanted)
                ? new StringReader(getSubString(position, wanted))
                : new ClobReader(holdForStream(), offset, offset + wanted);
    }

    @Override
    public InputStream getAsciiStream() throws SQLException {
        if (isShort(0, Integer.MAX_VALUE)) {
            return new ByteArrayInputStream(getSubString(1, PIECE).getBytes(StandardCharsets.US_ASCII));
        }
        StreamHold hold = holdForStream();
        return new BlobInput(hold, new AsciiBytes(hold));
    }

    private boolean isShort(long offset, int length) throws SQLException {
        return available(offset, Math.min(length, PIECE + 1)) <= PIECE;
    }

    @Override
    public long position(String pattern, long start) throws SQLException {
        return search(pattern, start);
    }

    @Override
    public long position(Clob pattern, long start) throws SQLException {
        return position(pattern.getSubString(1, (int) pattern.length()), start);
    }

    @Override
    public int setString(long position, String source) throws SQLException {
        return setString(position, source, 0, source.length());
    }

    @Override
    public int setString(long position, String source, int from, int length) throws SQLException {
        long offset = offset(position);
        change(() -> text().write(offset, source.substring(from, from + length)));
        return length;
    }

    @Override
    public Writer setCharacterStream(long position) throws SQLException {
        long start = offset(position);
        return new Writer() {
            private long offset = start;

            @Override
            public void write(char[] source, int from, int count) throws IOException {
                changeForStream(() -> text().write(offset, new String(source, from, count)));
                offset += count;
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    @Override
    public OutputStream setAsciiStream(long position) throws SQLException {
        return outputAt(
                position,
                (offset, source, from, count) -> text().write(offset, new String(source, from, count, ISO_8859_1)));
    }

    @Override
    public void truncate(long length) throws SQLException {
        int kept = available(0, length);
        change(kept, () -> text().truncate(kept));
    }
}
