package io.tartandb.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** Lines typed at a prompt, with editing and history. */
final class TerminalLines implements LineSource {
    private final Terminal terminal;
    private final LineReader reader;

    /** A paste arrives as several lines at once. */
    private final Queue<String> waiting = new ArrayDeque<>();

    /** The action is run when Ctrl-C is pressed away from the prompt. */
    TerminalLines(Runnable onInterrupt) {
        try {
            terminal = TerminalBuilder.builder().system(true).dumb(true).build();
        } catch (IOException e) {
            throw new ShellException("cannot use the terminal", e);
        }
        terminal.handle(Terminal.Signal.INT, signal -> onInterrupt.run());
        // Backslashes and exclamation marks are plain characters in SQL.
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new DefaultParser().escapeChars(new char[0]))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
    }

    @Override
    public @Nullable String readLine(boolean continuing) {
        try {
            if (waiting.isEmpty()) {
                waiting.addAll(List.of(
                        reader.readLine(continuing ? "   ...> " : "tartan> ").split("\n", -1)));
            }
            return waiting.remove();
        } catch (UserInterruptException e) {
            throw new Abandoned();
        } catch (EndOfFileException e) {
            return null;
        }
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
        try {
            terminal.close();
        } catch (IOException e) {
            throw new ShellException("cannot restore the terminal", e);
        }
    }
}
