package io.tartandb.session.monitor;

import io.tartandb.io.telemetry.Telemetry;
import io.tartandb.plan.explain.Explanation;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import java.util.List;

/** An entry of the slow-query log. Each line but the first is indented, so that no text of a user's can pass for another entry. */
public final class SlowQuery {
    private static final int MAX_VALUE_BYTES = 200;
    private static final int MAX_PARAMETERS = 100;
    private static final int MAX_PLAN_LINES = 100;
    private static final int MAX_LINE_CHARS = 4000;

    private final StringBuilder text = new StringBuilder();

    public SlowQuery(ConnectionMonitor connection, Meter meter, long nanos, long rows, long changes, boolean failed) {
        append("slow statement: " + nanos / 1_000_000 + " ms, rows " + rows + ", changes " + changes
                + (failed ? ", failed" : "") + ", connection " + connection.number() + " to "
                + connection.databaseName());
        addLine(1, meter.shape);
    }

    /** A column or a table may be named after a literal, which is hidden here too. */
    public void addPlan(List<Explanation.Line> plan) {
        for (Explanation.Line line : plan.subList(0, Math.min(plan.size(), MAX_PLAN_LINES))) {
            int depth = 2;
            for (int parent = line.parent();
                    parent > 0;
                    parent = plan.get(parent - 1).parent()) {
                depth++;
            }
            addLine(depth, line.detail().replaceAll("(?s)'.*'", "?"));
        }
    }

    public void addValues(String sql, Value[] parameters) {
        addLine(1, "text: " + sql.strip());
        for (int i = 0; i < Math.min(parameters.length, MAX_PARAMETERS); i++) {
            addLine(1, "?" + (i + 1) + " = " + describe(parameters[i]));
        }
    }

    private static String describe(Value value) {
        boolean hasLength = value.storageClass() == StorageClass.TEXT || value.storageClass() == StorageClass.BLOB;
        return hasLength && LargeContent.lengthOf(value) > MAX_VALUE_BYTES
                ? value.storageClass() + " of " + LargeContent.lengthOf(value) + " bytes"
                : value.toString();
    }

    private void addLine(int depth, String line) {
        text.append('\n').append("  ".repeat(depth));
        append(line);
    }

    private void append(String line) {
        for (int i = 0; i < Math.min(line.length(), MAX_LINE_CHARS); i++) {
            text.append(Character.isISOControl(line.charAt(i)) ? ' ' : line.charAt(i));
        }
    }

    public void log() {
        Telemetry.logSlowQuery(text.toString());
    }
}
