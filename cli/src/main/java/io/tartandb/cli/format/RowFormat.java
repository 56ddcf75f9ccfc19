package io.tartandb.cli.format;

import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** One way to print a result. It streams, holding no more than a bounded number of rows. */
public interface RowFormat {
    /** Prints the rows, which are already on their first. */
    void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException;

    /** Prints what a file in this format holds when there are no rows. */
    default void printEmpty(List<String> names, OutputStream out) throws IOException {}

    static void write(String text, OutputStream out) throws IOException {
        out.write(Value.of(text).asBytes());
    }

    /** What writes text to a stream. A failure is an {@link UncheckedIOException}. */
    static Consumer<String> writerTo(OutputStream out) {
        return text -> {
            try {
                write(text, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    static void writeLine(String text, OutputStream out) throws IOException {
        write(text, out);
        out.write('\n');
    }
}
