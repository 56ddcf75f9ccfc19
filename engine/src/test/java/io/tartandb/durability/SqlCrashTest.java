package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Seed;
import io.tartandb.io.CrashSimulation;
import io.tartandb.io.Fault;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Mixed SQL under every kind of fault. {@code -Dtartan.crashes=100000} makes the long run. */
class SqlCrashTest {
    @Test
    void everyAcknowledgedCommitSurvivesAndNoPartOfAnyOther() {
        int crashes = Integer.getInteger("tartan.crashes", Seed.rounds(500));
        Map<String, Integer> faults =
                simulation("SQL crashes", Config.defaults()).run(crashes, storage -> {});
        System.out.println(crashes + " crashes: " + faults);
        for (Fault fault : Fault.values()) {
            assertTrue(faults.containsKey(fault + " while working"), fault.name());
        }
        assertTrue(faults.containsKey(Fault.POWER_CUT + " while opening"));
    }

    @Test
    void soItDoesInAnEncryptedFile() {
        int crashes = Integer.getInteger("tartan.encryptedCrashes", Seed.rounds(200));
        Map<String, Integer> faults =
                simulation("encrypted crashes", EncryptionTest.KEYED).run(crashes, storage -> {});
        assertTrue(faults.containsKey(Fault.POWER_CUT + " while working"));
    }

    @Test
    void theSimulatorCatchesARemovedSyncOfTheLog() {
        assertThrows(
                AssertionError.class,
                () -> simulation("no sync", Config.defaults())
                        .run(500, storage -> storage.ignoreSyncsOf(CrashSimulation.FILE + "-redo")));
    }

    private static CrashSimulation<NavigableMap<String, Integer>> simulation(String name, Config config) {
        return new CrashSimulation<>(
                Seed.random(name), new TreeMap<>(), (storage, random) -> new SqlWork(storage, random, config));
    }
}
