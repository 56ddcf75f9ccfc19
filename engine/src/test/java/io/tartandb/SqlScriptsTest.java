package io.tartandb;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs each script in {@code src/test/resources/sql} on a new database, once on rows and once on columns.
 *
 * <pre>
 * # A comment.
 * SELECT 1, 'one';              a statement ends with the line that completes it
 * &gt; 1|'one'                     its rows, in order, as SQL literals; no such line means no rows
 * SELECT * FROM missing;
 * ! NO_SUCH_TABLE: missing      or its error: the code, and any part of the message
 * EXPLAIN QUERY PLAN SELECT * FROM t;
 * ~ SCAN t                      or the steps of its plan, which are compared on the row path alone
 * </pre>
 */
class SqlScriptsTest {
    private record Step(int line, String sql, List<String> expected) {}

    @TestFactory
    Stream<DynamicTest> scripts() throws IOException {
        List<Path> scripts;
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/sql"))) {
            scripts = files.sorted().toList();
        }
        return scripts.stream()
                .flatMap(script -> Stream.of("off", "always")
                        .map(columnar -> DynamicTest.dynamicTest(
                                script.getFileName() + " with columnar=" + columnar, () -> run(script, columnar))));
    }

    private static void run(Path script, String columnar) throws IOException {
        try (Database database = Database.inMemory(Config.defaults().with("columnar", columnar));
                Connection connection = database.connect()) {
            for (Step step : read(script)) {
                String where = script.getFileName() + ":" + step.line + " with columnar=" + columnar + ": " + step.sql;
                check(connection, step, columnar.equals("off"), where);
            }
            assertEquals(List.of("> 'ok'"), rows(connection, "PRAGMA integrity_check", false), script.toString());
        }
    }

    private static void check(Connection connection, Step step, boolean comparesPlans, String where) {
        String first = step.expected.isEmpty() ? "" : step.expected.get(0);
        if (first.startsWith("!")) {
            String[] parts = first.substring(2).split(": ", 2);
            TartanException error = assertThrows(TartanException.class, () -> rows(connection, step.sql, false), where);
            assertEquals(parts[0], error.code().name(), where);
            assertTrue(parts.length == 1 || error.getMessage().contains(parts[1]), where + error.getMessage());
            return;
        }
        boolean plan = first.startsWith("~");
        List<String> actual = assertDoesNotThrow(() -> rows(connection, step.sql, plan), where);
        if (comparesPlans || !plan) {
            assertEquals(step.expected, actual, where);
        }
    }

    private static List<String> rows(Connection connection, String sql, boolean plan) {
        List<String> lines = new ArrayList<>();
        try (Rows rows = connection.query(sql)) {
            while (rows.next()) {
                StringJoiner line = new StringJoiner("|", "> ", "");
                for (int i = 0; i < rows.columns().size(); i++) {
                    line.add(rows.get(i).toString().replace("\n", "\\n"));
                }
                lines.add(plan ? "~ " + rows.get("detail").asText() : line.toString());
            }
        }
        return lines;
    }

    private static List<Step> read(Path script) throws IOException {
        List<Step> steps = new ArrayList<>();
        StringBuilder sql = new StringBuilder();
        int number = 0;
        for (String line : Files.readAllLines(script)) {
            number++;
            if (sql.isEmpty() && line.matches("[>!~] .*")) {
                steps.get(steps.size() - 1).expected.add(line);
            } else if (!sql.isEmpty() || !(line.isBlank() || line.startsWith("#"))) {
                sql.append(line).append('\n');
                if (Script.isComplete(sql.toString())) {
                    steps.add(new Step(number, sql.toString(), new ArrayList<>()));
                    sql.setLength(0);
                }
            }
        }
        assertEquals("", sql.toString(), script + " ends within a statement");
        return steps;
    }
}
