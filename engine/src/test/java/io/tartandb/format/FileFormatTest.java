package io.tartandb.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds docs/file-format.md to the files: a reader that follows it must find what SQL does. */
class FileFormatTest {
    private static final String FILL = """
            PRAGMA auto_vacuum = incremental; PRAGMA user_version = 7; PRAGMA application_id = -9;
            CREATE TABLE t(id INTEGER PRIMARY KEY, a, unstored AS (id + 1), b, c);
            CREATE INDEX by_a ON t(a);
            CREATE TABLE keyed(v, k INTEGER PRIMARY KEY) WITHOUT ROWID;
            CREATE VIEW v AS SELECT 1;
            INSERT INTO keyed VALUES ('x', 20), ('y', 10);
            INSERT INTO t VALUES (-5, NULL, 0.0, -3e9), (-4, -1, 2.0, -70000.0), (-3, -2.5, x'', ''), (-2, 1e300, 31, 32),
                (-1, -1e300, -9223372036854775808, 9223372036854775807), (0, x'00ff0001', 'żółć', 0.1);
            INSERT INTO t SELECT value, 'name ' || value, value * value * value, value / 7.0 FROM generate_series(1, 600);
            INSERT INTO t VALUES (601, 0, printf('%.1900c', 'b'), printf('%.1900c', 'c')),
                (602, 300, printf('%.50000c', 'é'), zeroblob(4000000))""";

    private final Random random = Seed.random("file format");
    private final SimulatedStorage storage = new SimulatedStorage(random);

    /** No background task ever runs, so a log that has ended stays. */
    private final SimulatedMachine machine = new SimulatedMachine(storage, storage, task -> {});

    @ParameterizedTest
    @ValueSource(strings = {"", "sésame"})
    void readsAFileWithTwoLogsAndThenClosed(String passphrase) throws GeneralSecurityException {
        Config config = Config.defaults().with("encryption_key", passphrase);
        Map<String, List<List<String>>> expected;
        try (Database database = machine.open("db", config)) {
            Connection connection = database.connect();
            fill(connection);
            assertTrue(database.checkpoint());
            connection.executeScript("""
                    UPDATE t SET b = 'first' WHERE id = 1; UPDATE t SET b = 'second' WHERE id = 2;
                    PRAGMA wal_autocheckpoint = 1; DELETE FROM t WHERE id BETWEEN 100 AND 400; PRAGMA wal_autocheckpoint = 8192;
                    UPDATE t SET a = 'third' WHERE id = 3; UPDATE t SET a = 'fourth' WHERE id = 4; PRAGMA user_version = 8""");
            expected = bySql(connection);
            PageReader pages = new PageReader(files(), passphrase);
            assertEquals(
                    Set.of("-redo 1", "-redo 2", "-redo 3", "-redo 4", "-redo2 1", "-redo2 2", "-redo2 3"),
                    pages.framesSeen);
            assertFinds(expected, pages);
        }
        assertEquals(Set.of(""), files().keySet());
        assertFinds(expected, new PageReader(files(), passphrase));
    }

    @Test
    void readsFormatOneWithItsLog() throws IOException, GeneralSecurityException {
        PageReader pages = load("format1", "", "-wal");
        assertFindsTable("kinds", "v, t, r", pages);
        assertTrue(pages.framesSeen.contains("-wal 3"));
    }

    @Test
    void readsFormatOnesDeflatedRecords() throws IOException, GeneralSecurityException {
        TreeReader trees = assertFindsTable("documents", "title, body, revision", load("format1-overflow", ""));
        assertTrue(trees.formsSeen.containsAll(Set.of("DEFLATE record", "overflow")));
    }

    private PageReader load(String example, String... suffixes) throws IOException, GeneralSecurityException {
        for (String suffix : suffixes) {
            storage.setContent(
                    "db" + suffix, Files.readAllBytes(Path.of("src/test/resources", example, "database" + suffix)));
        }
        return new PageReader(files(), "");
    }

    /** The table must start with an alias of its rowid, {@code id}, and then have the given columns. */
    private TreeReader assertFindsTable(String table, String columns, PageReader pages) {
        TreeReader trees = new TreeReader(pages);
        List<List<String>> catalog = trees.rows(pages.roots().getInt(12));
        try (Database database = machine.open("db", Config.defaults().readOnly(true))) {
            Connection connection = database.connect();
            assertEquals(query(connection, "SELECT * FROM sqlite_schema"), fields(catalog, 1, 6));
            assertEquals(
                    query(connection, "SELECT id, NULL, " + columns + " FROM " + table + " ORDER BY id"),
                    trees.rows(root(catalog, table, 3)));
        }
        return trees;
    }

    private void fill(Connection connection) {
        connection.executeScript(FILL);
        for (int length : new int[] {31, 32, 1990, 2001, 4088, 5688, 5689, 65_408, 65_409}) {
            connection.execute("INSERT INTO t VALUES (NULL, ?, ?, ?)", noise(1500), noise(length), noise(1900));
        }
    }

    private byte[] noise(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    private Map<String, byte[]> files() {
        Map<String, byte[]> files = new HashMap<>();
        for (String suffix : List.of("", "-redo", "-redo2", "-wal")) {
            if (storage.names().contains("db" + suffix)) {
                files.put(suffix, storage.contentOf("db" + suffix));
            }
        }
        return files;
    }

    private static Map<String, List<List<String>>> bySql(Connection connection) {
        return Map.of(
                "roots",
                query(connection, """
                        SELECT * FROM pragma_page_count, pragma_freelist_count, pragma_user_version, pragma_application_id,
                            pragma_auto_vacuum"""),
                "catalog",
                query(connection, "SELECT * FROM sqlite_schema"),
                "t",
                query(connection, "SELECT id, NULL, a, b, c FROM t ORDER BY id"),
                "by_a",
                query(connection, "SELECT a, id FROM t NOT INDEXED ORDER BY a, id"),
                "keyed",
                query(connection, "SELECT v, k FROM keyed ORDER BY v"),
                "keys",
                query(connection, "SELECT k FROM keyed ORDER BY k"));
    }

    private static void assertFinds(Map<String, List<List<String>>> expected, PageReader pages) {
        List<String> roots = IntStream.of(0, 8, 20, 24, 36)
                .mapToObj(at -> "integer:"
                        + (at == 36 ? pages.roots().get(at) : pages.roots().getInt(at)))
                .toList();
        assertEquals(expected.get("roots"), List.of(roots));
        TreeReader trees = new TreeReader(pages);
        List<List<String>> catalog = trees.rows(pages.roots().getInt(12));
        assertEquals(expected.get("catalog"), fields(catalog, 1, 6));
        assertEquals(expected.get("t"), trees.rows(root(catalog, "t", 3)));
        assertEquals(expected.get("by_a"), trees.entries(root(catalog, "by_a", 3)));
        assertEquals(expected.get("keyed"), fields(trees.rows(root(catalog, "keyed", 3)), 1, 3));
        assertEquals(expected.get("keys"), fields(trees.entries(root(catalog, "keyed", 5)), 0, 1));
        assertEquals(
                Set.of(
                        "interior 4",
                        "interior 6",
                        "overflow",
                        "LZ4 record",
                        "LZ4 block",
                        "plain block",
                        "tail",
                        "no tail",
                        "directory 0",
                        "directory 1"),
                trees.formsSeen);
    }

    /** The page that a field of an object's record in the catalog names. */
    private static int root(List<List<String>> catalog, String name, int field) {
        List<String> row = catalog.stream()
                .filter(each -> each.get(2).equals("text:" + name))
                .findFirst()
                .orElseThrow();
        return Integer.parseInt(row.get(1 + field).substring("integer:".length()));
    }

    private static List<List<String>> fields(List<List<String>> rows, int from, int to) {
        return rows.stream().map(row -> row.subList(from, to)).toList();
    }

    private static List<List<String>> query(Connection connection, String sql) {
        List<List<String>> found = new ArrayList<>();
        try (Rows rows = connection.query(sql)) {
            while (rows.next()) {
                found.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(column -> describe(rows.get(column)))
                        .toList());
            }
        }
        return found;
    }

    private static String describe(Value value) {
        return switch (value.storageClass()) {
            case NULL -> "null:";
            case INTEGER -> "integer:" + value.asLong();
            case REAL -> "real:" + value.asDouble();
            case TEXT -> "text:" + value.asText();
            case BLOB -> TreeReader.blob(value.asBytes());
        };
    }
}
