package io.tartandb.files.csv;

import io.tartandb.files.source.Line;
import io.tartandb.files.source.LineRecords;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited file. Every cell is text or NULL. */
final class CsvRecords extends LineRecords {
    private final CsvTable table;
    private final Reader text;
    private final CsvLines lines;
    private final int leastFields;
    private long firstComment;

    CsvRecords(CsvTable table, Reader text) throws IOException {
        super(table.start(), table.options());
        this.table = table;
        this.text = text;
        lines = new CsvLines(table.file(), text, table.dialect(), table.linesAbove());
        leastFields = table.leastFields();
    }

    @Override
    protected @Nullable Line nextLine() throws IOException {
        Line line = lines.next();
        while (line != null && isComment(line)) {
            firstComment = firstComment == 0 ? line.number() : firstComment;
            line = lines.next();
        }
        return line;
    }

    /** A value may start with {@code #} too. It takes two signs: a space after it, a wrong width, or comments above the table. */
    private boolean isComment(Line line) {
        if (!line.hashed() || line.number() == table.start().first().number()) {
            return false;
        }
        boolean spaced = line.text(0).startsWith("# ")
                || (line.fields().length == 1 && line.text(0).equals("#"));
        boolean misfit = line.fields().length < table.start().first().length() || line.length() > names().size();
        return table.commented() ? spaced || misfit : spaced && misfit;
    }

    @Override
    protected Value[] cellsOf(Line line) {
        Value[] cells = line.fields();
        if (cells.length < leastFields || (cells.length > names().size() && line.length() > names().size())) {
            throw wrongWidth(line);
        }
        for (int i = 0; i < cells.length && !table.quotesMarkEmptyText(); i++) {
            cells[i] = cells[i].asText().isEmpty() ? Value.NULL : cells[i];
        }
        return cells;
    }

    private TartanException wrongWidth(Line line) {
        int found = line.fields().length;
        String advice = found < names().size()
                ? "--null-padding fills short rows with NULL, and --skip-last leaves out a footer"
                : "quote a value that holds the separator, or use --separator, or --skip for a title";
        return table.file()
                .invalid(
                        line.number(),
                        Math.min(found, names().size()) + 1L,
                        "the row has " + Phrases.count(found, "field") + " but line "
                                + table.start().first().number() + " has " + names().size() + "; " + advice);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(super.notes());
        if (firstComment > 0) {
            notes.add("comments among the rows, as on line " + firstComment + ", were left out");
        }
        return notes;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
