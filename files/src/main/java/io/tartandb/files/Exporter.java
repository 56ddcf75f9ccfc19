package io.tartandb.files;

import io.tartandb.Rows;
import io.tartandb.files.csv.CsvWriter;
import io.tartandb.files.json.JsonWriter;
import io.tartandb.files.output.OutputTable;
import io.tartandb.files.output.TableWriter;
import io.tartandb.files.output.WholeFiles;
import io.tartandb.files.output.WriteOptions;
import io.tartandb.files.parquet.ParquetWriter;
import io.tartandb.files.text.OptionValues;
import io.tartandb.files.xlsx.XlsxWriter;
import io.tartandb.spi.FileColumn;
import io.tartandb.value.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows to a file, in bounded memory. The file appears whole or not at all, and replaces any other of its name that
 * is not a database. CSV and JSON are gzipped if the name ends in {@code .gz}.
 *
 * <pre>{@code
 * try (Rows rows = connection.query("SELECT * FROM sales")) {
 *     Exporter.write(rows, Path.of("sales.parquet"), FileFormat.PARQUET);
 * }
 * }</pre>
 */
public final class Exporter {
    /** The notes tell of each column whose values the format could not hold as they were. */
    public record Result(long rows, List<String> notes) {}

    /** A file with such a name would mislead whoever opens it. */
    private static final Pattern OTHER_EXTENSION =
            Pattern.compile("(?is).*\\.(zst|bz2|xz|zip|xls|ods|(parquet|xlsx)\\.gz)");

    private Exporter() {}

    /** Writes the rows that have yet to be read. */
    public static Result write(Rows rows, Path file, FileFormat format) {
        List<FileColumn> columns = rows.columns().stream()
                .map(column -> new FileColumn(column.name(), column.declaredType()))
                .toList();
        return write(columns, () -> rows.next() ? valuesOf(rows, columns.size()) : null, file, format);
    }

    /**
     * Writes rows from anywhere. A column's declared type may be empty; one such as DATE or BOOLEAN is kept where the format
     * has it and every value fits.
     *
     * @param rows gives each row in turn, and then null; it may throw to stop the export
     */
    public static Result write(
            List<FileColumn> columns, Supplier<Value @Nullable []> rows, Path file, FileFormat format) {
        return write(columns, rows, file, format, new WriteOptions(Map.of()));
    }

    static Result write(
            List<FileColumn> columns,
            Supplier<Value @Nullable []> rows,
            Path file,
            FileFormat format,
            WriteOptions options) {
        if (OTHER_EXTENSION.matcher(file.toString()).matches()) {
            throw OptionValues.invalid("cannot write the format that the name " + file.getFileName()
                    + " stands for; the formats are csv, tsv and json, each also as .gz, and parquet and xlsx");
        }
        boolean gzipName = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        TableWriter writer = switch (format) {
            case CSV -> options.compressing(new CsvWriter(options, ','), gzipName);
            case TSV -> options.compressing(new CsvWriter(options, '\t'), gzipName);
            case JSON -> options.compressing(new JsonWriter(options), gzipName);
            case PARQUET -> new ParquetWriter(options);
            case XLSX -> new XlsxWriter(options);
        };
        options.refuseUnused(format.name());
        OutputTable table = new OutputTable(columns, rows);
        WholeFiles.writeData(file, out -> writer.write(table, out));
        return new Result(table.rowCount(), table.notes());
    }

    private static Value[] valuesOf(Rows rows, int width) {
        Value[] values = new Value[width];
        Arrays.setAll(values, rows::get);
        return values;
    }
}
