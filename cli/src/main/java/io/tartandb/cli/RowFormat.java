package io.tartandb.cli;

import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** One way to print a result. It streams, holding no more than a bounded number of rows. */
interface RowFormat {
    /** Prints the rows, which are already on their first. */
    void print(List<String> names, Rows rows, boolean header, OutputStream out) throws IOException;

    static void writeLine(String text, OutputStream out) throws IOException {
        out.write(Value.of(text).asBytes());
        out.write('\n');
    }
}
