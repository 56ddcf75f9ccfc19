package io.tartandb.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Short scripts, a statement to a line, on corners that the generator seldom reaches. */
class KnownAnswersTest {
    @ParameterizedTest
    @ValueSource(strings = {"""
        CREATE TABLE t(id INTEGER PRIMARY KEY, a TEXT COLLATE NOCASE, r)
        INSERT INTO t VALUES (5, 'a', 0)
        INSERT INTO t VALUES (5, 'a', 0) ON CONFLICT DO UPDATE SET r = (excluded.id = '5') || (excluded.a = 'A')
        SELECT r FROM t
        """})
    void everySetupAgreesWithSqlite(String script) {
        List<Step> steps = script.lines().map(Step::of).toList();
        assertEquals(Optional.empty(), Trial.run(steps, Arrays.asList(Setup.values())));
    }
}
