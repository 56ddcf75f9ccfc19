package io.tartandb.files;

import java.util.Optional;
import java.util.stream.Stream;

/** A kind of file that rows can be written to. */
public enum FileFormat {
    /** Values between commas, under a header. NULL is an empty field, and empty text is {@code ""}. */
    CSV("csv"),
    /** As CSV, with tabs. */
    TSV("tsv|tab"),
    /** An object on each line, which is JSON Lines. */
    JSON("json|jsonl|ndjson"),
    PARQUET("parquet"),
    /** An Excel workbook with one sheet. */
    XLSX("xlsx");

    private final String extensions;

    FileFormat(String extensions) {
        this.extensions = extensions;
    }

    /** The format that a file's extension stands for, in any case and before any {@code .gz}. */
    public static Optional<FileFormat> ofName(String fileName) {
        return Stream.of(values())
                .filter(format -> fileName.matches("(?is).*\\.(" + format.extensions + ")(\\.gz)?"))
                .findFirst();
    }
}
