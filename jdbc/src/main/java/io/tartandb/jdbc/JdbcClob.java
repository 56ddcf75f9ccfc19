package io.tartandb.jdbc;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.sql.Clob;
import java.sql.NClob;
import java.sql.SQLException;

/** A CLOB in memory. */
final class JdbcClob extends LargeObject implements NClob {
    private final StringBuilder text;

    JdbcClob(String text) {
        this.text = new StringBuilder(text);
    }

    @Override
    int size() {
        return text.length();
    }

    @Override
    public String getSubString(long position, int length) throws SQLException {
        return text.substring(offset(position), end(position, length));
    }

    @Override
    public Reader getCharacterStream() throws SQLException {
        return getCharacterStream(1, size());
    }

    @Override
    public Reader getCharacterStream(long position, long length) throws SQLException {
        return new StringReader(text.substring(offset(position), end(position, length)));
    }

    @Override
    public InputStream getAsciiStream() throws SQLException {
        return new ByteArrayInputStream(getSubString(1, size()).getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public long position(String pattern, long start) throws SQLException {
        int offset = text.indexOf(pattern, searchStart(start));
        return offset < 0 ? -1 : offset + 1L;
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
        overwrite(offset(position), source.substring(from, from + length));
        return length;
    }

    @Override
    public Writer setCharacterStream(long position) throws SQLException {
        int start = offset(position);
        return new Writer() {
            private int offset = start;

            @Override
            public void write(char[] source, int from, int length) {
                offset = overwrite(offset, new String(source, from, length));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    @Override
    public OutputStream setAsciiStream(long position) throws SQLException {
        int start = offset(position);
        return new OutputStream() {
            private int offset = start;

            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] source, int from, int length) {
                offset = overwrite(offset, new String(source, from, length, StandardCharsets.ISO_8859_1));
            }
        };
    }

    @Override
    public void truncate(long length) throws SQLException {
        text.setLength(end(1, length));
    }

    /** Returns the offset after the new text. */
    private int overwrite(int offset, String source) {
        text.replace(offset, offset + source.length(), source);
        return offset + source.length();
    }
}
