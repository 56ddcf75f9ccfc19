package io.tartandb.pager.archive;

import io.tartandb.io.StorageFile;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.log.LogReader;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What one series of an archive holds. Its file has two copies, each in a sector of its own and synced before the other is written,
 * so a crash can tear only one. What the other files have beyond it does not count.
 *
 * <pre>
 * | magic (8) | salt (8) | start time (8) | commits before (8) | base is whole (8)
 * | commits (8) | log's length (8) | log's digest (8) | state (8) | length (8) | encryption | ... | CRC32C (4) |
 * </pre>
 *
 * @param salt of the series' log; its base has the next
 * @param startMicros the time of the snapshot that the base has
 * @param commitsBefore how many commits the series before has, which lead to that snapshot; or {@link #AFTER_GAP}
 * @param stateId the database's after the last commit here
 * @param encryption as {@link io.tartandb.pager.file.Encryption#describe} gives it
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares it.
record Manifest(
        long salt,
        long startMicros,
        long commitsBefore,
        boolean hasBase,
        long commits,
        long logBytes,
        long logDigest,
        long stateId,
        byte[] encryption) {
    static final long AFTER_GAP = -1;

    private static final int COPY_BYTES = 512;
    private static final int CHECKSUM_OFFSET = COPY_BYTES - Integer.BYTES;

    /** "TartanA1" in ASCII. */
    private static final long MAGIC = 0x54617274616E4131L;

    Manifest withLog(long count, LogReader end, long state) {
        return new Manifest(
                salt,
                startMicros,
                commitsBefore,
                hasBase,
                count,
                end.committedBytes(),
                end.committedDigest(),
                state,
                encryption);
    }

    Manifest withBase() {
        return new Manifest(salt, startMicros, commitsBefore, true, commits, logBytes, logDigest, stateId, encryption);
    }

    void write(StorageFile file) {
        ByteBuffer out = ByteBuffer.allocate(COPY_BYTES);
        for (long word : new long[] {
            MAGIC,
            salt,
            startMicros,
            commitsBefore,
            hasBase ? 1 : 0,
            commits,
            logBytes,
            logDigest,
            stateId,
            encryption.length
        }) {
            out.putLong(word);
        }
        out.put(encryption).putInt(CHECKSUM_OFFSET, FileHeader.checksum(out.array(), 0, CHECKSUM_OFFSET));
        for (int copy = 0; copy < 2; copy++) {
            file.write((long) copy * COPY_BYTES, out.array(), 0, COPY_BYTES);
            file.sync();
        }
    }

    /** Null if neither copy is sound. */
    static @Nullable Manifest read(StorageFile file) {
        byte[] bytes = new byte[COPY_BYTES];
        for (int copy = 0; copy < 2; copy++) {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            if (file.read((long) copy * COPY_BYTES, bytes, 0, COPY_BYTES) == COPY_BYTES
                    && in.getInt(CHECKSUM_OFFSET) == FileHeader.checksum(bytes, 0, CHECKSUM_OFFSET)
                    && in.getLong() == MAGIC) {
                return new Manifest(
                        in.getLong(),
                        in.getLong(),
                        in.getLong(),
                        in.getLong() != 0,
                        in.getLong(),
                        in.getLong(),
                        in.getLong(),
                        in.getLong(),
                        rest(in));
            }
        }
        return null;
    }

    private static byte[] rest(ByteBuffer in) {
        byte[] bytes = new byte[(int) in.getLong()];
        in.get(bytes);
        return bytes;
    }
}
