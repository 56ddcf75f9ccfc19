package io.tartandb.pager;

import static io.tartandb.io.CrashSimulation.FILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.pager.file.FileHeader;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.log.LogHeader;
import io.tartandb.pager.page.Page;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Failing calls, damaged files, and files that are not what they seem. */
class PagerFaultTest {
    private static final String LOG = FILE + "-redo";

    private final Random random = Seed.random("pager faults");
    private final SimulatedStorage storage = new SimulatedStorage(random);

    @AfterEach
    void nothingIsLeftOpen() {
        assertEquals(List.of(), storage.openFiles());
    }

    @Test
    void aCommitThatFindsTheDiskFullRollsBackAndTheNextSucceeds() {
        try (Pager pager = Records.open(storage)) {
            Records.commit(pager, 0, 1, 10);
            storage.arm(Fault.FULL_DISK, 0);
            assertFails(ErrorCode.FULL, () -> Records.commit(pager, 0, 4, 3000));
            assertEquals(Map.of(0L, 10), Records.read(pager));
            storage.repair();
            Records.commit(pager, 1, 2, 20);
        }
        assertEquals(Map.of(0L, 10, 1L, 20), reopenAndRead());
    }

    @Test
    void afterAFailedSyncReadsGoOnAndWritesAreRefusedUntilReopening() {
        for (int round = 1; round <= 20; round++) {
            try (Pager pager = Records.open(storage)) {
                Records.commit(pager, 0, 1, round);
                storage.armAtSync(Fault.FAILED_CALL, 0);
                assertFails(ErrorCode.IO, () -> Records.commit(pager, 0, 2, 99));
                storage.repair();
                assertEquals(Map.of(0L, round), Records.read(pager));
                String refusal = assertFails(ErrorCode.IO, () -> Records.begin(pager));
                assertTrue(refusal.startsWith("writes are refused"), refusal);
            }
            assertEquals(Map.of(0L, round), reopenAndRead());
        }
    }

    @Test
    void aFileThatNeverGotItsFirstHeaderIsStillADatabase() {
        for (int calls = 0; calls < 200; calls++) {
            SimulatedStorage fresh = new SimulatedStorage(random);
            try (Pager pager = Records.open(fresh)) {
                fresh.arm(calls % 2 == 0 ? Fault.POWER_CUT : Fault.FAILED_CALL, calls % 5);
                assertFails(ErrorCode.IO, () -> Records.commit(pager, 0, 1, 1));
            } catch (TartanException closing) {
                assertTrue(fresh.isDown());
            }
            fresh.repair();
            Records.open(fresh).close();
            try (Pager pager = Records.open(fresh)) {
                assertEquals(Map.of(), Records.read(pager));
            }
        }
    }

    @Test
    void aFlippedBitIsACorruptionErrorThatNamesItsPage() {
        byte[] sound = closedDatabase();
        for (int round = 0; round < Seed.rounds(600); round++) {
            int offset = round < FileHeader.BYTES ? round : Page.SIZE + random.nextInt(sound.length - Page.SIZE);
            storage.setContent(FILE, flipped(sound, offset));
            String message = assertFails(ErrorCode.CORRUPT, this::reopenAndRead);
            assertTrue(message.contains("page " + offset / Page.SIZE + " "), message);
        }
    }

    @Test
    void aCutFileIsACorruptionErrorThatNamesAPage() {
        byte[] sound = closedDatabase();
        for (int length = 20; length < sound.length; length += 1 + random.nextInt(1500)) {
            storage.setContent(FILE, Arrays.copyOf(sound, length));
            String message = assertFails(ErrorCode.CORRUPT, this::reopenAndRead);
            assertTrue(message.matches(".*page \\d+ .*"), message);
        }
    }

    @Test
    void damageToTheLogBeforeLaterCommitsIsAnErrorAndNotASilentLoss() {
        long firstCommitBytes;
        try (Pager pager = Records.open(storage)) {
            Records.commit(pager, 0, 3, 100);
            firstCommitBytes = pager.statistics().logBytes();
            Records.commit(pager, 3, 4, 100);
            kill(pager);
        }
        byte[] log = storage.contentOf(LOG);
        for (int offset = LogHeader.BYTES; offset < LogHeader.BYTES + firstCommitBytes; offset++) {
            storage.setContent(LOG, flipped(log, offset));
            assertFails(ErrorCode.CORRUPT, this::reopenAndRead);
        }
        try (Pager damaged = Pager.open(
                storage, FILE, new OpenMode(false, false, Tolerance.DAMAGE, null), Records.SMALL_CACHE_BYTES)) {
            assertEquals(1, damaged.damageAtOpening().size());
            assertEquals(Map.of(), Records.read(damaged));
        }
        storage.setContent(LOG, log);
        assertEquals(4, reopenAndRead().size());
    }

    @Test
    void aLogFromAnotherDatabaseIsNeverApplied() {
        try (Pager other = Records.open(storage)) {
            Records.commit(other, 0, 50, 7);
            kill(other);
        }
        byte[] foreignLog = storage.contentOf(LOG);
        storage.delete(FILE);
        assertEquals(Map.of(), reopenAndRead());
        try (Pager pager = Records.open(storage)) {
            Records.commit(pager, 0, 1, 1);
            pager.checkpoint(0, () -> {});
            kill(pager);
        }
        for (int opening = 0; opening < 2; opening++) {
            storage.setContent(LOG, foreignLog);
            assertEquals(Map.of(0L, 1), reopenAndRead());
        }
    }

    @Test
    void aNewerFormatOrAnotherKindOfFileIsRefusedAndLeftAlone() {
        byte[] newer = closedDatabase();
        Intrinsics.putInt(newer, 16, FileHeader.FORMAT + 1);
        CRC32C crc = new CRC32C();
        crc.update(newer, 0, FileHeader.BYTES - Integer.BYTES);
        Intrinsics.putInt(newer, FileHeader.BYTES - Integer.BYTES, (int) crc.getValue());
        Map<ErrorCode, byte[]> files =
                Map.of(ErrorCode.NEWER_FORMAT, newer, ErrorCode.NOT_A_DATABASE, Utf8.encode("Dear diary"));
        files.forEach((code, content) -> {
            storage.setContent(FILE, content);
            assertFails(code, this::reopenAndRead);
            assertArrayEquals(content, storage.contentOf(FILE));
            assertEquals(Set.of(FILE), storage.names());
        });
    }

    @Test
    void aReadOnlyOpenerSeesTheLogAndWritesNothing() {
        try (Pager pager = Records.open(storage)) {
            Records.commit(pager, 0, 1, 5);
            kill(pager);
        }
        try (Pager reader =
                Pager.open(storage, FILE, new OpenMode(false, true, Tolerance.NONE, null), Records.SMALL_CACHE_BYTES)) {
            assertTrue(reader.wasRecovered());
            assertEquals(Map.of(0L, 5), Records.read(reader));
        }
        reopenAndRead();
        try (Pager pager = Records.open(storage)) {
            assertFalse(pager.wasRecovered());
        }
    }

    private void kill(Pager pager) {
        storage.strikeNow(Fault.KILL);
        assertFails(ErrorCode.IO, pager::close);
        storage.repair();
    }

    /** A file in which every page is in use. */
    private byte[] closedDatabase() {
        try (Pager pager = Records.open(storage)) {
            Records.commit(pager, 0, 100, 300);
            Records.commit(pager, 100, 102, 9000);
        }
        return storage.contentOf(FILE);
    }

    private NavigableMap<Long, Integer> reopenAndRead() {
        try (Pager pager = Records.open(storage)) {
            return Records.read(pager);
        }
    }

    private byte[] flipped(byte[] bytes, int offset) {
        byte[] copy = bytes.clone();
        copy[offset] ^= (byte) (1 << random.nextInt(Byte.SIZE));
        return copy;
    }

    private static String assertFails(ErrorCode code, Executable action) {
        TartanException error = assertThrows(TartanException.class, action);
        assertEquals(code, error.code(), error.getMessage());
        return error.getMessage();
    }
}
