package io.tartandb.files;

import io.tartandb.files.output.WriteOptions;
import io.tartandb.files.query.QueriedFiles;
import io.tartandb.files.query.QueryOptions;
import io.tartandb.files.text.FileNames;
import io.tartandb.files.text.OptionValues;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileFormats;
import io.tartandb.spi.FileTable;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.lang.ref.SoftReference;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the engine {@code FROM 'file'}, {@code read_csv} and COPY. It is found by being on the class path, and is not for calling. */
public final class SqlFiles implements FileFormats {
    private static final int REMEMBERED_TABLES = 16;

    /** A survey takes longer than many a query, and one file tends to be asked many. */
    private final Map<Request, SoftReference<FileTable>> recent = new ConcurrentHashMap<>();

    @Override
    public FileTable open(Request request) {
        SoftReference<FileTable> remembered = recent.get(request);
        FileTable known = remembered == null ? null : remembered.get();
        if (known != null && known.isCurrent()) {
            return known;
        }
        try {
            FileTable table = QueriedFiles.open(request);
            if (recent.size() >= REMEMBERED_TABLES) {
                recent.clear();
            }
            recent.put(request, new SoftReference<>(table));
            return table;
        } catch (TartanException e) {
            throw QueryOptions.inSql(e);
        }
    }

    /** As in DuckDB, a name that says nothing of the format means CSV. */
    @Override
    public Written write(
            String path, Map<String, List<Value>> given, List<FileColumn> columns, Supplier<Value @Nullable []> rows) {
        WriteOptions options = new WriteOptions(given);
        FileFormat format = options.text("format")
                .map(SqlFiles::formatNamed)
                .or(() -> FileFormat.ofName(path))
                .orElse(FileFormat.CSV);
        try {
            Exporter.Result result = Exporter.write(columns, rows, Path.of(FileNames.withHome(path)), format, options);
            return new Written(result.rows(), result.notes());
        } catch (InvalidPathException e) {
            throw OptionValues.invalid("bad file name: " + path);
        } finally {
            // A file's time may be too coarse to show that it has just been replaced.
            recent.clear();
        }
    }

    private static FileFormat formatNamed(String name) {
        return FileFormat.ofName("." + name)
                .orElseThrow(() -> OptionValues.invalid("format takes csv, json, parquet or xlsx, not " + name));
    }
}
