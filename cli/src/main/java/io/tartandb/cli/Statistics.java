package io.tartandb.cli;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.cli.assist.Outline;
import java.util.Locale;

/** What {@code .stats} shows. */
final class Statistics {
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
