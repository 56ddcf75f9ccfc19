package io.tartandb.table.index.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds an index that starts empty against a map, through random writes, rollbacks and snapshots. */
class VectorModelTest {
    private static final int IDS = 4000;

    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();
    private final Random random = Seed.random("vector model");
    private NavigableMap<Long, byte[]> model = new TreeMap<>();
    private boolean cosine;
    private int sought;
    private int found;

    @AfterEach
    void close() {
        database.close();
    }

    @ParameterizedTest
    @CsvSource({"3, l2", "33, cosine", "200, l2", "520, cosine"})
    void searchesAgreeWithTheModel(int dimension, String metric) {
        RandomVectors vectors = create(dimension, metric);
        Connection reader = database.connect();
        for (int round = 0; round < Seed.rounds(12); round++) {
            NavigableMap<Long, byte[]> committed = new TreeMap<>(model);
            reader.executeScript("BEGIN; SELECT count(*) FROM t");
            connection.execute("BEGIN");
            for (int step = 0; step < 4; step++) {
                changeInSavepoint(vectors);
                search(connection, model, vectors.next(), null);
            }
            boolean commits = random.nextInt(5) > 0;
            connection.execute(commits ? "COMMIT" : "ROLLBACK");
            model = commits ? model : committed;
            search(reader, committed, vectors.next(), null);
            reader.execute("COMMIT");
            assertEquals(
                    model.size(),
                    Sql.number(connection, "SELECT count(*) FROM vector_top_k('i', ?, 99999)", vectors.next()));
        }
        Sql.assertIntact(connection);
        assertTrue(found >= 0.97 * sought, found + " of " + sought);
    }

    @Test
    void threeLevelsStayGoodAsTheyAreThinnedAndEmptied() {
        RandomVectors vectors = create(8, "l2");
        connection.execute("BEGIN");
        replace(vectors, -25_000, 25_000);
        connection.execute("COMMIT");
        for (int kept : new int[] {1, 20}) {
            connection.execute("DELETE FROM t WHERE id % ? <> 0", kept);
            model.keySet().removeIf(id -> id % kept != 0);
            Sql.assertIntact(connection);
            sought = found = 0;
            for (int i = 0; i < 20; i++) {
                search(connection, model, vectors.next(), kept == 1 ? 2500 : 500);
            }
            assertTrue(found >= 0.9 * sought, found + " of " + sought);
        }
        connection.execute("DELETE FROM t WHERE v NOTNULL");
        Sql.assertIntact(connection);
        assertTrue(Sql.number(connection, "PRAGMA page_count") - Sql.number(connection, "PRAGMA freelist_count") < 10);
    }

    private RandomVectors create(int dimension, String metric) {
        cosine = metric.equals("cosine");
        connection.execute("CREATE TABLE t(id INTEGER PRIMARY KEY, n, v F32_BLOB(" + dimension + "))");
        connection.execute("CREATE INDEX i ON t USING VECTOR (v) WITH (metric = " + metric + ")");
        return new RandomVectors(dimension, random);
    }

    private void changeInSavepoint(RandomVectors vectors) {
        NavigableMap<Long, byte[]> before = new TreeMap<>(model);
        connection.execute("SAVEPOINT s");
        change(vectors);
        if (random.nextInt(5) == 0) {
            connection.execute("ROLLBACK TO s");
            model = before;
        }
        connection.execute("RELEASE s");
    }

    private void change(RandomVectors vectors) {
        long first = random.nextInt(IDS);
        long last = first + random.nextInt(300);
        Map<Long, byte[]> range = model.subMap(first, true, last, true);
        String where = " WHERE id BETWEEN " + first + " AND " + last;
        switch (random.nextInt(10)) {
            case 0 -> {
                connection.execute((random.nextBoolean() ? "DELETE FROM t" : "UPDATE t SET v = NULL") + where);
                range.clear();
            }
            case 1 -> {
                byte[] same = vectors.next();
                connection.execute("UPDATE t SET v = ?" + where + " AND v NOTNULL", same);
                range.replaceAll((id, old) -> same);
            }
            case 2 -> {
                connection.execute("UPDATE OR REPLACE t SET id = -1 - id" + where + " AND v NOTNULL");
                new TreeMap<>(range).forEach((id, vector) -> model.put(-1 - id, vector));
                range.clear();
            }
            case 3 -> connection.execute(random.nextInt(3) == 0 ? "REINDEX" : "UPDATE t SET n = random()" + where);
            default -> replace(vectors, first, last);
        }
    }

    private void replace(RandomVectors vectors, long first, long last) {
        for (long id = first; id <= last; id++) {
            model.put(id, vectors.next());
            connection.execute("REPLACE INTO t VALUES (?, 0, ?)", id, model.get(id));
        }
    }

    /** Whatever is found must be there, at its true distance and in order. How much of the truth it is goes to the tally. */
    private void search(Connection reader, Map<Long, byte[]> state, byte[] query, Integer candidates) {
        List<Double> truth = new ArrayList<>();
        state.values().forEach(vector -> truth.add(distance(query, vector)));
        truth.sort(Comparator.naturalOrder());
        int wanted = Math.min(10, truth.size());
        int count = 0;
        double previous = 0;
        try (Rows rows = reader.query("SELECT id, distance FROM vector_top_k('i', ?, 10, ?)", query, candidates)) {
            for (; rows.next(); count++) {
                double distance = distance(query, state.get(rows.get(0).asLong()));
                assertEquals(distance, rows.get(1).asDouble(), 1e-9);
                assertTrue(rows.get(1).asDouble() >= previous);
                previous = rows.get(1).asDouble();
                found += distance <= truth.get(wanted - 1) ? 1 : 0;
            }
        }
        assertEquals(wanted, count);
        sought += wanted;
    }

    private double distance(byte[] left, byte[] right) {
        FloatBuffer a = ByteBuffer.wrap(left).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        FloatBuffer b = ByteBuffer.wrap(right).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        double product = 0;
        double leftSquares = 0;
        double rightSquares = 0;
        double gaps = 0;
        while (a.hasRemaining()) {
            double x = a.get();
            double y = b.get();
            product += x * y;
            leftSquares += x * x;
            rightSquares += y * y;
            gaps += (x - y) * (x - y);
        }
        return cosine ? 1 - product / Math.sqrt(leftSquares * rightSquares) : Math.sqrt(gaps);
    }
}
