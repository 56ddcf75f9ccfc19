package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An aligned table, always with its header. The first rows set the widths, and the rest stream. In a pipe it is laid
 * out as sqlite3 does. For a person it is fitted to the window, shows NULL, and has its numbers on the right.
 */
record TableFormat(Frame frame) implements RowFormat {
    private static final int ROWS_MEASURED = 1000;
    private static final int NARROWEST_NAME = 5;
    private static final int LINES_FOR_A_NAME = 3;

    /** So few rows read better with a line for each value than squeezed, so their text asks for more room. */
    private static final int FEW_ROWS = 5;

    private static final int NARROWEST_TEXT_OF_FEW = 20;
    private static final int NARROWEST_TEXT_OF_MANY = 10;

    /** A short result may wrap its cells over about this many lines in all. A long one cuts them instead. */
    private static final int LINES_FOR_WRAPPING = 40;

    private enum Alignment {
        LEFT,
        CENTRE,
        RIGHT
    }

    private record Cell(List<String> lines, Alignment alignment) {
        int width() {
            return lines.stream().mapToInt(ScreenText::width).max().orElse(0);
        }

        /** A number is never cut, since a part of it would be a wrong number. */
        Cell fitted(int width, int maxLines) {
            if (alignment == Alignment.RIGHT) {
                return this;
            }
            List<String> parts = lines.size() > maxLines ? List.of(String.join("\\n", lines)) : lines;
            int each = maxLines / parts.size();
            return new Cell(
                    parts.stream()
                            .flatMap(part -> ScreenText.wrap(part, width, each).stream())
                            .toList(),
                    alignment);
        }

        String padded(int lineIndex, int width) {
            String text = lineIndex < lines.size() ? lines.get(lineIndex) : "";
            int spare = Math.max(0, width - ScreenText.width(text));
            int left = switch (alignment) {
                case LEFT -> 0;
                case CENTRE -> spare / 2;
                case RIGHT -> spare;
            };
            return " ".repeat(left) + text + " ".repeat(spare - left);
        }
    }

    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        Alignment ofNames = frame == Frame.COLUMN || style.isForPerson() ? Alignment.LEFT : Alignment.CENTRE;
        List<Cell> header = names.stream()
                .map(name -> new Cell(List.of(oneLine(name)), ofNames))
                .toList();
        boolean shortened = style.maxRows() != Style.ALL_ROWS;
        List<List<Cell>> measured = shortened ? headAndTail(rows, names.size(), style) : new ArrayList<>();
        boolean more = !shortened;
        for (; more && measured.size() < ROWS_MEASURED; more = rows.next()) {
            measured.add(cells(rows, names.size(), style));
        }
        int[] widths = new int[names.size()];
        Arrays.setAll(
                widths,
                i -> Math.max(header.get(i).width(), widest(measured.stream().map(row -> row.get(i)))));
        Iterator<List<Cell>> all = thenRest(measured, more, rows, style);
        if (!style.isForPerson() || frame == Frame.MARKDOWN) {
            printTable(header, all, widths, UnaryOperator.identity(), out);
        } else if (shrink(widths, measured, style.windowWidth() - frame.overhead(widths.length))) {
            int maxLines = Math.max(1, LINES_FOR_WRAPPING / measured.size());
            printTable(
                    fitted(header, widths, LINES_FOR_A_NAME), all, widths, row -> fitted(row, widths, maxLines), out);
        } else {
            printAsLines(header, all, out);
        }
    }

    /** Reads all the rows. If there are too many, a row of dots stands for those in the middle. */
    private List<List<Cell>> headAndTail(Rows rows, int count, Style style) {
        List<List<Cell>> kept = new ArrayList<>();
        Deque<Value[]> tail = new ArrayDeque<>();
        boolean skipped = false;
        do {
            if (kept.size() < (style.maxRows() + 1) / 2) {
                kept.add(cells(rows, count, style));
                continue;
            }
            Value[] row = new Value[count];
            Arrays.setAll(row, i -> shown(rows, i, style));
            tail.add(row);
            if (kept.size() + tail.size() > style.maxRows()) {
                tail.remove();
                skipped = true;
            }
        } while (rows.next());
        if (skipped) {
            kept.add(kept.get(0).stream()
                    .map(cell -> new Cell(List.of("⋮"), cell.alignment))
                    .toList());
        }
        tail.forEach(
                row -> kept.add(Stream.of(row).map(value -> cell(value, style)).toList()));
        return kept;
    }

    private Iterator<List<Cell>> thenRest(List<List<Cell>> measured, boolean more, Rows rows, Style style) {
        int count = measured.get(0).size();
        Stream<List<Cell>> rest =
                Stream.iterate(more, onRow -> onRow, onRow -> rows.next()).map(onRow -> cells(rows, count, style));
        return Stream.concat(measured.stream(), rest).iterator();
    }

    private static int widest(Stream<Cell> cells) {
        return cells.mapToInt(Cell::width).max().orElse(0);
    }

    /** Shares the room among the columns, evenly beyond the least that each needs. False if there is not enough. */
    private static boolean shrink(int[] widths, List<List<Cell>> rows, int room) {
        int[] wanted = widths.clone();
        int narrowestText = rows.size() <= FEW_ROWS ? NARROWEST_TEXT_OF_FEW : NARROWEST_TEXT_OF_MANY;
        Arrays.setAll(
                widths,
                i -> rows.stream()
                        .map(row -> row.get(i))
                        .mapToInt(cell -> cell.alignment == Alignment.RIGHT
                                ? cell.width()
                                : Math.min(cell.width(), narrowestText))
                        .reduce(Math.min(wanted[i], NARROWEST_NAME), Math::max));
        int spare = room - Arrays.stream(widths).sum();
        while (spare > 0 && !Arrays.equals(widths, wanted)) {
            for (int i = 0; i < widths.length && spare > 0; i++) {
                if (widths[i] < wanted[i]) {
                    widths[i]++;
                    spare--;
                }
            }
        }
        return spare >= 0;
    }

    private static List<Cell> fitted(List<Cell> row, int[] widths, int maxLines) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> row.get(i).fitted(widths[i], maxLines))
                .toList();
    }

    private void printTable(
            List<Cell> header, Iterator<List<Cell>> rows, int[] widths, UnaryOperator<List<Cell>> fit, OutputStream out)
            throws IOException {
        RowFormat.write(frame.top(widths), out);
        printRow(header, widths, out);
        RowFormat.write(frame.underHeader(widths), out);
        for (boolean first = true, afterTall = false; rows.hasNext(); first = false) {
            List<Cell> row = fit.apply(rows.next());
            boolean tall = height(row) > 1;
            if (afterTall || (tall && !first)) {
                RowFormat.write(frame.betweenTallRows(widths), out);
            }
            printRow(row, widths, out);
            afterTall = tall;
        }
        RowFormat.write(frame.bottom(widths), out);
    }

    private static int height(List<Cell> row) {
        return row.stream().mapToInt(cell -> cell.lines.size()).max().orElse(1);
    }

    private void printRow(List<Cell> row, int[] widths, OutputStream out) throws IOException {
        for (int line = 0, height = height(row); line < height; line++) {
            List<String> texts = new ArrayList<>();
            for (int i = 0; i < widths.length; i++) {
                texts.add(row.get(i).padded(line, widths[i]));
            }
            RowFormat.write(frame.line(texts), out);
        }
    }

    private static void printAsLines(List<Cell> header, Iterator<List<Cell>> rows, OutputStream out)
            throws IOException {
        while (rows.hasNext()) {
            LineFormat.printRow(texts(header), texts(rows.next()), rows.hasNext(), out);
        }
    }

    private static List<String> texts(List<Cell> row) {
        return row.stream().map(cell -> String.join("\n", cell.lines)).toList();
    }

    private List<Cell> cells(Rows rows, int count, Style style) {
        return IntStream.range(0, count)
                .mapToObj(i -> cell(shown(rows, i, style), style))
                .toList();
    }

    /** A person is shown only the start of a long value, so the rest is not read. */
    private Value shown(Rows rows, int column, Style style) {
        if (style.isForPerson() && frame != Frame.MARKDOWN) {
            try (ValuePieces pieces = new ValuePieces(rows, column)) {
                if (pieces.areSeveral()) {
                    Value start = Value.of(pieces.first());
                    return Value.of(
                            (rows.storageClass(column) == StorageClass.BLOB ? start.toString() : start.asText()) + "…");
                }
            }
        }
        return rows.get(column);
    }

    private Cell cell(Value value, Style style) {
        String text = switch (value.storageClass()) {
            case NULL -> style.isForPerson() && style.nullText().isEmpty() ? "NULL" : style.nullText();
            case BLOB -> value.toString();
            default -> value.asText();
        };
        boolean number = value instanceof IntegerValue || value instanceof RealValue;
        List<String> lines = frame == Frame.MARKDOWN
                ? List.of(oneLine(text))
                : text.lines().map(ScreenText::visible).toList();
        return new Cell(
                lines.isEmpty() ? List.of("") : lines,
                number && style.isForPerson() ? Alignment.RIGHT : Alignment.LEFT);
    }

    /** In Markdown, a value must neither end its cell nor open a tag. */
    private String oneLine(String text) {
        return ScreenText.visible(
                frame == Frame.MARKDOWN ? text.replaceAll("[\\\\|<]", "\\\\$0").replaceAll("\r?\n", "<br>") : text);
    }
}
