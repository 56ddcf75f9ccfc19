package io.tartandb.cli;

import io.tartandb.Database;
import io.tartandb.cli.assist.Secrets;
import io.tartandb.value.TartanException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The {@code tartan} command. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private Main() {}

    public static void main(String[] arguments) {
        // Unlike System.out, the bare descriptor reports a closed pipe or a full disk.
        System.exit(
                run(arguments, System.in, new FileOutputStream(FileDescriptor.out), System.err, Terminals.detect()));
    }

    /** Returns the exit status. */
    static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err, Terminals terminals) {
        Output output = new Output(out, err, terminals);
        try (output) {
            List<String> words = List.of(arguments);
            checkDecoded(words);
            if (!words.isEmpty() && words.get(0).equals("import")) {
                ImportCommand.runAlone(
                        words.subList(1, words.size()), in, output, new Keys(output, terminals.prompt()));
                return 0;
            }
            if (!words.isEmpty() && words.get(0).equals("export")) {
                SqliteCommands.runExport(words.subList(1, words.size()), output, new Keys(output, terminals.prompt()));
                return 0;
            }
            if (!words.isEmpty() && words.get(0).equals("restore")) {
                RestoreCommand.run(words.subList(1, words.size()), output, new Keys(output, terminals.prompt()));
                return 0;
            }
            return runShell(words, in, output, terminals);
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

    private static int runShell(List<String> words, InputStream in, Output output, Terminals terminals) {
        Options options;
        try {
            options = new Options(words, output.appearance());
        } catch (ShellException | TartanException e) {
            output.error(e.getMessage() + " (see tartan --help)");
            return BAD_USAGE;
        }
        if (options.help || options.version) {
            output.line(options.help ? Options.HELP : versionLine());
            return 0;
        }
        boolean interactive = terminals.prompt() && !options.batch && options.commands.isEmpty();
        boolean mayAsk = terminals.prompt() && !options.batch && words.stream().noneMatch(Secrets::mayHoldKey);
        try (OpenDatabase database = new OpenDatabase(options.file, options.readOnly, new Keys(output, mayAsk))) {
            database.warnOfLeftOut(output);
            Shell shell = new Shell(database, output, options);
            for (String script : options.firstScripts) {
                shell.runFile(script);
            }
            shell.runArguments(options.firstCommands);
            if (interactive) {
                prompt(shell, options);
            } else if (options.commands.isEmpty()) {
                shell.run(new DecodedLines("", in, options.encoding));
            } else {
                shell.setBail(true);
                shell.runArguments(options.commands);
            }
            if (database.connection().inTransaction()) {
                output.warning("a transaction was still open, and has been rolled back");
            }
            return shell.exitStatus().orElse(shell.hasFailed() && !interactive ? FAILED : 0);
        }
    }

    private static void prompt(Shell shell, Options options) {
        shell.output().line(versionLine() + ". Enter .help for help.");
        if (options.file.equals(OpenDatabase.MEMORY)) {
            shell.output().line("This database is in memory: keep it with .save FILE, or use .open FILE.");
        }
        shell.output().flush();
        TerminalLines.runPrompt(shell);
    }

    static String versionLine() {
        return "Tartan " + Database.version() + " (the SQL of SQLite " + Database.sqliteVersion() + ")";
    }

    /** The JVM puts U+FFFD for whatever the locale cannot decode in an argument. */
    private static void checkDecoded(List<String> arguments) {
        if (String.join("", arguments).indexOf('\uFFFD') >= 0) {
            throw new ShellException(
                    "an argument is not valid in this locale's encoding; use a UTF-8 locale, or pipe the SQL in");
        }
    }
}
