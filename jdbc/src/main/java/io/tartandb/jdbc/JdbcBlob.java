package io.tartandb.jdbc;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Blob;
import java.sql.SQLException;
import java.util.Arrays;

/** A BLOB in memory. */
final class JdbcBlob extends LargeObject implements Blob {
    private byte[] bytes;
    private int size;

    JdbcBlob(byte[] bytes) {
        this.bytes = bytes;
        size = bytes.length;
    }

    @Override
    int size() {
        return size;
    }

    @Override
    public byte[] getBytes(long position, int length) throws SQLException {
        return Arrays.copyOfRange(bytes, offset(position), end(position, length));
    }

    @Override
    public InputStream getBinaryStream() throws SQLException {
        return getBinaryStream(1, size);
    }

    @Override
    public InputStream getBinaryStream(long position, long length) throws SQLException {
        int offset = offset(position);
        return new ByteArrayInputStream(bytes, offset, end(position, length) - offset);
    }

    @Override
    public long position(byte[] pattern, long start) throws SQLException {
        for (int i = searchStart(start); i <= size - pattern.length; i++) {
            if (Arrays.equals(bytes, i, i + pattern.length, pattern, 0, pattern.length)) {
                return i + 1L;
            }
        }
        return -1;
    }

    @Override
    public long position(Blob pattern, long start) throws SQLException {
        return position(pattern.getBytes(1, (int) pattern.length()), start);
    }

    @Override
    public int setBytes(long position, byte[] source) throws SQLException {
        return setBytes(position, source, 0, source.length);
    }

    @Override
    public int setBytes(long position, byte[] source, int from, int length) throws SQLException {
        overwrite(offset(position), source, from, length);
        return length;
    }

    @Override
    public OutputStream setBinaryStream(long position) throws SQLException {
        int start = offset(position);
        return new OutputStream() {
            private int offset = start;

            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] source, int from, int length) {
                overwrite(offset, source, from, length);
                offset += length;
            }
        };
    }

    @Override
    public void truncate(long length) throws SQLException {
        size = end(1, length);
    }

    private void overwrite(int offset, byte[] source, int from, int length) {
        if (offset + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(offset + length, 2 * bytes.length));
        }
        System.arraycopy(source, from, bytes, offset, length);
        size = Math.max(size, offset + length);
    }
}
