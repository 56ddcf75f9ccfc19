package io.tartandb.files.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Line;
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
     * @param escaped whether a backslash escapes a quote or the separator
     * @param comment what starts a line that is to be left out, if the user has said
     */
    record Dialect(
            char separator,
            boolean quotes,
            boolean padded,
            boolean trimmed,
            boolean escaped,
            @Nullable Character comment) {}

    private static final char NO_QUOTE = '\uFFFE';
    private static final char NO_COMMENT = '\uFFFF';

    private final InputFile file;
    private final Fields fields;
    private final Iterator<Line> lines;

    CsvLines(InputFile file, Reader text, Dialect dialect, int skippedLines) throws IOException {
        this.file = file;
        fields = new Fields(dialect.trimmed, skippedLines);
        BufferedReader rest = new BufferedReader(text);
        int skipped = 0;
        while (skipped < skippedLines && rest.readLine() != null) {
            skipped++;
        }
        if (dialect.comment != null && dialect.comment == dialect.separator) {
            throw file.invalid("the separator cannot also start a comment");
        }
        lines = CsvReader.builder()
                .fieldSeparator(dialect.separator)
                .quoteCharacter(dialect.quotes ? '"' : NO_QUOTE)
                .commentCharacter(Objects.requireNonNullElse(dialect.comment, NO_COMMENT))
                .commentStrategy(dialect.comment == null ? CommentStrategy.NONE : CommentStrategy.SKIP)
                .trimWhitespacesAroundQuotes(dialect.padded)
                .skipEmptyLines(false)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(fields, dialect.escaped ? new UnescapingReader(rest, dialect.separator) : rest)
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
                    describe(e)
                            + "; if quotes are ordinary characters here, use --no-quotes, and if they are escaped, --escape backslash");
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
        private boolean hashed;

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
            hashed = false;
        }

        @Override
        protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
            hashed = index == 0 ? !quoted && length > 0 && text[offset] == '#' : hashed;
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
        protected @Nullable Line buildRecord() {
            return getRecordType() == RecordType.COMMENT
                    ? null
                    : new Line(line(), Arrays.copyOf(values, count), allQuoted, hashed);
        }
    }
}
