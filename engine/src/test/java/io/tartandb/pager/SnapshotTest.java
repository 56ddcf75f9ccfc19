package io.tartandb.pager;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.Threads;
import io.tartandb.io.CrashSimulation;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.page.Page;
import io.tartandb.value.TartanException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

/** Many threads at once, over a cache and a log small enough that eviction and checkpoints race with every read. */
class SnapshotTest {
    private static final int ACCOUNTS = 300;
    private static final int BALANCE = 500;
    private static final int WRITERS = 4;

    private final Random random = Seed.random("snapshots");
    private final SimulatedStorage storage = new SimulatedStorage(random);

    @Test
    void everySnapshotBalances() {
        try (Pager pager = Pager.open(
                storage, CrashSimulation.FILE, new OpenMode(true, true, Tolerance.NONE, null), 32 * Page.SIZE)) {
            pager.setCheckpointBytes(30_000);
            Records.commit(pager, 0, ACCOUNTS, BALANCE);
            long seed = random.nextLong();
            Threads.readWhileWriting(
                    WRITERS,
                    writer -> transfers(pager, new Random(seed + writer)),
                    4,
                    reader -> assertEquals(
                            ACCOUNTS * BALANCE,
                            Records.read(pager).values().stream()
                                    .mapToInt(Integer::intValue)
                                    .sum()));
            assertTrue(pager.statistics().checkpoints() > 10);
        }
    }

    private static void transfers(Pager pager, Random random) {
        for (int i = 0; i < Seed.rounds(1500); i++) {
            WriteTransaction pages = Records.begin(pager);
            try {
                for (int amount : new int[] {7, -7}) {
                    int account = random.nextInt(ACCOUNTS);
                    Records.put(pages, account, Records.get(pages, account) + amount);
                }
                pages.commit(random.nextBoolean());
            } finally {
                pages.rollBack();
            }
        }
    }

    @Test
    void commitsThatShareASyncAreKeptIfAcknowledgedAndGoneIfTheyFailed() {
        for (int round = 0; round < Seed.rounds(150); round++) {
            Fault fault = round % 2 == 0 ? Fault.POWER_CUT : Fault.FAILED_CALL;
            AtomicIntegerArray acknowledged = new AtomicIntegerArray(WRITERS);
            Pager pager = Records.open(storage);
            pager.setCheckpointBytes(10_000);
            Records.commit(pager, 0, WRITERS, 0);
            storage.armAtSync(fault, 2 + random.nextInt(60));
            Threads.run(
                    WRITERS, writer -> assertThrows(TartanException.class, () -> count(pager, writer, acknowledged)));
            pager.close();
            storage.repair();
            try (Pager reopened = Records.open(storage)) {
                Records.read(reopened).forEach((writer, count) -> {
                    int unacknowledged = count - acknowledged.get(writer.intValue());
                    assertTrue(unacknowledged == 0 || (unacknowledged == 1 && fault == Fault.POWER_CUT));
                });
            }
        }
    }

    private static void count(Pager pager, int writer, AtomicIntegerArray acknowledged) {
        for (int count = 1; count < 10_000; count++) {
            Records.commit(pager, writer, writer + 1, count);
            acknowledged.set(writer, count);
        }
    }
}
