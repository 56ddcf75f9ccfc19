package io.tartandb.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends WithSession {
    @ParameterizedTest
    @ValueSource(strings = {"csv", "json", "parquet"})
    void blobsAndInfinitiesComeBackThroughCopy(String format) {
        db.run(
                "CREATE TABLE t(bytes BLOB, x REAL)",
                "CREATE TABLE back(bytes BLOB, x REAL)",
                "INSERT INTO t VALUES (x'005cff', 1e999), (x'3132', -1e999), (x'', 0.5), (x'4e41', 2), (NULL, NULL)");
        String notes = db.notes("COPY t TO '@a." + format + "'");
        assertEquals(!format.equals("parquet"), notes.contains("blobs were written as text"), notes);
        db.run("COPY back FROM '@a." + format + "'");
        assertEquals(db.rows("SELECT * FROM t"), db.rows("SELECT * FROM back"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.csv.zst", "a.xls", "a.parquet.gz"})
    void aNameThatPromisesAnotherFormatIsRefused(String name) {
        db.assertFails("cannot write the format", "COPY (SELECT 1) TO '@" + name + "'");
        assertFalse(Files.exists(folder.resolve(name)));
    }

    /** The sheet is read as the XML that it is, and not by the library that wrote it. */
    @Test
    void aWorkbookHasNumbersDatesAndTextButNoFormula() throws IOException {
        db.run(
                "CREATE TABLE t(n INTEGER, long INTEGER, day DATE, at TIMESTAMP, old DATE, yes BOOLEAN, words TEXT)",
                "INSERT INTO t VALUES (-7, 9007199254740993, '2024-01-31', '2024-01-31 18:00:00', '1899-12-31', 1, '=1+1')");
        assertTrue(db.notes("COPY t TO '@a.xlsx' (HEADER false)").startsWith("in column long, numbers too long"));
        try (ZipFile workbook = new ZipFile(folder.resolve("a.xlsx").toFile())) {
            String sheet = new String(
                    workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes(),
                    UTF_8);
            assertEquals(
                    List.of(
                            "n -7",
                            "inlineStr 9007199254740993",
                            "n 45322.0",
                            "n 45322.75",
                            "inlineStr 1899-12-31",
                            "b 1",
                            "inlineStr =1+1"),
                    Pattern.compile("<c [^>]*t=\"(\\w+)\"[^>]*>(.*?)</c>")
                            .matcher(sheet)
                            .results()
                            .map(cell -> cell.group(1) + " " + cell.group(2).replaceAll("<[^>]*>", ""))
                            .toList());
            assertFalse(sheet.contains("<f>"));
        }
    }

    @Test
    void whatASheetCannotHoldIsAnError() {
        db.assertFails("row 2, column 1: a cell holds at most", "COPY (SELECT hex(zeroblob(20000)) AS x) TO '@a.xlsx'");
        db.assertFails("a sheet's name", "COPY (SELECT 1) TO '@a.xlsx' (SHEET 'a/b')");
        assertFalse(Files.exists(folder.resolve("a.xlsx")));
    }

    @Test
    void numbersThatASheetStoresAsTextCanBeTyped() {
        db.run("COPY (SELECT '1,234.5' AS price UNION ALL SELECT 2 UNION ALL SELECT '(0.25)') TO '@a.xlsx'");
        assertTrue(db.notes("SELECT * FROM '@a.xlsx'").contains("the option types"));
        assertEquals("1234.5|2.0|-0.25", db.query("SELECT * FROM read_xlsx('@a.xlsx', types = {price: REAL})"));
    }
}
