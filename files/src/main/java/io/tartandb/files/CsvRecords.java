package io.tartandb.files;

import io.tartandb.files.CsvLines.Line;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited file. Every cell is text or NULL. */
final class CsvRecords implements Records {
    private final SourceFile file;
    private final Reader text;
    private final CsvLayout layout;
    private final ImportOptions options;
    private final CsvLines lines;
    private final List<String> names;
    private final int leastFields;

    /** Holds back the rows that may turn out to be the last. */
    private final Queue<Line> waiting = new ArrayDeque<>();

    CsvRecords(SourceFile file, Reader text, CsvLayout layout, boolean hasHeader, ImportOptions options)
            throws IOException {
        this.file = file;
        this.text = text;
        this.layout = layout;
        this.options = options;
        lines = new CsvLines(file, text, layout.dialect(), (int) layout.first().number() - 1);
        names = hasHeader
                ? layout.firstFields()
                : Collections.nCopies(layout.first().fields().length, "");
        leastFields = layout.first().length();
        if (hasHeader) {
            lines.next();
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (waiting.size() <= options.skippedLastRows) {
            Line line = lines.next();
            if (line == null) {
                return null;
            } else if (!line.isBlank()) {
                waiting.add(line);
            }
        }
        return row(waiting.remove());
    }

    private Row row(Line line) {
        Value[] cells = line.fields();
        if (cells.length < leastFields || (cells.length > names.size() && line.length() > names.size())) {
            throw wrongWidth(line);
        }
        if (!layout.quotesMarkEmptyText() || !options.nullTexts.isEmpty()) {
            for (int i = 0; i < cells.length; i++) {
                String cell = cells[i].asText();
                if (cell.isEmpty() ? !layout.quotesMarkEmptyText() : options.nullTexts.contains(cell)) {
                    cells[i] = Value.NULL;
                }
            }
        }
        return new Row(line.number(), cells);
    }

    private TartanException wrongWidth(Line line) {
        int found = line.fields().length;
        String advice = found < names.size()
                ? "if it is a footer, use --skip-last"
                : "quote a value that holds the separator, or use --separator, or --skip for a title";
        return file.invalid(
                line.number(),
                Math.min(found, names.size()) + 1L,
                "the row has " + Phrases.count(found, "field") + " but line "
                        + layout.first().number() + " has " + names.size() + "; " + advice);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
