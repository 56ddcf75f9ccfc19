package io.tartandb.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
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
        List<Long> seeds = Stream.generate(random::nextLong)
                .limit(statements / SCRIPT_LENGTH)
                .toList();
        List<String> failures = seeds.parallelStream()
                .flatMap(seed -> disagreement(seed, MixedScript.generate(seed, SCRIPT_LENGTH), 500).stream())
                .toList();
        assertEquals("", String.join("\n\n", failures));
    }

    @ParameterizedTest
    @CsvSource({"5000, 150", "150000, 20"})
    void onLargeTypedTables(int rows, int length) {
        Random random = Seed.random("typed tables of " + rows);
        for (int round = 0; round < Seed.rounds(1); round++) {
            long seed = random.nextLong();
            assertEquals(Optional.empty(), disagreement(seed, TypedScript.generate(seed, rows, length), 30));
        }
    }

    private static Optional<String> disagreement(long seed, List<Step> script, int shrinkingTrials) {
        Optional<String> report = Trial.run(script, List.of(Setup.values()))
                .map(found -> "the script of seed " + seed + ", shrunk:\n" + Shrinker.report(found, shrinkingTrials));
        // A long run shows each as it is found.
        report.ifPresent(System.out::println);
        return report;
    }
}
