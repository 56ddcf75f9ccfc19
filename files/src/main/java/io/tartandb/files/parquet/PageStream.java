package io.tartandb.files.parquet;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;

/** The pages of one column chunk, read one at a time, checked and expanded. Only the latest is held. */
final class PageStream {
    private static final int HEADER_BUFFER_BYTES = 1024;

    private final RandomAccessFile file;
    private final long fileBytes;
    private final CompressionCodec codec;
    private final InputStream in;
    private long offset;
    private byte[] packed = {};
    private byte[] plain = {};

    /** The file may be shared with the other chunks that the same thread reads. */
    PageStream(RandomAccessFile file, ColumnMetaData chunk) throws IOException {
        this.file = file;
        fileBytes = file.length();
        codec = chunk.getCodec();
        long dictionary = chunk.getDictionary_page_offset();
        long data = chunk.getData_page_offset();
        offset = dictionary > 0 && (dictionary < data || data == 0) ? dictionary : data;
        in = new BufferedInputStream(new Bytes(), HEADER_BUFFER_BYTES);
    }

    private final class Bytes extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            file.seek(offset);
            int count = file.read(target, from, length);
            offset += Math.max(count, 0);
            return count;
        }
    }

    /** Reads the next page, whose content is then at the start of {@link #bytes}. */
    PageHeader next() throws IOException {
        PageHeader header = Util.readPageHeader(in);
        int packedSize = header.getCompressed_page_size();
        int size = header.getUncompressed_page_size();
        if (packedSize < 0 || packedSize > fileBytes || size < 0) {
            throw new IOException("a page has an impossible size");
        }
        packed = withRoomFor(packed, packedSize);
        if (in.readNBytes(packed, 0, packedSize) < packedSize) {
            throw new EOFException();
        }
        if (header.isSetCrc()) {
            CRC32 checksum = new CRC32();
            checksum.update(packed, 0, packedSize);
            if ((int) checksum.getValue() != header.getCrc()) {
                throw new IOException("a page fails its checksum");
            }
        }
        plain = withRoomFor(plain, size);
        // The second version of a page leaves its levels, or even all of it, uncompressed.
        DataPageHeaderV2 second = header.getData_page_header_v2();
        int bare = second == null
                ? 0
                : second.getRepetition_levels_byte_length() + second.getDefinition_levels_byte_length();
        System.arraycopy(packed, 0, plain, 0, bare);
        if (size > bare) {
            CompressionCodec used = second == null || second.isIs_compressed() ? codec : CompressionCodec.UNCOMPRESSED;
            Codecs.expand(
                    used, ByteBuffer.wrap(packed, bare, packedSize - bare), ByteBuffer.wrap(plain, bare, size - bare));
        }
        return header;
    }

    /** The slack is for {@link RunDecoder}, and spares a new array for a page that is only a little larger. */
    private static byte[] withRoomFor(byte[] array, int size) {
        return array.length - Long.BYTES >= size ? array : new byte[Math.addExact(size, size / 16 + Long.BYTES)];
    }

    byte[] bytes() {
        return plain;
    }
}
