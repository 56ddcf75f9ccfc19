package io.tartandb.files;

import io.tartandb.files.text.Words;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the user has settled about a file. Whatever is left unset is worked out from the file itself. */
public final class ImportOptions {
    /** The flags that {@link #parse} takes, for a help text. */
    public static final String HELP = """
            --csv, --tsv, --json       The file's format
            --separator CHARACTER      What stands between fields; tab for a tab
            --encoding NAME            Such as windows-1251 or Shift_JIS
            --skip N, --skip-last N    Leave out the first N lines, or the last N rows
            --header, --no-header      Whether the first row holds the names
            --decimal point|comma      The decimal mark
            --dates dmy|mdy            The order in a date such as 01/02/2024
            --null TEXT                A value that means NULL, such as NA; may be repeated
            --no-quotes                Quotes are ordinary characters
            --text                     Keep every field as text, exactly as it is
            --key NAME                 The member of a JSON object that holds the rows""";

    @Nullable
    Boolean json;

    @Nullable
    Character separator;

    @Nullable
    Charset encoding;

    @Nullable
    Integer skippedLines;

    int skippedLastRows;

    @Nullable
    Boolean header;

    @Nullable
    NumberStyle numberStyle;

    @Nullable
    Reading dateOrder;

    final Set<String> nullTexts = new HashSet<>();
    boolean quotes = true;
    boolean verbatim;

    @Nullable
    String key;

    private ImportOptions() {}

    /** Reads flags, each with one dash or two. The words that are neither flags nor their values go to the consumer. */
    public static ImportOptions parse(List<String> words, Consumer<String> operands) {
        ImportOptions options = new ImportOptions();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.startsWith("-") && word.length() > 1) {
                options.set(word.replaceFirst("^--?", ""), () -> {
                    if (!rest.hasNext()) {
                        throw invalid(word + " needs a value");
                    }
                    return rest.next();
                });
            } else {
                operands.accept(word);
            }
        }
        return options;
    }

    /** Reads a line that holds only flags. */
    public static ImportOptions parse(String line) {
        return parse(Words.split(line), word -> {
            throw invalid(word + " is not an option; each starts with --");
        });
    }

    private void set(String flag, Supplier<String> value) {
        switch (flag) {
            case "csv" -> json = false;
            case "tsv" -> separator = '\t';
            case "json" -> json = true;
            case "separator" -> separator = separator(value.get());
            case "encoding" -> encoding = encoding(value.get());
            case "skip" -> skippedLines = count(flag, value.get());
            case "skip-last" -> skippedLastRows = count(flag, value.get());
            case "header" -> header = true;
            case "no-header" -> header = false;
            case "decimal" -> numberStyle = numberStyle(value.get());
            case "dates" -> dateOrder = dateOrder(value.get());
            case "null" -> nullTexts.add(value.get());
            case "no-quotes" -> quotes = false;
            case "text" -> verbatim = true;
            case "key" -> key = value.get();
            default -> throw invalid("unknown option --" + flag + "; see tartan import --help");
        }
    }

    private static char separator(String text) {
        if (text.equals("tab") || text.equals("\\t")) {
            return '\t';
        }
        if (text.length() != 1 || "\"\r\n".contains(text)) {
            throw invalid("--separator takes one character other than a quote, or the word tab");
        }
        return text.charAt(0);
    }

    /** The encoding with this name. */
    public static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw invalid("unknown encoding " + name);
        }
    }

    private static int count(String flag, String text) {
        if (!text.matches("\\d{1,6}")) {
            throw invalid("--" + flag + " takes a number below a million, not " + text);
        }
        return Integer.parseInt(text);
    }

    private static NumberStyle numberStyle(String mark) {
        return switch (mark) {
            case "point", "." -> NumberStyle.POINT;
            case "comma", "," -> NumberStyle.COMMA;
            default -> throw invalid("--decimal takes point or comma, not " + mark);
        };
    }

    private static Reading dateOrder(String order) {
        return switch (order.toLowerCase(Locale.ROOT)) {
            case "dmy" -> Reading.DAY_FIRST;
            case "mdy" -> Reading.MONTH_FIRST;
            default -> throw invalid("--dates takes dmy or mdy, not " + order);
        };
    }

    private static TartanException invalid(String message) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, message);
    }
}
