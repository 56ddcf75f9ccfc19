package io.tartandb.files;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.tartandb.value.Value;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into lines of fields. A quoted line break does not end a line. */
final class CsvLines {
    /**
     * @param padded whether spaces may stand between a separator and a quote
     * @param trimmed whether to drop the spaces around a field that has no quotes
     */
    record Dialect(char separator, boolean quotes, boolean padded, boolean trimmed) {}

    /** A field is NULL if it is empty and has no quotes. */
    @SuppressWarnings("ArrayRecordComponent") // Lines are never compared, and there is one for each row.
    record Line(long number, Value[] fields, boolean allQuoted) {
        String text(int index) {
            return index < fields.length ? fields[index].asText().strip() : "";
        }

        /** The number of fields, not counting empty ones at the end. */
        int length() {
            int length = fields.length;
            while (length > 0 && fields[length - 1].asText().isBlank()) {
                length--;
            }
            return length;
        }

        /** Whether it has no content: nothing but separators, or the fence of a Markdown code block. */
        boolean isBlank() {
            return length() == 0 || (fields.length == 1 && text(0).matches("```\\w*"));
        }
    }

    private static final char NO_QUOTE = '\uFFFE';

    private final SourceFile file;
    private final Fields fields;
    private final Iterator<Line> lines;

    CsvLines(SourceFile file, Reader text, Dialect dialect, int skippedLines) throws IOException {
        this.file = file;
        fields = new Fields(dialect.trimmed, skippedLines);
        BufferedReader rest = new BufferedReader(text);
        int skipped = 0;
        while (skipped < skippedLines && rest.readLine() != null) {
            skipped++;
        }
        lines = CsvReader.builder()
                .fieldSeparator(dialect.separator)
                .quoteCharacter(dialect.quotes ? '"' : NO_QUOTE)
                .commentCharacter('\0')
                .trimWhitespacesAroundQuotes(dialect.padded)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(fields, rest)
                .iterator();
    }

    @Nullable
    Line next() throws IOException {
        try {
            return lines.hasNext() ? lines.next() : null;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (CsvParseException e) {
            throw file.invalid(
                    fields.line(),
                    fields.count + 1L,
                    describe(e) + "; if quotes are ordinary characters here, use --no-quotes");
        }
    }

    /** FastCSV tells its failures apart only by their messages. */
    private static String describe(CsvParseException failure) {
        String message = failure + " " + failure.getCause();
        if (message.contains("Unclosed quoted field")) {
            return "a quote is never closed";
        }
        return message.contains("buffer size")
                ? "a field is too long, or its quote is never closed"
                : "text follows a closing quote";
    }

    private static final class Fields extends AbstractBaseCsvCallbackHandler<Line> {
        private final boolean trimmed;
        private final int skippedLines;
        private Value[] values = new Value[16];
        private int count;
        private boolean allQuoted;

        Fields(boolean trimmed, int skippedLines) {
            this.trimmed = trimmed;
            this.skippedLines = skippedLines;
        }

        long line() {
            return getStartingLineNumber() + skippedLines;
        }

        @Override
        protected void handleBegin(long line) {
            count = 0;
            allQuoted = true;
        }

        @Override
        protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
            int start = offset;
            int end = offset + length;
            if (trimmed && !quoted) {
                while (start < end && text[start] == ' ') {
                    start++;
                }
                while (start < end && text[end - 1] == ' ') {
                    end--;
                }
            }
            if (count == values.length) {
                values = Arrays.copyOf(values, count * 2);
            }
            values[count++] = start == end && !quoted ? Value.NULL : Value.of(new String(text, start, end - start));
            allQuoted &= quoted;
        }

        @Override
        protected Line buildRecord() {
            return new Line(line(), Arrays.copyOf(values, count), allQuoted);
        }
    }
}
