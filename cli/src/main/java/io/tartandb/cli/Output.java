package io.tartandb.cli;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Standard output and standard error, in UTF-8 whatever the locale. A failed write is an {@link UncheckedIOException}. */
final class Output {
    private final OutputStream out;
    private final PrintStream err;
    private RowFormat format = new ListFormat("|");
    private boolean headers;

    Output(OutputStream out, OutputStream err) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    }

    void setFormat(RowFormat format) {
        this.format = format;
    }

    void setHeaders(boolean headers) {
        this.headers = headers;
    }

    /** As in sqlite3, a result without rows prints nothing, not even its header. */
    void print(Rows rows) {
        if (!rows.next()) {
            return;
        }
        List<String> names = rows.columns().stream().map(ResultColumn::name).toList();
        try {
            (names.equals(PlanFormat.COLUMNS) ? new PlanFormat() : format).print(names, rows, headers, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void line(String text) {
        try {
            RowFormat.writeLine(text, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void error(String message) {
        err.println("Error: " + TableFormat.visible(message));
    }

    void warning(String message) {
        err.println("Warning: " + message);
    }

    /** Says nothing of a reader such as {@code head} that has seen enough. */
    void writeFailed(UncheckedIOException failure) {
        String reason = String.valueOf(
                Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        if (!reason.contains("Broken pipe")) {
            error("cannot write the output: " + reason);
        }
    }
}
