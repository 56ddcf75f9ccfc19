package io.tartandb.pager;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fault strikes while several writers share their syncs, and the writes that come with them. */
class SharedSyncCrashTest {
    private static final int WRITERS = 6;
    private static final int ATTEMPTS = 25;

    /** Each writer has so many rows, on more pages between them than the cache holds. */
    private static final int ROWS = 10;

    private static final int FIRST_NUMBER = 1500;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void endThreads() {
        threads.shutdownNow();
    }

    @ParameterizedTest
    @EnumSource
    void everyAcknowledgedCommitIsKeptAndEveryRefusedOneIsGone(Fault fault) {
        Random random = Seed.random("shared syncs " + fault);
        int struck = 0;
        for (int round = 0; round < Seed.rounds(60); round++) {
            struck += runWith(fault, random) ? 1 : 0;
        }
        assertTrue(struck > 0);
    }

    private boolean runWith(Fault fault, Random random) {
        SimulatedStorage storage = new SimulatedStorage(random);
        storage.beforeSync(name -> LockSupport.parkNanos(200_000));
        List<Writer> writers = IntStream.range(0, WRITERS)
                .mapToObj(i -> new Writer(i * ROWS, new Random(random.nextLong())))
                .toList();
        Pager pager = Records.open(storage);
        pager.setCheckpointBytes(50_000L << random.nextInt(6));
        pager.checkpointIn(threads::execute);
        Records.commit(pager, 0, WRITERS * ROWS, FIRST_NUMBER);
        storage.arm(fault, random.nextInt(150));
        writers.stream()
                .map(writer -> CompletableFuture.runAsync(() -> writer.run(pager), threads))
                .toList()
                .forEach(CompletableFuture::join);

        boolean struck = storage.hasStruck();
        boolean wentDown = storage.isDown();
        storage.strikeNow(wentDown ? fault : random.nextBoolean() ? Fault.POWER_CUT : Fault.KILL);
        try {
            pager.close();
        } catch (TartanException expected) {
            // The process is gone.
        }
        storage.repair();
        try (Pager reopened = Records.open(storage)) {
            Map<Long, Integer> found = Records.read(reopened);
            writers.forEach(writer -> writer.check(found, wentDown));
        }
        assertEquals(List.of(), storage.openFiles());
        return struck;
    }

    /** Gives a few of its own rows a new number in each commit. */
    private static final class Writer {
        private final int firstRowid;
        private final Random random;
        private Map<Long, Integer> acknowledged = new HashMap<>();
        private final List<Map<Long, Integer>> refused = new ArrayList<>();

        Writer(int firstRowid, Random random) {
            this.firstRowid = firstRowid;
            this.random = random;
            for (long rowid = firstRowid; rowid < firstRowid + ROWS; rowid++) {
                acknowledged.put(rowid, FIRST_NUMBER);
            }
        }

        void run(Pager pager) {
            for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
                int from = firstRowid + random.nextInt(ROWS);
                int until = Math.min(from + 1 + random.nextInt(6), firstRowid + ROWS);
                Map<Long, Integer> next = new HashMap<>(acknowledged);
                for (long rowid = from; rowid < until; rowid++) {
                    next.put(rowid, FIRST_NUMBER + attempt);
                }
                try {
                    Records.commit(pager, from, until, FIRST_NUMBER + attempt);
                    acknowledged = next;
                    refused.clear();
                } catch (TartanException | OutOfMemoryError e) {
                    refused.add(next);
                }
            }
        }

        /** Only a process that went down can have left the commit that it was making. */
        void check(Map<Long, Integer> found, boolean wentDown) {
            Map<Long, Integer> own = new HashMap<>(found);
            own.keySet().retainAll(acknowledged.keySet());
            if (!wentDown || refused.isEmpty() || !own.equals(refused.get(0))) {
                assertEquals(acknowledged, own);
            }
        }
    }
}
