package io.tartandb.files.output;

import io.tartandb.files.text.OptionValues;
import io.tartandb.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** The options of {@code COPY TO}. A writer takes those that it knows, and any that is left over is an error. */
public final class WriteOptions {
    private static final int GZIP_BUFFER_BYTES = 1 << 16;

    private final Map<String, List<Value>> unused;

    public WriteOptions(Map<String, List<Value>> options) {
        unused = new LinkedHashMap<>(options);
    }

    /** The value of an option that has several names. */
    public Optional<String> text(String... names) {
        for (String name : names) {
            List<Value> values = unused.remove(name);
            if (values != null) {
                return Optional.of(OptionValues.text(name, values));
            }
        }
        return Optional.empty();
    }

    public boolean flag(String name, boolean otherwise) {
        List<Value> values = unused.remove(name);
        return values == null ? otherwise : OptionValues.flag(name, values);
    }

    /** A writer of text, with its output gzipped if the option {@code compression} says so, or else the file's name. */
    public TableWriter compressing(TableWriter writer, boolean gzipName) {
        String compression = text("compression").orElse("auto").toLowerCase(Locale.ROOT);
        if (!Set.of("auto", "gzip", "none", "uncompressed").contains(compression)) {
            throw OptionValues.invalid("compression takes gzip or none for this format, not " + compression);
        }
        if (compression.equals("auto") ? !gzipName : !compression.equals("gzip")) {
            return writer;
        }
        return (table, out) -> {
            GZIPOutputStream gzip = new GZIPOutputStream(out, GZIP_BUFFER_BYTES);
            writer.write(table, gzip);
            gzip.finish();
        };
    }

    public void refuseUnused(String format) {
        if (!unused.isEmpty()) {
            throw OptionValues.invalid(
                    "there is no option " + unused.keySet().iterator().next() + " for writing " + format);
        }
    }
}
