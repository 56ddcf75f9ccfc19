package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds look-ups by hash and by prefix to a scan of the table, on awkward text. */
class IndexedAnswersTest extends OpenDatabase {
    private static final List<String> PIECES =
            List.of("a", "A", "z", "Z", "@", "[", "%", "_", "*", "?", "1", " ", "\0", "é", "\uD83D\uDE00");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (word COLLATE NOCASE)            | word LIKE ?                  | word COLLATE NOCASE
            (word COLLATE NOCASE DESC)       | word LIKE ? ESCAPE '@'       | word COLLATE NOCASE
            (word)                           | word GLOB ?                  | word DESC
            (kind, word DESC)                | kind IN (0, 1) AND word GLOB ? | kind, word DESC
            USING HASH (word COLLATE RTRIM)  | word = ? COLLATE RTRIM       | id
            USING HASH (kind, lower(word))   | kind IN (0, 1) AND lower(word) = ? | id
            """)
    void anIndexFindsWhatAScanDoes(String index, String filter, String order) {
        Random random = Seed.random(index);
        first.executeScript("CREATE TABLE w(id INTEGER PRIMARY KEY, kind, word TEXT); CREATE INDEX i ON w " + index);
        String query = " WHERE " + filter + " ORDER BY " + order + ", id";
        for (int round = 0; round < Seed.rounds(1000); round++) {
            String word = text(random);
            first.execute(
                    "REPLACE INTO w VALUES (?, ?, ?)",
                    random.nextInt(600),
                    random.nextInt(3),
                    random.nextInt(10) == 0 ? word.getBytes(StandardCharsets.UTF_8) : word);
            String sought = text(random) + List.of("", "%", "*").get(random.nextInt(3));
            assertEquals(
                    rest(first.query("SELECT id FROM w NOT INDEXED" + query, sought)),
                    rest(first.query("SELECT id FROM w INDEXED BY i" + query, sought)),
                    sought);
        }
        assertEquals("ok", rest(first.query("PRAGMA integrity_check")));
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder();
        for (int length = random.nextInt(4); length > 0; length--) {
            text.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return text.toString();
    }
}
