package io.tartandb.files.source;

import io.tartandb.files.cell.MissingMarkers;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where a table begins among the first lines of a file, and whether it has a header.
 *
 * @param first the table's first line, which holds the names if it is {@code named}, and otherwise data
 */
public record TableStart(Line first, boolean named, List<String> notes) {
    private static final Pattern FIGURES = Pattern.compile("[-−(]?\\d[\\d.,:/ T-]*\\)?");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Pattern DATE = Pattern.compile("\\d+([-/])\\d+(\\1\\d+.*)?|\\d\\d?\\.\\d\\d?\\.\\d{4}");

    /** There is at least one line, and none is blank. {@code usualWidth} is the number of fields that most have. */
    public static TableStart find(
            InputFile file, List<Line> lines, int usualWidth, ReadOptions options, Target target) {
        boolean placed = options.skippedLines != null || Boolean.FALSE.equals(options.header);
        int start = placed ? 0 : findHeader(lines, usualWidth);
        Line first = lines.get(start);
        List<Line> below = lines.subList(start + 1, lines.size());
        List<String> notes = new ArrayList<>();
        if (start > 0) {
            notes.add("the header is on line " + first.number()
                    + ", and the title above it was left out; --skip sets where the table starts");
        }
        if (options.header != null) {
            return new TableStart(first, options.header, notes);
        } else if (target.exists()) {
            return new TableStart(first, isHeaderFor(target, first, below, options), notes);
        }
        boolean data = isData(first, below);
        if (data && options.use == ReadOptions.Use.IMPORT) {
            throw file.invalid("line " + first.number()
                    + " looks like data, not column names; say which with --no-header or --header");
        } else if (data) {
            notes.add("line " + first.number() + " was taken for data; if it holds the names, use --header");
        } else if (hasFiguresInLine(first, below)) {
            notes.add("the figures on line " + first.number()
                    + " were taken for names; if they are data, use --no-header");
        }
        return new TableStart(first, !data, notes);
    }

    /** The header's fields, or else an empty name for each column. */
    public List<String> names() {
        return IntStream.range(0, first.fields().length)
                .mapToObj(i -> named ? first.text(i) : "")
                .toList();
    }

    /** {@code --skip 1} is how sqlite3's users leave out a header and go by position. COPY always goes by position. */
    private static boolean isHeaderFor(Target target, Line first, List<Line> below, ReadOptions options) {
        if (IntStream.range(0, first.length())
                .anyMatch(i -> target.column(first.text(i)).isPresent())) {
            return true;
        } else if (options.use == ReadOptions.Use.COPY) {
            return isWordsAboveFigures(first, below)
                    && IntStream.range(0, first.length())
                            .anyMatch(i -> holdsFigures(below, i)
                                    && !MissingMarkers.includes(Value.of(first.text(i)))
                                    && i < target.columns().size()
                                    && !target.columns().get(i).holdsText());
        }
        return !isData(first, below) && options.skippedLines == null;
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
        boolean underOneCell = lines.stream().limit(start).allMatch(line -> line.length() == 1);
        boolean marked = afterGap || isWordsAboveFigures(header, below) || (underOneCell && width > 2);
        return marked && !isData(header, below) ? start : 0;
    }

    private static boolean isSparse(Line line, int width) {
        long filled = IntStream.range(0, line.length())
                .filter(i -> !line.text(i).isEmpty())
                .count();
        boolean label = filled <= 2 && line.text(0).endsWith(":");
        return line.fields().length < width || label || (filled * 2 <= width && (width > 2 || line.length() < width));
    }

    /** Whether a line has the look of a header, beyond doubt. */
    public static boolean isWordsAboveFigures(Line line, List<Line> below) {
        return IntStream.range(0, line.length()).noneMatch(i -> isFigures(line.text(i)))
                && IntStream.range(0, line.length()).anyMatch(i -> holdsFigures(below, i));
    }

    /** Whether a line holds numbers or dates where the lines below it do, and they are not the labels of a cross table. */
    public static boolean isData(Line line, List<Line> below) {
        return hasFiguresInLine(line, below) && (below.isEmpty() || !hasLabels(line, below));
    }

    private static boolean hasFiguresInLine(Line line, List<Line> below) {
        return IntStream.range(0, line.length())
                .anyMatch(i -> isFigures(line.text(i))
                        && !YEAR.matcher(line.text(i)).matches()
                        && (below.isEmpty() || holdsFigures(below, i)));
    }

    /** Labels are dates or ranges above plain numbers, or whole numbers that count in even steps as those below do not. */
    private static boolean hasLabels(Line line, List<Line> below) {
        int[] columns = IntStream.range(0, line.length())
                .filter(i -> isFigures(line.text(i)))
                .toArray();
        if (IntStream.of(columns)
                .allMatch(i -> isDate(line.text(i)) && below.stream().noneMatch(other -> isDate(other.text(i))))) {
            return true;
        }
        boolean aboveFractions = IntStream.of(columns)
                .allMatch(i -> below.stream().anyMatch(other -> other.text(i).matches(".*\\d[.,]\\d+")));
        return columns.length >= (aboveFractions ? 2 : 3)
                && countsEvenly(line, columns)
                && below.stream().filter(other -> countsEvenly(other, columns)).count() * 4 < below.size();
    }

    private static boolean countsEvenly(Line line, int[] columns) {
        if (!IntStream.of(columns).allMatch(i -> WHOLE.matcher(line.text(i)).matches())) {
            return false;
        }
        int[] numbers =
                IntStream.of(columns).map(i -> Integer.parseInt(line.text(i))).toArray();
        int step = numbers[1] - numbers[0];
        return (step == 1 || (step != 0 && numbers.length > 3))
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] - numbers[i - 1] == step);
    }

    private static boolean holdsFigures(List<Line> lines, int column) {
        return lines.stream().filter(line -> isFigures(line.text(column))).count() * 2 > lines.size();
    }

    private static boolean isFigures(String text) {
        return FIGURES.matcher(text).matches();
    }

    private static boolean isDate(String text) {
        return DATE.matcher(text).matches();
    }
}
