package io.tartandb.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The shell's own commands. As in sqlite3, any unambiguous start of a name will do. */
final class DotCommands {
    private record Command(String name, String parameters, String help, BiConsumer<Shell, Arguments> action) {
        String usage() {
            return (name + " " + parameters).strip();
        }
    }

    private static final Map<String, RowFormat> MODES = new TreeMap<>(Map.of(
            "csv",
            new CsvFormat("\r\n"),
            "list",
            new ListFormat("|"),
            "table",
            new TableFormat(),
            "tabs",
            new ListFormat("\t")));

    private static final List<Command> ALL = List.of(
            new Command(".exit", "[STATUS]", "Leave the shell", DotCommands::exit),
            new Command(".headers", "on|off", "Print column names above the rows", DotCommands::headers),
            new Command(".help", "[COMMAND]", "List these commands", DotCommands::help),
            new Command(".mode", String.join("|", MODES.keySet()), "Choose how rows are printed", DotCommands::mode),
            new Command(
                    ".open",
                    "[--readonly] [FILE]",
                    "Switch to a file, or to a new database in memory",
                    DotCommands::open),
            new Command(".quit", "", "Leave the shell", DotCommands::exit),
            new Command(".read", "FILE", "Run a script", (shell, arguments) -> shell.runFile(arguments.last())),
            new Command(".save", "[--force] FILE", "Write a copy of the database to a file", DotCommands::save),
            new Command(
                    ".schema",
                    "[PATTERN]",
                    "Show the CREATE statements of tables LIKE the pattern",
                    SchemaCommands::schema),
            new Command(".tables", "[PATTERN]", "List the tables and views LIKE the pattern", SchemaCommands::tables));

    private DotCommands() {}

    static void run(Shell shell, String line) {
        Arguments arguments = new Arguments(line.strip().replaceFirst(";$", ""));
        String name = arguments.next();
        List<Command> matches = startingWith(name);
        if (matches.size() > 1) {
            throw new ShellException(
                    name + " could be " + matches.stream().map(Command::name).collect(Collectors.joining(" or ")));
        }
        arguments.setUsage(matches.get(0).usage());
        matches.get(0).action.accept(shell, arguments);
    }

    private static List<Command> startingWith(String name) {
        List<Command> matches =
                ALL.stream().filter(command -> command.name.startsWith(name)).toList();
        if (matches.isEmpty()) {
            throw new ShellException("unknown command " + name + "; enter .help for a list");
        }
        return matches;
    }

    private static void help(Shell shell, Arguments arguments) {
        String name = arguments.lastOr(".");
        for (Command command : startingWith(name.startsWith(".") ? name : "." + name)) {
            shell.output().line(String.format("%-28s%s", command.usage(), command.help));
        }
    }

    private static void exit(Shell shell, Arguments arguments) {
        String status = arguments.lastOr("");
        if (!status.matches("\\d{0,3}")) {
            throw arguments.misuse();
        }
        shell.exit(status.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(status)));
    }

    private static void headers(Shell shell, Arguments arguments) {
        shell.output()
                .setHeaders(
                        switch (arguments.last().toLowerCase(Locale.ROOT)) {
                            case "on", "yes", "true", "1" -> true;
                            case "off", "no", "false", "0" -> false;
                            default -> throw arguments.misuse();
                        });
    }

    private static void mode(Shell shell, Arguments arguments) {
        RowFormat format = MODES.get(arguments.last());
        if (format == null) {
            throw arguments.misuse();
        }
        shell.output().setFormat(format);
    }

    private static void open(Shell shell, Arguments arguments) {
        boolean readOnly = arguments.flag("readonly");
        shell.database().switchTo(arguments.lastOr(OpenDatabase.MEMORY), readOnly);
    }

    private static void save(Shell shell, Arguments arguments) {
        boolean replace = arguments.flag("force");
        shell.database().saveTo(arguments.last(), replace);
    }
}
