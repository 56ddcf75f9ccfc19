package io.tartandb.pager.log;

import io.tartandb.io.StorageFile;
import io.tartandb.value.rule.Intrinsics;

/**
 * The start of a log's file, which says whose it is even while it holds no commit.
 *
 * <pre>
 * | magic (8) | a salt (8) | another salt (8) | the later salt's complement (8) |
 * </pre>
 *
 * A file's logs have every second salt, and the two here are the latest and the one before. The header is synced before a file is
 * first named, and after that is written with the first frames of each log. So a crash may leave it one log behind, or torn. A salt
 * keeps its place from one header to the next, and so survives the tear. A log of format 1 has no header.
 */
public final class LogHeader {
    public static final int BYTES = 32;

    /** From one log in a file to the next. */
    public static final int SALT_STEP = 2;

    /** "TartanWL" in ASCII. */
    private static final long MAGIC = 0x54617274616E574CL;

    private LogHeader() {}

    static void write(byte[] out, long salt) {
        boolean comesFirst = (salt & SALT_STEP) == 0;
        Intrinsics.putLong(out, 0, MAGIC);
        Intrinsics.putLong(out, 8, comesFirst ? salt : salt - SALT_STEP);
        Intrinsics.putLong(out, 16, comesFirst ? salt - SALT_STEP : salt);
        Intrinsics.putLong(out, 24, ~salt);
    }

    /** Whether a file has the log of a salt, and not another database's, or a copy from another time. */
    static boolean matches(StorageFile log, long salt) {
        byte[] header = new byte[BYTES];
        if (log.read(0, header, 0, BYTES) < BYTES || Intrinsics.getLong(header, 0) != MAGIC) {
            return false;
        }
        long one = Intrinsics.getLong(header, 8);
        long other = Intrinsics.getLong(header, 16);
        long latest = ~Intrinsics.getLong(header, 24);
        long before = salt - SALT_STEP;
        boolean torn = latest != Math.max(one, other) || Math.abs(one - other) != SALT_STEP;
        return torn ? one == before || other == before : latest == salt || latest == before;
    }
}
