package io.tartandb.cli;

import io.tartandb.Statement;
import io.tartandb.cli.format.Mode;
import io.tartandb.cli.format.PlanFormat;
import io.tartandb.cli.text.ScreenText;
import java.util.List;
import java.util.Locale;

/** Runs one statement and prints its rows, with whatever else the user has asked to be told. */
final class StatementRunner {
    /** A person can count this many rows at a glance. */
    private static final int FEW_ROWS = 10;

    private final Shell shell;
    private boolean timer;
    private boolean stats;

    StatementRunner(Shell shell) {
        this.shell = shell;
    }

    void setTimer(boolean timer) {
        this.timer = timer;
    }

    void setStats(boolean stats) {
        this.stats = stats;
    }

    void run(String sql) {
        Output output = shell.output();
        long startNanos = System.nanoTime();
        long rowCount;
        try (Statement statement = shell.database().connection().prepare(sql);
                WatchedRows rows = new WatchedRows(statement.query(), shell)) {
            output.print(rows);
            rowCount = rows.count();
            boolean uncountable = rowCount > FEW_ROWS
                    || (rowCount == 0 && !statement.columns().isEmpty());
            int maxRows = output.appearance().maxRows(output.isForPerson());
            if (rowCount > maxRows && !PlanFormat.isPlan(statement.columns())) {
                output.remark(ScreenText.count(rowCount, "row") + " (" + maxRows + " shown; .maxrows 0 shows all)");
            } else if (output.isForPerson() && output.mode() == Mode.BOX && uncountable) {
                output.remark(ScreenText.count(rowCount, "row"));
            }
            advise(statement, output);
        }
        if (timer) {
            output.remark(String.format(Locale.ROOT, "Run Time: real %.3f", (System.nanoTime() - startNanos) / 1e9));
        }
        if (stats) {
            output.remark(Statistics.line("Rows returned", rowCount));
            output.remark(Statistics.heapLine());
        }
    }

    /** A script is told what was assumed of its files, but its SQL is taken to mean what it says. */
    private static void advise(Statement statement, Output output) {
        List<String> warnings = output.isAttended() ? statement.warnings() : List.of();
        List<String> notes = statement.notes();
        if (!warnings.isEmpty() || !notes.isEmpty()) {
            output.flush();
            notes.forEach(note -> output.aside("Note: " + note));
            warnings.forEach(output::warning);
        }
    }
}
