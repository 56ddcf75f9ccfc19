package io.tartandb.studio.work;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.cli.format.Mode;
import io.tartandb.cli.format.Style;
import io.tartandb.files.Exporter;
import io.tartandb.files.FileFormat;
import io.tartandb.files.output.WholeFiles;
import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A kind of file that a result can be written to. */
public enum ExportFormat {
    SPREADSHEET_CSV("CSV for a spreadsheet", "csv"),
    CSV("Plain CSV", "csv"),
    PARQUET("Parquet", "parquet"),
    XLSX("Excel workbook", "xlsx"),
    JSON("JSON", "json"),
    JSON_LINES("JSON Lines", "jsonl"),
    MARKDOWN("Markdown", "md"),
    INSERTS("SQL INSERT statements", "sql");

    private final String description;
    private final String extension;

    ExportFormat(String description, String extension) {
        this.description = description;
        this.extension = extension;
    }

    public String description() {
        return description;
    }

    public String extension() {
        return extension;
    }

    /** The file's extension decides. Where two formats share it, the one that the user chose wins. */
    public static ExportFormat of(Path file, String chosenDescription) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .min(Comparator.comparing(format -> !format.description.equals(chosenDescription)))
                .orElseThrow();
    }

    /** Replaces the file only once every row is written. Returns notes on values that the format could not hold. */
    public List<String> write(ResultStore result, Path file, Runnable checkCancelled) {
        try (Rows rows = result.rows(checkCancelled)) {
            return switch (this) {
                case CSV -> Exporter.write(rows, file, FileFormat.CSV).notes();
                case PARQUET -> Exporter.write(rows, file, FileFormat.PARQUET).notes();
                case XLSX -> Exporter.write(rows, file, FileFormat.XLSX).notes();
                case SPREADSHEET_CSV -> print(rows, file, Mode.EXCEL);
                case JSON -> print(rows, file, Mode.JSON);
                case JSON_LINES -> print(rows, file, Mode.JSONL);
                case MARKDOWN -> print(rows, file, Mode.MARKDOWN);
                case INSERTS -> print(rows, file, Mode.INSERT);
            };
        }
    }

    private static List<String> print(Rows rows, Path file, Mode mode) {
        List<String> names = rows.columns().stream().map(ResultColumn::name).toList();
        String table = rows.columns().get(0).table();
        WholeFiles.write(file, copy -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
                if (rows.next()) {
                    mode.format()
                            .print(
                                    names,
                                    rows,
                                    Style.forFile(mode.separator(), table.isEmpty() ? "result" : table),
                                    out);
                } else {
                    mode.format().printEmpty(names, out);
                }
            }
        });
        return List.of();
    }
}
