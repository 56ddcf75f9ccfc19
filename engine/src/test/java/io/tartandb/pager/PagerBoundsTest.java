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
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.page.Page;
import io.tartandb.value.TartanException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What must not grow: the files under steady work, the log under one transaction, and the work of recovery. */
class PagerBoundsTest {
    private static final int CHECKPOINT_BYTES = 100_000;

    private final Random random = Seed.random("pager bounds");
    private final SimulatedStorage storage = new SimulatedStorage(random);

    @Test
    void fileAndLogLevelOffThoughSomeReaderIsAlwaysOpen() {
        try (Pager pager = Pager.open(storage, FILE, new OpenMode(true, true, Tolerance.NONE, null), 64 * Page.SIZE)) {
            pager.setCheckpointBytes(CHECKPOINT_BYTES);
            Records.commit(pager, 0, 2000, 200);
            pager.checkpoint(0, () -> {});
            long loaded = storage.contentOf(FILE).length;
            List<ReadTransaction> readers = List.of(pager.newReader(), pager.newReader(), pager.newReader());
            for (int update = 0; update < 20_000; update++) {
                readers.get(update % readers.size()).begin();
                int rowid = random.nextInt(2000);
                Records.commit(pager, rowid, rowid + 1, 100 + random.nextInt(200));
                assertTrue(pager.statistics().logBytes() < CHECKPOINT_BYTES);
                assertTrue(pager.statistics().diskBytes() < 2 * loaded + 3 * CHECKPOINT_BYTES);
            }
            assertTrue(pager.statistics().cachedBytes() <= 64 * Page.SIZE);
            readers.forEach(ReadTransaction::close);
        }
    }

    @Test
    void commitsGoOnInTheOtherLogWhileOneIsDrained() {
        try (Pager pager =
                Pager.open(storage, FILE, new OpenMode(true, true, Tolerance.NONE, null), 1024 * Page.SIZE)) {
            Queue<Runnable> background = new ArrayDeque<>();
            int rows = fillUntilADrainIsDue(pager, background);
            byte[] stale = storage.contentOf(FILE);
            Records.commit(pager, 0, 1, 7);
            assertArrayEquals(stale, storage.contentOf(FILE));
            AtomicInteger syncs = new AtomicInteger();
            storage.beforeSync(name -> {
                if (name.equals(FILE)) {
                    Records.commit(pager, 1, 2, syncs.incrementAndGet());
                }
            });
            background.remove().run();
            storage.beforeSync(name -> {});
            assertFalse(Arrays.equals(stale, storage.contentOf(FILE)));
            assertEquals(2, pager.statistics().checkpoints());
            assertTrue(pager.statistics().logBytes() < CHECKPOINT_BYTES);
            assertEquals(rows, Records.read(pager).size());
            assertEquals(
                    List.of(7, 2), List.copyOf(Records.read(pager).headMap(2L).values()));
        }
    }

    @Test
    void aLongReaderKeepsItsPagesInAFileAndHoldsUpNoCheckpoint() {
        try (Pager pager = Records.open(storage);
                ReadTransaction reader = pager.newReader()) {
            pager.checkpointIn(Runnable::run);
            pager.setCheckpointBytes(CHECKPOINT_BYTES);
            Records.commit(pager, 0, 1000, 1000);
            reader.begin();
            for (int rowid = 0; rowid < 3000; rowid++) {
                Records.commit(pager, rowid % 1000, rowid % 1000 + 1, 900 + rowid / 1000);
                assertTrue(rowid < 200 || pager.statistics().logBytes() < 3 * CHECKPOINT_BYTES);
                assertTrue(pager.statistics().cachedBytes() <= Records.SMALL_CACHE_BYTES);
            }
            assertEquals(
                    Collections.nCopies(1000, 1000),
                    List.copyOf(Records.read(reader).values()));
        }
    }

    /** Changes rows that the main file already has, since new pages go there at once. Returns how many there are. */
    private static int fillUntilADrainIsDue(Pager pager, Queue<Runnable> background) {
        int rows = 1000;
        Records.commit(pager, 0, rows, 1001);
        pager.checkpoint(0, () -> {});
        pager.checkpointIn(background::add);
        pager.setCheckpointBytes(10 * CHECKPOINT_BYTES);
        for (int first = 0; background.isEmpty(); first += 10) {
            Records.commit(pager, first, first + 10, 1000);
        }
        return rows;
    }

    @Test
    void theLogIsBoundedThoughTheBackgroundNeverRuns() {
        try (Pager pager = Records.open(storage)) {
            pager.checkpointIn(task -> {});
            pager.setCheckpointBytes(CHECKPOINT_BYTES);
            for (int rowid = 0; rowid < 500; rowid++) {
                Records.commit(pager, rowid, rowid + 1, 1000);
                assertTrue(pager.statistics().logBytes() < 6 * CHECKPOINT_BYTES);
            }
        }
    }

    @Test
    void aTransactionThatKeepsReturningToSpilledPagesLogsEachAtMostTwice() {
        try (Pager pager = Records.open(storage)) {
            pager.setCheckpointBytes(1 << 30);
            WriteTransaction pages = Records.begin(pager);
            for (int i = 0; i < 10_000; i++) {
                Records.put(pages, random.nextInt(1000), 300 + i % 7);
            }
            long fileBytes = (long) pages.roots().pageCount() * Page.SIZE;
            pages.commit(true);
            assertTrue(pager.statistics().logBytes() < 2.1 * fileBytes);
            assertEquals(List.of(FILE + "-lock", FILE, FILE + "-redo"), storage.openFiles());
        }
    }

    @Test
    void savepointsPastTheBudgetKeepTheirPagesInAFile() {
        try (Pager pager = Records.open(storage)) {
            WriteTransaction pages = Records.begin(pager);
            for (int depth = 0; depth < 500; depth++) {
                Records.put(pages, 1, depth);
                pages.savepoint();
            }
            assertEquals(3, storage.openFiles().size());
            for (int depth = 499; depth >= 0; depth -= 7) {
                pages.rollBackTo(depth);
                assertEquals(depth, Records.get(pages, 1));
            }
            pages.rollBack();
            assertEquals(2, storage.openFiles().size());
        }
    }

    @Test
    void aHugeTransactionThatIsRolledBackGivesItsSpaceBack() {
        try (Pager pager = Records.open(storage)) {
            pager.setCheckpointBytes(CHECKPOINT_BYTES);
            WriteTransaction pages = Records.begin(pager);
            Records.put(pages, 1, 2_000_000);
            pages.rollBack();
            assertTrue(pager.statistics().diskBytes() < 2 * CHECKPOINT_BYTES);
        }
    }

    @Test
    void pagesThatOnlyAnOldReaderNeededAreLetGoAfterTheFileShrinks() {
        try (Pager pager = Pager.open(storage, FILE, new OpenMode(true, true, Tolerance.NONE, null), 256 * Page.SIZE)) {
            Records.commit(pager, 0, 100, 1900);
            try (ReadTransaction old = pager.newReader()) {
                old.begin();
                WriteTransaction pages = Records.begin(pager);
                pages.clear();
                pages.commit(true);
                assertTrue(pager.checkpoint(0, () -> {}));
                assertEquals(100, Records.read(old).size());
            }
            Records.commit(pager, 0, 1, 1);
            assertTrue(pager.checkpoint(0, () -> {}));
            assertEquals(Page.SIZE, pager.statistics().cachedBytes());
            assertEquals(2 * Page.SIZE, storage.contentOf(FILE).length);
        }
    }

    @Test
    void openingAfterAKillReadsNoMoreOfALargeFileThanOfASmallOne() {
        assertEquals(bytesReadByRecovery(200), bytesReadByRecovery(20_000), 4.0 * Page.SIZE);
    }

    private double bytesReadByRecovery(int rows) {
        SimulatedStorage disk = new SimulatedStorage(random);
        try (Pager pager = Records.open(disk)) {
            Records.commit(pager, 0, rows, 1000);
        }
        Pager killed = Records.open(disk);
        Records.commit(killed, 0, 100, 999);
        disk.strikeNow(Fault.KILL);
        assertThrows(TartanException.class, killed::close);
        disk.repair();
        long before = disk.bytesRead();
        try (Pager pager = Records.open(disk)) {
            assertTrue(pager.wasRecovered());
            return (double) (disk.bytesRead() - before);
        }
    }
}
