package io.tartandb.bench.suite;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;

/** The ten nearest of some {@link Embeddings}, by a vector index and exactly. The index is made first, and grows with the table. */
public final class VectorSuite implements Suite {
    private static final String INDEXED = "Top 10, by the index";
    private static final String EXACT = "Top 10, exactly";
    private static final String INDEXED_SQL =
            "SELECT passages.id, topic, distance FROM vector_top_k('nearest', ?, 10) AS found JOIN passages ON passages.id = found.id";
    private static final String EXACT_SQL =
            "SELECT id, topic, vector_distance_cos(embedding, ?) AS distance FROM passages ORDER BY distance LIMIT 10";
    private static final int ROWS_PER_COMMIT = 20_000;
    private static final int RECALL_QUERIES = 100;

    private final int rows;
    private final Embeddings embeddings = new Embeddings();

    VectorSuite(double scale) {
        this.rows = (int) Math.max(10, 200_000 * scale);
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Vectors: %,d of %d dimensions", rows, Embeddings.DIMENSION);
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MILLISECONDS;
    }

    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN);
    }

    @Override
    public void load(Session session) throws SQLException {
        session.execute(
                "CREATE TABLE passages(id INTEGER PRIMARY KEY, topic INTEGER, embedding F32_BLOB("
                        + Embeddings.DIMENSION + "))",
                "CREATE INDEX nearest ON passages USING VECTOR (embedding)");
        Connection connection = session.connection();
        SplittableRandom random = new SplittableRandom(1);
        connection.setAutoCommit(false);
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO passages VALUES (NULL, ?, ?)")) {
            for (int row = 1; row <= rows; row++) {
                int topic = embeddings.anyTopic(random);
                insert.setInt(1, topic);
                insert.setBytes(2, embeddings.about(topic, random));
                insert.executeUpdate();
                if (row % ROWS_PER_COMMIT == 0) {
                    connection.commit();
                }
            }
        }
        connection.setAutoCommit(true);
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                new Workload(INDEXED, 1, Workload.Access.READS, IndexedSearch::new),
                Workload.query(EXACT, 1, "iir", EXACT_SQL, this::bindAnyVector));
    }

    @Override
    public Set<String> timedWithPrevious() {
        return Set.of(EXACT);
    }

    private void bindAnyVector(PreparedStatement query, SplittableRandom random) throws SQLException {
        query.setBytes(1, embeddings.about(embeddings.anyTopic(random), random));
    }

    private final class IndexedSearch implements Workload.Round {
        private final PreparedStatement indexed;
        private final PreparedStatement exact;

        IndexedSearch(Session session) throws SQLException {
            indexed = session.connection().prepareStatement(INDEXED_SQL);
            exact = session.connection().prepareStatement(EXACT_SQL);
        }

        @Override
        public void run(int round, SplittableRandom random, Answer answer) throws SQLException {
            bindAnyVector(indexed, random);
            answer.read(indexed.executeQuery(), "iir");
        }

        /** The recall, and how far the topics overlap. */
        @Override
        public List<String> findings() throws SQLException {
            SplittableRandom random = new SplittableRandom(2);
            long neighbours = 0;
            long found = 0;
            long foreign = 0;
            for (int i = 0; i < RECALL_QUERIES; i++) {
                int topic = embeddings.anyTopic(random);
                byte[] vector = embeddings.about(topic, random);
                Map<Long, Integer> truth = topicsById(exact, vector);
                neighbours += truth.size();
                found += topicsById(indexed, vector).keySet().stream()
                        .filter(truth::containsKey)
                        .count();
                foreign +=
                        truth.values().stream().filter(other -> other != topic).count();
            }
            return List.of(String.format(
                    Locale.ROOT,
                    "Over %d queries the index found %.1f%% of the true top 10. Of those, %.0f%% are of another topic than the query.",
                    RECALL_QUERIES,
                    100.0 * found / neighbours,
                    100.0 * foreign / neighbours));
        }
    }

    private static Map<Long, Integer> topicsById(PreparedStatement query, byte[] vector) throws SQLException {
        Map<Long, Integer> topics = new HashMap<>();
        query.setBytes(1, vector);
        try (ResultSet result = query.executeQuery()) {
            while (result.next()) {
                topics.put(result.getLong(1), result.getInt(2));
            }
        }
        return topics;
    }
}
