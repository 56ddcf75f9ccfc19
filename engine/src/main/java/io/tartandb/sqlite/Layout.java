package io.tartandb.sqlite;

import io.tartandb.value.text.Utf8;

/**
 * Where things lie in a SQLite file. Pages count from 1, numbers are big-endian, and page 1 starts with the file's header.
 *
 * <pre>
 * tree page      | kind 1 | first free block 2 | cells 2 | content start 2 | stray bytes 1 | [last child 4] | cell offsets ...
 * table leaf     | record length | rowid | record | [overflow page 4] |
 * table branch   | child 4 | rowid |
 * index cell     | [child 4] | record length | record | [overflow page 4] |
 * overflow page  | next page 4 | more of the record |
 * </pre>
 *
 * Lengths and rowids are varints. An index's branches hold entries of their own, and a WITHOUT ROWID table is an index.
 */
final class Layout {
    static final byte[] MAGIC = Utf8.encode("SQLite format 3\0");
    static final int FILE_HEADER_BYTES = 100;

    // Offsets in the file's header.
    static final int PAGE_SIZE = 16;
    static final int WRITE_VERSION = 18;
    static final int READ_VERSION = 19;
    static final int RESERVED_BYTES = 20;
    static final int PAYLOAD_FRACTIONS = 21;
    static final int CHANGE_COUNTER = 24;
    static final int PAGE_COUNT = 28;
    static final int SCHEMA_COOKIE = 40;
    static final int SCHEMA_FORMAT = 44;
    static final int ENCODING = 56;
    static final int USER_VERSION = 60;
    static final int APPLICATION_ID = 68;
    static final int PAGE_COUNT_VALID_FOR = 92;

    /** SQLite takes its locks on these bytes, and keeps no data in their page. */
    static final int LOCK_OFFSET = 1 << 30;

    static final int LOCK_BYTES = 512;
    static final int MIN_CELL_BYTES = 4;

    private Layout() {}

    static byte pageKind(boolean index, boolean leaf) {
        return (byte) ((index ? 2 : 5) + (leaf ? 8 : 0));
    }

    static int pageHeaderBytes(boolean leaf) {
        return leaf ? 8 : 12;
    }

    /** How much of a record stays in its cell, on pages with so many usable bytes. */
    static int localBytes(int recordBytes, int usableBytes, boolean index) {
        int most = index ? (usableBytes - 12) * 64 / 255 - 23 : usableBytes - 35;
        if (recordBytes <= most) {
            return recordBytes;
        }
        int least = (usableBytes - 12) * 32 / 255 - 23;
        int fillingLastPage = least + (recordBytes - least) % (usableBytes - Integer.BYTES);
        return fillingLastPage <= most ? fillingLastPage : least;
    }
}
