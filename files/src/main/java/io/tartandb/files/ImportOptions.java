package io.tartandb.files;

import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.text.OptionValues;
import io.tartandb.files.text.Words;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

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
            --dates dmy|mdy|ymd        The order in a date such as 01/02/24
            --date-format FORMAT       Any other dates, such as %d.%m.%y; may be repeated
            --name NAME                The name of the next column, from the first; may be repeated
            --type COLUMN:TYPE         The type of a column, such as zip:TEXT; may be repeated
            --strip-units              Make numbers of percents and amounts, such as 9.5% and $1,200
            --null TEXT                A value that means NULL, such as ?; may be repeated
            --no-quotes                Quotes are ordinary characters
            --escape backslash|quote   What comes before a quote inside quotes
            --comment CHARACTER        What starts a line that is to be left out
            --null-padding             Fill short rows with NULL
            --keep-empty-rows          Keep rows that have nothing but separators
            --sheet NAME               The sheet of a workbook
            --text                     Keep every field as text, exactly as it is
            --key NAME                 The member of a JSON object that holds the rows""";

    private final ReadOptions settled = new ReadOptions(ReadOptions.Use.IMPORT);

    private ImportOptions() {}

    /** Reads flags, each with one dash or two. The words that are neither flags nor their values go to the consumer. */
    public static ImportOptions parse(List<String> words, Consumer<String> operands) {
        ImportOptions options = new ImportOptions();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.startsWith("-") && word.length() > 1) {
                options.set(word.replaceFirst("^--?", ""), () -> {
                    if (!rest.hasNext()) {
                        throw OptionValues.invalid(word + " needs a value");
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
            throw OptionValues.invalid(word + " is not an option; each starts with --");
        });
    }

    private void set(String flag, Supplier<String> value) {
        if (!settled.set(flag, value)) {
            throw OptionValues.invalid("unknown option --" + flag + "; see tartan import --help");
        }
    }

    ReadOptions settled() {
        return settled;
    }
}
