package io.tartandb.cli.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.tartandb.Rows;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * CSV, quoted where sqlite3 quotes it, so NULL and empty text differ. Fields pass through the writer as one Latin-1
 * character per byte, which leaves both UTF-8 and blobs as they are.
 */
final class CsvFormat implements RowFormat {
    private static final QuoteStrategy AS_SQLITE = new QuoteStrategy() {
        @Override
        public boolean quoteEmpty(int line, int field) {
            return true;
        }

        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.chars().anyMatch(c -> c <= ' ' || c == '\'' || c > '~');
        }
    };

    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        String separator = style.separator();
        if (separator.length() != 1
                || separator.charAt(0) > '~'
                || "\"\r\n".contains(separator)
                || !style.lineEnd().matches("\r\n|\r|\n")) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "CSV needs one ASCII character between fields, and a line end between rows");
        }
        String nullField = style.nullText().isEmpty() ? null : field(Value.of(style.nullText()));
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator.charAt(0))
                .commentCharacter('\0')
                .quoteStrategy(AS_SQLITE)
                .lineDelimiter(LineDelimiter.of(style.lineEnd()))
                .build(out, StandardCharsets.ISO_8859_1);
        @Nullable String[] fields = new String[names.size()];
        try {
            if (style.header()) {
                Arrays.setAll(fields, i -> field(Value.of(names.get(i))));
                csv.writeRecord(fields);
            }
            do {
                Arrays.setAll(fields, i -> rows.get(i).isNull() ? nullField : field(rows.get(i)));
                csv.writeRecord(fields);
            } while (rows.next());
        } finally {
            csv.flush();
        }
    }

    private static String field(Value value) {
        return new String(value.asBytes(), StandardCharsets.ISO_8859_1);
    }
}
