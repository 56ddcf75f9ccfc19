package io.tartandb.files.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.files.output.OutputTable;
import io.tartandb.files.output.TableWriter;
import io.tartandb.files.output.WriteOptions;
import io.tartandb.files.text.OptionValues;
import io.tartandb.value.Value;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** Writes CSV as RFC 4180 has it, with line feeds. A field is quoted only if it would otherwise be read differently. */
public final class CsvWriter implements TableWriter {
    private final char separator;
    private final boolean header;
    private final String nullText;

    public CsvWriter(WriteOptions options, char usualSeparator) {
        separator = options.text("delimiter", "delim", "sep", "separator")
                .map(OptionValues::separator)
                .orElse(usualSeparator);
        header = options.flag("header", true);
        nullText = options.text("null", "nullstr").orElse("");
        if (nullText.chars().anyMatch(this::isSpecial)) {
            throw OptionValues.invalid("the text for NULL cannot hold the separator, a quote or a line break");
        }
    }

    @Override
    public void write(OutputTable table, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        if (header) {
            writeRow(table.names().stream().map(Value::of).toArray(Value[]::new), table, text);
        }
        for (Value[] row = table.next(); row != null; row = table.next()) {
            writeRow(row, table, text);
        }
        text.flush();
    }

    private void writeRow(Value[] row, OutputTable table, Writer text) throws IOException {
        for (int i = 0; i < row.length; i++) {
            text.write(row[i].isNull() ? nullText : field(table.textOf(i, row[i])));
            text.write(i == row.length - 1 ? '\n' : separator);
        }
    }

    private String field(String value) {
        boolean quoted = value.isEmpty()
                || value.equals(nullText)
                || value.startsWith(" ")
                || value.startsWith("#")
                || value.endsWith(" ");
        for (int i = 0; i < value.length() && !quoted; i++) {
            quoted = isSpecial(value.charAt(i));
        }
        return quoted ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }

    private boolean isSpecial(int c) {
        return c == separator || c == '"' || c == '\n' || c == '\r';
    }
}
