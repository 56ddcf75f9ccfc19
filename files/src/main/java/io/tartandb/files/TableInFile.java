package io.tartandb.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.files.text.DecodingReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the start of a file tells: its format, and whether it has a header.
 *
 * @param layout null for JSON
 */
record TableInFile(
        SourceFile file,
        Charset encoding,
        ImportOptions options,
        Target target,
        @Nullable CsvLayout layout,
        boolean named) {
    private static final int SAMPLE_CHARS = 1 << 18;
    private static final Pattern JSON_START = Pattern.compile("\\s*(//.*\\s+)?(\\[\\s*[{\\]]|\\{\\s*[\"}])");

    static TableInFile detect(SourceFile file, Charset encoding, ImportOptions options, Target target)
            throws IOException {
        String sample = sample(file, encoding);
        if (sample.lines().findFirst().orElse("").contains("\0")) {
            throw file.invalid("it has NUL characters, and does not look like CSV or JSON");
        }
        boolean looksLikeJson =
                file.hasExtension("jsonl?|ndjson") || JSON_START.matcher(sample).lookingAt();
        if (Objects.requireNonNullElse(options.json, options.separator == null && looksLikeJson)) {
            return new TableInFile(file, encoding, options, target, null, true);
        }
        CsvLayout layout = CsvLayout.detect(file, sample, options);
        boolean named = options.header != null ? options.header : hasHeader(file, layout, options, target);
        return new TableInFile(file, encoding, options, target, layout, named);
    }

    private static String sample(SourceFile file, Charset encoding) throws IOException {
        CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
        try (InputStream in = file.open()) {
            Reader text = new DecodingReader(in, encoding);
            int count = 0;
            while (sample.hasRemaining() && count >= 0) {
                count = text.read(sample);
            }
        }
        return sample.flip().toString();
    }

    /** For a table that exists, {@code --skip 1} is how sqlite3's users leave out a header and go by position. */
    private static boolean hasHeader(SourceFile file, CsvLayout layout, ImportOptions options, Target target) {
        if (target.exists()) {
            boolean namesColumn = layout.firstFields().stream()
                    .anyMatch(name -> target.column(name).isPresent());
            return namesColumn || !(layout.startsWithData() || options.skippedLines != null);
        } else if (layout.startsWithData()) {
            throw file.invalid("line " + layout.first().number()
                    + " looks like data, not column names; say which with --no-header or --header");
        }
        return true;
    }

    Records open() throws IOException {
        InputStream in = file.open();
        try {
            Reader text = new DecodingReader(in, encoding);
            return layout == null
                    ? new JsonRecords(file, text, options)
                    : new CsvRecords(file, text, layout, named, options);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    boolean isJson() {
        return layout == null;
    }

    boolean isSeparatedBy(char separator) {
        return layout != null && layout.dialect().separator() == separator;
    }

    /** What was assumed about the file as a whole. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (options.encoding == null && !encoding.equals(UTF_8)) {
            notes.add("the file is not UTF-8, and was read as " + encoding + "; if accents look wrong, use --encoding");
        }
        if (layout != null && layout.titled()) {
            notes.add("the header is on line " + layout.first().number()
                    + ", and the title above it was left out; --skip sets where the table starts");
        }
        return notes;
    }
}
