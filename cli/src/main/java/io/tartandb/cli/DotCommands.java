package io.tartandb.cli;

import io.tartandb.cli.assist.Spelling;
import io.tartandb.files.ImportOptions;
import io.tartandb.files.text.Words;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The shell's own commands. As in sqlite3, any unambiguous start of a name will do. */
final class DotCommands {
    private record Command(String name, String parameters, String help, BiConsumer<Shell, Arguments> action) {
        String usage() {
            return (name + " " + parameters).strip();
        }
    }

    private static final List<Command> ALL = List.of(
            new Command(".activity", "", "Show what each connection runs and holds", Statistics::activity),
            new Command(".backup", "FILE", "Write a copy of the database, over any older copy", DotCommands::backup),
            new Command(
                    ".bail",
                    "on|off",
                    "Stop a script at its first error",
                    (shell, arguments) -> shell.setBail(arguments.lastSwitch())),
            new Command(".dump", "[--data-only] [PATTERN]...", "Print SQL that builds the tables again", Dump::run),
            new Command(
                    ".echo",
                    "on|off",
                    "Print each statement before running it",
                    (shell, arguments) -> shell.setEcho(arguments.lastSwitch())),
            new Command(".excel", "[FILE]", "Send the next result to a spreadsheet", OutputCommands::excel),
            new Command(".exit", "[STATUS]", "Leave the shell", DotCommands::exit),
            new Command(".headers", "on|off", "Print column names above the rows", DotCommands::headers),
            new Command(".help", "[COMMAND]", "List these commands, or explain one", DotCommands::help),
            new Command(".import", "[OPTIONS] FILE TABLE", "Read CSV, TSV or JSON into a table", ImportCommand::run),
            new Command(".indexes", "[PATTERN]", "List the indexes of tables", SchemaCommands::indexes),
            new Command(
                    ".maxrows",
                    "N",
                    "Choose how many rows a table shows at the prompt; 0 for all",
                    OutputCommands::maxRows),
            new Command(".mode", "[MODE] [TABLE]", "Choose how rows are printed", OutputCommands::mode),
            new Command(".nullvalue", "TEXT", "Choose what is printed for NULL", OutputCommands::nullValue),
            new Command(".once", "FILE", "Send the next result to a file", OutputCommands::once),
            new Command(
                    ".open",
                    "[--readonly] [FILE]",
                    "Switch to a file, or to a new database in memory",
                    DotCommands::open),
            new Command(".output", "[FILE]", "Send results to a file, or back to the screen", OutputCommands::output),
            new Command(".print", "[TEXT]...", "Print a line", OutputCommands::print),
            new Command(".quit", "", "Leave the shell", DotCommands::exit),
            new Command(".read", "FILE", "Run a script", (shell, arguments) -> shell.runFile(arguments.last())),
            new Command(".recover", "[DAMAGED] FILE", "Save a damaged file's rows in a new one", RecoverCommand::run),
            new Command(".save", "[--force] FILE", "Write a copy of the database to a file", DotCommands::save),
            new Command(".schema", "[PATTERN]", "Show the CREATE statements of tables", SchemaCommands::schema),
            new Command(".separator", "FIELD [ROW]", "Choose what parts fields, and rows", OutputCommands::separator),
            new Command(".stats", "[on|off]", "Show sizes now, or after each statement", Statistics::run),
            new Command(".tables", "[PATTERN]", "List the tables and views", SchemaCommands::tables),
            new Command(".timeout", "MILLISECONDS", "Wait this long for another writer", DotCommands::timeout),
            new Command(
                    ".timer",
                    "on|off",
                    "Print how long each statement took",
                    (shell, arguments) -> shell.statements().setTimer(arguments.lastSwitch())),
            new Command(".top", "[N|reset]", "Show the statements that have taken most time", Statistics::top),
            new Command(
                    ".version",
                    "",
                    "Print the version",
                    (shell, arguments) -> shell.output().line(Main.versionLine())));

    private DotCommands() {}

    static Stream<String> names() {
        return ALL.stream().map(Command::name);
    }

    static void run(Shell shell, String line) {
        Arguments arguments = new Arguments(Words.split(line.strip().replaceFirst("(?<=\\S);$", "")));
        String name = arguments.next();
        // In sqlite3, and so in many scripts, the one letter is enough for .mode.
        List<Command> matches = startingWith(name.equals(".m") ? ".mode" : name);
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
            throw new ShellException("unknown command " + name + "; "
                    + Spelling.nearest(name, names())
                            .map(near -> "did you mean " + near + "?")
                            .orElse("enter .help for a list"));
        }
        return matches;
    }

    private static void help(Shell shell, Arguments arguments) {
        String name = arguments.lastOr(".");
        List<Command> commands = startingWith(name.startsWith(".") ? name : "." + name);
        int width = commands.stream()
                .mapToInt(command -> command.usage().length())
                .max()
                .orElse(0);
        for (Command command : commands) {
            shell.output()
                    .line(command.usage()
                            + " ".repeat(width + 2 - command.usage().length())
                            + command.help);
        }
        if (commands.size() == 1 && commands.get(0).name.equals(".import")) {
            shell.output().line(ImportOptions.HELP.indent(2).stripTrailing());
        } else if (commands.size() == 1 && commands.get(0).name.equals(".mode")) {
            shell.output().line("  " + OutputCommands.modeNames());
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
        shell.output().appearance().setHeader(arguments.lastSwitch());
    }

    private static void timeout(Shell shell, Arguments arguments) {
        String millis = arguments.last();
        if (!millis.matches("\\d{1,9}")) {
            throw arguments.misuse();
        }
        shell.database().connection().execute("PRAGMA busy_timeout = " + millis);
    }

    private static void open(Shell shell, Arguments arguments) {
        boolean readOnly = arguments.flag("readonly");
        shell.database().switchTo(arguments.lastOr(OpenDatabase.MEMORY), readOnly);
        shell.database().warnOfLeftOut(shell.output());
    }

    private static void save(Shell shell, Arguments arguments) {
        boolean replace = arguments.flag("force");
        shell.database().saveTo(arguments.last(), replace);
    }

    private static void backup(Shell shell, Arguments arguments) {
        String first = arguments.next();
        String name = first.equals("main") ? arguments.lastOr(first) : first;
        arguments.end();
        shell.database().backUpTo(name);
    }
}
