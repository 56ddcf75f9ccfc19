package io.tartandb.cli.format;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats by the names that {@code .mode} knows. */
public enum Mode {
    BOX,
    COLUMN,
    CSV,
    EXCEL,
    INSERT,
    JSON,
    JSONL,
    LINE,
    LIST,
    MARKDOWN,
    QUOTE,
    TABLE,
    TABS;

    public static Optional<Mode> named(String name) {
        return Stream.of(values())
                .filter(mode -> mode.toString().equals(name) || (mode + "s").equals(name))
                .findFirst();
    }

    public RowFormat format() {
        return switch (this) {
            case BOX -> new TableFormat(Frame.BOX);
            case COLUMN -> new TableFormat(Frame.COLUMN);
            case MARKDOWN -> new TableFormat(Frame.MARKDOWN);
            case TABLE -> new TableFormat(Frame.ASCII);
            case CSV -> new CsvFormat();
            case EXCEL -> new SpreadsheetFormat();
            case INSERT -> new InsertFormat();
            case JSON -> new JsonFormat(true);
            case JSONL -> new JsonFormat(false);
            case LINE -> new LineFormat();
            case LIST, TABS -> new ListFormat(false);
            case QUOTE -> new ListFormat(true);
        };
    }

    /** What stands between fields until {@code .separator} changes it. */
    public String separator() {
        return switch (this) {
            case CSV, QUOTE -> ",";
            case TABS -> "\t";
            default -> "|";
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
