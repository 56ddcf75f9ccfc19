package io.tartandb.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.studio.work.Statements;
import io.tartandb.value.Value;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "TARTAN_TEST_DISPLAY", matches = "1", disabledReason = "needs xvfb-run")
class MonitorTest extends WindowDriver {
    private static List<String> column(String tableName, String columnName) {
        JTable table = find(tableName, JTable.class);
        return IntStream.range(0, table == null ? 0 : table.getRowCount())
                .mapToObj(row -> (Value)
                        table.getValueAt(row, table.getColumn(columnName).getModelIndex()))
                .map(value -> value.isNull() ? "" : value.asText())
                .toList();
    }

    @Test
    void itShowsTheWriterTheRunningQueryAndTheStatistics() throws Exception {
        runScript("CREATE TABLE t(a); INSERT INTO t VALUES (1); INSERT INTO t VALUES (2), (3)");
        try (Database other = Database.open(directory.resolve("a.tartan"), Config.defaults())) {
            other.connect().executeScript("BEGIN; UPDATE t SET a = 7");
            String endless = "WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x FROM c) SELECT count(*) FROM c";
            act(() -> new QueryActions(window).run(new Statements.Excerpt(0, endless)));
            menu("Monitor");
            await(() -> column("activity", "state").equals(List.of("running", "idle in transaction"))
                    && column("activity", "statement").get(0).startsWith("WITH RECURSIVE"));
            assertEquals(
                    "UPDATE t SET a = ?",
                    ask(() -> column("activity", "held_by").get(1)));
            assertEquals(
                    "2",
                    ask(() -> column("statistics", "calls")
                            .get(column("statistics", "shape").indexOf("INSERT INTO t VALUES (?)"))));
            screenshot("monitor");
            act(() -> showing(JButton.class, button -> "Reset Statistics".equals(button.getText()))
                    .orElseThrow()
                    .doClick());
            await(() -> column("statistics", "shape").isEmpty());
            act(() -> window.workspace().cancel());
            await(() -> !window.isBusy() && column("statistics", "errors").contains("1"));
        }
    }
}
