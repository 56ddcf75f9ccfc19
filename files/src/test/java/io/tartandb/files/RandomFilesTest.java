package io.tartandb.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomFilesTest extends WithSession {
    private static final String SEED = "seed " + Session.SEED;
    private static final List<String> PIECES =
            List.of("a", "Zoë", " ", ",", ";", "\"", "\n", "\r\n", "東", "😀", "<&", "\t", "_x0041_", "\1");

    private final Random random = new Random(Session.SEED);

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(5), 0, PIECES.size()).forEach(i -> text.append(PIECES.get(i)));
        return text.insert(text.offsetByCodePoints(0, random.nextInt(2) * text.codePointCount(0, text.length())), 'x')
                .toString();
    }

    private void fill(int rows) {
        db.run("CREATE TABLE t(id INTEGER, n INTEGER, x REAL, words TEXT, day DATE, at TIMESTAMP, yes BOOLEAN)");
        for (int id = 0; id < rows; id++) {
            LocalDate day = LocalDate.of(1970, 1, 1).plusDays(random.nextInt(30_000));
            Object[] row = {
                id,
                random.nextLong() >> (15 + random.nextInt(48)),
                random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10),
                text(),
                day.toString(),
                day + " 13:14:" + (10 + random.nextInt(50)),
                random.nextInt(2)
            };
            row[1 + random.nextInt(row.length - 1)] = null;
            db.connection.execute("INSERT INTO t VALUES (?, ?, ?, ?, ?, ?, ?)", row);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a.csv     | ~~
            a.tsv.gz  | ~~
            a.json    | ~~
            a.json.gz | (ARRAY)
            a.xlsx    | (SHEET 'Sales')
            a.parquet | (ROW_GROUP_SIZE 70)
            a.parquet | (COMPRESSION zstd)
            a.parquet | (COMPRESSION gzip)
            a.parquet | (COMPRESSION lz4)
            """)
    void whatIsWrittenIsReadBackEqual(String name, String options) {
        fill(300);
        db.run("COPY t TO '@" + name + "' " + options, "CREATE TABLE copied AS SELECT * FROM t WHERE 0");
        db.run("COPY copied FROM '@" + name + "'");
        db.load(folder.resolve(name), "imported", "");
        for (String source : List.of("copied", "imported", "'@" + name + "'")) {
            assertEquals(db.rows("SELECT * FROM t"), db.rows("SELECT * FROM " + source), source + ", " + SEED);
        }
    }

    /** Gzip takes the plain path, and the bare file the fast one, by batches and by rows. */
    @Test
    void everySpellingOfATableGivesThatTable() throws IOException {
        for (int round = 0; round < 40; round++) {
            String separator = pick(List.of(",", ";", "\t", "|"));
            String lineEnd = pick(List.of("\n", "\r\n", "\r"));
            String missing = pick(List.of("", "NA", "N/A", "#N/A"));
            Locale locale = separator.equals(";") ? Locale.GERMANY : Locale.US;
            String numbers = pick(List.of("%.2f", "%,.2f"));
            DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                    pick(List.of(
                            "uuuu-M-d",
                            "M/d/uu",
                            "dd/MM/uuuu",
                            "d.M.uuuu",
                            "MMM d, uuuu",
                            "d-MMM-uu",
                            "EEE, d MMMM uuuu")),
                    Locale.US);
            StringBuilder csv = new StringBuilder(
                    pick(List.of("", "\uFEFF", "# made today" + lineEnd, "Sales" + lineEnd + lineEnd)));
            csv.append(String.join(separator, "id", "price", "day", "words")).append(lineEnd);
            List<List<Value>> expected = new ArrayList<>();
            for (int id = 0; id < 80; id++) {
                double price = (random.nextInt(2_000_000) - 500_000) / 100.0;
                LocalDate day = LocalDate.of(1970, 1, 1).plusDays(random.nextInt(30_000));
                String words = text();
                boolean priced = random.nextInt(8) > 0;
                expected.add(List.of(
                        Value.of(id),
                        priced ? Value.of(price) : Value.NULL,
                        Value.of(day.toString()),
                        Value.of(words)));
                csv.append(Stream.of(
                                "" + id,
                                priced ? String.format(locale, numbers, price) : missing,
                                dates.format(day),
                                words)
                        .map(cell -> cell.matches("[\\w./#-]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(separator, "", lineEnd.repeat(1 + random.nextInt(9) / 8))));
            }
            String name = "'@" + round + ".csv";
            db.load(db.write(round + ".csv", csv.toString()), "t" + round, "");
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(round + ".csv.gz")))) {
                out.write(csv.toString().getBytes(UTF_8));
            }
            for (String source : List.of("t" + round, name + "'", name + "' LIMIT 100", name + ".gz'")) {
                assertEquals(expected, db.rows("SELECT * FROM " + source), source + ", " + SEED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.csv,''", "a.csv.gz,''", "a.json,''", "a.xlsx,''", "a.parquet,''", "a.parquet,(COMPRESSION zstd)"})
    void aMangledFileGivesRowsOrATypedError(String name, String options) throws IOException {
        fill(30);
        db.run("COPY t TO '@" + name + "' " + options);
        assertSurvivesMangling(db, folder.resolve(name), random);
    }

    static void assertSurvivesMangling(Session db, Path file, Random random) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        for (int round = 0; round < 100; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            random.ints(1 + random.nextInt(3), 0, bytes.length).forEach(at -> bytes[at] = (byte) random.nextInt());
            Path mangled = Files.write(file.resolveSibling(round + "-" + file.getFileName()), bytes);
            String table = "mangled" + round;
            for (Runnable work : List.<Runnable>of(
                    () -> db.rows("SELECT * FROM '" + mangled + "'"), () -> db.load(mangled, table, ""))) {
                try {
                    work.run();
                } catch (TartanException e) {
                    assertNotEquals(ErrorCode.INTERNAL, e.code(), () -> e + ", " + e.getCause() + ", " + SEED);
                }
            }
        }
    }
}
