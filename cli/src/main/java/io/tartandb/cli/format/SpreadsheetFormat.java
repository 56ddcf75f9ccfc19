package io.tartandb.cli.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** CSV to be opened in a spreadsheet: marked as UTF-8, with a header, and with no text that could run as a formula. */
public final class SpreadsheetFormat implements RowFormat {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /**
     * The places where a cell could start with a formula. A spreadsheet that is set to another separator ignores our
     * quotes, and starts a cell after any semicolon, tab or line break.
     */
    private static final Pattern FORMULA_START =
            Pattern.compile("(?:^|(?<=[;\t\r\n]))(?=[\\p{Z}\\p{C}\"&&[^\t\r\n]]*+[-=+@＝＋－＠])");

    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        CsvWriter csv = start(names, out);
        do {
            csv.writeRecord(IntStream.range(0, names.size())
                    .mapToObj(i -> inert(rows.get(i)))
                    .toList());
        } while (rows.next());
        csv.flush();
    }

    @Override
    public void printEmpty(List<String> names, OutputStream out) throws IOException {
        start(names, out).flush();
    }

    private static CsvWriter start(List<String> names, OutputStream out) throws IOException {
        RowFormat.write(BYTE_ORDER_MARK, out);
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.CRLF).build(out, UTF_8);
        return csv.writeRecord(names.stream().map(name -> inert(Value.of(name))).toList());
    }

    /** The value as text for a cell. An apostrophe goes before whatever a spreadsheet could take for a formula. */
    public static String inert(Value value) {
        return switch (value.storageClass()) {
            case TEXT -> FORMULA_START.matcher(value.asText()).replaceAll("'");
            case NULL -> "";
            default -> SqlLiteral.plain(value);
        };
    }
}
