package io.tartandb.files;

import io.tartandb.files.CsvLines.Dialect;
import io.tartandb.files.CsvLines.Line;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the table is in a delimited file, and how it is written.
 *
 * @param first the table's first line, which may hold names or data
 * @param titled whether lines with content were found above it
 * @param startsWithData whether that line holds a number or a date where the lines below it do
 * @param quotesMarkEmptyText false if the writer quotes whatever it can, so that {@code ""} is just a missing value
 */
record CsvLayout(Dialect dialect, Line first, boolean titled, boolean startsWithData, boolean quotesMarkEmptyText) {
    private static final Pattern EXCEL_SEPARATOR_LINE = Pattern.compile("\"?sep=([^\"\r\n])\"?[\r\n]");
    private static final Pattern FIGURES = Pattern.compile("[-−(]?\\d[\\d.,:/ T-]*\\)?");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    static CsvLayout detect(SourceFile file, String sample, ImportOptions options) throws IOException {
        Matcher declared = EXCEL_SEPARATOR_LINE.matcher(sample);
        boolean declares = declared.lookingAt();
        int skipped = Objects.requireNonNullElse(options.skippedLines, declares ? 1 : 0);
        Character separator = options.separator == null && declares
                ? (Character) declared.group(1).charAt(0)
                : options.separator;
        SeparatorChoice choice = SeparatorChoice.best(file, sample, options, separator, skipped);
        List<Line> lines =
                choice.lines().stream().filter(line -> !line.isBlank()).toList();
        if (lines.isEmpty()) {
            new CsvLines(file, new StringReader(sample), choice.dialect(), skipped).next();
            throw file.invalid("there is nothing in it to import");
        }
        boolean placed = options.skippedLines != null || Boolean.FALSE.equals(options.header);
        int start = placed ? 0 : findHeader(lines, choice.usualWidth());
        Line first = lines.get(start);
        List<Line> below = lines.subList(start + 1, lines.size());
        boolean hasBareEmpty =
                below.stream().flatMap(line -> Stream.of(line.fields())).anyMatch(Value::isNull);
        return new CsvLayout(
                choice.dialect(), first, start > 0, isData(first, below), !first.allQuoted() || hasBareEmpty);
    }

    /** Lines that are much emptier than the table are a title, but only if something marks the next as the header. */
    private static int findHeader(List<Line> lines, int usualWidth) {
        int width = lines.stream()
                .filter(line -> line.fields().length == usualWidth)
                .mapToInt(Line::length)
                .max()
                .orElse(0);
        int start = 0;
        while (start < lines.size() && isSparse(lines.get(start), width)) {
            start++;
        }
        if (start == 0 || start == lines.size()) {
            return 0;
        }
        Line header = lines.get(start);
        List<Line> below = lines.subList(start + 1, lines.size());
        boolean afterGap = header.number() > lines.get(start - 1).number() + 1;
        boolean allWords = IntStream.range(0, width).noneMatch(i -> isFigures(header.text(i)));
        boolean aboveFigures = IntStream.range(0, width).anyMatch(i -> holdsFigures(below, i));
        boolean underOneCell = lines.stream().limit(start).allMatch(line -> line.length() == 1);
        boolean marked = afterGap || (allWords && aboveFigures) || (underOneCell && width > 2);
        return marked && !isData(header, below) ? start : 0;
    }

    private static boolean isSparse(Line line, int width) {
        long filled = IntStream.range(0, line.length())
                .filter(i -> !line.text(i).isEmpty())
                .count();
        boolean label = filled <= 2 && line.text(0).endsWith(":");
        return line.fields().length < width || label || (filled * 2 <= width && (width > 2 || line.length() < width));
    }

    private static boolean isData(Line line, List<Line> below) {
        return IntStream.range(0, line.length())
                .anyMatch(i -> isFigures(line.text(i))
                        && !YEAR.matcher(line.text(i)).matches()
                        && (below.isEmpty() || holdsFigures(below, i)));
    }

    private static boolean holdsFigures(List<Line> lines, int column) {
        return lines.stream().filter(line -> isFigures(line.text(column))).count() * 2 > lines.size();
    }

    private static boolean isFigures(String text) {
        return FIGURES.matcher(text).matches();
    }

    List<String> firstFields() {
        return IntStream.range(0, first.fields().length).mapToObj(first::text).toList();
    }
}
