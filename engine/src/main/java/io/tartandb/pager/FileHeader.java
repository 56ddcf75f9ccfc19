package io.tartandb.pager;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * Page 0. It all lies in the first sector, so it is written whole or not at all.
 *
 * <pre>
 * | magic (16) | format (4) | page size (4) | log salt (8) | roots (28) | CRC32C of all that (4) | zeros |
 * </pre>
 *
 * @param logSalt the random number that the frames of this file's log are checksummed with, or {@link #NO_LOG}.
 *     Changing it empties the log in one step, and no other file's log can match it.
 */
record FileHeader(long logSalt, Roots roots) {
    static final long NO_LOG = 0;
    static final FileHeader EMPTY = new FileHeader(NO_LOG, Roots.EMPTY);

    private static final int FORMAT = 1;
    private static final byte[] MAGIC = Utf8.encode("Tartan database\0");
    private static final byte[] SQLITE_MAGIC = Utf8.encode("SQLite format 3\0");
    private static final int FORMAT_OFFSET = 16;
    private static final int PAGE_SIZE_OFFSET = 20;
    private static final int SALT_OFFSET = 24;
    private static final int ROOTS_OFFSET = 32;
    private static final int CHECKSUM_OFFSET = ROOTS_OFFSET + Roots.BYTES;

    static FileHeader parse(byte[] page, String fileName) {
        if (!startsWith(page, MAGIC)) {
            String kind = startsWith(page, SQLITE_MAGIC) ? " is a SQLite file" : " is not a Tartan file";
            throw new TartanException(ErrorCode.NOT_A_DATABASE, "file is not a database: " + fileName + kind);
        }
        if (Intrinsics.getInt(page, CHECKSUM_OFFSET) != checksum(page)
                && Intrinsics.getInt(page, FORMAT_OFFSET) <= FORMAT) {
            throw Page.corrupt(0, "fails its checksum");
        }
        int format = Intrinsics.getInt(page, FORMAT_OFFSET);
        if (format != FORMAT || Intrinsics.getInt(page, PAGE_SIZE_OFFSET) != Page.SIZE) {
            throw new TartanException(
                    ErrorCode.NEWER_FORMAT,
                    fileName + " has format " + format + ", and this release reads format " + FORMAT
                            + ": upgrade Tartan");
        }
        return new FileHeader(Intrinsics.getLong(page, SALT_OFFSET), Roots.read(page, ROOTS_OFFSET));
    }

    byte[] toPage() {
        byte[] page = Arrays.copyOf(MAGIC, Page.SIZE);
        Intrinsics.putInt(page, FORMAT_OFFSET, FORMAT);
        Intrinsics.putInt(page, PAGE_SIZE_OFFSET, Page.SIZE);
        Intrinsics.putLong(page, SALT_OFFSET, logSalt);
        roots.write(page, ROOTS_OFFSET);
        Intrinsics.putInt(page, CHECKSUM_OFFSET, checksum(page));
        return page;
    }

    private static boolean startsWith(byte[] page, byte[] magic) {
        return Intrinsics.mismatch(page, magic, 0, magic.length) == magic.length;
    }

    private static int checksum(byte[] page) {
        CRC32C crc = new CRC32C();
        crc.update(page, 0, CHECKSUM_OFFSET);
        return (int) crc.getValue();
    }
}
