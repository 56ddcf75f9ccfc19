package io.tartandb.cli;

import io.tartandb.ConversionReport;
import io.tartandb.Database;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** {@code tartan import} of a SQLite file, and {@code tartan export}. */
final class SqliteCommands {
    private static final String EXPORT_USAGE = "tartan export DATABASE SQLITE_FILE";
    private static final int ROWS_PER_UPDATE = 4096;
    private static final int CLEAN_UP_SECONDS = 10;

    private SqliteCommands() {}

    static void runImport(Path source, String target, Output output) {
        convert(target, output, progress -> Database.importSqlite(source, ShellException.path(target), progress));
    }

    static void runExport(List<String> words, Output output, Keys keys) {
        Arguments arguments = new Arguments(words);
        arguments.setUsage(EXPORT_USAGE);
        if (arguments.flag("help") || arguments.flag("h")) {
            output.line("Usage: " + EXPORT_USAGE + "\n\nWrites the whole database as a new SQLite file.");
            return;
        }
        List<String> operands = arguments.rest();
        if (operands.size() != 2 || operands.stream().anyMatch(word -> word.startsWith("-"))) {
            throw arguments.misuse();
        }
        Path target = ShellException.path(operands.get(1));
        Path source = ShellException.path(operands.get(0));
        try (Database database = keys.open(operands.get(0), config -> Database.open(source, config.readOnly(true)))) {
            convert(operands.get(1), output, progress -> database.exportSqlite(target, progress));
        }
    }

    private static void convert(String target, Output output, Function<LongConsumer, ConversionReport> conversion) {
        output.status().begin();
        CountDownLatch ended = new CountDownLatch(1);
        Thread worker = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker, ended)));
        try {
            ConversionReport report = conversion.apply(rows -> {
                if (rows % ROWS_PER_UPDATE == 0) {
                    output.status().describe(String.format(Locale.ROOT, "Copied %,d rows", rows));
                }
            });
            report.leftOut().forEach(item -> output.warning("left out " + item));
            output.line("Copied " + report.rows() + (report.rows() == 1 ? " row to " : " rows to ") + target);
        } finally {
            ended.countDown();
        }
    }

    /** On Ctrl-C, holds the process back until the conversion has deleted its unfinished file. */
    private static void stop(Thread worker, CountDownLatch ended) {
        try {
            if (ended.getCount() > 0) {
                worker.interrupt();
                ended.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
