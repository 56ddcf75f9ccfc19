package io.tartandb.function.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import io.tartandb.table.index.vector.RandomVectors;
import io.tartandb.value.Value;
import io.tartandb.value.vector.FloatVectors;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSearchTest {
    /** The longest vectors lie apart from their rows. */
    @ParameterizedTest
    @CsvSource({"1, l2", "7, cos", "384, l2", "1536, cos"})
    void batchesRunAndGiveTheSameBitsAsRowsFromEitherEnd(int dimension, String metric) {
        RandomVectors vectors = new RandomVectors(dimension, Seed.random("exact search"));
        try (Database database = Database.inMemory(Config.defaults());
                Connection connection = database.connect()) {
            connection.executeScript("CREATE TABLE t(id INTEGER PRIMARY KEY, v F32_BLOB(" + dimension + ")); BEGIN");
            for (int id = 0; id < 2500; id++) {
                connection.execute("INSERT INTO t VALUES (?, ?)", id, id % 100 == 1 ? null : vectors.next());
            }
            connection.execute("COMMIT");
            byte[] query = vectors.next();
            String template = "SELECT id, format('%!.20e', d) FROM (SELECT id, vector_distance_" + metric
                    + "(ARGUMENTS) AS d FROM t WHERE id % 3 > 0 ORDER BY d LIMIT 50)";
            connection.execute("PRAGMA columnar = off");
            List<String> expected = Sql.rows(connection, template.replace("ARGUMENTS", "v, ?"), query);
            for (String columnar : List.of("off", "always")) {
                connection.execute("PRAGMA columnar = " + columnar);
                for (String arguments : List.of("v, ?", "?, v", "v, vector32(vector_extract(?))", "vector32(v), ?")) {
                    assertEquals(expected, Sql.rows(connection, template.replace("ARGUMENTS", arguments), query));
                }
            }
            long held = Sql.number(connection, "SELECT max(bytes) FROM pragma_memory_usage WHERE kind = 'columns'");
            assertTrue(held > 2000L * query.length, "The vectors are in columns");
        }
    }

    @Test
    void anyFloatSurvivesItsText() {
        Random random = Seed.random("vector text");
        for (int round = 0; round < Seed.rounds(5000); round++) {
            float element = Float.intBitsToFloat(random.nextInt());
            if (Float.isFinite(element)) {
                byte[] blob = ByteBuffer.allocate(Float.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putFloat(element)
                        .array();
                assertEquals(
                        element, FloatVectors.decode(FloatVectors.bytesOf(Value.of(FloatVectors.format(blob))))[0]);
            }
        }
    }
}
