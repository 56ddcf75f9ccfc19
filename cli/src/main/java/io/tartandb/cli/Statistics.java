package io.tartandb.cli;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.cli.assist.Outline;
import java.util.Locale;

/** What {@code .stats}, {@code .top} and {@code .activity} show. */
final class Statistics {
    private static final String USUAL_SHAPES = "10";

    private Statistics() {}

    static void run(Shell shell, Arguments arguments) {
        if (!arguments.isEmpty()) {
            shell.statements().setStats(arguments.lastSwitch());
            return;
        }
        Connection connection = shell.database().connection();
        long pageSize = number(connection, "PRAGMA page_size");
        long pages = number(connection, "PRAGMA page_count");
        Output output = shell.output();
        output.line(line("Database size (bytes)", pageSize * pages));
        output.line(line("Pages", pages));
        output.line(line("Free pages", number(connection, "PRAGMA freelist_count")));
        output.line(heapLine());
        for (Outline.Table table : Outline.read(connection).tables()) {
            if (table.kind() != Outline.Kind.VIEW) {
                long rows = number(connection, "SELECT count(*) FROM " + Script.quoteName(table.name()));
                output.line(line("Rows in " + table.name(), rows));
            }
        }
    }

    static void top(Shell shell, Arguments arguments) {
        String word = arguments.lastOr(USUAL_SHAPES);
        if (word.equals("reset")) {
            shell.database().connection().execute("PRAGMA reset_statement_statistics");
        } else if (word.matches("\\d{1,9}")) {
            print(shell, """
                    SELECT calls, errors, round(total_ms, 1) AS total_ms, round(mean_ms, 3) AS mean_ms,
                        round(max_ms, 1) AS max_ms, rows, changes, shape
                    FROM pragma_statement_statistics WHERE shape NOT GLOB '*statement_statistics*' LIMIT\s""" + word);
        } else {
            throw arguments.misuse();
        }
    }

    static void activity(Shell shell, Arguments arguments) {
        arguments.end();
        print(shell, """
                SELECT connection, iif(is_self, 'this shell', state) AS state, round(writer_ms) AS writer_ms,
                    round(snapshot_ms) AS snapshot_ms, round(running_ms) AS running_ms,
                    iif(held_by GLOB '*pragma_activity*', NULL, held_by) AS held_by,
                    iif(is_self, NULL, statement) AS statement
                FROM pragma_activity""");
    }

    private static void print(Shell shell, String query) {
        try (Rows rows = shell.database().connection().query(query)) {
            shell.output().print(rows);
        }
    }

    static String heapLine() {
        return line(
                "Heap in use (bytes)",
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }

    static String line(String label, long value) {
        return String.format(Locale.ROOT, "%-36s %d", label + ":", value);
    }

    private static long number(Connection connection, String sql) {
        try (Rows rows = connection.query(sql)) {
            return rows.next() ? rows.get(0).asLong() : 0;
        }
    }
}
