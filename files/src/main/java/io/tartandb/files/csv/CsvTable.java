package io.tartandb.files.csv;

import io.tartandb.files.csv.CsvLines.Dialect;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Line;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.TableStart;
import io.tartandb.files.source.Target;
import io.tartandb.files.text.DecodingReader;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the table is in a delimited file, and how it is written.
 *
 * @param commented whether comments stand above the table
 * @param quotesMarkEmptyText false if the writer quotes whatever it can, so that {@code ""} is just a missing value
 */
public record CsvTable(
        InputFile file,
        Charset encoding,
        ReadOptions options,
        Dialect dialect,
        TableStart start,
        boolean commented,
        boolean quotesMarkEmptyText,
        List<String> notes)
        implements TableInFile {
    private static final Pattern EXCEL_SEPARATOR_LINE = Pattern.compile("\"?sep=([^\"\r\n])\"?[\r\n]");

    /** The sample is the start of the file's text. */
    public static CsvTable detect(InputFile file, Charset encoding, String sample, ReadOptions options, Target target)
            throws IOException {
        Matcher declared = EXCEL_SEPARATOR_LINE.matcher(sample);
        boolean declares = declared.lookingAt();
        int skipped = Objects.requireNonNullElse(options.skippedLines, declares ? 1 : 0);
        Character separator = options.separator == null && declares
                ? (Character) declared.group(1).charAt(0)
                : options.separator;
        int comments = options.comment == null && options.skippedLines == null ? hashedLines(sample, skipped) : 0;
        SeparatorChoice choice = SeparatorChoice.best(file, sample, options, separator, skipped + comments);
        while (comments > 0 && startsTable(file, sample, choice, skipped + comments - 1)) {
            comments--;
            choice =
                    SeparatorChoice.best(file, sample, options, choice.dialect().separator(), skipped + comments);
        }
        List<Line> lines = choice.filledLines();
        if (lines.isEmpty()) {
            new CsvLines(file, new StringReader(sample), choice.dialect(), skipped).next();
            throw file.invalid("there is nothing in it to import");
        }
        TableStart start = TableStart.find(file, lines, choice.usualWidth(), options, target);
        List<String> notes = new ArrayList<>(start.notes());
        if (comments > 0) {
            notes.add(Phrases.count(comments, "line") + " of comments above the table "
                    + (comments == 1 ? "was" : "were") + " left out; --skip sets where the table starts");
        }
        if (choice.dialect().escaped() && options.backslashEscapes == null) {
            notes.add("backslashes were taken for escapes; --escape quote keeps them");
        }
        boolean hasBareEmpty = lines.stream()
                .filter(line -> line.number() > start.first().number())
                .flatMap(line -> Stream.of(line.fields()))
                .anyMatch(Value::isNull);
        return new CsvTable(
                file,
                encoding,
                options,
                choice.dialect(),
                start,
                comments > 0,
                !start.first().allQuoted() || hasBareEmpty,
                notes);
    }

    /** How many lines in a row start with {@code #}, with the blank ones between them. */
    private static int hashedLines(String sample, int skipped) {
        List<String> lines = sample.lines()
                .skip(skipped)
                .takeWhile(line -> line.startsWith("#") || line.isBlank())
                .toList();
        int count = lines.size();
        while (count > 0 && lines.get(count - 1).isBlank()) {
            count--;
        }
        return count;
    }

    /** Whether the line just above some others is their header or a row like them, though it starts with {@code #}. */
    private static boolean startsTable(InputFile file, String sample, SeparatorChoice choice, int linesAbove)
            throws IOException {
        String text = sample.lines().skip(linesAbove).findFirst().orElseThrow();
        List<Line> lines = choice.filledLines();
        if (lines.isEmpty()) {
            return !text.startsWith("# ");
        }
        Line line;
        try {
            line = new CsvLines(file, new StringReader(text), choice.dialect(), 0).next();
        } catch (TartanException e) {
            return false;
        }
        Line next = lines.get(0);
        List<Line> rest = lines.subList(1, lines.size());
        if (line == null || line.fields().length != choice.usualWidth() || TableStart.isWordsAboveFigures(next, rest)) {
            return false;
        }
        return next.hashed()
                ? !text.startsWith("# ") && !next.text(0).startsWith("# ") && TableStart.isData(next, rest)
                : TableStart.isData(next, rest) || !(text.startsWith("# ") || choice.usualWidth() == 1);
    }

    public boolean hasQuotes() {
        return dialect.quotes();
    }

    int linesAbove() {
        return (int) start.first().number() - 1;
    }

    /** Empty fields at the end of the header need not be in every row. */
    int leastFields() {
        return options.padsShortRows ? 0 : start.first().length();
    }

    @Override
    public ReadOptions.Format format() {
        return ReadOptions.Format.CSV;
    }

    @Override
    public boolean named() {
        return start.named();
    }

    @Override
    public boolean isSeparatedBy(char separator) {
        return dialect.separator() == separator;
    }

    @Override
    public Records open() throws IOException {
        InputStream in = file.open();
        try {
            return new CsvRecords(this, new DecodingReader(in, encoding));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }
}
