package io.tartandb.cli;

import io.tartandb.Database;
import io.tartandb.value.TartanException;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The {@code tartan} command. Options take one dash, as sqlite3's do, or two. */
@Command(
        name = "tartan",
        customSynopsis = "tartan [OPTIONS] [FILE] [SQL]...",
        description = "Runs SQL on a Tartan database: from the arguments, from standard input, or at a prompt.",
        sortOptions = false)
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The database, created if missing. Without it, one in memory.")
    String file = OpenDatabase.MEMORY;

    @Parameters(
            index = "1..*",
            paramLabel = "SQL",
            description = "Statements or dot commands to run in place of standard input.")
    List<String> commands = new ArrayList<>();

    @Option(
            names = {"-readonly", "--readonly"},
            description = "Open every database read-only.")
    boolean readOnly;

    @Option(
            names = {"-csv", "--csv"},
            description = "Print rows as CSV.")
    boolean csv;

    @Option(
            names = {"-header", "--header"},
            description = "Print column names above the rows.")
    boolean header;

    @Option(
            names = {"-bail", "--bail"},
            description = "Stop a script at its first error.")
    boolean bail;

    @Option(
            names = {"-encoding", "--encoding"},
            paramLabel = "NAME",
            description = "The encoding of scripts that are neither UTF-8 nor UTF-16, such as windows-1252.")
    Charset encoding = StandardCharsets.UTF_8;

    @Option(
            names = {"-version", "--version"},
            description = "Print the version.")
    boolean version;

    @Option(
            names = {"-h", "-help", "--help"},
            description = "Print this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        // Unlike System.out, the bare descriptor reports a closed pipe or a full disk.
        System.exit(run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err, isOnTerminal()));
    }

    /** Returns the exit status. */
    static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err, boolean onTerminal) {
        Output output = new Output(out, err);
        Main main = new Main();
        CommandLine parser = new CommandLine(main)
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setOverwrittenOptionsAllowed(true);
        try {
            checkDecoded(arguments);
            parser.parseArgs(arguments);
            if (main.help || main.version) {
                output.line(main.help ? parser.getUsageMessage().stripTrailing() : versionLine());
                output.flush();
                return 0;
            }
            return main.runShell(in, output, onTerminal);
        } catch (ParameterException e) {
            output.error(e.getMessage() + " (see tartan --help)");
            return BAD_USAGE;
        } catch (ShellException | TartanException e) {
            output.error(String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            output.writeFailed(e);
        } catch (OutOfMemoryError e) {
            output.error("out of memory; give Java more, as with TARTAN_JAVA_OPTS=-Xmx4g");
        } catch (RuntimeException e) {
            output.error("internal error: " + e);
        }
        return FAILED;
    }

    private int runShell(InputStream in, Output output, boolean onTerminal) {
        boolean interactive = onTerminal && commands.isEmpty();
        output.setFormat(csv ? new CsvFormat("\n") : interactive ? new TableFormat() : new ListFormat("|"));
        output.setHeaders(header);
        try (OpenDatabase database = new OpenDatabase(file, readOnly)) {
            Shell shell = new Shell(database, output, encoding, bail || !commands.isEmpty());
            if (interactive) {
                output.line(versionLine() + ". Enter .help for help.");
                if (file.equals(OpenDatabase.MEMORY)) {
                    output.line("This database is in memory: keep it with .save FILE, or use .open FILE.");
                }
                output.flush();
                shell.run(new TerminalLines(database::cancel));
            } else if (commands.isEmpty()) {
                shell.run(new DecodedLines("", in, encoding));
            } else {
                commands.forEach(command -> shell.run(LineSource.of(command)));
            }
            if (database.connection().inTransaction()) {
                output.warning("a transaction was still open, and has been rolled back");
            }
            return shell.exitStatus().orElse(shell.hasFailed() && !interactive ? FAILED : 0);
        }
    }

    private static String versionLine() {
        return "Tartan " + Database.version() + " (the SQL of SQLite " + Database.sqliteVersion() + ")";
    }

    /** The JVM puts U+FFFD for whatever the locale cannot decode in an argument. */
    private static void checkDecoded(String[] arguments) {
        if (Arrays.stream(arguments).anyMatch(argument -> argument.indexOf('\uFFFD') >= 0)) {
            throw new ShellException(
                    "an argument is not valid in this locale's encoding; use a UTF-8 locale, or pipe the SQL in");
        }
    }

    /** Some releases after 17 give a console even for a pipe, and have a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isOnTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
