package io.tartandb.jdbc.lob;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tartandb.LargeObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Blob;
import java.sql.SQLException;

/** A BLOB that takes over a hold on its content. */
public final class JdbcBlob extends JdbcLob implements Blob {
    /** Short writes that follow one another are gathered here, since the object may be a file. */
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream(0);

    private long unwrittenOffset;

    public JdbcBlob(LobContent content) {
        super(content);
    }

    /** The object, with all writes made. */
    private LargeObject object() {
        if (unwritten.size() > 0) {
            content().object().write(unwrittenOffset, unwritten.toByteArray(), 0, unwritten.size());
            unwrittenOffset += unwritten.size();
            unwritten.reset();
        }
        return content().object();
    }

    private void overwrite(long offset, byte[] source, int from, int count) {
        if (offset == unwrittenOffset + unwritten.size() && count <= PIECE - unwritten.size()) {
            unwritten.write(source, from, count);
        } else {
            object().write(offset, source, from, count);
            unwrittenOffset = offset + count;
        }
    }

    private void cut(int length) {
        object().truncate(length);
        unwrittenOffset = length;
    }

    private byte[] read(long offset, int count) {
        byte[] bytes = new byte[count];
        object().read(offset, bytes, 0, count);
        return bytes;
    }

    @Override
    long lengthUpTo(long limit) {
        return Math.min(object().length(), limit);
    }

    @Override
    String substring(long offset, int count) {
        return new String(read(offset, count), ISO_8859_1);
    }

    @Override
    public byte[] getBytes(long position, int length) throws SQLException {
        long offset = offset(position);
        int count = available(offset, length);
        return use(() -> read(offset, count));
    }

    @Override
    public InputStream getBinaryStream() throws SQLException {
        return getBinaryStream(1, Long.MAX_VALUE);
    }

    @Override
    public InputStream getBinaryStream(long position, long length) throws SQLException {
        long offset = offset(position);
        int count = available(offset, length);
        return count <= PIECE
                ? new ByteArrayInputStream(use(() -> read(offset, count)))
                : new BlobInput(holdForStream(), offset, count);
    }

    @Override
    public long position(byte[] pattern, long start) throws SQLException {
        return search(new String(pattern, ISO_8859_1), start);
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
        long offset = offset(position);
        change(() -> object().write(offset, source, from, length));
        return length;
    }

    @Override
    public OutputStream setBinaryStream(long position) throws SQLException {
        return outputAt(position, this::overwrite);
    }

    @Override
    public void truncate(long length) throws SQLException {
        int kept = available(0, length);
        change(kept, () -> cut(kept));
    }
}
