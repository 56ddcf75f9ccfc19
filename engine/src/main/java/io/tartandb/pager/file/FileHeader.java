package io.tartandb.pager.file;

import io.tartandb.pager.log.Log;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Page 0, which holds these 80 bytes at its start, a spare copy of them at its end, and zeros between.
 *
 * <pre>
 * | magic (16) | format (4) | page size (4) | log salt (8) | roots (44) | CRC32C of all that (4) |
 * </pre>
 *
 * The spare is made durable before the first copy is overwritten, so a crash cannot tear both. Every later format keeps
 * the magic, the format number and the checksum where they are, which is how a newer file is told from a damaged one.
 *
 * @param format 1 until this release migrates the file
 * @param logSalt the number that the frames of this file's oldest log are checksummed with, or {@link #NO_LOG}.
 *     Changing it empties the log in one step, and no other file's log can match it.
 * @param stateId for a file with no log, what {@link Log#stateId} was at the end of its last, or else 0. It is stored, negated, in
 *     the salt's place.
 */
public record FileHeader(int format, long logSalt, long stateId, Roots roots) {
    public static final int FORMAT = 2;
    public static final long NO_LOG = Log.NO_SALT;
    static final FileHeader EMPTY = withoutLog(Roots.EMPTY);
    public static final int BYTES = 80;
    static final int SPARE_OFFSET = Page.SIZE - BYTES;

    private static final byte[] MAGIC = Utf8.encode("Tartan database\0");
    private static final byte[] SQLITE_MAGIC = Utf8.encode("SQLite format 3\0");
    private static final int FORMAT_OFFSET = 16;
    private static final int PAGE_SIZE_OFFSET = 20;
    private static final int SALT_OFFSET = 24;
    private static final int ROOTS_OFFSET = 32;
    private static final int CHECKSUM_OFFSET = ROOTS_OFFSET + Roots.BYTES;

    /** Finds the bytes of the header in page 0. The spare stands in for a first copy that is not sound only if {@code trustSpare}. */
    static byte[] find(byte[] page, String fileName, boolean trustSpare) {
        if (isSound(page, 0)) {
            return copyAt(page, 0);
        }
        boolean hasSpare = isSound(page, SPARE_OFFSET);
        if (hasSpare && trustSpare) {
            return copyAt(page, SPARE_OFFSET);
        }
        if (hasSpare || holds(page, 0, MAGIC)) {
            throw Page.corrupt(0, "fails its checksum");
        }
        String kind = holds(page, 0, SQLITE_MAGIC) ? " is a SQLite file" : " is not a Tartan file";
        throw new TartanException(ErrorCode.NOT_A_DATABASE, "file is not a database: " + fileName + kind);
    }

    static boolean isSound(byte[] page, int copy) {
        return holds(page, copy, MAGIC)
                && Intrinsics.getInt(page, copy + CHECKSUM_OFFSET) == checksum(page, copy, CHECKSUM_OFFSET)
                && (!isEncrypted(page, copy) || Encryption.isWhole(copyAt(page, copy)));
    }

    private static boolean isEncrypted(byte[] page, int copy) {
        return Intrinsics.getInt(page, copy + FORMAT_OFFSET) == FORMAT
                && Intrinsics.getInt(page, copy + PAGE_SIZE_OFFSET) == Encryption.STORED_PAGE_BYTES;
    }

    /** What {@link Encryption} adds follows the first copy, and comes before the spare. */
    private static byte[] copyAt(byte[] page, int copy) {
        byte[] header = new byte[isEncrypted(page, copy) ? Encryption.HEADER_BYTES : BYTES];
        System.arraycopy(page, copy, header, 0, BYTES);
        System.arraycopy(page, copy == 0 ? BYTES : Page.SIZE - header.length, header, BYTES, header.length - BYTES);
        return header;
    }

    /** The same bytes as they end page 0. */
    static byte[] asSpare(byte[] header) {
        byte[] spare = Arrays.copyOfRange(header, BYTES, BYTES + header.length);
        System.arraycopy(header, 0, spare, header.length - BYTES, BYTES);
        return spare;
    }

    static FileHeader parse(byte[] header, String fileName) {
        int format = Intrinsics.getInt(header, FORMAT_OFFSET);
        if (format < 1
                || format > FORMAT
                || (Intrinsics.getInt(header, PAGE_SIZE_OFFSET) != Page.SIZE && !isEncrypted(header, 0))) {
            throw new TartanException(
                    ErrorCode.NEWER_FORMAT,
                    fileName + " has format " + format + ", and this release reads up to format " + FORMAT
                            + ": upgrade Tartan");
        }
        long salt = Intrinsics.getLong(header, SALT_OFFSET);
        return new FileHeader(format, Math.max(salt, NO_LOG), Math.max(-salt, 0), Roots.read(header, ROOTS_OFFSET));
    }

    /** Whether commits may lie in a log, without which the file is not whole. */
    public boolean hasLog() {
        return logSalt != NO_LOG;
    }

    /** The header that puts a new log to use. */
    static FileHeader withNewLog(Roots roots) {
        // Odd, and far enough from zero that counting up never reaches it.
        return new FileHeader(FORMAT, ThreadLocalRandom.current().nextLong() >>> 2 | 1, 0, roots);
    }

    static FileHeader withoutLog(Roots roots) {
        return new FileHeader(FORMAT, NO_LOG, 0, roots);
    }

    /** The header that drops the logs before one. */
    FileHeader withLog(long salt, Roots checkpointed) {
        return new FileHeader(format, salt, 0, checkpointed);
    }

    /** The header that drops them all. The release that wrote format 1 would take a state for a salt. */
    FileHeader withState(long id, Roots checkpointed) {
        return new FileHeader(format, NO_LOG, format == 1 ? 0 : id, checkpointed);
    }

    byte[] toBytes(@Nullable Encryption encryption) {
        byte[] bytes = Arrays.copyOf(MAGIC, BYTES);
        Intrinsics.putInt(bytes, FORMAT_OFFSET, format);
        Intrinsics.putInt(bytes, PAGE_SIZE_OFFSET, encryption == null ? Page.SIZE : Encryption.STORED_PAGE_BYTES);
        Intrinsics.putLong(bytes, SALT_OFFSET, hasLog() ? logSalt : -stateId);
        roots.write(bytes, ROOTS_OFFSET);
        Intrinsics.putInt(bytes, CHECKSUM_OFFSET, checksum(bytes, 0, CHECKSUM_OFFSET));
        return encryption == null ? bytes : encryption.extend(bytes);
    }

    private static boolean holds(byte[] page, int offset, byte[] magic) {
        return Intrinsics.compareUnsigned(page, offset, offset + magic.length, magic, 0, magic.length) == 0;
    }

    public static int checksum(byte[] bytes, int offset, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, offset, length);
        return (int) crc.getValue();
    }
}
