package io.tartandb.tree.encoding;

import io.tartandb.value.StorageClass;

/**
 * The encoding of a row: its values in column order, each a tag and then its content. A record may end early, and its
 * missing columns then have their defaults.
 *
 * <pre>
 * 0          NULL
 * 1..8       an integer in that many bytes, big-endian two's complement
 * 9          a real in 8 bytes
 * 10..13     a real that is a whole number, as an integer in 1..4 bytes
 * 14, 15     text, blob: a varint length, then the bytes
 * 16, 17     large text, large blob: a varint length, then a reference to the pages that hold the bytes
 * 18..31     reserved
 * 32..63     the integers 0..31
 * 64..95     a blob of 0..31 bytes
 * 96..255    UTF-8 text of 0..159 bytes
 * </pre>
 */
final class RecordTag {
    static final int NULL = 0;
    static final int REAL = 9;
    static final int LONG_TEXT = 14;
    static final int LONG_BLOB = 15;
    static final int LARGE_TEXT = 16;
    static final int LARGE_BLOB = 17;
    static final int SMALL_INTEGER = 32;
    static final int SHORT_BLOB = 64;
    static final int SHORT_TEXT = 96;
    static final int END = 256;

    /** The content's length for each tag; -1 where a varint gives it. */
    private static final short[] LENGTHS = new short[END];

    static {
        for (int tag = 0; tag < END; tag++) {
            int length = tag >= SHORT_TEXT
                    ? tag - SHORT_TEXT
                    : tag >= SHORT_BLOB
                            ? tag - SHORT_BLOB
                            : tag > LARGE_BLOB
                                    ? 0
                                    : tag >= LONG_TEXT ? -1 : tag > REAL ? tag - REAL : Math.min(tag, Long.BYTES);
            LENGTHS[tag] = (short) length;
        }
    }

    private RecordTag() {}

    static int contentLength(int tag) {
        return LENGTHS[tag];
    }

    static boolean isInteger(int tag) {
        return tag < SHORT_BLOB && (tag >= SMALL_INTEGER || (tag < REAL && tag > NULL));
    }

    /** The integer that a tag holds, or else the one in its content. */
    static long integer(int tag, byte[] bytes, int from, int to) {
        if (tag >= SMALL_INTEGER) {
            return (long) tag - SMALL_INTEGER;
        }
        long value = bytes[from];
        for (int at = from + 1; at < to; at++) {
            value = (value << Byte.SIZE) | (bytes[at] & 0xff);
        }
        return value;
    }

    static StorageClass storageClass(int tag) {
        if (tag >= SHORT_TEXT || tag == LONG_TEXT || tag == LARGE_TEXT) {
            return StorageClass.TEXT;
        }
        if (tag >= SHORT_BLOB || tag == LONG_BLOB || tag == LARGE_BLOB) {
            return StorageClass.BLOB;
        }
        if (tag == NULL) {
            return StorageClass.NULL;
        }
        return tag < REAL || tag >= SMALL_INTEGER ? StorageClass.INTEGER : StorageClass.REAL;
    }
}
