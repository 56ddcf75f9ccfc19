package io.tartandb.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value is never changed without a note, in a query, in COPY or in an import. */
class ChangedValuesTest extends WithSession {
    /** The file has the columns id and x. COPY comes first, so that no earlier reading can have left its notes. */
    private void assertRead(String file, String lastValue, String note) {
        db.run("CREATE TABLE copied(id, x NUMERIC)");
        for (String notes : List.of(
                db.notes("COPY copied FROM '@" + file + "'"),
                db.notes("CREATE TABLE queried AS SELECT * FROM '@" + file + "'"),
                String.join("\n", db.load(folder.resolve(file), "imported", "").notes()))) {
            assertTrue(note.isEmpty() ? notes.isEmpty() : notes.contains(note), notes);
        }
        for (String table : List.of("copied", "queried", "imported")) {
            assertEquals(lastValue, db.query("SELECT x FROM " + table + " ORDER BY rowid DESC LIMIT 1"), table);
        }
    }

    /** A workbook whose last cell, B4, is this XML. */
    private void writeSheet(String attributes, String content) throws IOException {
        db.run("COPY (SELECT 1 AS id, 5 AS x UNION ALL VALUES (2, 6), (3, 7)) TO '@a.xlsx'");
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.xlsx"))) {
            Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
            String cell = "<c r=\"B4\" " + attributes + ">" + content + "</c>";
            Files.writeString(sheet, Files.readString(sheet).replaceFirst("<c r=\"B4\".*?</c>", cell));
        }
    }

    @Test
    void copyTellsOfBlobsAndAnImportKeepsTheText() throws IOException {
        Path file = db.write("a.csv", "id,x\n1,a\\xFF\n");
        db.run("CREATE TABLE t(id, x BLOB)");
        assertTrue(db.notes("COPY t FROM '@a.csv'").contains("in column x, text was turned into blobs"));
        assertEquals(List.of(), db.load(file, "t", "").notes());
        assertEquals("'blob',2|'text',5", db.query("SELECT typeof(x), length(x) FROM t"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.5::DOUBLE | 1.5 | ""
            'NaN'::DOUBLE | NULL | in column x, NaN was taken for NULL
            'NaN'::FLOAT | NULL | in column x, NaN was taken for NULL
            ['NaN'::DOUBLE] | '[null]' | in column x, NaN was taken for NULL
            9223372036854775807::UBIGINT | 9223372036854775807 | ""
            10000000000000000001::UBIGINT | 1.0e+19 | in column x, integers beyond 63 bits
            0.1::DECIMAL(15, 2) | 0.1 | ""
            0.10000000000000000001::DECIMAL(30, 20) | 0.1 | in column x, any decimal
            '2024-01-31 01:02:03.123456789'::TIMESTAMP_NS | '2024-01-31 01:02:03.123456789' | ""
            """)
    void parquetTellsOfWhatSqlCannotHold(String stored, String value, String note) throws SQLException {
        try (java.sql.Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                java.sql.Statement statement = duck.createStatement()) {
            statement.execute(db.expand("COPY (SELECT i AS id, CASE i WHEN 2999 THEN " + stored
                    + " END AS x FROM range(3000) AS r(i)) TO '@a.parquet'"));
        }
        assertRead("a.parquet", value, note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | <f>A4*2</f><v>6</v> | 6 | ``
            `` | <f>A4*2</f> | NULL | as in cell B4, were taken for NULL
            `` | <f>A4*2</f><v/> | NULL | as in cell B4, were taken for NULL
            t="str" | <f>A4*2</f> | NULL | as in cell B4, were taken for NULL
            t="e" | `` | NULL | as in cell B4, were taken for NULL
            t="e" | <f>NA()</f><v>#N/A</v> | NULL | '#N/A', which was taken for NULL
            `` | <v>1234567890123456789</v> | 1234567890123456789 | ``
            """)
    void aSheetTellsOfCellsWithoutAValue(String attributes, String content, String value, String note)
            throws IOException {
        writeSheet(attributes, content);
        assertRead("a.xlsx", value, note);
    }

    @ParameterizedTest
    @CsvSource({"<f>1/0</f>, #DIV/0!", "'', #REF!"})
    void anErrorInASheetStaysAsItIsShown(String formula, String error) throws IOException {
        writeSheet("t=\"e\"", formula + "<v>" + error + "</v>");
        assertEquals("5|6|'" + error + "'", db.query("SELECT x FROM '@a.xlsx'"));
        assertTrue(db.notes("SELECT x FROM '@a.xlsx'").contains("line 4 has '" + error + "'"));
    }

    @Test
    void aFormulaAfterTheSampleIsToldOfToo() throws IOException {
        writeSheet("", "<f>A4*2</f>");
        assertTrue(
                db.notes("SELECT * FROM read_xlsx('@a.xlsx', sample_size = 1)").contains("cell B4"));
    }

    @ParameterizedTest
    @CsvSource({"1.5, 3, inf, 9.0e+999", "1.5, 3000, -Infinity, -9.0e+999", "1, 3000, Inf, 9.0e+999"})
    void infinityIsToldOfInAnyRow(String usual, int rows, String word, String value) throws IOException {
        db.write("a.csv", "id,x\n" + ("1," + usual + "\n").repeat(rows) + "2," + word + "\n");
        String note = "in column x, '" + word + "' was taken for infinity";
        assertRead("a.csv", db.query("SELECT " + value), note);
        assertTrue(db.notes("SELECT x FROM read_csv('@a.csv', sample_size = 2)").contains(note));
    }

    @Test
    void aColumnTypedAsIntegersTakesAllThatFit() throws IOException {
        String all = "7|9223372036854775807|-9223372036854775808|1234567890123456789";
        Path file = db.write("a.csv", "a\n007\n+9223372036854775807\n-9223372036854775808\n01234567890123456789\n");
        db.write("a.json", "[{\"a\": 1234567890123456789}, {\"a\": \"9223372036854775807\"}]");
        db.write("b.csv", "a\n007\n9223372036854775808\n");
        assertEquals(all, db.query("SELECT * FROM read_csv('@a.csv', types = {'a': 'BIGINT'})"));
        db.load(file, "t", "--type a:INTEGER");
        assertEquals(all, db.query("SELECT * FROM t"));
        assertEquals(
                "1234567890123456789|9223372036854775807",
                db.query("SELECT * FROM read_json('@a.json', types = {'a': 'BIGINT'})"));
        db.assertFails("cannot be read as INTEGER", "SELECT * FROM read_csv('@b.csv', types = {'a': 'BIGINT'})");
    }
}
