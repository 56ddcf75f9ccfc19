package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.cli.format.Mode;
import io.tartandb.files.text.CodePages;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The command line. An option takes one dash, as sqlite3's do, or two, and may stand anywhere. */
final class Options {
    static final String HELP = """
            Usage: tartan [OPTIONS] [FILE] [SQL]...
                   tartan import FILE DATABASE [--table NAME] [OPTIONS]
                   tartan export DATABASE SQLITE_FILE
                   tartan restore FOLDER NEW_FILE [--at TIME]
                   tartan studio [--readonly] [FILE]

            Runs SQL and dot commands from the arguments, from standard input, or at a prompt.
            The database file is created if it is missing. Without one, the database is in memory.

            -csv, -json, -box, ...   Print rows in that mode; see .help mode
            -header, -noheader       Print column names above the rows, or do not
            -separator TEXT          What stands between fields
            -newline TEXT            What ends a row
            -nullvalue TEXT          What to print for NULL
            -readonly                Open every database read-only
            -bail                    Stop a script at its first error
            -batch                   Read standard input as a script, even at a terminal
            -echo                    Print each statement before running it
            -cmd COMMAND             Run a command first; may be repeated
            -init FILE               Run a script first
            -encoding NAME           The encoding of scripts that are neither UTF-8 nor UTF-16
            -version, -help""";

    final List<String> firstScripts = new ArrayList<>();
    final List<String> firstCommands = new ArrayList<>();
    final List<String> commands = new ArrayList<>();
    String file = OpenDatabase.MEMORY;
    Charset encoding = UTF_8;
    boolean readOnly;
    boolean bail;
    boolean batch;
    boolean echo;
    boolean version;
    boolean help;

    /** Options about how rows look take effect on the appearance at once, in their order. */
    Options(List<String> words, Appearance appearance) {
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(commands::add);
            } else if (word.startsWith("-") && !startsWithComment(word)) {
                set(word, rest, appearance);
            } else {
                commands.add(word);
            }
        }
        if (!commands.isEmpty()) {
            file = commands.remove(0);
        }
    }

    private static boolean startsWithComment(String word) {
        return word.startsWith("-- ") || word.contains("\n");
    }

    private void set(String option, Iterator<String> rest, Appearance appearance) {
        String name = option.substring(option.startsWith("--") ? 2 : 1);
        switch (name) {
            case "header", "headers" -> appearance.setHeader(true);
            case "noheader" -> appearance.setHeader(false);
            case "separator" -> appearance.setSeparator(value(option, rest));
            case "newline" -> appearance.setLineEnd(value(option, rest));
            case "nullvalue" -> appearance.setNullText(value(option, rest));
            case "readonly" -> readOnly = true;
            case "bail" -> bail = true;
            case "batch" -> batch = true;
            case "echo" -> echo = true;
            case "cmd" -> firstCommands.add(value(option, rest));
            case "init" -> firstScripts.add(value(option, rest));
            case "encoding" -> encoding = CodePages.named(value(option, rest));
            case "version" -> version = true;
            case "h", "help" -> help = true;
            default ->
                appearance.setMode(Mode.named(name).orElseThrow(() -> new ShellException("unknown option " + option)));
        }
    }

    private static String value(String option, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new ShellException(option + " needs a value");
        }
        return rest.next();
    }
}
