package io.tartandb.jdbc.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes the same calls on both drivers. Every answer must be the same, but for those in {@code differences.txt}. */
class DriverDifferentialTest {
    /** Matches a line such as {@code CALL: sqlite-jdbc's answer -> Tartan's answer}. */
    private static List<Pattern> intendedDifferences() throws IOException {
        try (InputStream text = DriverDifferentialTest.class.getResourceAsStream("/differences.txt")) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(Pattern::compile)
                    .toList();
        }
    }

    private static Map<String, String> answersOf(String urlPrefix, Path folder) throws Exception {
        Transcript log = new Transcript(urlPrefix);
        ValueCalls.store(log);
        ValueCalls.storeDates(log);
        ValueCalls.read(log);
        MetadataCalls.product(log);
        MetadataCalls.schema(log);
        MetadataCalls.results(log);
        StatementCalls.runEachWay(log);
        StatementCalls.batches(log);
        StatementCalls.cursors(log);
        StatementCalls.transactions(log);
        StatementCalls.transactionsOutsideTheRules(log, folder);
        StatementCalls.errors(log);
        UrlCalls.locations(log, folder);
        UrlCalls.options(log);
        UrlCalls.dataVersion(log, folder);
        return log.answers();
    }

    @Test
    void theDriversDifferOnlyAsIntended(@TempDir Path folder) throws Exception {
        Map<String, String> sqlite = answersOf("jdbc:sqlite:", folder);
        Map<String, String> tartan = answersOf("jdbc:tartan:", folder);
        List<String> differences = sqlite.keySet().stream()
                .filter(call -> tartan.containsKey(call) && !tartan.get(call).equals(sqlite.get(call)))
                .map(call -> call + ": " + sqlite.get(call) + " -> " + tartan.get(call))
                .toList();
        List<Pattern> intended = intendedDifferences();

        assertFalse(tartan.containsValue("crash"), "every failure is an SQLException");
        assertEquals(
                "",
                String.join(
                        "\n",
                        differences.stream()
                                .filter(line -> intended.stream()
                                        .noneMatch(
                                                pattern -> pattern.matcher(line).matches()))
                                .toList()));
        assertEquals(
                List.of(),
                intended.stream()
                        .filter(pattern -> differences.stream().noneMatch(pattern.asMatchPredicate()))
                        .toList(),
                "listed, but no longer a difference");
    }
}
