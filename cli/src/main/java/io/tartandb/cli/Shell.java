package io.tartandb.cli;

import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.Statement;
import io.tartandb.value.TartanException;
import java.nio.charset.Charset;
import java.util.OptionalInt;

/** Runs lines of input: a dot command at once, and SQL as soon as its semicolon arrives. */
final class Shell {
    private static final int MAX_NESTED_SCRIPTS = 25;

    private final OpenDatabase database;
    private final Output output;
    private final Charset scriptEncoding;
    private final boolean stopsAtError;
    private OptionalInt exitStatus = OptionalInt.empty();
    private boolean exiting;
    private boolean failed;
    private int nestedScripts;

    Shell(OpenDatabase database, Output output, Charset scriptEncoding, boolean stopsAtError) {
        this.database = database;
        this.output = output;
        this.scriptEncoding = scriptEncoding;
        this.stopsAtError = stopsAtError;
    }

    OpenDatabase database() {
        return database;
    }

    Output output() {
        return output;
    }

    boolean hasFailed() {
        return failed;
    }

    /** The status that {@code .exit} named, if it named one. */
    OptionalInt exitStatus() {
        return exitStatus;
    }

    void exit(OptionalInt status) {
        exitStatus = status;
        exiting = true;
    }

    void runFile(String name) {
        if (nestedScripts == MAX_NESTED_SCRIPTS) {
            throw new ShellException("scripts are nested more than " + MAX_NESTED_SCRIPTS + " deep");
        }
        nestedScripts++;
        try {
            run(DecodedLines.ofFile(name, scriptEncoding));
        } finally {
            nestedScripts--;
        }
    }

    /** Runs the source to its end, and closes it. */
    void run(LineSource source) {
        try (source) {
            runLines(source);
        }
    }

    private void runLines(LineSource source) {
        Script script = new Script();
        for (int lineNumber = 1; !isStopped(source); lineNumber++) {
            if (source.isInteractive()) {
                failed = false;
            }
            boolean continuing = !script.isBetweenStatements();
            String line;
            try {
                line = source.readLine(continuing);
            } catch (LineSource.Abandoned e) {
                script = new Script();
                continue;
            }
            if (line == null) {
                Script.Part last = script.takeUnfinished();
                if (last != null && !source.isInteractive()) {
                    runStatement(last, source);
                }
                return;
            }
            boolean isCommand = !continuing && line.stripLeading().startsWith(".");
            boolean isRemark = !continuing && line.startsWith("#");
            script.appendLine(isCommand || isRemark ? "" : line);
            if (isCommand) {
                attempt(() -> DotCommands.run(this, line), source, lineNumber);
            }
            for (Script.Part part = script.next(); part != null && !isStopped(source); part = script.next()) {
                runStatement(part, source);
            }
        }
    }

    private boolean isStopped(LineSource source) {
        return exiting || (failed && stopsAtError && !source.isInteractive());
    }

    private void runStatement(Script.Part part, LineSource source) {
        attempt(() -> runSql(part.sql()), source, part.line());
    }

    private void runSql(String sql) {
        try (Statement statement = database.connection().prepare(sql);
                Rows rows = statement.query()) {
            output.print(rows);
        }
    }

    private void attempt(Runnable action, LineSource source, int line) {
        try {
            action.run();
            output.flush();
        } catch (TartanException e) {
            fail(source.place(line + Math.max(e.line() - 1, 0)), e);
        } catch (ShellException e) {
            fail(source.place(line), e);
        }
    }

    private void fail(String place, RuntimeException error) {
        failed = true;
        output.flush();
        output.error((place.isEmpty() ? "" : place + ": ") + error.getMessage());
    }
}
