package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.Statement;
import io.tartandb.cli.assist.Diagnosis;
import io.tartandb.cli.assist.Outline;
import io.tartandb.cli.assist.Span;
import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the statements of a text in turn, until one fails. */
public final class ScriptRun {
    /**
     * How a run ended.
     *
     * @param plan that of the last statement that had one
     * @param failure what stopped the run, if anything did
     */
    public record Outcome(String summary, QueryPlan plan, Optional<Failure> failure) {}

    /** The range is where the cause lies in the text. */
    public record Failure(String message, int start, int end) {}

    private static final Pattern HAS_PLAN = Pattern.compile("(?i)(SELECT|WITH|VALUES|INSERT|REPLACE|UPDATE|DELETE)\\b");
    private static final long NANOS_BETWEEN_FLUSHES = 100_000_000;

    private final Workspace workspace;
    private final Connection connection;
    private final Consumer<ResultStore> results;
    private QueryPlan plan = QueryPlan.NONE;
    private @Nullable ResultStore lastResult;
    private final Set<String> notes = new LinkedHashSet<>();
    private long rowsChanged;

    /** Each result is handed over, for the consumer to close, as soon as its columns are known. It then fills. */
    public ScriptRun(Workspace workspace, Connection connection, Consumer<ResultStore> results) {
        this.workspace = workspace;
        this.connection = connection;
        this.results = results;
    }

    public Outcome run(String text) {
        long startNanos = System.nanoTime();
        List<Script.Part> parts = Script.split(text);
        Optional<Failure> failure = forEach(text, parts, this::runStatement);
        List<String> facts = new ArrayList<>();
        if (parts.size() > 1) {
            facts.add(ScreenText.count(parts.size(), "statement"));
        }
        if (rowsChanged > 0) {
            facts.add(ScreenText.count(rowsChanged, "row") + " changed");
        }
        if (lastResult != null) {
            facts.add((lastResult.isFull() ? "only the first " : "") + ScreenText.count(lastResult.rowCount(), "row"));
        }
        String time = QueryPlan.words(Duration.ofNanos(System.nanoTime() - startNanos));
        String said = notes.isEmpty() ? "" : ". " + String.join(". ", notes);
        return new Outcome((facts.isEmpty() ? "Done" : String.join(", ", facts)) + " in " + time + said, plan, failure);
    }

    /** Plans the first statement, and runs nothing. */
    public Outcome explain(String text) {
        return planFirst(text, this::planOf, () -> "Planned, and not run");
    }

    /** Runs the first statement, if it only reads, to measure each of its steps. Its rows are dropped. */
    public Outcome analyze(String text) {
        long startNanos = System.nanoTime();
        return planFirst(
                text,
                sql -> hasPlan(sql) ? QueryPlan.analyze(connection, sql) : QueryPlan.NONE,
                () -> "Analyzed in " + QueryPlan.words(Duration.ofNanos(System.nanoTime() - startNanos)));
    }

    private Outcome planFirst(String text, Function<String, QueryPlan> planner, Supplier<String> summary) {
        List<Script.Part> first = Script.split(text).stream().limit(1).toList();
        Optional<Failure> failure = forEach(text, first, (sql, last) -> {
            // A syntax error must be placed in the user's text, without an EXPLAIN before it.
            connection.prepare(sql).close();
            plan = planner.apply(sql);
        });
        return new Outcome(plan.steps().isEmpty() ? "This statement has no plan" : summary.get(), plan, failure);
    }

    private Optional<Failure> forEach(String text, List<Script.Part> parts, BiConsumer<String, Boolean> action) {
        List<Integer> starts = Statements.starts(text, parts);
        for (int i = 0; i < parts.size(); i++) {
            String sql = parts.get(i).sql();
            try {
                workspace.checkCancelled();
                action.accept(sql, i == parts.size() - 1);
            } catch (TartanException e) {
                if (e.code() == ErrorCode.INTERRUPTED) {
                    String partial = lastResult == null
                            ? ""
                            : "; only the first " + ScreenText.count(lastResult.rowCount(), "row") + " were read";
                    return Optional.of(new Failure("Cancelled" + partial, 0, 0));
                }
                Diagnosis diagnosis = Diagnosis.of(e, sql, () -> Outline.read(connection));
                return Optional.of(new Failure(
                        diagnosis.explanation(),
                        starts.get(i) + diagnosis.culprit().map(Span::start).orElse(0),
                        starts.get(i) + diagnosis.culprit().map(Span::end).orElse(sql.length())));
            }
        }
        return Optional.empty();
    }

    private QueryPlan planOf(String sql) {
        return hasPlan(sql) ? QueryPlan.of(connection, sql) : QueryPlan.NONE;
    }

    private static boolean hasPlan(String sql) {
        return HAS_PLAN.matcher(sql).lookingAt();
    }

    private void runStatement(String sql, boolean last) {
        long startNanos = System.nanoTime();
        try (Statement statement = connection.prepare(sql)) {
            List<QueryPlan.Timing> timings = new ArrayList<>(List.of(timing("Planning", startNanos)));
            if (statement.columns().isEmpty() && !last) {
                rowsChanged += statement.execute();
                gatherNotes(statement);
                return;
            }
            plan = planOf(sql);
            if (statement.columns().isEmpty()) {
                long runNanos = System.nanoTime();
                rowsChanged += statement.execute();
                timings.add(timing("Running", runNanos));
            } else {
                timings.addAll(readRows(sql, statement));
            }
            plan = new QueryPlan(plan.steps(), timings);
            gatherNotes(statement);
        }
    }

    private void gatherNotes(Statement statement) {
        notes.addAll(statement.warnings());
        notes.addAll(statement.notes());
    }

    private List<QueryPlan.Timing> readRows(String sql, Statement statement) {
        long startNanos = System.nanoTime();
        try (Rows rows = statement.query()) {
            ResultStore store = new ResultStore(sql, rows.columns());
            lastResult = store;
            results.accept(store);
            boolean more = rows.next();
            QueryPlan.Timing first = timing("First row", startNanos);
            long restNanos = System.nanoTime();
            try {
                for (long flushNanos = restNanos; more && !store.isFull(); more = rows.next()) {
                    workspace.checkCancelled();
                    store.add(rows);
                    if (System.nanoTime() - flushNanos > NANOS_BETWEEN_FLUSHES) {
                        store.flush();
                        flushNanos = System.nanoTime();
                    }
                }
            } finally {
                store.flush();
            }
            return List.of(first, timing("Other rows", restNanos));
        }
    }

    private static QueryPlan.Timing timing(String stage, long startNanos) {
        return new QueryPlan.Timing(stage, Duration.ofNanos(System.nanoTime() - startNanos));
    }
}
