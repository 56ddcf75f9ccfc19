package io.tartandb.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.tartandb.Script;
import io.tartandb.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Blob;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetAsInDuckDbTest extends WithSession {
    private static final String EVERY_TYPE = """
            SELECT i AS id, i % 3 = 0 AS yes, (i % 100 - 50)::TINYINT AS tiny, (4294967295 - i)::UINTEGER AS unsigned,
              nullif(i * i * 7919, i % 2 * i * i * 7919) AS big, (i / 7)::FLOAT AS single, i / 3 AS wide,
              (i / 8 - 9)::DECIMAL(9, 3) AS price, (i * 1.25 - 99)::DECIMAL(30, 4) AS total,
              CASE WHEN i % 5 > 0 THEN 'é' || i % 7 END AS few, 'row ' || i AS many, encode('b' || i) AS bytes,
              DATE '1960-01-01' + (i % 50)::INT AS day, TIME '00:00:00' + to_microseconds(i * 1500) AS clock,
              TIMESTAMP '1969-12-31 23:00:00' + to_milliseconds(i * 1250) AS moment, md5(i::TEXT)::UUID AS key,
              CASE i % 4 WHEN 0 THEN NULL WHEN 1 THEN [] ELSE [[i, NULL], [], NULL] END AS lists,
              {'a': i, 'b': [{'c': nullif(i % 2, 0) = 1}, NULL]} AS struct, MAP {'k' || i: [i], 'l': NULL} AS map
            FROM range(5000) AS r(i)""";

    private void duck(String sql) throws SQLException {
        try (java.sql.Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                java.sql.Statement statement = duck.createStatement()) {
            statement.execute(db.expand(sql));
        }
    }

    /** What DuckDB reads, in SQL's own classes: times as text, and nested values as JSON. */
    private static List<List<Value>> readByDuck(Path file) throws SQLException {
        try (java.sql.Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                java.sql.Statement statement = duck.createStatement()) {
            List<String> columns = new ArrayList<>();
            try (ResultSet types = statement.executeQuery("DESCRIBE FROM '" + file + "'")) {
                while (types.next()) {
                    columns.add(asSql(Script.quoteName(types.getString(1)), types.getString(2)));
                }
            }
            List<List<Value>> all = new ArrayList<>();
            try (ResultSet rows =
                    statement.executeQuery("SELECT " + String.join(", ", columns) + " FROM '" + file + "'")) {
                while (rows.next()) {
                    List<Value> row = new ArrayList<>();
                    for (int i = 1; i <= columns.size(); i++) {
                        Object cell = rows.getObject(i);
                        row.add(
                                cell instanceof Long whole
                                        ? Value.of(whole)
                                        : cell instanceof Double real
                                                ? Value.of(real)
                                                : cell instanceof Blob
                                                        ? Value.of(rows.getBytes(i))
                                                        : Value.of((String) cell));
                    }
                    all.add(row);
                }
            }
            return all;
        }
    }

    private static String asSql(String column, String type) {
        if (type.matches(".*]|STRUCT.*|MAP.*")) {
            return "to_json(" + column + ")::TEXT";
        } else if (type.matches("BOOLEAN|.*INT(EGER)?")) {
            return column + "::BIGINT";
        }
        return column + (type.matches("FLOAT|DOUBLE|DECIMAL.*") ? "::DOUBLE" : type.equals("BLOB") ? "" : "::TEXT");
    }

    private void assertReadAlike(Path file) throws SQLException {
        List<List<Value>> expected = readByDuck(file);
        List<List<Value>> found = db.rows("SELECT * FROM '" + file + "'");
        assertEquals(expected.size(), found.size(), file.toString());
        for (int i = 0; i < found.size(); i++) {
            assertEquals(expected.get(i), found.get(i), file.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "zstd, PARQUET_VERSION v2", "gzip", "brotli", "lz4", "uncompressed"})
    void weReadWhatItWrites(String codec) throws SQLException {
        duck("COPY (" + EVERY_TYPE + ") TO '@a.parquet' (ROW_GROUP_SIZE 2048, COMPRESSION " + codec + ")");
        assertReadAlike(folder.resolve("a.parquet"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "zstd", "gzip", "lz4"})
    void itReadsWhatWeWrite(String codec) throws SQLException {
        duck("COPY (" + EVERY_TYPE + ") TO '@a.parquet'");
        db.run("COPY '@a.parquet' TO '@b.parquet' (ROW_GROUP_SIZE 3000, COMPRESSION " + codec + ")");
        assertEquals(readByDuck(folder.resolve("a.parquet")), readByDuck(folder.resolve("b.parquet")));
        assertEquals(
                "'DECIMAL(30,4)'|'DATE'|'TIME'|'TIMESTAMP'|'BOOLEAN'",
                db.query("SELECT column_type FROM (DESCRIBE SELECT total, day, clock, moment, yes FROM '@b.parquet')"));
    }

    /** Its filters trust our bounds, so they are tried too. */
    @Test
    void itReadsTheExtremesOfEachTypeFromATable() throws SQLException {
        db.run(
                "CREATE TABLE t(n INTEGER, x REAL, words TEXT, bytes BLOB, day DATE, at TIMESTAMP, clock TIME,"
                        + " small DECIMAL(18, 2), wide DECIMAL(38, 3), yes BOOLEAN, unseen INTEGER)",
                "INSERT INTO t VALUES (-9223372036854775808, -1e999, '', x'', '0001-01-01', '0001-01-01 00:00:00',"
                        + " '00:00:00', -9999999999999.99, -1e22, 0, NULL),"
                        + " (9223372036854775807, 1e999, '😀', x'ff00', '9999-12-31', '9999-12-31 23:59:59.999999',"
                        + " '23:59:59.999999', 0.01, 0.125, 1, NULL),"
                        + " (0, 5e-324, 'a' || char(0) || 'ｚ', x'7f', '1969-12-31', '1969-12-31 23:59:59.5', '12:00:00',"
                        + " 1.5, -0.5, NULL, NULL),"
                        + " (NULL, NULL, hex(randomblob(40000)), NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL)",
                "COPY t TO '@a.parquet' (ROW_GROUP_SIZE 3)",
                "COPY (SELECT * FROM t WHERE 0) TO '@none.parquet'");
        assertEquals(db.rows("SELECT * FROM t"), readByDuck(folder.resolve("a.parquet")));
        assertEquals(List.of(), readByDuck(folder.resolve("none.parquet")));
        for (String condition :
                List.of("n < 0", "x > 1", "words = '😀'", "day > '9000-01-01'", "wide > 0", "small < 0", "yes")) {
            duck("COPY (SELECT * FROM '@a.parquet' WHERE " + condition + ") TO '@some.parquet'");
            assertEquals(
                    db.rows("SELECT * FROM t WHERE " + condition),
                    readByDuck(folder.resolve("some.parquet")),
                    condition);
        }
    }

    @Test
    void aColumnOfMixedValuesGetsTheNarrowestTypeThatLosesNothing() throws SQLException {
        String notes = db.notes("COPY (VALUES (1, 9007199254740993, 1, 'a'), (2.5, 0.5, 'b', x'ff')) TO '@a.parquet'");
        assertEquals(
                db.rows("VALUES (1.0, '9007199254740993', '1', x'61'), (2.5, '0.5', 'b', x'ff')"),
                readByDuck(folder.resolve("a.parquet")));
        assertEquals(3, notes.lines().count(), notes);
    }

    @Test
    void theSamplesOfApacheParquetAreReadAlike() throws IOException, SQLException {
        Path samples = Path.of(System.getProperty("parquet.samples", "../../shared/data/parquet"));
        assumeTrue(Files.isDirectory(samples), "-Dparquet.samples does not name a folder of Parquet files");
        try (Stream<Path> files = Files.list(samples)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".parquet")).toList()) {
                assertReadAlike(file);
            }
        }
    }

    /** DuckDB's pages have no checksums, so the damage reaches the decoders. */
    @Test
    void itsMangledFilesGiveRowsOrATypedError() throws IOException, SQLException {
        duck("COPY (" + EVERY_TYPE + " LIMIT 200) TO '@a.parquet' (COMPRESSION uncompressed)");
        RandomFilesTest.assertSurvivesMangling(db, folder.resolve("a.parquet"), new Random(Session.SEED));
    }

    @Test
    void onlyTheColumnsAndRowGroupsThatAreNeededAreRead() throws IOException {
        db.run("COPY (SELECT value AS id, 'word' || value AS word FROM generate_series(1, 3000)) TO '@a.parquet'"
                + " (ROW_GROUP_SIZE 1000, COMPRESSION uncompressed)");
        String bytes = Files.readString(folder.resolve("a.parquet"), ISO_8859_1);
        Files.writeString(folder.resolve("a.parquet"), bytes.replace("word1500", "wrong!!!"), ISO_8859_1);
        assertEquals("3000", db.query("SELECT count(id) FROM '@a.parquet'"));
        assertEquals("1000", db.query("SELECT count(word) FROM '@a.parquet' WHERE id BETWEEN 2001 AND 5000"));
        assertEquals("'word1000'", db.query("SELECT word FROM '@a.parquet' WHERE id = 1000"));
        db.assertFails("checksum", "SELECT count(word) FROM '@a.parquet' WHERE id >= 2000");
    }
}
