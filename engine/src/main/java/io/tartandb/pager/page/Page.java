package io.tartandb.pager.page;

import io.tartandb.jit.NotInlined;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import java.util.zip.CRC32C;

/**
 * What all pages but the file's header share.
 *
 * <pre>
 * | CRC32C (4) | type (1) | body ... |
 * </pre>
 *
 * The checksum covers the page's number and then every byte after the checksum itself, so a page that lands in the
 * wrong place is as damaged as one with a flipped bit. It is set only in the file: in memory those bytes are zero.
 */
public final class Page {
    public static final int SIZE = 4096;
    public static final int TYPE_OFFSET = 4;

    public static final byte ERASED = 0;
    public static final byte FREE_LIST = 1;
    public static final byte OVERFLOW = 2;
    public static final byte TABLE_LEAF = 3;
    public static final byte TABLE_INTERIOR = 4;
    public static final byte INDEX_LEAF = 5;
    public static final byte INDEX_INTERIOR = 6;
    public static final byte HASH_ROOT = 7;
    public static final byte HASH_DIRECTORY = 8;
    public static final byte LARGE_CONTENT = 9;
    public static final byte LARGE_DIRECTORY = 10;

    /** Never written to. */
    @SuppressWarnings("MutablePublicArray") // The package is not exported, and a copy for each use would be dear.
    public static final byte[] ZEROS = new byte[SIZE];

    private Page() {}

    public static byte type(byte[] page) {
        return page[TYPE_OFFSET];
    }

    @NotInlined
    public static int checksum(int pageNumber, byte[] bytes, int pageOffset) {
        byte[] number = new byte[Integer.BYTES];
        Intrinsics.putInt(number, 0, pageNumber);
        CRC32C crc = new CRC32C();
        crc.update(number);
        crc.update(bytes, pageOffset + TYPE_OFFSET, SIZE - TYPE_OFFSET);
        return (int) crc.getValue();
    }

    /** Whether a page, as it was read from the file, has the right checksum. */
    public static boolean isSound(int pageNumber, byte[] bytes, int pageOffset) {
        return Intrinsics.getInt(bytes, pageOffset) == checksum(pageNumber, bytes, pageOffset);
    }

    /** The error for damage found in a page. */
    public static TartanException corrupt(int pageNumber, String problem) {
        return new TartanException(
                ErrorCode.CORRUPT, "database disk image is malformed: page " + pageNumber + " " + problem);
    }
}
