package io.tartandb.cli.format;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rows of EXPLAIN QUERY PLAN as the tree that sqlite3 draws. */
public final class PlanFormat implements RowFormat {
    private static final List<String> COLUMNS = List.of("id", "parent", "notused", "detail");

    private record Step(long id, String detail) {}

    public static boolean isPlan(List<ResultColumn> columns) {
        for (int i = 0; i < columns.size(); i++) {
            if (i == COLUMNS.size() || !columns.get(i).name().equals(COLUMNS.get(i))) {
                return false;
            }
        }
        return columns.size() == COLUMNS.size();
    }

    @Override
    public void print(List<String> names, Rows rows, Style style, OutputStream out) throws IOException {
        Map<Long, List<Step>> children = new LinkedHashMap<>();
        do {
            children.computeIfAbsent(rows.get("parent").asLong(), parent -> new ArrayList<>())
                    .add(new Step(rows.get("id").asLong(), rows.get("detail").asText()));
        } while (rows.next());
        RowFormat.writeLine("QUERY PLAN", out);
        while (!children.isEmpty()) {
            printBelow(children.keySet().iterator().next(), "", children, out);
        }
    }

    private static void printBelow(long parent, String indent, Map<Long, List<Step>> children, OutputStream out)
            throws IOException {
        List<Step> steps = Objects.requireNonNullElse(children.remove(parent), List.of());
        for (int i = 0; i < steps.size(); i++) {
            boolean last = i == steps.size() - 1;
            RowFormat.writeLine(indent + (last ? "`--" : "|--") + steps.get(i).detail, out);
            printBelow(steps.get(i).id, indent + (last ? "   " : "|  "), children, out);
        }
    }
}
