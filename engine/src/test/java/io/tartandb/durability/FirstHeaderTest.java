package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.Fault;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A new file has no header until its first commit, so faults can leave it with part of one. */
class FirstHeaderTest {
    @Test
    void aNewFileOpensAfterAnyRunOfFailedSyncsAndAPowerCut() {
        Random random = Seed.random("first header");
        for (int round = 0; round < Seed.rounds(1000); round++) {
            SimulatedStorage storage = new SimulatedStorage(random);
            SimulatedMachine machine = new SimulatedMachine(storage);
            for (Fault fault : new Fault[] {Fault.FAILED_CALL, Fault.FAILED_CALL, Fault.POWER_CUT}) {
                storage.armAtSync(fault, random.nextInt(4));
                try (Database database = machine.open("db", Config.defaults())) {
                    database.connect().execute("CREATE TABLE IF NOT EXISTS t(a)");
                } catch (TartanException e) {
                    assertEquals(ErrorCode.IO, e.code(), e.getMessage());
                }
                storage.repair();
            }
            try (Database database = machine.open("db", Config.defaults())) {
                Sql.assertIntact(database.connect());
            }
        }
    }
}
