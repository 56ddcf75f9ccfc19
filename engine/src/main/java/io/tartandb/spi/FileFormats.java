package io.tartandb.spi;

import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes data files for SQL. The engine finds the one implementation with {@link java.util.ServiceLoader}, and
 * has checked that the statement may use files. Any threads may call it. It fails only with a {@code TartanException}.
 */
public interface FileFormats {
    /**
     * Some files to read as one table.
     *
     * @param format such as {@code csv}, or empty to go by the options and the files
     * @param paths names or globs
     * @param options by their names in lower case
     * @param target the columns that COPY FROM fills, in order; empty for a query
     */
    record Request(String format, List<String> paths, Map<String, List<Value>> options, List<FileColumn> target) {}

    /** The notes tell of values that the format could not hold as they were. */
    record Written(long rows, List<String> notes) {}

    /** Finds the columns. No file stays open. */
    FileTable open(Request request);

    /**
     * Writes a file, whole or not at all.
     *
     * @param rows gives each row in turn, in an array that may be reused, and then null
     */
    Written write(
            String path, Map<String, List<Value>> options, List<FileColumn> columns, Supplier<Value @Nullable []> rows);
}
