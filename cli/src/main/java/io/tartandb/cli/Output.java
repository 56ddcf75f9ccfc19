package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.cli.format.Mode;
import io.tartandb.cli.format.PlanFormat;
import io.tartandb.cli.format.RowFormat;
import io.tartandb.cli.text.ScreenText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Where results go, and standard error, in UTF-8 whatever the locale. A failed write is an {@link UncheckedIOException}.
 */
final class Output implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 16;

    /** A file that stands in for standard output. It may insist on a mode of its own. */
    record Redirection(OutputStream stream, @Nullable Mode mode, Runnable whenClosed) {}

    private final OutputStream standard;
    private final PrintStream err;
    private final StatusLine status;
    private final Appearance appearance = new Appearance();
    private @Nullable Redirection redirection;
    private @Nullable IntSupplier windowWidth;

    Output(OutputStream out, OutputStream err, Terminals terminals) {
        this.err = new PrintStream(err, true, UTF_8);
        status = new StatusLine(this.err, terminals.errors() && !"dumb".equals(System.getenv("TERM")));
        standard = new BufferedOutputStream(terminals.output() ? new TerminalStream(out, status) : out, BUFFER_SIZE);
    }

    Appearance appearance() {
        return appearance;
    }

    StatusLine status() {
        return status;
    }

    /** Says that a person is at a prompt, in a window of this many columns. */
    void attend(IntSupplier windowWidth) {
        this.windowWidth = windowWidth;
    }

    boolean isAttended() {
        return windowWidth != null;
    }

    boolean isForPerson() {
        return windowWidth != null && redirection == null;
    }

    int width() {
        return windowWidth != null && redirection == null ? windowWidth.getAsInt() : 0;
    }

    /** Null goes back to standard output. */
    void redirect(@Nullable Redirection next) {
        flush();
        Redirection previous = redirection;
        redirection = next;
        if (previous != null) {
            try {
                previous.stream.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            previous.whenClosed.run();
        }
    }

    private OutputStream stream() {
        return redirection == null ? standard : redirection.stream;
    }

    Mode mode() {
        return redirection != null && redirection.mode != null ? redirection.mode : appearance.mode(isForPerson());
    }

    /** As in sqlite3, a result without rows prints nothing, not even its header. */
    void print(Rows rows) {
        if (!rows.next()) {
            return;
        }
        List<String> names = new ArrayList<>();
        for (ResultColumn column : rows.columns()) {
            names.add(column.name());
        }
        RowFormat format = PlanFormat.isPlan(rows.columns()) ? new PlanFormat() : mode().format();
        try {
            format.print(names, rows, appearance.style(width()), stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void line(String text) {
        try {
            RowFormat.writeLine(text, stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What writes a line in parts, for one that may be too long to hold. */
    Consumer<String> parts() {
        return RowFormat.writerTo(stream());
    }

    /** A line about the work, which stays out of a file of results. */
    void remark(String text) {
        try {
            RowFormat.writeLine(text, standard);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() {
        try {
            stream().flush();
            standard.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void error(String message) {
        aside("Error: " + message);
    }

    void warning(String message) {
        aside("Warning: " + message);
    }

    /** A line on standard error. */
    void aside(String text) {
        status.end();
        err.println(ScreenText.visible(text));
    }

    /** Says nothing of a reader such as {@code head} that has seen enough. */
    void writeFailed(UncheckedIOException failure) {
        String reason = String.valueOf(
                Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        if (!reason.contains("Broken pipe")) {
            error("cannot write the output: " + reason);
        }
    }

    @Override
    public void close() {
        status.end();
        redirect(null);
    }
}
