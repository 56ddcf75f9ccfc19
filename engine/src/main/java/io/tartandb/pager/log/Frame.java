package io.tartandb.pager.log;

import io.tartandb.io.Cipher;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.rule.Intrinsics;
import java.util.zip.CRC32C;

/**
 * A record of the log.
 *
 * <pre>
 * | CRC32C (4) | length of the whole frame (2) | kind (1) | body |
 *
 * IMAGE body:   | page number (4) | ranges that differ from a page of zeros |
 * DELTA body:   | page number (4) | offset of the page's frame before (8) | ranges that differ from that version |
 * COMMIT body:  | digest of the checksums of every frame before (8) | log length known to be synced (8) | roots |
 *               | tables changed (8) | time (8) |
 * range:        | offset (2) | length (2) | bytes |
 * </pre>
 *
 * A LAST_COMMIT is a commit after which the next log takes over. A commit of format 1 ends after its roots.
 *
 * <p>The checksum covers the salt, the frame's offset in the log, and every byte after the checksum itself. A page's
 * first frame in a database's log is always an image, so recovery never depends on a page that a checkpoint may have torn.
 */
final class Frame {
    static final byte IMAGE = 1;
    static final byte DELTA = 2;
    static final byte COMMIT = 3;
    static final byte LAST_COMMIT = 4;

    static final int HEADER_BYTES = 7;
    /** Ranges are at least a word apart, so their headers never outweigh the gaps between them. */
    static final int MAX_BYTES = Page.SIZE + 32 + Cipher.TRAILER_BYTES;

    private static final int LENGTH_OFFSET = 4;
    private static final int KIND_OFFSET = 6;
    private static final int IMAGE_RANGES_OFFSET = HEADER_BYTES + Integer.BYTES;
    private static final int DELTA_RANGES_OFFSET = IMAGE_RANGES_OFFSET + Long.BYTES;
    private static final int SYNCED_OFFSET = HEADER_BYTES + Long.BYTES;
    private static final int ROOTS_OFFSET = SYNCED_OFFSET + Long.BYTES;
    static final int FORMAT_1_COMMIT_BYTES = ROOTS_OFFSET + Roots.BYTES;
    private static final int TABLES_OFFSET = FORMAT_1_COMMIT_BYTES;
    private static final int TIME_OFFSET = TABLES_OFFSET + Long.BYTES;
    static final int COMMIT_BYTES = TIME_OFFSET + Long.BYTES;

    private Frame() {}

    static void writeImage(byte[] out, int at, int pageNumber, byte[] page) {
        Intrinsics.putInt(out, at + HEADER_BYTES, pageNumber);
        describe(out, at, IMAGE, writeRanges(out, at + IMAGE_RANGES_OFFSET, Page.ZEROS, page));
    }

    static void writeDelta(byte[] out, int at, int pageNumber, byte[] page, long baseOffset, byte[] base) {
        Intrinsics.putInt(out, at + HEADER_BYTES, pageNumber);
        Intrinsics.putLong(out, at + IMAGE_RANGES_OFFSET, baseOffset);
        describe(out, at, DELTA, writeRanges(out, at + DELTA_RANGES_OFFSET, base, page));
    }

    static void writeCommit(byte[] out, int at, long digest, long syncedBytes, Seal seal) {
        Intrinsics.putLong(out, at + HEADER_BYTES, digest);
        Intrinsics.putLong(out, at + SYNCED_OFFSET, syncedBytes);
        seal.roots().write(out, at + ROOTS_OFFSET);
        Intrinsics.putLong(out, at + TABLES_OFFSET, seal.tables());
        Intrinsics.putLong(out, at + TIME_OFFSET, seal.timeMicros());
        describe(out, at, seal.endsLog() ? LAST_COMMIT : COMMIT, at + COMMIT_BYTES);
    }

    private static void describe(byte[] out, int at, byte kind, int end) {
        Intrinsics.putShort(out, at + LENGTH_OFFSET, end - at);
        out[at + KIND_OFFSET] = kind;
    }

    @NotInlined
    private static int writeRanges(byte[] out, int offset, byte[] base, byte[] page) {
        int at = offset;
        int start = Intrinsics.mismatch(base, page, 0, Page.SIZE);
        while (start < Page.SIZE) {
            int end = (start | (Long.BYTES - 1)) + 1;
            while (end < Page.SIZE && Intrinsics.getLong(base, end) != Intrinsics.getLong(page, end)) {
                end += Long.BYTES;
            }
            Intrinsics.putShort(out, at, start);
            Intrinsics.putShort(out, at + 2, end - start);
            System.arraycopy(page, start, out, at + 4, end - start);
            at += 4 + end - start;
            start = Intrinsics.mismatch(base, page, end, Page.SIZE);
        }
        return at;
    }

    /** Copies the ranges of an image or delta frame into a page. */
    static void apply(byte[] frame, int start, int trailerBytes, byte[] page) {
        int at = start + rangesOffset(frame, start);
        while (at < start + length(frame, start) - trailerBytes) {
            int length = Intrinsics.getUnsignedShort(frame, at + 2);
            System.arraycopy(frame, at + 4, page, Intrinsics.getUnsignedShort(frame, at), length);
            at += 4 + length;
        }
    }

    /** Copies a frame that has been decrypted, without its trailer. */
    static void copy(byte[] frame, int start, int trailerBytes, byte[] out, int at) {
        int length = length(frame, start) - trailerBytes;
        System.arraycopy(frame, start, out, at, length);
        describe(out, at, kind(frame, start), at + length);
    }

    /** Encrypts a frame's ranges, and adds a trailer that vouches for all of it, and for its place. */
    static void encrypt(byte[] bytes, int at, Cipher cipher, long salt, long logOffset) {
        int end = at + length(bytes, at);
        describe(bytes, at, kind(bytes, at), end + Cipher.TRAILER_BYTES);
        cipher.encrypt(salt, logOffset, bytes, at + LENGTH_OFFSET, at + rangesOffset(bytes, at), end);
    }

    /** Undoes {@link #encrypt} for a sound frame, and returns whether it is genuine. Its length still counts the trailer. */
    static boolean decrypt(byte[] bytes, int at, Cipher cipher, long salt, long logOffset) {
        int secret = at + rangesOffset(bytes, at);
        int end = at + length(bytes, at) - Cipher.TRAILER_BYTES;
        return secret <= end && cipher.decrypt(salt, logOffset, bytes, at + LENGTH_OFFSET, secret, end);
    }

    static boolean isCommit(byte[] bytes, int at) {
        return kind(bytes, at) == COMMIT || kind(bytes, at) == LAST_COMMIT;
    }

    /** A commit has no ranges. */
    private static int rangesOffset(byte[] bytes, int at) {
        return kind(bytes, at) == IMAGE
                ? IMAGE_RANGES_OFFSET
                : kind(bytes, at) == DELTA ? DELTA_RANGES_OFFSET : COMMIT_BYTES;
    }

    /** Sets the checksum of a frame that will lie at the given offset of the log. */
    static void seal(byte[] bytes, int at, long salt, long logOffset) {
        Intrinsics.putInt(bytes, at, computeChecksum(bytes, at, salt, logOffset));
    }

    /** Whether the bytes from {@code at} to {@code end} begin with a whole, sound frame. */
    static boolean isSound(byte[] bytes, int at, int end, long salt, long logOffset) {
        if (end - at < HEADER_BYTES) {
            return false;
        }
        int length = length(bytes, at);
        return length >= IMAGE_RANGES_OFFSET
                && length <= Math.min(end - at, MAX_BYTES)
                && checksum(bytes, at) == computeChecksum(bytes, at, salt, logOffset);
    }

    @NotInlined
    private static int computeChecksum(byte[] bytes, int at, long salt, long logOffset) {
        byte[] place = new byte[2 * Long.BYTES];
        Intrinsics.putLong(place, 0, salt);
        Intrinsics.putLong(place, Long.BYTES, logOffset);
        CRC32C crc = new CRC32C();
        crc.update(place, 0, place.length);
        crc.update(bytes, at + LENGTH_OFFSET, length(bytes, at) - LENGTH_OFFSET);
        return (int) crc.getValue();
    }

    /** The digest after one more frame. It starts as the salt, and ties a commit to the very frames that it seals. */
    static long extendDigest(long digest, byte[] bytes, int at) {
        return Long.rotateLeft(digest ^ Integer.toUnsignedLong(checksum(bytes, at)), 23) * 0x9E3779B97F4A7C15L;
    }

    private static int checksum(byte[] bytes, int at) {
        return Intrinsics.getInt(bytes, at);
    }

    static int length(byte[] bytes, int at) {
        return Intrinsics.getUnsignedShort(bytes, at + LENGTH_OFFSET);
    }

    static byte kind(byte[] bytes, int at) {
        return bytes[at + KIND_OFFSET];
    }

    static int pageNumber(byte[] bytes, int at) {
        return Intrinsics.getInt(bytes, at + HEADER_BYTES);
    }

    static long baseOffset(byte[] bytes, int at) {
        return Intrinsics.getLong(bytes, at + IMAGE_RANGES_OFFSET);
    }

    static long digest(byte[] bytes, int at) {
        return Intrinsics.getLong(bytes, at + HEADER_BYTES);
    }

    static long syncedBytes(byte[] bytes, int at) {
        return Intrinsics.getLong(bytes, at + SYNCED_OFFSET);
    }

    static Seal sealOf(byte[] bytes, int at) {
        Roots roots = Roots.read(bytes, at + ROOTS_OFFSET);
        return length(bytes, at) == FORMAT_1_COMMIT_BYTES
                ? new Seal(roots, Seal.ANY_TABLE, 0, false)
                : new Seal(
                        roots,
                        Intrinsics.getLong(bytes, at + TABLES_OFFSET),
                        Intrinsics.getLong(bytes, at + TIME_OFFSET),
                        kind(bytes, at) == LAST_COMMIT);
    }
}
