package io.tartandb.files.source;

import io.tartandb.files.cell.DateFormat;
import io.tartandb.files.cell.LocalDates;
import io.tartandb.files.cell.NumberStyle;
import io.tartandb.files.text.CodePages;
import io.tartandb.files.text.OptionValues;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the user has settled about a file. Whatever is null is worked out from the file itself. Not changed once it is in use. */
public final class ReadOptions {
    public enum Format {
        CSV("separator encoding skip skip-last header no-header decimal dates date-format null no-quotes text"
                + " strip-units null-padding comment escape keep-empty-rows type name"),
        JSON("encoding dates date-format null text key type"),
        XLSX("skip skip-last header no-header dates date-format null text sheet keep-empty-rows type name"),
        PARQUET("text");

        private final String flags;

        Format(String flags) {
            this.flags = flags;
        }

        boolean takes(String flag) {
            return List.of(flags.split(" ")).contains(flag);
        }
    }

    /** What the file is read for. An import asks where it is in doubt of a header; SQL assumes. */
    public enum Use {
        IMPORT,
        QUERY,
        COPY
    }

    public final Use use;
    public @Nullable Format format;
    public @Nullable Character separator;
    public @Nullable Charset encoding;
    public @Nullable Integer skippedLines;
    public int skippedLastRows;
    public @Nullable Boolean header;
    public @Nullable NumberStyle numberStyle;
    public LocalDates.@Nullable Order dateOrder;
    public final List<DateFormat> dateFormats = new ArrayList<>();
    public final Set<String> nullTexts = new HashSet<>();
    public final ColumnTypes types = new ColumnTypes();
    public final List<String> names = new ArrayList<>();
    public boolean quotes = true;
    public @Nullable Boolean backslashEscapes;
    public @Nullable Character comment;
    public boolean padsShortRows;
    public boolean keepsEmptyRows;
    public boolean stripsUnits;
    public boolean verbatim;
    public @Nullable String key;
    public @Nullable String sheet;

    private final Set<String> given = new LinkedHashSet<>();

    public ReadOptions(Use use) {
        this.use = use;
    }

    /** Sets an option by the name of its flag, without the dashes. Returns false if there is none. */
    public boolean set(String flag, Supplier<String> value) {
        switch (flag) {
            case "csv" -> format = Format.CSV;
            case "tsv" -> separator = '\t';
            case "json" -> format = Format.JSON;
            case "separator" -> separator = OptionValues.separator(value.get());
            case "encoding" -> encoding = CodePages.named(value.get());
            case "skip" -> skippedLines = count(flag, value.get());
            case "skip-last" -> skippedLastRows = count(flag, value.get());
            case "header" -> header = true;
            case "no-header" -> header = false;
            case "decimal" -> numberStyle = numberStyle(value.get());
            case "dates" -> dateOrder = dateOrder(value.get());
            case "date-format" -> dateFormats.add(new DateFormat(value.get()));
            case "null" -> nullTexts.add(value.get());
            case "name" -> names.add(value.get());
            case "type" -> types.add(value.get());
            case "no-quotes" -> quotes = false;
            case "escape" -> backslashEscapes = isBackslash(value.get());
            case "comment" -> comment = commentMark(value.get());
            case "null-padding" -> padsShortRows = true;
            case "keep-empty-rows" -> keepsEmptyRows = true;
            case "strip-units" -> stripsUnits = true;
            case "text" -> verbatim = true;
            case "key" -> key = value.get();
            case "sheet" -> sheet = value.get();
            default -> {
                return false;
            }
        }
        given.add(flag);
        return true;
    }

    /** A complaint about each option that was given, and means nothing for a format. */
    public List<String> misplacedFor(Format actual) {
        return given.stream()
                .filter(flag ->
                        !actual.takes(flag) && !List.of("csv", "tsv", "json").contains(flag))
                .map(flag -> "--" + flag + " does not apply to " + actual)
                .toList();
    }

    /** Columns without names count from 1 in an import, and from 0 in SQL, as they do in DuckDB. */
    public int firstColumnNumber() {
        return use == Use.IMPORT ? 1 : 0;
    }

    /** COPY has to give back what it wrote, which may be a row of nothing but NULL. */
    public boolean wantsEmptyRows() {
        return keepsEmptyRows || use == Use.COPY;
    }

    private static int count(String flag, String text) {
        if (!text.matches("\\d{1,6}")) {
            throw OptionValues.invalid("--" + flag + " takes a number below a million, not " + text);
        }
        return Integer.parseInt(text);
    }

    private static NumberStyle numberStyle(String mark) {
        return switch (mark) {
            case "point", "." -> NumberStyle.POINT;
            case "comma", "," -> NumberStyle.COMMA;
            default -> throw OptionValues.invalid("--decimal takes point or comma, not " + mark);
        };
    }

    private static LocalDates.Order dateOrder(String order) {
        return switch (order.toLowerCase(Locale.ROOT)) {
            case "dmy" -> LocalDates.Order.DAY_FIRST;
            case "mdy" -> LocalDates.Order.MONTH_FIRST;
            case "ymd" -> LocalDates.Order.YEAR_FIRST;
            default -> throw OptionValues.invalid("--dates takes dmy, mdy or ymd, not " + order);
        };
    }

    private static boolean isBackslash(String escape) {
        return switch (escape) {
            case "\\", "backslash" -> true;
            case "\"", "quote" -> false;
            default -> throw OptionValues.invalid("--escape takes backslash or quote, not " + escape);
        };
    }

    private static char commentMark(String text) {
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw OptionValues.invalid("--comment takes one character other than a quote");
        }
        return text.charAt(0);
    }
}
