package io.tartandb.cli;

import io.tartandb.Rows;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jline.utils.WCWidth;

/** An aligned table for people to read, always with its header. The first rows set the widths, and the rest stream. */
final class TableFormat implements RowFormat {
    private static final int ROWS_MEASURED = 1000;

    private record Cell(String text, int width, boolean alignedRight) {
        static Cell of(Value value) {
            String text = value.isNull() || value instanceof BlobValue ? value.toString() : visible(value.asText());
            int width =
                    text.codePoints().map(c -> Math.max(WCWidth.wcwidth(c), 0)).sum();
            return new Cell(text, width, value instanceof IntegerValue || value instanceof RealValue);
        }
    }

    @Override
    public void print(List<String> names, Rows rows, boolean header, OutputStream out) throws IOException {
        List<List<Cell>> measured = new ArrayList<>();
        measured.add(names.stream().map(name -> Cell.of(Value.of(name))).toList());
        boolean more = true;
        for (; more && measured.size() <= ROWS_MEASURED; more = rows.next()) {
            measured.add(cells(rows, names.size()));
        }
        int[] widths = new int[names.size()];
        for (List<Cell> row : measured) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).width));
        }
        String rule = Arrays.stream(widths).mapToObj("-"::repeat).collect(Collectors.joining("-+-", "+-", "-+"));
        for (int i = 0; i < measured.size(); i++) {
            if (i < 2) {
                RowFormat.writeLine(rule, out);
            }
            RowFormat.writeLine(line(measured.get(i), widths), out);
        }
        for (; more; more = rows.next()) {
            RowFormat.writeLine(line(cells(rows, names.size()), widths), out);
        }
        RowFormat.writeLine(rule, out);
    }

    /** The text with its control characters spelled out, so that none can drive the terminal. */
    static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.chars().forEach(c -> {
            switch (c) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> shown.append(Character.isISOControl(c) ? String.format("\\x%02x", c) : (char) c);
            }
        });
        return shown.toString();
    }

    private static List<Cell> cells(Rows rows, int count) {
        return IntStream.range(0, count).mapToObj(i -> Cell.of(rows.get(i))).toList();
    }

    private static String line(List<Cell> cells, int[] widths) {
        StringJoiner line = new StringJoiner(" | ", "| ", " |");
        for (int i = 0; i < widths.length; i++) {
            Cell cell = cells.get(i);
            String padding = " ".repeat(Math.max(0, widths[i] - cell.width));
            line.add(cell.alignedRight ? padding + cell.text : cell.text + padding);
        }
        return line.toString();
    }
}
