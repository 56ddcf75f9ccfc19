package io.tartandb.cli;

import io.tartandb.cli.importing.SqliteFiles;
import io.tartandb.files.ImportOptions;
import io.tartandb.files.Importer;
import io.tartandb.files.SourceFile;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code .import FILE TABLE}, and {@code tartan import FILE DATABASE}. */
final class ImportCommand {
    private static final String USAGE = "tartan import FILE DATABASE [--table NAME] [OPTIONS]";
    private static final String HELP = "Usage: " + USAGE + "\n\n" + """
            Converts a SQLite file into a new database, with all that it holds.

            Also reads Parquet, xlsx, and CSV, TSV or JSON, gzipped or not; - is standard input.
            Creates the table, by default under the file's name, or appends to it.
            These options are needed only when the file does not speak for itself:

            """ + ImportOptions.HELP;

    private ImportCommand() {}

    static void run(Shell shell, Arguments arguments) {
        List<String> words = new ArrayList<>(arguments.rest());
        if (words.stream().noneMatch(word -> word.matches("--?(csv|tsv|json)"))) {
            shell.output()
                    .appearance()
                    .chosenSeparator()
                    .ifPresent(text -> words.addAll(0, List.of("--separator", text)));
        }
        List<String> operands = new ArrayList<>();
        ImportOptions options = ImportOptions.parse(words, operands::add);
        if (operands.size() != 2) {
            throw operands.size() > 2 ? arguments.tooMany() : arguments.misuse();
        }
        try (SourceFile file = SourceFile.of(shell.database().otherFile(operands.get(0)))) {
            String summary =
                    load(file, operands.get(1), options, shell.database(), shell.output(), shell::checkCancelled);
            if (shell.output().isForPerson()) {
                shell.output().line(summary);
            }
        }
    }

    static void runAlone(List<String> words, InputStream in, Output output, Keys keys) {
        Arguments arguments = new Arguments(words);
        arguments.setUsage(USAGE);
        if (arguments.flag("help") || arguments.flag("h")) {
            output.line(HELP);
            return;
        }
        Optional<String> table = arguments.option("table");
        List<String> operands = new ArrayList<>();
        ImportOptions options = ImportOptions.parse(arguments.rest(), operands::add);
        if (operands.size() != 2) {
            throw arguments.misuse();
        }
        String source = operands.get(0);
        if (!source.equals("-") && SqliteFiles.isSqlite(ShellException.path(source))) {
            if (words.size() != operands.size()) {
                throw new ShellException(source + " is a SQLite file, which is imported whole and takes no options");
            }
            SqliteCommands.runImport(ShellException.path(source), operands.get(1), output);
            return;
        }
        try (SourceFile file =
                source.equals("-") ? SourceFile.copyOf("stdin", in) : SourceFile.of(ShellException.path(source))) {
            loadInto(operands.get(1), file, table.orElse(file.tableName()), options, output, keys);
        }
    }

    /** A database that was made for the import goes again if the import fails. */
    private static void loadInto(
            String name, SourceFile file, String table, ImportOptions options, Output output, Keys keys) {
        Path path = ShellException.path(name);
        boolean isNew = Files.notExists(path, LinkOption.NOFOLLOW_LINKS);
        OpenDatabase database = new OpenDatabase(name, false, keys);
        output.status().begin();
        try (database) {
            output.line(load(file, table, options, database, output, () -> {}));
        } catch (TartanException e) {
            try {
                if (isNew) {
                    Files.deleteIfExists(path);
                }
            } catch (IOException undeleted) {
                e.addSuppressed(undeleted);
            }
            throw e;
        }
    }

    private static String load(
            SourceFile file,
            String table,
            ImportOptions options,
            OpenDatabase database,
            Output output,
            Runnable checkCancelled) {
        Importer.Progress progress = (rows, fraction) -> {
            checkCancelled.run();
            output.status().describe(Importer.describeProgress(rows, fraction));
        };
        Importer.Result result = new Importer(database.connection(), file, table, options, progress).run();
        result.notes().forEach(note -> output.aside("Note: " + note));
        return result.summary();
    }
}
