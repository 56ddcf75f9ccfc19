package io.tartandb.cli;

import io.tartandb.Script;
import io.tartandb.cli.assist.Outline;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.OptionalInt;

/** Runs lines of input: a dot command at once, and SQL as soon as its semicolon arrives. */
final class Shell {
    private static final int MAX_NESTED_SCRIPTS = 25;

    private final OpenDatabase database;
    private final Output output;
    private final Charset scriptEncoding;
    private final StatementRunner statements = new StatementRunner(this);
    private OptionalInt exitStatus = OptionalInt.empty();
    private boolean bail;
    private boolean echo;
    private boolean exiting;
    private boolean failed;
    private boolean bailed;
    private boolean redirectedOnce;
    private int nestedScripts;

    /** Set by Ctrl-C, from the signal's thread, until the next prompt. */
    private volatile boolean cancelled;

    Shell(OpenDatabase database, Output output, Options options) {
        this.database = database;
        this.output = output;
        scriptEncoding = options.encoding;
        bail = options.bail;
        echo = options.echo;
    }

    OpenDatabase database() {
        return database;
    }

    Output output() {
        return output;
    }

    StatementRunner statements() {
        return statements;
    }

    /** The names to complete and suggest; none if the database cannot tell them. */
    Outline outline() {
        try {
            return Outline.read(database.connection());
        } catch (TartanException e) {
            return Outline.EMPTY;
        }
    }

    void setBail(boolean bail) {
        this.bail = bail;
    }

    void setEcho(boolean echo) {
        this.echo = echo;
    }

    /** Whether output goes back to its usual place after the next statement or command. */
    void setRedirectedOnce(boolean redirectedOnce) {
        this.redirectedOnce = redirectedOnce;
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

    void cancel() {
        cancelled = true;
        database.cancel();
    }

    void checkCancelled() {
        if (cancelled) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted");
        }
    }

    void runArguments(List<String> commands) {
        for (String command : commands) {
            run(LineSource.of(command));
        }
    }

    void runFile(String name) {
        if (nestedScripts == MAX_NESTED_SCRIPTS) {
            throw new ShellException("scripts are nested more than " + MAX_NESTED_SCRIPTS + " deep");
        }
        database.otherFile(name);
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
        for (int lineNumber = 1; !exiting && (source.isInteractive() || !isStopped()); lineNumber++) {
            if (isStopped()) {
                script = new Script();
                source.dropWaitingLines();
                cancelled = false;
                bailed = false;
            }
            String line = source.readLine();
            if (line == null) {
                Script.Part last = script.takeUnfinished();
                if (last != null) {
                    runStatement(last, source);
                }
                return;
            }
            runLine(line, lineNumber, script, source);
        }
    }

    private void runLine(String line, int lineNumber, Script script, LineSource source) {
        boolean isCommand = script.isBetweenStatements() && LineSource.isForShell(line);
        script.appendLine(isCommand ? "" : line);
        if (isCommand && !line.startsWith("#")) {
            try {
                step(line, () -> DotCommands.run(this, line));
            } catch (ShellException | TartanException e) {
                fail(source.place(lineNumber), String.valueOf(e.getMessage()));
            }
        }
        for (Script.Part part = script.next(); part != null && !isStopped(); part = script.next()) {
            runStatement(part, source);
        }
    }

    private boolean isStopped() {
        return exiting || cancelled || bailed;
    }

    private void runStatement(Script.Part part, LineSource source) {
        try {
            step(part.sql(), () -> statements.run(part.sql()));
        } catch (TartanException e) {
            ErrorReport.print(this, e, part, source);
        }
    }

    private void step(String text, Runnable action) {
        if (echo) {
            output.remark(text);
        }
        boolean endsRedirection = redirectedOnce;
        redirectedOnce = false;
        output.status().begin();
        try {
            action.run();
        } finally {
            output.status().end();
            if (endsRedirection && !redirectedOnce) {
                output.redirect(null);
            }
            output.flush();
        }
    }

    void fail(String place, String message) {
        failed = true;
        bailed = bail;
        output.error((place.isEmpty() ? "" : place + ": ") + message);
    }
}
