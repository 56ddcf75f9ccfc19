package io.tartandb.differential;

import static org.junit.jupiter.api.Assertions.fail;

import io.tartandb.Seed;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every {@link Setup} to SQLite's answers. {@code -Dtartan.statements=1000000} makes a long run. */
class SameAsSqliteTest {
    private static final int SCRIPT_LENGTH = 400;

    @Test
    void onSmallTablesOfMixedTypes() {
        Random random = Seed.random("mixed tables");
        int statements = Integer.getInteger("tartan.statements", Seed.rounds(16_000));
        for (int done = 0; done < statements; done += SCRIPT_LENGTH) {
            long seed = random.nextLong();
            assertAgrees(seed, MixedScript.generate(seed, SCRIPT_LENGTH), 500);
        }
    }

    @ParameterizedTest
    @CsvSource({"5000, 150", "150000, 20"})
    void onLargeTypedTables(int rows, int length) {
        Random random = Seed.random("typed tables of " + rows);
        for (int round = 0; round < Seed.rounds(1); round++) {
            long seed = random.nextLong();
            assertAgrees(seed, TypedScript.generate(seed, rows, length), 30);
        }
    }

    private static void assertAgrees(long seed, List<Step> script, int shrinkingTrials) {
        Trial.run(script, List.of(Setup.values()))
                .ifPresent(found ->
                        fail("the script of seed " + seed + ", shrunk:\n" + Shrinker.report(found, shrinkingTrials)));
    }
}
