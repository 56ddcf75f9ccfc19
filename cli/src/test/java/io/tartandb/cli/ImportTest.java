package io.tartandb.cli;

import static io.tartandb.cli.Run.assertFails;
import static io.tartandb.cli.Run.printed;
import static io.tartandb.cli.Run.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
    private static final String CLEAN = "id,name,price\n1,Zoë,1234.5\n2,\"Li, Bo\",-0.25\n";
    private static final String TABLE = "'id','name','price'\n1,'Zoë',1234.5\n2,'Li, Bo',-0.25\n";

    @TempDir
    Path directory;

    private String file(byte[] content) {
        try {
            return Files.write(directory.resolve("data.csv"), content).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Run load(String setUp, byte[] content, String flags) {
        return run(setUp + "\n.import " + flags + " '" + file(content) + "' t\nSELECT * FROM t;", "-quote", "-header");
    }

    private Run load(String content, String flags) {
        return load("", content.getBytes(UTF_8), flags);
    }

    private Run append(String columns, String content, String flags) {
        return load("CREATE TABLE t (" + columns + ");", content.getBytes(UTF_8), flags);
    }

    private static void assertNotes(String words, String out, Run run) {
        assertEquals(out, run.out(), run.err());
        assertTrue(run.err().startsWith("Note: ") && run.err().contains(words), run.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "\uFEFFid,name,price\r\n1,Zoë,1234.5\r\n2,\"Li, Bo\",-0.25",
                "id,name,price\r1,Zoë,1234.5\r2,\"Li, Bo\",-0.25\r",
                "id;name;price\n1;Zoë;1.234,5\n2;Li, Bo;-0,25\n",
                "sep=;\nid;name;price\n1;Zoë;1\u00A0234,5\n2;Li, Bo;−0,25\n",
                "id\tname\tprice\n1\tZoë\t1,234.50\n2\tLi, Bo\t(0.25)\n",
                "id|name|price\n1|Zoë|1.2345E+3\n2|Li, Bo|-.25\n",
                "id , name, price\n1, Zoë , 1234.5\n2, \"Li, Bo\", -0.25\n",
                "\n\nid,name,price,\n1,Zoë,1234.5,\n,,,\n  \n2,\"Li, Bo\",-0.25,\n\n",
                "\"id\",\"name\",\"price\"\n\"1\",\"Zoë\",\"1234.5\"\n\"2\",\"Li, Bo\",\"-0.25\"\n",
                "```csv\n" + CLEAN + "```\n",
                "Prices for May\n" + CLEAN,
                "Prices,,\n,,\n" + CLEAN,
                "Exported:,2024-05-01\nBy:,Sales\n\n" + CLEAN,
                "[{\"id\":1,\"name\":\"Zo\\u00eb\",\"price\":1234.5},\n{\"price\":-0.25,\"id\":2,\"name\":\"Li, Bo\"},]",
                "{\"id\":1,\"name\":\"Zoë\",\"price\":1234.5}\r\n\r\n{\"id\":2,\"name\":\"Li, Bo\",\"price\":-0.25}"
            })
    void anOrdinaryFileGivesTheSameTableAsACleanOne(String content) {
        Run run = load(content, "");
        assertEquals(TABLE, run.out(), run.err());
    }

    @Test
    void encodingsAndGzipAreRecognised() throws IOException {
        for (String encoding : List.of("UTF-16", "UTF-16LE", "UTF-16BE")) {
            assertEquals(printed(TABLE), load("", CLEAN.getBytes(Charset.forName(encoding)), ""));
        }
        assertNotes("windows-1252", TABLE, load("", CLEAN.getBytes(Charset.forName("windows-1252")), ""));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(CLEAN.getBytes(UTF_8));
        }
        assertEquals(printed(TABLE), load("", packed.toByteArray(), ""));
        assertFails("cut short", load("", Arrays.copyOf(packed.toByteArray(), packed.size() - 12), ""));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Москва", "windows-1251,Уфа", "windows-1250,Wrocław", "Shift_JIS,東京都", "GBK,北京市"})
    void anotherCodePageHasToBeNamed(String encoding, String city) {
        byte[] content = ("city\n" + city + "\n").getBytes(Charset.forName(encoding));
        assertFails("line 2: the text is not valid UTF-8; name its encoding", load("", content, ""));
        assertEquals(printed("'city'\n'" + city + "'\n"), load("", content, "--encoding " + encoding));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "1 / -20 | 1 / -20",
                "1 / 2.5 | 1.0 / 2.5",
                "007 / 12 | '007' / '12'",
                "+4930123 / 12 | '+4930123' / '12'",
                "9223372036854775807 / 1 | 9223372036854775807 / 1",
                "12345678901234567890 / 1 | '12345678901234567890' / '1'",
                "9007199254740993 / 1.5 | '9007199254740993' / '1.5'",
                "1e999 / 1 | '1e999' / '1'",
                "TRUE / false | 1 / 0",
                "\"\" /  | '' / NULL",
                "\"1,2\" / \"3,4\" | '1,2' / '3,4'",
                "31/01/2024 / 1/2/2024 9:05 | '2024-01-31' / '2024-02-01 09:05'",
                "01/02/2024 / 03/04/2024 | '01/02/2024' / '03/04/2024'",
                "3 Feb 2024 / 01.02.2024 | '2024-02-03' / '2024-02-01'"
            })
    void aColumnGetsTheNarrowestTypeThatLosesNothing(String cells, String values) {
        String content = "k,v\nx," + (cells + " ").replace(" / ", "\nx,").strip();
        assertEquals(
                "'k','v'\n'x'," + values.replace(" / ", "\n'x',") + "\n",
                load(content, "").out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "192.168.100.200 / 192.168.100.201 | '192.168.100.200' / '192.168.100.201'",
                "10.100.001.020 / 0 | '10.100.001.020' / '0'",
                "1.100.200 / 2.101.300 | '1.100.200' / '2.101.300'",
                "1,200,300 / 4,500,600 | '1,200,300' / '4,500,600'",
                "103,104,105 / 201 / 301,302 | '103,104,105' / '201' / '301,302'",
                "612.045.678 / 655.123.456 | '612.045.678' / '655.123.456'",
                "1,200,300 / 12.5 | 1200300.0 / 12.5",
                "1,200,300 / -4,500,600 | 1200300 / -4500600",
                "1,200,300 / 950 | 1200300 / 950",
                "1.200.300 / 2.000.000 | 1200300 / 2000000",
                "192.168.100.200 / 1.500,25 | 192168100200.0 / 1500.25"
            })
    void digitsAreGroupedNumbersOnlyWhereTheColumnShowsIt(String cells, String values) {
        assertEquals(
                "'k','v'\n'x'," + values.replace(" / ", "\n'x',") + "\n",
                load("k;v\nx;" + cells.replace(" / ", "\nx;"), "").out());
    }

    @Test
    void doubtfulGroupsAreSettledByAFlagOrByTheTable() {
        String list = "k,v\nx,\"1,200,300\"\n";
        assertNotes("--decimal point", "'k','v'\n'x','1,200,300'\n", load(list, ""));
        assertNotes("thousands", "'k','v'\n'x',1200300\n", load(list, "--decimal point"));
        assertEquals(printed("'k','v'\n'x',1200300\n"), append("k, v INTEGER", list, ""));

        String addressAndPrice = "a;p\n192.168.100.200;1.234\n";
        assertFails("in column p", load(addressAndPrice, ""));
        assertEquals(printed("'a','p'\n'192.168.100.200',1234\n"), load(addressAndPrice, "--decimal comma"));
    }

    @Test
    void aLateRowCanSettleDigitGroupsEitherWay() {
        String lists = "0.5;103,104,105\n".repeat(5000);
        assertTrue(load("a;b\n" + lists + "0.5;2.5\n", "").out().startsWith("'a','b'\n0.5,103104105.0\n"));
        String pairs = "0.5;103,104\n".repeat(5000);
        assertTrue(load("a;b\n" + pairs + lists, "").out().startsWith("'a','b'\n0.5,'103,104'\n"));
    }

    /** The rows differ in length, so that line breaks also fall on the edges of the readers' buffers. */
    @ParameterizedTest
    @CsvSource({"1,','", "2,','", "3,','", "3,', '"})
    void lineBreaksInQuotesStayInTheirValuesWhateverEndsTheLines(int width, String separator) {
        List<String> breaks = List.of("\n", "\r", "\r\n");
        List<String> pieces = List.of("\r", "\r", "\n", "\"", "a", "bc");
        Random random = new Random(width);
        List<String> names = List.of("a", "b", "c").subList(0, width);
        StringBuilder csv = new StringBuilder(String.join(separator, names) + "\n");
        StringBuilder expected = new StringBuilder();
        for (int cell = 1; cell <= 30_000; cell++) {
            StringBuilder value = new StringBuilder();
            random.ints(random.nextInt(4), 0, pieces.size()).forEach(i -> value.append(pieces.get(i)));
            value.insert(random.nextInt(value.length() + 1), 'x');
            boolean last = cell % width == 0;
            csv.append('"').append(value.toString().replace("\"", "\"\"")).append('"');
            csv.append(last ? breaks.get(random.nextInt(breaks.size())) : separator);
            expected.append(
                    HexFormat.of().withUpperCase().formatHex(value.toString().getBytes(UTF_8)));
            expected.append(last ? '\n' : '|');
        }
        String select = names.stream().map(name -> "hex(" + name + ")").collect(joining(", ", "SELECT ", " FROM t"));
        assertEquals(
                printed(expected.toString()),
                run(".import '" + file(csv.toString().getBytes(UTF_8)) + "' t\n" + select));
    }

    @Test
    void aCarriageReturnInQuotesCountsAsOneLine() {
        assertFails("line 5, column 2: the row has 1 field", load("a,b\n1,\"x\ry\"\n2,\"z\"\n3\n", ""));
        assertFails("line 6, column 2: the row has 1 field", load("a,b\n1,\"x\ry\nz\"\n2,z\n3\n", ""));
    }

    @Test
    void aLateRowCountsAsMuchAsAnEarlyOne() {
        String early = "1,1,,\n".repeat(5000);
        String sql = "\nSELECT count(*) FROM t; SELECT * FROM t WHERE rowid IN (1, 5001);";
        String csv = file(("a,b,c,\n" + early + "2.5,007,3,x\n").getBytes(UTF_8));
        assertEquals(
                "5001\n1.0,'1',NULL,NULL\n2.5,'007',3,'x'\n",
                run(".import '" + csv + "' t" + sql, "-quote").out());
        String json = file(("{\"a\":1}\n".repeat(5000) + "{\"a\":\"x\",\"b\":true}").getBytes(UTF_8));
        assertEquals(
                "5001\n1,NULL\n'x',1\n",
                run(".import '" + json + "' t" + sql, "-quote").out());
        assertFails("line 5002 has '1,234'", load("a;b\n" + "1;1\n".repeat(5000) + "1;1,234", ""));
    }

    @Test
    void whatIsAmbiguousNamesTheFlagThatSettlesIt() {
        assertFails("--decimal", load("k;v\nx;1.234\n", ""));
        assertEquals(printed("'k','v'\n'x',1234\n"), load("k;v\nx;1.234\n", "--decimal comma"));
        assertEquals(printed("'k','v'\n0.5,1234\n"), load("k;v\n0,5;1.234\n", ""));
        assertFails("--separator", load("a,b;c\nd,e;f\n", ""));
        assertFails("--no-header", load("1,x\n2,y\n", ""));
        assertEquals(printed("'column1','column2'\n1,'x'\n"), load("1,x\n", "--no-header"));
        assertEquals(printed("'land','2023'\n'x',5\n"), load("land,2023\nx,5\n", ""));
        assertNotes("--dates", "'d'\n'01/02/2024'\n", load("d\n01/02/2024\n", ""));
        assertNotes("YYYY-MM-DD", "'d'\n'2024-01-02'\n", load("d\n01/02/2024\n", "--dates mdy"));
        assertNotes("use --null", "'v'\n'1'\n'?'\n", load("v\n1\n?\n", ""));
        assertEquals(printed("'v'\n1\nNULL\n"), load("v\n1\nNA\n", "--null NA"));
        assertNotes("--skip-last 1", "'k','v'\n'a',1\n'Total',1\n", load("k,v\na,1\nTotal,1\n", ""));
        assertEquals(printed("'k','v'\n'a',1\n"), load("k,v\na,1\nthe end\n", "--skip-last 1"));
        assertNotes("units", "'v'\n'$5'\n", load("v\n$5\n", ""));
        assertEquals(printed("'v'\n' 1.50'\n"), load("v\n 1.50\n", "--text"));
    }

    @Test
    void anyHeaderGivesUsableNames() {
        assertEquals(
                printed("'a','A_3','column3','a_2','x\"); DROP TABLE t; --','two lines'\n1,2,3,4,5,6\n"),
                load("a,A,,a_2,\"x\"\"); DROP TABLE t; --\",\"two\nlines\"\n1,2,3,4,5,6\n", ""));
    }

    @Test
    void aBadRowIsNamedAndNothingIsImported() {
        assertFails("line 5, column 3: the row has 3 fields", load("a,b\n1,\"x\ny\"\n2,z\n3,z,z\n", ""));
        assertFails("line 3, column 2: the row has 1 field", load("a,b\n1,2\n3\n", ""));
        assertFails("line 3, column 2: a quote is never closed", load("a,b\n1,2\n3,\"x\n4,y\n", ""));
        assertFails("line 3, column 2: a quote is never closed", load("a, b\n1, \"2\"\n3, \"x\n4, y\n", ""));
        assertFails("line 3, column 2: a quote is never closed", load("a,b\n1,2\n3,\"", ""));
        assertFails("line 2, column 2: text follows a closing quote", load("a,b\n1,\"x\"y\n", ""));
        assertEquals(printed("'a','b'\n1,'\"x\"y'\n"), load("a,b\n1,\"x\"y\n", "--no-quotes"));
        assertFails("line 2, column 6: bad JSON", load("{\"a\":1}\n{\"a\":}", ""));
        assertFails("bad JSON", load("[{\"a\":1},", ""));
        assertFails("twice", load("{\"a\":1,\"a\":2}", ""));
        assertFails("nothing in it", load("", ""));
        assertFails("not a readable workbook", load("PK\3\4", ""));
        assertFails("no such table: t", load("a,b\n" + "1,2\n".repeat(5000) + "3\n", ""));

        Run wrongType = append("a INTEGER, price REAL", "a;price\n1;2,5\n2;3,5\n3;lots\n", "");
        assertFails("line 4: ", wrongType);
        assertFails("price", wrongType);
        assertEquals("", wrongType.out());
        Run inTransaction =
                load("CREATE TABLE t (a UNIQUE); BEGIN; INSERT INTO t VALUES (2);", "a\n1\n2\n".getBytes(UTF_8), "");
        assertFails("line 3: UNIQUE", inTransaction);
        assertEquals("'a'\n2\n", inTransaction.out());
    }

    @Test
    void rowsAreAppendedByNameOrElseByPosition() {
        String columns = "id INTEGER PRIMARY KEY, code TEXT NOT NULL, price REAL";
        String header = "'id','code','price'\n";
        assertEquals(
                printed(header + "1,'1.50',2.5\n2,'',NULL\n3,'x',NULL\n"),
                append(columns, "PRICE;Code;id\n2,5;1.50;\n;;2\n;x;\n", ""));
        assertEquals(printed(header + "7,'x',1.0\n"), append(columns, "7,x,1\n", ""));
        assertEquals(printed(header + "7,'x',1.0\n"), append(columns, "p,q,r\n7,x,1\n", "--csv --skip 1"));
        assertFails("has no column cost", append(columns, "code,cost\nx,1\n", ""));
        assertFails("2 columns and no header", append(columns, "7,x\n", ""));
    }

    @Test
    void jsonKeepsItsTypesAndItsNestedValues() {
        assertEquals(
                printed("'a','b','c','d'\n'12','[1.10,{\"x\":null}]','123456789012345678901',NULL\n"),
                load("[{\"a\":\"12\",\"b\":[1.10, {\"x\": null}],\"c\":123456789012345678901,\"d\":null}]", ""));
        String wrapped = "{\"count\":2,\"items\":[{\"a\":1},{\"a\":2}]}";
        assertTrue(load(wrapped, "").err().contains("--key items"));
        assertEquals(printed("'a'\n1\n2\n"), load(wrapped, "--key items"));
    }

    @Test
    void theSubcommandNamesTheTableAndLeavesNoDatabaseWhenItFails() {
        String database = directory.resolve("a.tartan").toString();
        assertFails("line 3", run("a,b\n1,2\n3\n", "import", "-", database));
        assertFalse(Files.exists(Path.of(database)));
        assertEquals(
                printed("Imported 2 rows into the new table data.\n"),
                run("", "import", file(CLEAN.getBytes(UTF_8)), database));
        assertEquals(printed("Imported 2 rows into data.\n"), run(CLEAN, "import", "-", database, "--table", "data"));
        assertFails("line 3", run("a,b\n1,2\n3\n", "import", "-", database));
        assertEquals(printed("4\n"), run("SELECT count(*) FROM data", database));
    }

    @Test
    void aFileLargerThanTheHeapIsImported() throws IOException {
        Path file = directory.resolve("big.csv");
        Files.writeString(file, "a,b\n" + ("1," + "x".repeat(800) + "\n").repeat(80_000));
        List<String> command = new ArrayList<>(Programs.shell("-Xmx48m"));
        command.addAll(List.of(
                "import", file.toString(), directory.resolve("big.tartan").toString()));
        assertEquals(
                "Imported 80,000 rows into the new table big.",
                Programs.output("", command).strip());
    }

    /** Each CSV file of csv-spectrum comes with a JSON file of what it means. */
    @Test
    void csvSpectrumIsReadAsItSays() throws IOException {
        Path cases = Path.of(System.getProperty("csv.spectrum", "../../shared/data/csv-spectrum"));
        assumeTrue(Files.isDirectory(cases), "-Dcsv.spectrum does not name a copy of csv-spectrum");
        try (Stream<Path> files = Files.list(cases)) {
            List<String> names = files.map(Path::toString)
                    .filter(name -> name.endsWith(".csv"))
                    .toList();
            assertFalse(names.isEmpty());
            for (String name : names) {
                String select = "' t\nSELECT * FROM t";
                Run expected = run(".import '" + name.replaceFirst("csv$", "json") + select, "-header", "-csv");
                // Git can strip the carriage returns from a copy of the files.
                String content = Files.readString(Path.of(name));
                String csv = file(
                        (name.endsWith("_crlf.csv") ? content.replaceAll("\r?\n", "\r\n") : content).getBytes(UTF_8));
                assertEquals(
                        printed(expected.out()),
                        printed(run(".import '" + csv + select, "-header", "-csv")
                                .out()),
                        name);
                assertEquals(printed(expected.out()), run(".import --text '" + csv + select, "-header", "-csv"), name);
            }
        }
    }
}
