package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.Rows;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The steps that the engine chose for a statement, and how long it took if it has been run. */
public record QueryPlan(List<Step> steps, List<Timing> timings) {
    /** A step at the top has the parent 0. */
    public record Step(long id, long parent, String detail) {}

    public record Timing(String stage, Duration time) {}

    public static final QueryPlan NONE = new QueryPlan(List.of(), List.of());

    /** Does not run the statement. */
    static QueryPlan of(Connection connection, String sql) {
        try (Rows rows = connection.query("EXPLAIN QUERY PLAN " + sql)) {
            List<Step> steps = new ArrayList<>();
            while (rows.next()) {
                steps.add(new Step(
                        rows.get("id").asLong(),
                        rows.get("parent").asLong(),
                        rows.get("detail").asText()));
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
