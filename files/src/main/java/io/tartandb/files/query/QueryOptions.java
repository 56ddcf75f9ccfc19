package io.tartandb.files.query;

import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.text.OptionValues;
import io.tartandb.spi.FileFormats;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of {@code read_csv} and its kin, and of COPY FROM: the importer's flags, under DuckDB's names where it has them. */
public final class QueryOptions {
    /** Each option that takes a value, with its flag. The first that a flag has is the one that messages use. */
    private static final List<Map.Entry<String, String>> VALUED = pairs(
            "delim=separator sep=separator delimiter=separator"
                    + " separator=separator encoding=encoding skip=skip skip_last=skip-last decimal_separator=decimal dates=dates"
                    + " dateformat=date-format timestampformat=date-format date_format=date-format nullstr=null null=null"
                    + " escape=escape comment=comment key=key sheet=sheet types=type dtypes=type column_types=type names=name column_names=name");

    private static final List<Map.Entry<String, String>> SWITCHES =
            pairs("all_varchar=text null_padding=null-padding strip_units=strip-units keep_empty_rows=keep-empty-rows");
    private static final Set<String> REPEATABLE = Set.of("null", "date-format", "type", "name");
    private static final Pattern FLAG = Pattern.compile(
            "(?:(?<![^ ])a )?(?<![^ (])--([a-z-]+)(?: ((?<=--key )[^;]+$|dmy|mdy|point|comma|backslash|quote|\\d+|windows-\\d+|MacRoman|IBM850)(?!\\w))?");

    final ReadOptions reading;
    boolean unionByName;
    boolean withFileName;

    /** Whether folders named {@code key=value} give columns, if the user has said. */
    @Nullable
    Boolean partitioned;

    /** How many rows settle the types, if the user has said. */
    @Nullable
    Long sampleRows;

    QueryOptions(FileFormats.Request request) {
        reading = new ReadOptions(request.target().isEmpty() ? ReadOptions.Use.QUERY : ReadOptions.Use.COPY);
        if (!request.format().isEmpty()) {
            setFormat(request.format());
        }
        request.options().forEach(this::set);
    }

    private static List<Map.Entry<String, String>> pairs(String text) {
        return Stream.of(text.split(" "))
                .map(pair -> Map.entry(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1)))
                .toList();
    }

    private void set(String name, List<Value> values) {
        switch (name) {
            case "format" -> setFormat(OptionValues.text(name, values).toLowerCase(Locale.ROOT));
            case "header" -> reading.set(OptionValues.flag(name, values) ? "header" : "no-header", () -> "");
            case "quote" -> setQuote(OptionValues.text(name, values));
            case "union_by_name" -> unionByName = OptionValues.flag(name, values);
            case "filename" -> withFileName = OptionValues.flag(name, values);
            case "hive_partitioning" -> {
                partitioned = OptionValues.flag(name, values);
                if (partitioned && reading.use == ReadOptions.Use.COPY) {
                    throw OptionValues.invalid(
                            "COPY does not take hive_partitioning; INSERT from read_parquet or read_csv");
                }
            }
            case "columns" -> values.forEach(column -> setColumn(column.asText()));
            case "auto_detect" -> {
                if (!OptionValues.flag(name, values)) {
                    throw OptionValues.invalid("auto_detect cannot be turned off; an option that is given always wins");
                }
            }
            case "sample_size" -> sampleRows = sampleSize(OptionValues.text(name, values));
            default -> setFlag(name, values);
        }
    }

    /** A name and a type, for the next column of CSV or a sheet. */
    private void setColumn(String column) {
        int colon = column.lastIndexOf(':');
        if (colon < 0) {
            throw OptionValues.invalid("columns takes names with types, such as {'zip': 'TEXT', 'price': 'REAL'}");
        }
        reading.set("name", () -> column.substring(0, colon));
        reading.set("type", () -> column);
    }

    private void setFlag(String name, List<Value> values) {
        for (Map.Entry<String, String> option : SWITCHES) {
            if (option.getKey().equals(name)) {
                if (OptionValues.flag(name, values)) {
                    reading.set(option.getValue(), () -> "");
                }
                return;
            }
        }
        String flag = VALUED.stream()
                .filter(option -> option.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> OptionValues.invalid("there is no option " + name + " for reading files"));
        for (Value value : values) {
            reading.set(flag, () -> OptionValues.text(name, REPEATABLE.contains(flag) ? List.of(value) : values));
        }
    }

    /** For JSON, DuckDB's {@code format} says how the objects are laid out. Here either way is always read. */
    private void setFormat(String name) {
        boolean layout = reading.format == ReadOptions.Format.JSON
                && List.of("auto", "array", "newline_delimited").contains(name);
        if (!layout) {
            reading.format = Stream.of(ReadOptions.Format.values())
                    .filter(format -> format.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> OptionValues.invalid("format takes csv, json, parquet or xlsx, not " + name));
        }
    }

    private void setQuote(String quote) {
        if (quote.isEmpty()) {
            reading.set("no-quotes", () -> "");
        } else if (!quote.equals("\"")) {
            throw OptionValues.invalid("quote takes '\"', or '' for none");
        }
    }

    private static long sampleSize(String text) {
        if (!text.matches("-1|[1-9]\\d{0,17}")) {
            throw OptionValues.invalid("sample_size takes a number of rows, or -1 for all, not " + text);
        }
        return text.equals("-1") ? Long.MAX_VALUE : Long.parseLong(text);
    }

    /** A message of the importer's, with each flag that it names spelled as the option of SQL. */
    static String inSql(String message) {
        return FLAG.matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement(spell(found.group(1), found.group(2), found.group())));
    }

    public static TartanException inSql(TartanException error) {
        String message = String.valueOf(error.getMessage());
        return inSql(message).equals(message) ? error : new TartanException(error.code(), inSql(message), error);
    }

    private static String spell(String flag, @Nullable String value, String otherwise) {
        String setting = value == null ? "" : " = " + (value.matches("\\d+") ? value : "'" + value + "'");
        return switch (flag) {
            case "header" -> "header = true";
            case "no-header" -> "header = false";
            case "no-quotes" -> "quote = ''";
            default ->
                nameOf(SWITCHES, flag)
                        .map(name -> name + " = true")
                        .or(() ->
                                nameOf(VALUED, flag).map(name -> value == null ? "the option " + name : name + setting))
                        .orElse(otherwise);
        };
    }

    private static Optional<String> nameOf(List<Map.Entry<String, String>> options, String flag) {
        return options.stream()
                .filter(option -> option.getValue().equals(flag))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
