package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The steps that the engine chose for a statement, and how long it took if it has been run. */
public record QueryPlan(List<Step> steps, List<Timing> timings) {
    /** Each step comes before those that it holds, which are one deeper. */
    public record Step(int depth, String detail, Optional<Measure> measure) {}

    /**
     * What a step did when the statement was analyzed.
     *
     * @param path whether it worked by "rows" or by "columns"
     * @param estimatedRows NULL if the planner made no estimate
     * @param millis includes the time of the steps that feed it
     */
    public record Measure(String path, Value estimatedRows, long rows, double millis) {}

    public record Timing(String stage, Duration time) {}

    public static final QueryPlan NONE = new QueryPlan(List.of(), List.of());

    /** Does not run the statement. */
    static QueryPlan of(Connection connection, String sql) {
        return read(connection, "EXPLAIN QUERY PLAN " + sql, row -> Optional.empty());
    }

    /** Runs a query and measures each step. The engine refuses any statement that writes. */
    static QueryPlan analyze(Connection connection, String sql) {
        return read(connection, "EXPLAIN ANALYZE " + sql, QueryPlan::measureOf);
    }

    private static Optional<Measure> measureOf(Rows row) {
        return row.get("rows").isNull()
                ? Optional.empty()
                : Optional.of(new Measure(
                        row.get("path").asText(),
                        row.get("estimated_rows"),
                        row.get("rows").asLong(),
                        row.get("milliseconds").asDouble()));
    }

    private static QueryPlan read(Connection connection, String explain, Function<Rows, Optional<Measure>> measure) {
        try (Rows rows = connection.query(explain)) {
            List<Step> steps = new ArrayList<>();
            Map<Long, Integer> depths = new HashMap<>();
            while (rows.next()) {
                int depth = depths.getOrDefault(rows.get("parent").asLong(), -1) + 1;
                depths.put(rows.get("id").asLong(), depth);
                steps.add(new Step(depth, rows.get("detail").asText(), measure.apply(rows)));
            }
            return new QueryPlan(steps, List.of());
        }
    }

    /** A time in the unit that suits it. */
    public static String words(Duration time) {
        double millis = time.toNanos() / 1e6;
        return millis >= 1000
                ? String.format(Locale.ROOT, "%.2f s", millis / 1000)
                : String.format(Locale.ROOT, millis < 10 ? "%.1f ms" : "%.0f ms", millis);
    }
}
