package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens a stored database of format 1 whose long values lie inside their records, in chains of overflow pages. It is held to what
 * its script leaves when run afresh.
 */
class FormatOneOverflowTest {
    private static final Path EXAMPLE = Path.of("src/test/resources/format1-overflow");

    private static final String CONTENTS = """
            SELECT id, title, typeof(body), length(body), hex(substr(body, 9000, 9)), hex(body), revision
            FROM documents ORDER BY id""";

    @Test
    void isReadWholeAndCanBeChanged(@TempDir Path directory) throws IOException {
        Path file = Files.copy(EXAMPLE.resolve("database"), directory.resolve("database"));
        try (Database fresh = Database.inMemory(Config.defaults());
                Database stored = Database.open(file, Config.defaults())) {
            Connection expected = fresh.connect();
            Connection found = stored.connect();
            expected.executeScript(Files.readString(EXAMPLE.resolve("made-by.sql")));
            assertSameContents(expected, found);
            for (String change : List.of(
                    "UPDATE documents SET revision = revision + 1 WHERE id IN (1, 2, 5, 6)",
                    "DELETE FROM documents WHERE id = 4")) {
                expected.execute(change);
                found.execute(change);
                assertSameContents(expected, found);
            }
            assertTrue(Sql.number(found, "PRAGMA freelist_count") > 0);
            found.execute("VACUUM");
            assertSameContents(expected, found);
        }
    }

    private static void assertSameContents(Connection expected, Connection found) {
        assertEquals(Sql.rows(expected, CONTENTS), Sql.rows(found, CONTENTS));
        Sql.assertIntact(found);
    }
}
