package io.tartandb.sqlite;

import io.tartandb.io.StorageFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * The committed pages in a {@code -wal} file.
 *
 * <pre>
 * header | magic 4 | version 4 | page size 4 | sequence 4 | salt 8 | checksum 8 |
 * frame  | page number 4 | page count if it commits, else 0 | salt 8 | checksum 8 | page |
 * </pre>
 *
 * Each checksum goes on from the one before. The log ends at the first frame whose salt or checksum is wrong.
 */
final class SqliteLog {
    /** With the lowest bit set if checksums read words as big-endian. */
    private static final int MAGIC = 0x377f0682;

    private static final int HEADER_BYTES = 32;
    private static final int FRAME_HEADER_BYTES = 24;

    private final StorageFile file;
    private final Map<Integer, Long> offsets = new HashMap<>();
    private int pageCount;
    private long checksum;

    SqliteLog(StorageFile file, int pageSize) {
        this.file = file;
        byte[] bytes = new byte[HEADER_BYTES];
        ByteBuffer header = ByteBuffer.wrap(bytes);
        if (fill(bytes, 0) && (header.getInt(0) & ~1) == MAGIC && header.getInt(8) == pageSize) {
            ByteOrder order = header.getInt(0) == MAGIC ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            sum(header.slice(0, 24).order(order));
            if (checksum == header.getLong(24)) {
                readFrames(pageSize, header.getLong(16), order);
            }
        }
    }

    private void readFrames(int pageSize, long salt, ByteOrder order) {
        byte[] bytes = new byte[FRAME_HEADER_BYTES + pageSize];
        ByteBuffer frame = ByteBuffer.wrap(bytes);
        Map<Integer, Long> uncommitted = new HashMap<>();
        for (long offset = HEADER_BYTES; fill(bytes, offset); offset += bytes.length) {
            sum(frame.slice(0, 8).order(order));
            sum(frame.slice(FRAME_HEADER_BYTES, pageSize).order(order));
            if (frame.getLong(8) != salt || frame.getLong(16) != checksum) {
                return;
            }
            uncommitted.put(frame.getInt(0), offset + FRAME_HEADER_BYTES);
            if (frame.getInt(4) != 0) {
                pageCount = frame.getInt(4);
                offsets.putAll(uncommitted);
                uncommitted = new HashMap<>();
            }
        }
    }

    private boolean fill(byte[] bytes, long offset) {
        return file.read(offset, bytes, 0, bytes.length) == bytes.length;
    }

    private void sum(ByteBuffer words) {
        int first = (int) (checksum >>> Integer.SIZE);
        int second = (int) checksum;
        while (words.hasRemaining()) {
            first += words.getInt() + second;
            second += words.getInt() + first;
        }
        checksum = ((long) first << Integer.SIZE) | Integer.toUnsignedLong(second);
    }

    /** The database's size after the last commit, or 0 if the log holds none. */
    int pageCount() {
        return pageCount;
    }

    /** Reads the newest committed version of a page, and returns whether the log has one. */
    boolean read(int pageNumber, byte[] page) {
        Long offset = offsets.get(pageNumber);
        return offset != null && fill(page, offset);
    }
}
