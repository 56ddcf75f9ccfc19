package io.tartandb.files.source;

import io.tartandb.value.Value;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The rows of a file that is made of lines, without its header, its empty lines and those at its end that are to be skipped. */
public abstract class LineRecords implements Records {
    private final TableStart start;
    private final List<String> names;
    private final ReadOptions options;

    /** Holds back the rows that may turn out to be the last. */
    private final Queue<Line> waiting = new ArrayDeque<>();

    private long firstEmptyRow;

    protected LineRecords(TableStart start, ReadOptions options) {
        this.start = start;
        this.names = start.names();
        this.options = options;
    }

    protected abstract @Nullable Line nextLine() throws IOException;

    /** Fails if the line has too many fields or too few. */
    protected abstract Value[] cellsOf(Line line);

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (waiting.size() <= options.skippedLastRows) {
            Line line = nextLine();
            if (line == null) {
                return null;
            } else if (line.number() >= start.first().number() + (start.named() ? 1 : 0) && isRow(line)) {
                waiting.add(line);
            }
        }
        Line line = waiting.remove();
        Value[] cells = cellsOf(line);
        for (int i = 0; i < cells.length && !options.nullTexts.isEmpty(); i++) {
            cells[i] = options.nullTexts.contains(cells[i].asText()) ? Value.NULL : cells[i];
        }
        return new Row(line.number(), cells);
    }

    private boolean isRow(Line line) {
        if (!line.isBlank()) {
            return true;
        }
        boolean fullWidth = line.fields().length == names.size();
        if (fullWidth && !options.wantsEmptyRows() && names.size() > 1 && firstEmptyRow == 0) {
            firstEmptyRow = line.number();
        }
        return fullWidth && options.wantsEmptyRows();
    }

    @Override
    public List<String> notes() {
        return firstEmptyRow == 0
                ? List.of()
                : List.of("rows without any value, as on line " + firstEmptyRow
                        + ", were left out; --keep-empty-rows keeps them");
    }
}
