package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.cli.text.ScreenText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;

/** A line for each value, after its column's name. */
final class LineFormat implements RowFormat {
    private static final int LEAST_NAME_WIDTH = 5;

    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        for (boolean more = true; more; ) {
            List<String> texts = IntStream.range(0, names.size())
                    .mapToObj(rows::get)
                    .map(value -> value.isNull() ? style.nullText() : value.asText())
                    .toList();
            more = rows.next();
            printRow(names, texts, more, out);
        }
    }

    static void printRow(List<String> names, List<String> texts, boolean more, OutputStream out) throws IOException {
        int width = Math.max(
                LEAST_NAME_WIDTH,
                names.stream().mapToInt(ScreenText::width).max().orElse(0));
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            RowFormat.writeLine(" ".repeat(width - ScreenText.width(name)) + name + " = " + texts.get(i), out);
        }
        if (more) {
            out.write('\n');
        }
    }
}
