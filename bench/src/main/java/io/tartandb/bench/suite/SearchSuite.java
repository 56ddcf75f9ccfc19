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
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** FTS5 over the documents of a {@link Corpus}: indexing them, and the best ten for several kinds of query. */
public final class SearchSuite implements Suite {
    private static final String COLUMNS = " USING fts5(title, body, content=documents, content_rowid=id)";
    private static final String RANKED = "SELECT rowid, rank FROM search(?) ORDER BY rank, rowid LIMIT 10";
    private static final String SHOWN =
            "SELECT rowid, snippet(search, -1, '[', ']', '...', 12) FROM search(?) ORDER BY rank LIMIT 10";
    private static final int ADDED_PER_COMMIT = 1000;

    private final int rows;
    private final Corpus corpus = new Corpus();

    SearchSuite(double scale) {
        this.rows = (int) Math.max(10, 500_000 * scale);
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Full-text search: %,d documents", rows);
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MICROSECONDS;
    }

    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE);
    }

    @Override
    public void load(Session session) throws SQLException {
        session.execute(
                "CREATE TABLE documents(id INTEGER PRIMARY KEY, title TEXT, body TEXT)",
                "CREATE VIRTUAL TABLE search" + COLUMNS);
        Connection connection = session.connection();
        SplittableRandom random = new SplittableRandom(1);
        connection.setAutoCommit(false);
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO documents VALUES (NULL, ?, ?)")) {
            for (int row = 0; row < rows; row++) {
                bindDocument(insert, random);
                insert.executeUpdate();
            }
        }
        connection.setAutoCommit(true);
        session.execute("INSERT INTO search(search) VALUES ('rebuild')");
    }

    private void bindDocument(PreparedStatement insert, SplittableRandom random) throws SQLException {
        insert.setString(1, corpus.text(random.nextInt(3, 9), random));
        insert.setString(2, corpus.text((int) (10 * Math.pow(20, random.nextDouble())), random));
    }

    @Override
    public List<Workload> workloads() {
        return List.of(
                new Workload("Index every document", rows, Workload.Access.WRITES, Indexing::new),
                new Workload(
                        "Add documents, 1,000 to a commit", ADDED_PER_COMMIT, Workload.Access.WRITES, this::addition),
                ranked("A rare word", random -> corpus.word(20_000, 100_000, random)),
                ranked("A middling word", random -> corpus.word(500, 2000, random)),
                ranked("A common word", random -> corpus.word(10, 50, random)),
                ranked(
                        "Two words, both",
                        random -> corpus.word(10, 200, random) + " " + corpus.word(200, 2000, random)),
                ranked(
                        "Three words, any",
                        random -> corpus.word(50, 500, random) + " OR " + corpus.word(500, 5000, random) + " OR "
                                + corpus.word(500, 5000, random)),
                ranked("A phrase", random -> corpus.word(5, 50, random) + " + " + corpus.word(5, 50, random)),
                ranked("A prefix", random -> corpus.word(2000, 5000, random).substring(0, 3) + "*"),
                Workload.query(
                        "A middling word, with snippets",
                        10,
                        "is",
                        SHOWN,
                        (query, random) -> query.setString(1, corpus.word(500, 2000, random))));
    }

    private static Workload ranked(String name, Function<SplittableRandom, String> query) {
        return Workload.query(
                name, 10, "ir", RANKED, (statement, random) -> statement.setString(1, query.apply(random)));
    }

    private Workload.Round addition(Session session) throws SQLException {
        Connection connection = session.connection();
        PreparedStatement insert = connection.prepareStatement("INSERT INTO search(title, body) VALUES (?, ?)");
        connection.setAutoCommit(false);
        return (round, random, answer) -> {
            for (int i = 0; i < ADDED_PER_COMMIT; i++) {
                bindDocument(insert, random);
                insert.executeUpdate();
            }
            connection.commit();
        };
    }

    /** Fills a second index in one statement. */
    private static final class Indexing implements Workload.Round {
        private final Session session;
        private long bytesBefore;

        Indexing(Session session) {
            this.session = session;
        }

        @Override
        public void before() throws SQLException {
            session.execute("DROP TABLE IF EXISTS fresh", "CREATE VIRTUAL TABLE fresh" + COLUMNS);
            bytesBefore = bytesInUse();
        }

        @Override
        public void run(int round, SplittableRandom random, Answer answer) throws SQLException {
            session.execute("INSERT INTO fresh(rowid, title, body) SELECT id, title, body FROM documents");
        }

        @Override
        public List<String> findings() throws SQLException {
            return List.of(String.format(
                    Locale.ROOT, "The index takes %.1f MB.", (double) (bytesInUse() - bytesBefore) / 1e6));
        }

        private long bytesInUse() throws SQLException {
            try (Statement statement = session.connection().createStatement();
                    ResultSet result = statement.executeQuery(
                            "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size")) {
                result.next();
                return result.getLong(1);
            }
        }
    }
}
