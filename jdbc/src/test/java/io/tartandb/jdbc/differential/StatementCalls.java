package io.tartandb.jdbc.differential;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs each kind of statement in each way, and then batches, cursors and transactions. */
final class StatementCalls {
    private static final String SCHEMA = """
            CREATE TABLE t (id INTEGER PRIMARY KEY, name TEXT UNIQUE);
            CREATE TABLE keyed (name PRIMARY KEY) WITHOUT ROWID;
            CREATE TABLE audit (name);
            CREATE TRIGGER watch AFTER UPDATE ON t BEGIN INSERT INTO audit VALUES (new.name); END;
            INSERT INTO t VALUES (1, 'a'), (2, 'b')""";
    private static final Map<String, String> STATEMENTS = new TreeMap<>(Map.ofEntries(
            Map.entry("query", "SELECT * FROM t;  -- all"),
            Map.entry("insert", "/* one */ INSERT INTO t (name) VALUES ('c;')"),
            Map.entry("insert of two", "INSERT INTO t (name) VALUES ('c'), ('d')"),
            Map.entry("insert with a CTE", "WITH c AS (SELECT 'c') INSERT INTO t (name) SELECT * FROM c"),
            Map.entry("insert returning", "INSERT INTO t (name) VALUES ('c') RETURNING name"),
            Map.entry("replace", "REPLACE INTO t (name) VALUES ('a')"),
            Map.entry("no new rowid: ignored", "INSERT OR IGNORE INTO t (name) VALUES ('a')"),
            Map.entry("no new rowid: upsert", "INSERT INTO t (name) VALUES ('a') ON CONFLICT DO UPDATE SET name = 'z'"),
            Map.entry("no new rowid: keyed", "INSERT INTO keyed VALUES ('a')"),
            Map.entry("triggering update", "UPDATE t SET name = upper(name)"),
            Map.entry("delete", "DELETE FROM t"),
            Map.entry("create", "CREATE TABLE u (a)"),
            Map.entry("pragma that sets", "PRAGMA foreign_keys = on"),
            Map.entry("pragma that shows", "PRAGMA busy_timeout = 10"),
            Map.entry("several", "INSERT INTO t (name) VALUES ('c'); DELETE FROM t WHERE id < 3"),
            Map.entry("duplicate", "INSERT INTO t (name) VALUES ('c'), ('a')"),
            Map.entry("nonsense", "SELEC 1")));

    private interface Way {
        Object run(Connection db, String sql, List<Statement> used) throws SQLException;
    }

    private StatementCalls() {}

    static void runEachWay(Transcript log) throws SQLException {
        run(log, "execute", (db, sql, used) -> keep(db.createStatement(), used).execute(sql));
        run(
                log,
                "executeUpdate",
                (db, sql, used) -> keep(db.createStatement(), used).executeUpdate(sql));
        run(
                log,
                "executeQuery",
                (db, sql, used) -> keep(db.createStatement(), used).executeQuery(sql));
        run(
                log,
                "prepared execute",
                (db, sql, used) -> keep(db.prepareStatement(sql), used).execute());
        run(
                log,
                "prepared executeUpdate",
                (db, sql, used) -> keep(db.prepareStatement(sql), used).executeUpdate());
        run(
                log,
                "prepared executeQuery",
                (db, sql, used) -> keep(db.prepareStatement(sql), used).executeQuery());
        run(
                log,
                "prepared for keys",
                (db, sql, used) -> keep(db.prepareStatement(sql, new String[] {"id"}), used)
                        .executeUpdate());
    }

    private static <S extends Statement> S keep(S statement, List<Statement> used) {
        used.add(statement);
        return statement;
    }

    private static void run(Transcript log, String wayName, Way way) throws SQLException {
        for (Map.Entry<String, String> entry : STATEMENTS.entrySet()) {
            String name = wayName + " [" + entry.getKey() + "]";
            try (Connection db = log.create(SCHEMA)) {
                List<Statement> used = new ArrayList<>();
                log.ask(name, () -> way.run(db, entry.getValue(), used));
                if (log.succeeded(name) && !wayName.endsWith("Query")) {
                    if (wayName.endsWith("execute")) {
                        log.ask(name + " count", used.get(0)::getUpdateCount);
                    }
                    log.ask(name + " keys", used.get(0)::getGeneratedKeys);
                }
                log.ask(name + " rows", () -> db.createStatement().executeQuery("SELECT * FROM t"));
            }
        }
    }

    static void batches(Transcript log) throws SQLException {
        try (Connection db = log.create(SCHEMA)) {
            PreparedStatement insert = db.prepareStatement("INSERT OR IGNORE INTO t VALUES (?, ?)");
            log.ask("empty batch", insert::executeBatch);
            insert.setNull(1, Types.INTEGER);
            for (String name : List.of("c", "a", "d")) {
                insert.setString(2, name);
                insert.addBatch();
            }
            log.ask("prepared batch", insert::executeLargeBatch);
            log.ask("prepared batch keys", insert::getGeneratedKeys);
            log.ask("batch after a batch", insert::executeBatch);
            log.attempt("parameter out of range", () -> insert.setInt(3, 0));

            Statement plain = db.createStatement();
            plain.addBatch("DELETE FROM t");
            plain.clearBatch();
            plain.addBatch("UPDATE t SET name = name || '!'");
            plain.addBatch("DELETE FROM t WHERE id = 1");
            log.ask("plain batch", plain::executeBatch);
            plain.addBatch("INSERT INTO t VALUES (9, 'before')");
            plain.addBatch("INSERT INTO t VALUES (9, 'clash')");
            plain.addBatch("INSERT INTO t VALUES (10, 'after')");
            log.ask("failing batch", plain::executeBatch);
            log.ask("rows after batches", () -> plain.executeQuery("SELECT * FROM t"));
        }
    }

    static void cursors(Transcript log) throws SQLException {
        try (Connection db = log.create(SCHEMA)) {
            Statement statement = db.createStatement();
            for (String table : List.of("t", "audit")) {
                ResultSet rows = statement.executeQuery("SELECT * FROM " + table);
                for (int step = 0; step < 4; step++) {
                    String place = table + " after " + step + " ";
                    log.ask(place + "getRow", rows::getRow);
                    log.ask(place + "isBeforeFirst", rows::isBeforeFirst);
                    log.ask(place + "isFirst", rows::isFirst);
                    log.ask(place + "isAfterLast", rows::isAfterLast);
                    log.ask(place + "isClosed", rows::isClosed);
                    log.ask(place + "getString", () -> rows.getString("NAME"));
                    log.ask(place + "next", rows::next);
                }
            }
            ResultSet earlier = statement.executeQuery("SELECT * FROM t");
            log.ask("column 0", () -> earlier.getString(0));
            statement.setMaxRows(1);
            log.ask("max rows", () -> statement.executeQuery("SELECT * FROM t"));
            log.ask("more results", statement::getMoreResults);
            log.ask(
                    "scrollable",
                    () -> db.createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY));
            statement.closeOnCompletion();
            statement.executeQuery("SELECT 1").close();
            log.ask("closed on completion", statement::isClosed);

            ResultSet reading = db.createStatement().executeQuery("SELECT id FROM t");
            db.setAutoCommit(false);
            log.ask("write while reading", () -> db.createStatement().executeUpdate("UPDATE t SET name = name || id"));
            log.attempt("commit while reading", db::commit);
            log.ask("read after commit", () -> reading);
        }
    }

    static void transactions(Transcript log) throws SQLException {
        try (Connection db = log.create(SCHEMA)) {
            Statement statement = db.createStatement();
            log.attempt("commit in auto-commit", db::commit);
            log.attempt("rollback in auto-commit", db::rollback);
            db.setAutoCommit(false);
            Savepoint first = db.setSavepoint();
            statement.executeUpdate("DELETE FROM t WHERE id = 1");
            Savepoint second = db.setSavepoint("second");
            statement.executeUpdate("DELETE FROM t");
            log.ask("savepoint name", second::getSavepointName);
            log.attempt("roll back to second", () -> db.rollback(second));
            log.ask("rows at second", () -> statement.executeQuery("SELECT * FROM t"));
            log.attempt("roll back to first", () -> db.rollback(first));
            log.attempt("release what was rolled over", () -> db.releaseSavepoint(second));
            log.attempt("release first", () -> db.releaseSavepoint(first));
            statement.executeUpdate("INSERT INTO t VALUES (3, 'c')");
            log.ask("error in a transaction", () -> statement.executeUpdate("INSERT INTO t VALUES (4, 'c')"));
            log.ask("BEGIN in a transaction", () -> statement.execute("BEGIN"));
            log.attempt("auto-commit commits", () -> db.setAutoCommit(true));
            log.ask("ROLLBACK outside one", () -> statement.execute("ROLLBACK"));
            log.ask("rows at the end", () -> statement.executeQuery("SELECT * FROM t"));
            db.close();
            log.ask("statement of a closed connection", () -> statement.execute("SELECT 1"));
            log.ask("closed is valid", () -> db.isValid(1));
        }
    }

    static void transactionsOutsideTheRules(Transcript log, Path parent) throws Exception {
        String location =
                Files.createTempDirectory(parent, "transactions").resolve("db").toString();
        try (Connection db = log.connect(location)) {
            db.createStatement().execute("CREATE TABLE t (a)");
            Savepoint savepoint = db.setSavepoint();
            log.ask("auto-commit in a lone savepoint", db::getAutoCommit);
            db.createStatement().execute("INSERT INTO t VALUES ('in a lone savepoint')");
            db.releaseSavepoint(savepoint);
            db.createStatement().execute("INSERT INTO t VALUES ('after it')");
        }
        try (Connection db = log.connect(location)) {
            db.setAutoCommit(false);
            for (String sql : List.of(
                    "INSERT INTO t VALUES ('before COMMIT')",
                    "COMMIT",
                    "VACUUM",
                    "PRAGMA foreign_keys = on",
                    "BEGIN",
                    "DELETE FROM t")) {
                try (Statement statement = db.createStatement()) {
                    log.attempt("with auto-commit off, " + sql, () -> statement.executeUpdate(sql));
                }
            }
            log.attempt("rollback after BEGIN", db::rollback);
            log.ask(
                    "what was committed",
                    () -> db.createStatement().executeQuery("SELECT * FROM t, pragma_foreign_keys"));
            db.createStatement().execute("END");
            log.attempt("rollback after END", db::rollback);
        }
    }

    static void errors(Transcript log) throws SQLException {
        List<String> failures = List.of(
                "SELEC 1",
                "SELECT * FROM missing",
                "INSERT INTO t VALUES (1, 'x')",
                "INSERT INTO t VALUES ('x', 'x')",
                "INSERT INTO keyed VALUES (NULL)",
                "SELECT abs(-9223372036854775807 - 1)",
                "SELECT zeroblob(2000000000)");
        try (Connection db = log.create(SCHEMA)) {
            for (String sql : failures) {
                log.ask(
                        "code of " + sql,
                        () -> assertThrows(
                                        SQLException.class,
                                        () -> db.createStatement().execute(sql))
                                .getErrorCode());
            }
        }
    }
}
