package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.cli.assist.Secrets;
import io.tartandb.files.text.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines typed at a prompt. A statement is edited and remembered whole, however many lines it has. */
final class TerminalLines implements LineSource {
    private static final int USUAL_WIDTH = 80;
    private static final int HISTORY_ENTRIES = 2000;

    private final Shell shell;
    private final Terminal terminal;
    private final LineReader reader;
    private final Queue<String> waiting = new ArrayDeque<>();

    private TerminalLines(Shell shell, Terminal terminal) {
        this.shell = shell;
        this.terminal = terminal;
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new PromptParser(shell))
                .completer(PromptParser::complete)
                .highlighter(new PromptHighlighter())
                .history(new HistoryWithoutKeys())
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   ...> ")
                .variable(LineReader.HISTORY_SIZE, HISTORY_ENTRIES)
                .variable(LineReader.HISTORY_FILE_SIZE, HISTORY_ENTRIES)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                // Backslashes and exclamation marks are plain characters in SQL.
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        historyFile().ifPresent(file -> reader.setVariable(LineReader.HISTORY_FILE, file));
        shell.database().keys().askThrough(this::readHidden);
    }

    /** A reader of its own has no history, and gives Tab and Enter no meaning of SQL's. */
    private @Nullable String readHidden(String prompt) {
        try {
            return LineReaderBuilder.builder()
                    .terminal(terminal)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .variable(LineReader.DISABLE_COMPLETION, true)
                    .build()
                    .readLine(prompt.replace("%", "%%"), '\0');
        } catch (UserInterruptException | EndOfFileException e) {
            return null;
        }
    }

    /** Runs the shell at a prompt until the user leaves. */
    static void runPrompt(Shell shell) {
        Terminal terminal;
        try {
            terminal = TerminalBuilder.builder()
                    .system(true)
                    .dumb(true)
                    .encoding(UTF_8)
                    .build();
        } catch (IOException e) {
            throw new ShellException("cannot use the terminal", e);
        }
        terminal.handle(Terminal.Signal.INT, signal -> shell.cancel());
        shell.output().attend(() -> terminal.getColumns() > 0 ? terminal.getColumns() : USUAL_WIDTH);
        shell.run(new TerminalLines(shell, terminal));
    }

    /** Statements can hold secrets, so a new file is its owner's alone. Without one, history lasts the session. */
    private static Optional<Path> historyFile() {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        String name = Objects.requireNonNullElse(System.getenv("TARTAN_HISTORY"), home + "/.tartan_history");
        try {
            Path file = Path.of(name);
            if (!Files.exists(file)) {
                Files.createFile(file);
                if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
                }
            }
            return Optional.of(file).filter(Files::isRegularFile).filter(Files::isWritable);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    @Override
    public @Nullable String readLine() {
        while (waiting.isEmpty()) {
            try {
                String prompt = shell.database().connection().inTransaction() ? "tartan* " : "tartan> ";
                waiting.addAll(
                        List.of(PromptParser.withDot(reader.readLine(prompt)).split("\n", -1)));
            } catch (UserInterruptException e) {
                waiting.add("");
            } catch (EndOfFileException e) {
                return null;
            }
        }
        return waiting.remove();
    }

    @Override
    public void dropWaitingLines() {
        waiting.clear();
    }

    @Override
    public String place(int line) {
        return "";
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void close() {
        try (terminal) {
            reader.getHistory().save();
        } catch (IOException e) {
            shell.output().warning("cannot save the history or restore the terminal: " + FileErrors.reason(e));
        }
    }

    private static final class HistoryWithoutKeys extends DefaultHistory {
        @Override
        public void add(Instant time, String line) {
            if (!Secrets.mayHoldKey(line)) {
                super.add(time, line);
            }
        }
    }
}
