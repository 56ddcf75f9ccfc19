package io.tartandb.bench.suite;

import static io.tartandb.bench.suite.Jobs.Arguments.NONE;
import static io.tartandb.bench.suite.Jobs.batches;
import static io.tartandb.bench.suite.Jobs.job;
import static io.tartandb.bench.suite.Jobs.queries;
import static io.tartandb.bench.suite.Jobs.statements;
import static io.tartandb.bench.suite.Scatter.below;
import static io.tartandb.bench.suite.Scatter.uuid;
import static io.tartandb.bench.suite.Scatter.words;
import static io.tartandb.bench.workload.Table.row;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Protocol;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What applications do besides reading by key, on 200,000 people and as many posts. Each job works on what those before it
 * left.
 */
final class EverydaySuite implements Suite {
    static final List<String> OPTIONS = List.of("foreign_keys=on", "cache_size=-65536");

    private static final int PEOPLE_PER_FILE = 500;

    private final int people;
    private final int authors;
    private final int files;
    private final int pages;

    EverydaySuite(double scale) {
        people = Math.max(PEOPLE_PER_FILE, (int) Math.round(200_000 * scale));
        authors = people / 4;
        files = people / PEOPLE_PER_FILE;
        pages = people / 100;
    }

    @Override
    public String title() {
        return String.format(Locale.ROOT, "Everyday: %,d people", people);
    }

    @Override
    public TimeUnit unit() {
        return TimeUnit.MILLISECONDS;
    }

    @Override
    public List<Engine> usualEngines() {
        return List.of(Engine.TARTAN, Engine.SQLITE);
    }

    @Override
    public Protocol protocol() {
        return Protocol.REHEARSED;
    }

    @Override
    public List<String> options() {
        return OPTIONS;
    }

    @Override
    public int heapMegabytes() {
        return 8192;
    }

    @Override
    public void load(Session session) throws SQLException {
        session.execute(
                "CREATE TABLE person(id TEXT PRIMARY KEY, name TEXT COLLATE NOCASE, born TEXT, boss INTEGER, prefs TEXT)",
                """
                CREATE TABLE post(id INTEGER PRIMARY KEY AUTOINCREMENT, author TEXT REFERENCES person ON DELETE CASCADE,
                  at INTEGER, body TEXT)""",
                "CREATE TABLE tag(post INTEGER, word TEXT, PRIMARY KEY (word, post)) WITHOUT ROWID",
                "CREATE TABLE file(id INTEGER PRIMARY KEY, bytes BLOB)",
                "CREATE TABLE page(id INTEGER PRIMARY KEY, html TEXT)");
    }

    @Override
    public List<Workload> workloads() {
        return Stream.of(loads(), reads(), writes()).flatMap(List::stream).toList();
    }

    private List<Workload> loads() {
        byte[] photo = new byte[200_000];
        new Random(1).nextBytes(photo);
        String html = words(2500, 7);
        return List.of(
                job(
                        "insert-uuid-keys",
                        batches("INSERT INTO person VALUES (?, ?, ?, ?, ?)", people, EverydaySuite::person)),
                job(
                        "insert-with-foreign-key",
                        batches("INSERT INTO post(author, at, body) VALUES (?, ?, ?)", people, this::post)),
                job(
                        "insert-without-rowid",
                        batches("INSERT INTO tag VALUES (?, ?)", 2 * people, i -> row(i, words(1, i)))),
                job("insert-200k-blobs", batches("INSERT INTO file VALUES (?, ?)", files, i -> row(i, photo))),
                job("insert-20k-texts", batches("INSERT INTO page VALUES (?, ?)", pages, i -> row(i, i + html))),
                job(
                        "create-indexes",
                        statements(
                                "CREATE INDEX a ON post(author, at)",
                                "CREATE INDEX b ON person(name)",
                                "CREATE INDEX c ON person(boss)")),
                job("insert-select", statements("CREATE TABLE old AS SELECT * FROM post")));
    }

    private static @Nullable Object[] person(int i) {
        String born = "19" + (50 + i % 50) + "-0" + (1 + i % 9) + "-1" + i % 9;
        String preferences = "{\"theme\":\"t" + i % 5 + "\",\"tabs\":[1,2," + i % 9 + "]}";
        return row(uuid(i), words(2, i), born, i / 4, preferences);
    }

    private @Nullable Object[] post(int i) {
        return row(uuid(below(authors, i)), below(1 << 30, i), words(12, i));
    }

    private List<Workload> reads() {
        String latestPosts = """
                SELECT p.*, name FROM post p JOIN person u ON u.id = author WHERE author = ? ORDER BY at DESC LIMIT 3""";
        String subordinates = """
                WITH RECURSIVE t(id) AS (
                  SELECT ? UNION ALL SELECT p.rowid FROM person p JOIN t ON p.boss = t.id WHERE p.rowid > t.id)
                SELECT count(*) FROM t""";
        String byTheme = "SELECT count(*) FROM person WHERE json_extract(prefs, '$.theme') = ?";
        return List.of(
                job(
                        "read-by-uuid",
                        queries("SELECT * FROM person WHERE id = ?", people / 2, i -> row(uuid(below(people, i))))),
                job("latest-posts", queries(latestPosts, people / 8, i -> row(uuid(below(authors, i))))),
                job(
                        "range-without-rowid",
                        queries("SELECT post FROM tag WHERE word = ?", people / 40, i -> row(words(1, i)))),
                job("read-blobs", queries("SELECT bytes FROM file WHERE id = ?", 2 * files, i -> row(below(files, i)))),
                job("read-texts", queries("SELECT html FROM page WHERE id = ?", 2 * pages, i -> row(below(pages, i)))),
                job("list-beside-blobs", queries("SELECT id, length(bytes) FROM file", 20, NONE)),
                job(
                        "offset-pages",
                        queries(
                                "SELECT * FROM person ORDER BY name LIMIT 20 OFFSET ?",
                                100,
                                i -> row(below(people, i)))),
                job("count-all", queries("SELECT count(*) FROM post", 200, NONE)),
                job("stream-all", queries("SELECT * FROM post", 2, NONE)),
                job("sort-all", queries("SELECT * FROM post ORDER BY body, id", 1, NONE)),
                job("json-filter", queries(byTheme, 5, i -> row("t" + i))),
                job("recursive-tree", queries(subordinates, 8, i -> row(i + 1))),
                job("in-lists", this::readByLists),
                job("prepare-new-queries", this::prepareNewQueries));
    }

    private void readByLists(Session session, Answer answer) throws SQLException {
        int longest = 400;
        for (int i = 0; i < people / 200; i++) {
            Object[] ids = new Object[1 + below(longest, i)];
            for (int k = 0; k < ids.length; k++) {
                ids[k] = 1 + below(people, (long) i * longest + k);
            }
            String sql = "SELECT at FROM post WHERE id IN (?" + ", ?".repeat(ids.length - 1) + ")";
            queries(sql, 1, number -> ids).run(session, answer);
        }
    }

    /** The alias makes each text one that no statement cache has seen. */
    private void prepareNewQueries(Session session, Answer answer) throws SQLException {
        for (int i = 0; i < people / 40; i++) {
            int id = 1 + below(people, i);
            String sql = "SELECT p.at AS c" + i + ", u.name, b.name FROM post p JOIN person u ON u.id = p.author"
                    + " LEFT JOIN person b ON b.rowid = u.boss WHERE p.id = ?";
            queries(sql, 1, number -> row(id)).run(session, answer);
        }
    }

    private List<Workload> writes() {
        Jobs.Job moreTables = statements(
                "CREATE TABLE tally(word TEXT PRIMARY KEY, n INTEGER)",
                "CREATE TABLE audit(id, was)",
                "CREATE TABLE job(id INTEGER PRIMARY KEY, state TEXT, body TEXT)",
                "CREATE INDEX j ON job(state, id)");
        String upsert = "INSERT INTO tally VALUES (?, 1) ON CONFLICT DO UPDATE SET n = n + 1";
        String trigger = "CREATE TRIGGER t AFTER UPDATE ON post BEGIN INSERT INTO audit VALUES (old.id, old.at); END";
        String claim =
                "UPDATE job SET state = 'done' WHERE id = (SELECT min(id) FROM job WHERE state = 'new') RETURNING id";
        return List.of(
                job("upserts", moreTables, batches(upsert, people, i -> row(words(1, i)))),
                job("update-all", statements("UPDATE old SET at = at + 1, body = body || '!'")),
                job(
                        "update-with-trigger",
                        statements(trigger),
                        statements("UPDATE post SET at = at + 1 WHERE id % 2 = 0")),
                job(
                        "work-queue",
                        batches("INSERT INTO job VALUES (?, 'new', 'mail')", people / 10, i -> row(i)),
                        queries(claim, people / 10, NONE)),
                job("delete-cascade", statements("DELETE FROM person WHERE rowid % 5 = 0")),
                job("delete-half", statements("DELETE FROM old WHERE at % 2 = 0")),
                job("create-200-tables", (session, answer) -> createTables(session)),
                job("vacuum", statements("VACUUM")),
                job("integrity-check", queries("PRAGMA integrity_check", 1, NONE)),
                new Workload("connect-per-request", 1, Workload.Access.WRITES, EverydaySuite::connectPerRequest));
    }

    private static void createTables(Session session) throws SQLException {
        for (int i = 0; i < 200; i++) {
            session.execute(
                    "CREATE TABLE t" + i + "(id INTEGER PRIMARY KEY, a TEXT UNIQUE, b, c)",
                    "CREATE INDEX i" + i + " ON t" + i + "(b)");
        }
    }

    private static Workload.Round connectPerRequest(Session session) throws SQLException {
        session.disconnect();
        return new Workload.Round() {
            @Override
            public void run(int round, SplittableRandom random, Answer answer) throws SQLException {
                for (int i = 0; i < 100; i++) {
                    queries("SELECT count(*) FROM post WHERE id = 7", 1, NONE).run(session, answer);
                    session.disconnect();
                }
            }

            /** The last job reads back what all of them wrote. A check between jobs would warm the caches. */
            @Override
            public void check(Answer answer) throws SQLException {
                for (String table : List.of("person", "post", "tag", "old", "tally", "audit", "job", "t199")) {
                    queries("SELECT * FROM " + table, 1, NONE).run(session, answer);
                }
            }
        };
    }
}
