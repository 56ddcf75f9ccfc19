package io.tartandb.jdbc.lob;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.InputStream;

/** A range of a large object's bytes, to be buffered. It gives up its share with the last byte, closed or not. */
final class BlobInput extends InputStream {
    private final SharedObject content;
    private long offset;
    private long end;

    BlobInput(SharedObject content, long offset, long end) {
        this.content = content;
        this.offset = offset;
        this.end = end;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] target, int from, int count) throws IOException {
        if (offset == end) {
            return -1;
        }
        try {
            // The BLOB may have been cut short meanwhile.
            end = Math.max(offset, Math.min(end, content.object().length()));
            int read = offset == end ? 0 : content.object().read(offset, target, from, Math.min(count, available()));
            return skip(read) == 0 && offset == end ? -1 : read;
        } catch (TartanException e) {
            throw SqlErrors.inStream(e);
        }
    }

    @Override
    public long skip(long count) {
        long skipped = Math.max(0, Math.min(count, available()));
        offset += skipped;
        if (offset == end) {
            close();
        }
        return skipped;
    }

    @Override
    public int available() {
        return (int) (end - offset);
    }

    @Override
    public void close() {
        end = offset;
        content.close();
    }
}
