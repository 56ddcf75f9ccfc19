package io.tartandb.cli;

import io.tartandb.cli.format.Mode;
import io.tartandb.cli.format.Style;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dot commands that say how results look and where they go. */
final class OutputCommands {
    private OutputCommands() {}

    static void mode(Shell shell, Arguments arguments) {
        if (arguments.isEmpty()) {
            shell.output().line("current output mode: " + shell.output().mode());
            return;
        }
        String name = arguments.next();
        Mode mode = Mode.named(name)
                .orElseThrow(() -> new ShellException("no mode " + name + "; the modes are " + modeNames()));
        String table = arguments.lastOr("");
        if (mode != Mode.INSERT && !table.isEmpty()) {
            throw arguments.misuse();
        }
        Appearance appearance = shell.output().appearance();
        appearance.setMode(mode);
        appearance.setTable(table.isEmpty() ? "table" : table);
        appearance.resetSeparators(mode == Mode.CSV ? "\r\n" : "\n");
    }

    static String modeNames() {
        return Stream.of(Mode.values()).map(Mode::toString).collect(Collectors.joining(", "));
    }

    static void separator(Shell shell, Arguments arguments) {
        shell.output().appearance().setSeparator(unescaped(arguments.next()));
        if (!arguments.isEmpty()) {
            shell.output().appearance().setLineEnd(unescaped(arguments.last()));
        }
    }

    static void maxRows(Shell shell, Arguments arguments) {
        String text = arguments.last();
        if (!text.matches("-1|\\d{1,6}")) {
            throw arguments.misuse();
        }
        int count = Integer.parseInt(text);
        shell.output().appearance().setMaxRows(count > 0 ? count : Style.ALL_ROWS);
    }

    static void nullValue(Shell shell, Arguments arguments) {
        String text = arguments.next();
        arguments.end();
        shell.output().appearance().setNullText(text);
    }

    static void print(Shell shell, Arguments arguments) {
        shell.output().line(unescaped(String.join(" ", arguments.rest())));
    }

    private static String unescaped(String text) {
        return text.replace("\\t", "\t").replace("\\n", "\n").replace("\\r", "\r");
    }

    static void output(Shell shell, Arguments arguments) {
        String name = arguments.lastOr("stdout");
        shell.output()
                .redirect(name.equals("stdout") ? null : new Output.Redirection(create(shell, name), null, () -> {}));
    }

    static void once(Shell shell, Arguments arguments) {
        if (arguments.flag("x")) {
            excel(shell, arguments);
        } else {
            redirectOnce(shell, arguments.last(), null, () -> {});
        }
    }

    static void excel(Shell shell, Arguments arguments) {
        if (!arguments.isEmpty()) {
            redirectOnce(shell, arguments.last(), Mode.EXCEL, () -> {});
            return;
        }
        try {
            String name = Files.createTempFile("tartan", ".csv").toString();
            redirectOnce(shell, name, Mode.EXCEL, () -> openInDesktop(name, shell.output()));
        } catch (IOException e) {
            throw new ShellException("cannot make a temporary file", e);
        }
    }

    private static void redirectOnce(Shell shell, String name, @Nullable Mode mode, Runnable whenClosed) {
        shell.output().redirect(new Output.Redirection(create(shell, name), mode, whenClosed));
        shell.setRedirectedOnce(true);
    }

    private static OutputStream create(Shell shell, String name) {
        if (name.startsWith("|")) {
            throw new ShellException("output cannot go to a command; pipe tartan's own output into it");
        }
        try {
            return new BufferedOutputStream(
                    Files.newOutputStream(shell.database().otherFile(name)));
        } catch (IOException e) {
            throw new ShellException("cannot write " + name, e);
        }
    }

    private static void openInDesktop(String file, Output output) {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
        output.aside("The rows are in " + file);
        try {
            new ProcessBuilder(opener, file)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            output.warning("cannot open it: " + opener + " is not installed");
        }
    }
}
