package io.tartandb.files.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.tartandb.files.csv.CsvTable;
import io.tartandb.files.json.JsonTable;
import io.tartandb.files.parquet.ParquetTable;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.Target;
import io.tartandb.files.text.CodePages;
import io.tartandb.files.text.DecodingReader;
import io.tartandb.files.xlsx.XlsxTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its content, and finds the table in it. */
public final class Detection {
    /** Work on some files, which may be done again with another encoding for one of them. */
    public interface Work<T> {
        T run(Detection detection) throws IOException;
    }

    private static final int SAMPLE_CHARS = 1 << 18;
    private static final Pattern JSON_START = Pattern.compile("\\s*(//.*\\s+)?(\\[\\s*[{\\]]|\\{\\s*[\"}])");
    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "\320\317\21\340", "an Excel 97 workbook, or an encrypted one; save it as xlsx or CSV",
            "SQLite format 3\0", "a SQLite database; convert it whole with tartan import FILE NEW.tartan",
            "Tartan database\0", "a Tartan database; use ATTACH");

    private final ReadOptions options;
    private final Target target;
    private final Map<InputFile, CodePages.Guess> codePages = new HashMap<>();
    private @Nullable InputFile latest;

    private Detection(ReadOptions options, Target target) {
        this.options = options;
        this.target = target;
    }

    /** Does some work that reads each file after it has asked to {@link #find} it, first as UTF-8 and then in its code page. */
    public static <T> T inSuitableEncoding(ReadOptions options, Target target, Work<T> work) {
        Detection detection = new Detection(options, target);
        while (true) {
            try {
                return work.run(detection);
            } catch (IOException e) {
                InputFile file = requireNonNull(detection.latest);
                if (!(e instanceof DecodingReader.Undecodable) || !detection.guessCodePage(file)) {
                    throw file.failure(e);
                }
            }
        }
    }

    private boolean guessCodePage(InputFile file) {
        if (options.encoding != null || codePages.containsKey(file)) {
            return false;
        }
        try (InputStream in = file.open()) {
            CodePages.guess(in).ifPresent(guess -> codePages.put(file, guess));
            return codePages.containsKey(file);
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** What was assumed of the files' encodings. */
    public List<String> notes() {
        return codePages.values().stream().map(CodePages.Guess::note).sorted().toList();
    }

    public TableInFile find(InputFile file) throws IOException {
        latest = file;
        String magic = file.magic();
        OTHER_FORMATS.forEach((start, what) -> {
            if (magic.startsWith(start)) {
                throw file.invalid("it is " + what);
            }
        });
        ReadOptions.Format named = options.format;
        boolean parquet = magic.matches("(?s)PAR[1E].{0,8}[\\x00-\\x08\\x15].*");
        if (parquet || named == ReadOptions.Format.PARQUET || (named == null && file.hasExtension("parquet"))) {
            return ParquetTable.open(file, options);
        } else if (magic.startsWith("PK\3\4") || named == ReadOptions.Format.XLSX) {
            return XlsxTable.detect(file, options, target);
        }
        CodePages.Guess guess = codePages.get(file);
        Charset encoding = guess != null ? guess.encoding() : Objects.requireNonNullElse(options.encoding, UTF_8);
        String sample = sample(file, encoding);
        if (sample.lines().findFirst().orElse("").contains("\0")) {
            throw file.invalid("it has NUL characters, and does not look like CSV or JSON");
        }
        boolean looksLikeJson = options.separator == null
                && (file.hasExtension("jsonl?|ndjson")
                        || JSON_START.matcher(sample).lookingAt());
        return (named == null ? looksLikeJson : named == ReadOptions.Format.JSON)
                ? new JsonTable(file, encoding, options)
                : CsvTable.detect(file, encoding, sample, options, target);
    }

    private static String sample(InputFile file, Charset encoding) throws IOException {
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
}
