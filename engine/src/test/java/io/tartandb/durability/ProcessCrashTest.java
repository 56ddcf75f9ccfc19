package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Seed;
import io.tartandb.io.Fault;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.follow.CommitObserver;
import io.tartandb.table.transaction.Store;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Several simulated processes on one file. {@code -Dtartan.crashes=100000} makes the long run, of which a fifth has a key. */
class ProcessCrashTest {
    private static final int CRASHES = Integer.getInteger("tartan.crashes", Seed.rounds(400));

    @Test
    void noProcessHarmsAnother() {
        assertSurvives("processes", Config.defaults(), CRASHES - CRASHES / 5);
    }

    @Test
    void norDoesItInAnEncryptedFile() {
        assertSurvives("encrypted processes", EncryptionTest.KEYED, CRASHES / 5);
    }

    private static void assertSurvives(String name, Config config, int crashes) {
        Map<String, Integer> tally =
                new ProcessSimulation(Seed.random(name), config, (process, machine) -> {}).run(crashes);
        System.out.println(name + ", " + crashes + " crashes: " + tally);
        assertTrue(tally.containsKey(Fault.KILL.name()) && tally.containsKey("stop") && tally.containsKey("BUSY"));
    }

    @Test
    void theSimulatorCatchesARemovedLock() {
        ProcessSimulation simulation = new ProcessSimulation(
                Seed.random("no lock"), Config.defaults(), (process, machine) -> process.ignoreLocks());
        assertThrows(AssertionError.class, () -> simulation.run(1000));
    }

    @Test
    void theSimulatorCatchesASkippedInvalidation() {
        ProcessSimulation simulation =
                new ProcessSimulation(Seed.random("no invalidation"), Config.defaults(), (process, machine) -> {
                    OpenMode mode = new OpenMode(false, true, Tolerance.NONE, null);
                    Store store = Store.open(machine.platform(), "db", mode, name -> {
                        throw new IllegalStateException("it is open");
                    });
                    store.pager().observe(new Deaf());
                    store.release();
                });
        assertThrows(AssertionError.class, () -> simulation.run(1000));
    }

    private static final class Deaf implements CommitObserver {
        @Override
        public void beforeShowing(long commit, long tables) {}

        @Override
        public void afterShowing() {}
    }
}
