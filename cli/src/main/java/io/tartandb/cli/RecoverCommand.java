package io.tartandb.cli;

import io.tartandb.Database;
import io.tartandb.RecoveryReport;
import java.nio.file.Path;

/** {@code .recover}: saves what can be read of the open database, or of a file too damaged to open, in a new file. */
final class RecoverCommand {
    private RecoverCommand() {}

    static void run(Shell shell, Arguments arguments) {
        String first = arguments.next();
        boolean namesSource = !arguments.isEmpty();
        String target = namesSource ? arguments.last() : first;
        if (first.startsWith("--")) {
            throw arguments.misuse();
        }
        Path source =
                namesSource ? ShellException.path(first) : shell.database().file();
        Keys keys = shell.database().keys();
        RecoveryReport report = keys.use(
                source.toString(),
                config -> Database.recover(source, ShellException.path(target), config, connection -> {}));
        report.problems().forEach(shell.output()::warning);
        String strays = report.strayRows() == 0 ? "" : ", and " + report.strayRows() + " more in lost_and_found";
        shell.output()
                .remark("Saved " + report.rows() + (report.rows() == 1 ? " row in " : " rows in ") + target + strays);
    }
}
