package io.tartandb.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds full-text tables to SQLite's rows, ranks, snippets and errors. */
class SearchAsSqliteTest {
    private static final List<Setup> SETUPS = List.of(Setup.AUTOMATIC_IN_FILE, Setup.INDEXED_SPILLING_COLUMNS);

    @Test
    void onGeneratedDocumentsEditsAndQueries() {
        Random random = Seed.random("full-text search");
        List<String> failures = Stream.generate(random::nextLong)
                .limit(Seed.rounds(40))
                .flatMap(seed -> Trial.run(SearchScript.generate(seed, 300), SETUPS)
                        .map(found -> "the script of seed " + seed + ", shrunk:\n" + Shrinker.report(found, 300))
                        .stream())
                .limit(5)
                .toList();
        assertEquals("", String.join("\n\n", failures));
    }
}
