package io.tartandb.differential;

import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs generated statements with a few words out of place, which get further than the parser far more often than noise. */
class MangledStatementsTest {
    private static final List<String> STRAY_WORDS = List.of(
            "count(*)",
            "max(a)",
            "rank() OVER ()",
            "(1, 2)",
            "(SELECT 1, 2)",
            "*",
            "rowid",
            "x0.*",
            "RAISE(IGNORE)",
            "NULL",
            "json('{\"a\":[1,')",
            "'[1, {\"a\": 2}]' ->> '$[1'",
            "json_each(a)",
            "DISTINCT",
            "NATURAL",
            "sum(x0.a)",
            "'");

    @Test
    void onlyTypedErrorsComeOut() {
        Random random = Seed.random("mangled statements");
        for (int round = 0; round < Seed.rounds(10); round++) {
            Setup setup = round % 2 == 0 ? Setup.INDEXED_ROWS : Setup.COLUMNS;
            try (Database database = Database.inMemory(setup.config())) {
                Connection connection = database.connect();
                for (Step step : MixedScript.generate(random.nextLong(), 400)) {
                    run(connection, mangle(step.sql(), random));
                    if (!step.sql().startsWith("SELECT")) {
                        run(connection, step.sql());
                    }
                }
                Sql.assertIntact(connection);
            }
        }
    }

    private static String mangle(String sql, Random random) {
        List<String> words = new ArrayList<>(List.of(sql.split("(?<=[ (])|(?=[ ,)])", -1)));
        int at = random.nextInt(words.size());
        switch (random.nextInt(4)) {
            case 0 -> words.remove(at);
            case 1 -> words.set(at, words.get(random.nextInt(words.size())));
            default -> words.set(at, " " + STRAY_WORDS.get(random.nextInt(STRAY_WORDS.size())) + " ");
        }
        return String.join("", words);
    }

    private static void run(Connection connection, String sql) {
        try {
            connection.prepare(sql).timeout(Duration.ofMillis(200)).execute();
        } catch (TartanException e) {
            if (e.code() == ErrorCode.INTERNAL) {
                throw new AssertionError(sql, e);
            }
        }
    }
}
