package io.tartandb.pager.archive;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.log.Log;
import io.tartandb.value.TartanException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ManifestTest {
    @Test
    void whatAKilledWriterLeftSurvivesItsSuccessorAndAPowerCut() {
        Random random = Seed.random("manifest");
        for (int round = 0; round < 3000; round++) {
            SimulatedStorage storage = new SimulatedStorage(random);
            try (StorageFile file = storage.open("manifest", true)) {
                storage.syncDirectoryOf("manifest");
                after(1).write(file, true);
                storage.armAtSync(Fault.KILL, round % 2);
                assertThrows(TartanException.class, () -> after(2).write(file, true));
            }
            storage.repair();
            try (StorageFile file = storage.open("manifest", true)) {
                Manifest.read(file).settle(file);
                after(3).write(file, false);
                storage.strikeNow(Fault.POWER_CUT);
            }
            storage.repair();
            try (StorageFile file = storage.open("manifest", true)) {
                Manifest found = Manifest.read(file);
                assertNotNull(found);
                assertTrue(found.end().commits() >= 2);
            }
        }
    }

    private static Manifest after(long commits) {
        return new Manifest(
                1, 0, 0, 0, new Manifest.End(commits, 0, 0, 0, 0, false, new Manifest.Source(0, 0)), new byte[0]);
    }

    @Test
    void theStartsOfTwoLogsAreTwoStates() {
        for (long salt = 1; salt < 5; salt++) {
            assertNotEquals(Log.stateId(salt), Log.stateId(salt + 1));
        }
    }
}
