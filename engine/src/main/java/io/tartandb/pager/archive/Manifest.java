package io.tartandb.pager.archive;

import io.tartandb.io.StorageFile;
import io.tartandb.pager.Pager;
import io.tartandb.pager.file.FileHeader;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one series of an archive holds. What its other files have beyond this does not count. The file has two copies, each in a sector
 * of its own. Each is written only while the other is synced, so a crash can tear only one.
 *
 * <pre>
 * | magic (8) | salt (8) | start time (8) | commits before (8) | base's length (8)
 * | commits (8) | log's length (8) | log's digest (8) | state (8) | whole until (8) | closed (8) | name (4) | file (4)
 * | length (8) | encryption | ... | CRC32C (4) |
 * </pre>
 *
 * @param salt of the series' log; its base has the next
 * @param startMicros the time of the snapshot that the base has
 * @param commitsBefore how many commits the series before has, which lead to that snapshot; or {@link #AFTER_GAP}
 * @param baseBytes 0 until the base is whole
 * @param encryption as {@link io.tartandb.pager.file.Encryption#describe} gives it
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares it.
record Manifest(long salt, long startMicros, long commitsBefore, long baseBytes, End end, byte[] encryption) {
    static final long AFTER_GAP = -1;

    private static final int COPY_BYTES = 512;
    private static final int CHECKSUM_OFFSET = COPY_BYTES - Integer.BYTES;

    /** "TartanA1" in ASCII. */
    private static final long MAGIC = 0x54617274616E4131L;

    /**
     * How far the log has come.
     *
     * @param stateId the database's after the last commit here
     * @param wholeUntilMicros when the database was last seen to have no later commit
     * @param isClosed whether its last writer closed the database then
     * @param source the database that was being archived
     */
    record End(
            long commits,
            long logBytes,
            long logDigest,
            long stateId,
            long wholeUntilMicros,
            boolean isClosed,
            Source source) {}

    /** Hashes of a database's name, and of the identity of its file, which a rename keeps and a copy does not. */
    record Source(int nameHash, int fileHash) {
        static Source of(Pager pager) {
            return new Source(pager.name().hashCode(), Objects.hashCode(pager.fileIdentity()));
        }
    }

    boolean hasBase() {
        return baseBytes > 0;
    }

    Manifest withEnd(End later) {
        return new Manifest(salt, startMicros, commitsBefore, baseBytes, later, encryption);
    }

    Manifest withBase(long bytes) {
        return new Manifest(salt, startMicros, commitsBefore, bytes, end, encryption);
    }

    /** One that is not {@code durable} may be lost in a crash, and the last that was then holds. */
    void write(StorageFile file, boolean durable) {
        ByteBuffer out = ByteBuffer.allocate(COPY_BYTES)
                .putLong(MAGIC)
                .putLong(salt)
                .putLong(startMicros)
                .putLong(commitsBefore)
                .putLong(baseBytes);
        out.putLong(end.commits).putLong(end.logBytes).putLong(end.logDigest).putLong(end.stateId);
        out.putLong(end.wholeUntilMicros)
                .putLong(end.isClosed ? 1 : 0)
                .putInt(end.source.nameHash)
                .putInt(end.source.fileHash);
        out.putLong(encryption.length).put(encryption);
        out.putInt(CHECKSUM_OFFSET, FileHeader.checksum(out.array(), 0, CHECKSUM_OFFSET));
        file.write(0, out.array(), 0, COPY_BYTES);
        if (durable) {
            file.sync();
            file.write(COPY_BYTES, out.array(), 0, COPY_BYTES);
            file.sync();
        }
    }

    /** Makes what has been read durable, for a new writer. The last may have died with either copy torn, or written and not synced. */
    void settle(StorageFile file) {
        byte[] first = soundCopy(file, 0);
        byte[] second = soundCopy(file, COPY_BYTES);
        if (first != null && (second == null || Arrays.equals(first, second))) {
            file.write(COPY_BYTES, first, 0, COPY_BYTES);
            file.sync();
        } else {
            write(file, true);
        }
    }

    /** Null if neither copy is sound. */
    static @Nullable Manifest read(StorageFile file) {
        byte[] bytes = soundCopy(file, 0);
        bytes = bytes != null ? bytes : soundCopy(file, COPY_BYTES);
        if (bytes == null) {
            return null;
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(Long.BYTES);
        return new Manifest(in.getLong(), in.getLong(), in.getLong(), in.getLong(), endIn(in), rest(in));
    }

    private static byte @Nullable [] soundCopy(StorageFile file, long offset) {
        byte[] bytes = new byte[COPY_BYTES];
        ByteBuffer in = ByteBuffer.wrap(bytes);
        boolean isSound = file.read(offset, bytes, 0, COPY_BYTES) == COPY_BYTES
                && in.getInt(CHECKSUM_OFFSET) == FileHeader.checksum(bytes, 0, CHECKSUM_OFFSET)
                && in.getLong() == MAGIC;
        return isSound ? bytes : null;
    }

    private static End endIn(ByteBuffer in) {
        return new End(
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getLong() != 0,
                new Source(in.getInt(), in.getInt()));
    }

    private static byte[] rest(ByteBuffer in) {
        byte[] bytes = new byte[(int) in.getLong()];
        in.get(bytes);
        return bytes;
    }
}
