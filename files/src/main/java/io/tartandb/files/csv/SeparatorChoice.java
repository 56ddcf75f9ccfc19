package io.tartandb.files.csv;

import io.tartandb.files.csv.CsvLines.Dialect;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Line;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The start of a file as one separator splits it. The best separator gives most lines the same number of fields. */
record SeparatorChoice(Dialect dialect, List<Line> lines, int usualWidth, long agreeingLines) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int LINES_READ = 200;

    static SeparatorChoice best(
            InputFile file, String sample, ReadOptions options, @Nullable Character known, int skippedLines)
            throws IOException {
        if (known != null) {
            return of(known, file, sample, options, skippedLines);
        }
        List<SeparatorChoice> choices = new ArrayList<>();
        for (char separator : SEPARATORS) {
            choices.add(of(separator, file, sample, options, skippedLines));
        }
        SeparatorChoice usual = choices.get(SEPARATORS.indexOf(file.hasExtension("tsv|tab") ? '\t' : ','));
        if (usual.splitsEveryLine() && usual.dialect.separator() == '\t') {
            return usual;
        }
        Comparator<SeparatorChoice> fit =
                Comparator.comparingLong(SeparatorChoice::agreeingLines).thenComparingInt(SeparatorChoice::usualWidth);
        List<SeparatorChoice> splitting = choices.stream()
                .filter(choice -> choice.usualWidth > 1)
                .sorted(fit.reversed())
                .toList();
        if (splitting.size() > 1 && fit.compare(splitting.get(0), splitting.get(1)) == 0) {
            throw file.invalid("both " + splitting.get(0).name() + " and "
                    + splitting.get(1).name() + " could separate the fields; choose with --separator");
        }
        return splitting.isEmpty() ? splittingFirstLine(choices, usual) : splitting.get(0);
    }

    /** When most lines have one field, only the header can tell a single column from rows that are broken. */
    private static SeparatorChoice splittingFirstLine(List<SeparatorChoice> choices, SeparatorChoice usual) {
        return choices.stream()
                .filter(choice -> !choice.lines.isEmpty() && choice.lines.get(0).length() > 1)
                .findFirst()
                .orElse(usual);
    }

    private static SeparatorChoice of(
            char separator, InputFile file, String sample, ReadOptions options, int skippedLines) throws IOException {
        boolean padded = options.quotes && separator > ' ' && hasSpaceBeforeQuote(sample, separator);
        boolean escaped = options.backslashEscapes != null
                ? options.backslashEscapes
                : options.quotes && needsEscapes(file, sample, separator, padded, skippedLines);
        Dialect dialect = new Dialect(separator, options.quotes, padded, !options.verbatim, escaped, options.comment);
        return of(dialect, file, sample, skippedLines, LINES_READ);
    }

    /** Whether more of the lines agree on their width if backslashes are escapes. One that ends a Windows path is not. */
    private static boolean needsEscapes(InputFile file, String sample, char separator, boolean padded, int skippedLines)
            throws IOException {
        if (!sample.contains("\\\"") && !sample.contains("\\" + separator)) {
            return false;
        }
        Dialect plain = new Dialect(separator, true, padded, true, false, null);
        Dialect escaped = new Dialect(separator, true, padded, true, true, null);
        return of(escaped, file, sample, skippedLines, Integer.MAX_VALUE).agreeingLines
                > of(plain, file, sample, skippedLines, Integer.MAX_VALUE).agreeingLines;
    }

    private static SeparatorChoice of(Dialect dialect, InputFile file, String sample, int skippedLines, int mostLines)
            throws IOException {
        List<Line> lines = new ArrayList<>();
        CsvLines reader = new CsvLines(file, new StringReader(sample), dialect, skippedLines);
        try {
            for (Line line = reader.next(); line != null && lines.size() < mostLines; line = reader.next()) {
                lines.add(line);
            }
        } catch (TartanException e) {
            // The sample ends inside a quote, or this is the wrong separator: the lines so far must speak for it.
        }
        Map.Entry<Integer, Long> usual = lines.stream()
                .filter(line ->
                        !line.isBlank() && !(line.hashed() && line.text(0).startsWith("# ")))
                .collect(Collectors.groupingBy(line -> line.fields().length, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .orElse(Map.entry(0, 0L));
        return new SeparatorChoice(dialect, lines, usual.getKey(), usual.getValue());
    }

    private static boolean hasSpaceBeforeQuote(String sample, char separator) {
        boolean quoted = false;
        boolean afterSeparator = false;
        for (int i = 0; i < sample.length(); i++) {
            char c = sample.charAt(i);
            if (c == '"' && !quoted && afterSeparator && sample.charAt(i - 1) == ' ') {
                return true;
            }
            quoted ^= c == '"';
            afterSeparator = c == separator || (afterSeparator && c == ' ');
        }
        return false;
    }

    List<Line> filledLines() {
        return lines.stream().filter(line -> !line.isBlank()).toList();
    }

    private boolean splitsEveryLine() {
        return usualWidth > 1 && lines.stream().allMatch(line -> line.isBlank() || line.fields().length == usualWidth);
    }

    private String name() {
        return dialect.separator() == '\t' ? "tab" : "'" + dialect.separator() + "'";
    }
}
