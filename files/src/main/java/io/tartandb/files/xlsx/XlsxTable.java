package io.tartandb.files.xlsx;

import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Line;
import io.tartandb.files.source.LineRecords;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.TableStart;
import io.tartandb.files.source.Target;
import io.tartandb.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table on one sheet of a workbook. */
public record XlsxTable(InputFile file, ReadOptions options, TableStart start, List<String> notes)
        implements TableInFile {
    private static final int LINES_READ = 200;

    public static XlsxTable detect(InputFile file, ReadOptions options, Target target) throws IOException {
        try (SheetLines sheet = new SheetLines(file, options.sheet)) {
            List<Line> lines = new ArrayList<>();
            for (Line line = sheet.next(); line != null && lines.size() < LINES_READ; line = sheet.next()) {
                if (!line.isBlank() && line.number() > Objects.requireNonNullElse(options.skippedLines, 0)) {
                    lines.add(line);
                }
            }
            int width = lines.stream().mapToInt(Line::length).max().orElse(0);
            if (width == 0) {
                throw file.invalid("there is nothing in the sheet " + sheet.sheetName() + "; --sheet chooses another");
            }
            lines.replaceAll(line -> withWidth(line, width));
            TableStart start = TableStart.find(file, lines, width, options, target);
            List<String> notes = new ArrayList<>(start.notes());
            if (options.sheet == null && sheet.sheetNames().size() > 1) {
                notes.add("only the sheet " + sheet.sheetName() + " was read; --sheet chooses among "
                        + String.join(", ", sheet.sheetNames()));
            }
            return new XlsxTable(file, options, start, notes);
        }
    }

    /** A sheet does not store the empty cells at the end of a row. */
    private static Line withWidth(Line line, int width) {
        Value[] fields = new Value[Math.max(width, line.length())];
        Arrays.setAll(fields, i -> i < line.fields().length ? line.fields()[i] : Value.NULL);
        return new Line(line.number(), fields, false, false);
    }

    @Override
    public ReadOptions.Format format() {
        return ReadOptions.Format.XLSX;
    }

    @Override
    public boolean named() {
        return start.named();
    }

    @Override
    public Records open() throws IOException {
        SheetLines sheet = new SheetLines(file, options.sheet);
        return new LineRecords(start, options) {
            @Override
            protected @Nullable Line nextLine() {
                Line line = sheet.next();
                return line == null ? null : withWidth(line, names().size());
            }

            @Override
            protected Value[] cellsOf(Line line) {
                if (line.fields().length > names().size()) {
                    throw file.invalid(line.number(), line.length(), "there is a value to the right of the table");
                }
                Value[] cells = line.fields();
                for (int i = 0; i < cells.length && options.verbatim; i++) {
                    cells[i] = cells[i].isNull() ? Value.NULL : Value.of(cells[i].asText());
                }
                return cells;
            }

            @Override
            public List<String> notes() {
                return Stream.concat(super.notes().stream(), sheet.notes().stream())
                        .toList();
            }

            @Override
            public void close() throws IOException {
                sheet.close();
            }
        };
    }
}
