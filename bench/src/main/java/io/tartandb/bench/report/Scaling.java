package io.tartandb.bench.report;

import io.tartandb.bench.race.Outcome;
import io.tartandb.bench.race.Plan;
import io.tartandb.bench.suite.HistorySuite;
import io.tartandb.bench.suite.MonitoringSuite;
import io.tartandb.bench.suite.PairSuite;
import io.tartandb.bench.suite.SegmentSuite;
import io.tartandb.bench.suite.StartupSuite;
import io.tartandb.bench.suite.SuiteName;
import io.tartandb.bench.suite.TransactionSuite;
import io.tartandb.bench.timing.Pace;
import io.tartandb.bench.timing.Timing;
import io.tartandb.bench.workload.Engine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code --scaling} reports: how Tartan's time changes with threads, indexes and rows, and how fast it starts. */
public final class Scaling {
    private static final int GROWTH = 10;
    private static final int STARTUP_TURNS = 5;

    /** Runs a plan on one engine. */
    public interface Runner {
        Outcome run(Plan plan, Engine engine) throws IOException, InterruptedException;
    }

    private final Runner runner;
    private final double scale;
    private final Pace pace;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    public Scaling(Runner runner, double scale, Pace pace) {
        this.runner = runner;
        this.scale = scale;
        this.pace = pace;
        rows.add(List.of("A against B", "A", "B", "A / B"));
    }

    public void measure() throws IOException, InterruptedException {
        Outcome pairs = runSettled(SuiteName.PAIRS, scale);
        compareAlike("One reader thread against two", pairs, PairSuite.ONE_READER, pairs, PairSuite.TWO_READERS);
        compareAlike("Tree against hash, on long text", pairs, PairSuite.TREE, pairs, PairSuite.HASH);
        compareAlike("Lazy indexes off against on", pairs, PairSuite.SCANNED, pairs, PairSuite.LAZY);

        measureSegments();
        measureHistory();
        measureMonitoring();

        Outcome small = runSettled(SuiteName.TRANSACTIONS, scale);
        compare(
                "One synced connection against eight",
                small,
                TransactionSuite.ONE_SYNCED,
                small,
                TransactionSuite.EIGHT_SYNCED);
        Outcome large = runSettled(SuiteName.TRANSACTIONS, GROWTH * scale);
        for (String name : small.timings().keySet()) {
            compare(GROWTH + "x the rows against 1x: " + name, large, name, small, name);
        }

        measureStartup();
    }

    /** The engines take turns, and each is shown by its middle one. */
    private void measureStartup() throws IOException, InterruptedException {
        List<Outcome> ofSqlite = new ArrayList<>();
        List<Outcome> ofTartan = new ArrayList<>();
        for (int turn = 0; turn < (pace == Pace.QUICK ? 1 : STARTUP_TURNS); turn++) {
            ofSqlite.add(run(SuiteName.STARTUP, Engine.SQLITE));
            ofTartan.add(run(SuiteName.STARTUP, Engine.TARTAN));
        }
        Outcome sqlite = middle(ofSqlite);
        Outcome tartan = middle(ofTartan);
        compareAlike(
                "sqlite-jdbc against Tartan: cold JVM",
                sqlite,
                StartupSuite.FIRST_QUERY,
                tartan,
                StartupSuite.FIRST_QUERY);
        addRow(
                "Tartan against sqlite-jdbc: file size, MB",
                tartan.load().fileBytes() / 1e6,
                sqlite.load().fileBytes() / 1e6);
    }

    private static Outcome middle(List<Outcome> turns) {
        turns.sort(Comparator.comparingDouble(turn ->
                turn.timings().values().stream().mapToDouble(Timing::warmNanos).sum()));
        return turns.get(turns.size() / 2);
    }

    private void measureSegments() throws IOException, InterruptedException {
        Outcome tartan = run(SuiteName.SEGMENTS, Engine.TARTAN);
        Outcome duckdb = run(new Plan(SuiteName.SEGMENTS, scale, SegmentSuite.REOPEN, pace), Engine.DUCKDB);
        compareAlike(
                "DuckDB against a columnar index: reopen, then group",
                duckdb,
                SegmentSuite.REOPEN,
                tartan,
                SegmentSuite.REOPEN);
        compare(
                "Updates with segments against without",
                tartan,
                SegmentSuite.LOGGED_UPDATES,
                tartan,
                SegmentSuite.BARE_UPDATES);
        compare(
                "A scan with 1% of the rows changed against none",
                tartan, SegmentSuite.STALE_SCAN, tartan, SegmentSuite.CURRENT_SCAN);
    }

    private void measureHistory() throws IOException, InterruptedException {
        Outcome tartan = run(SuiteName.HISTORY, Engine.TARTAN);
        compare(
                "A versioned update against a plain one",
                tartan,
                HistorySuite.VERSIONED_UPDATES,
                tartan,
                HistorySuite.PLAIN_UPDATES);
        compare(
                "An indexed AS OF against the present",
                tartan,
                HistorySuite.PAST_SEEKS,
                tartan,
                HistorySuite.PRESENT_SEEKS);
        compareAlike(
                "An entity by id against its row by SQL",
                tartan,
                HistorySuite.ENTITY_READS,
                tartan,
                HistorySuite.SQL_READS);
        compare(
                "Inserts: three ordinary indexes against asynchronous ones",
                tartan,
                HistorySuite.INDEXED_INSERTS,
                tartan,
                HistorySuite.BACKLOGGED_INSERTS);
        Timing catchUp = tartan.timings().get(HistorySuite.CATCH_UP);
        if (catchUp != null) {
            rows.add(List.of(HistorySuite.CATCH_UP, Markdown.figure(catchUp.warmNanos() / 1e3), "", ""));
        }
    }

    private void measureMonitoring() throws IOException, InterruptedException {
        Outcome tartan = run(SuiteName.MONITORING, Engine.TARTAN);
        compare(
                "Reads by key with statistics against without",
                tartan,
                MonitoringSuite.TRACKED_READS,
                tartan,
                MonitoringSuite.UNTRACKED_READS);
        compare(
                "Commits with statistics against without",
                tartan,
                MonitoringSuite.TRACKED_COMMITS,
                tartan,
                MonitoringSuite.UNTRACKED_COMMITS);
    }

    /** Each failure, and each pair whose answers differ. */
    public List<String> problems() {
        return problems;
    }

    public String toMarkdown() {
        StringBuilder text = new StringBuilder("\n## Scaling\n\nMedian microseconds per operation.\n\n");
        text.append(Markdown.table(rows)).append("\n\n");
        problems.forEach(problem -> text.append("- **Error.** ").append(problem).append('\n'));
        return text.toString();
    }

    private Outcome run(SuiteName suite, Engine engine) throws IOException, InterruptedException {
        return run(new Plan(suite, scale, "", pace), engine);
    }

    private Outcome runSettled(SuiteName suite, double rowScale) throws IOException, InterruptedException {
        return run(new Plan(suite, rowScale, "", pace == Pace.QUICK ? pace : Pace.SETTLED), Engine.TARTAN);
    }

    private Outcome run(Plan plan, Engine engine) throws IOException, InterruptedException {
        Outcome outcome = runner.run(plan, engine);
        outcome.failures().forEach(failure -> problems.add(engine.title() + " failed: " + failure));
        return outcome;
    }

    /** As {@link #compare}, for workloads that must give the same answers. */
    private void compareAlike(String label, Outcome first, String firstName, Outcome second, String secondName) {
        compare(label, first, firstName, second, secondName);
        Timing one = first.timings().get(firstName);
        Timing other = second.timings().get(secondName);
        if (one != null
                && other != null
                && !IntStream.range(
                                0,
                                Math.min(one.answers().size(), other.answers().size()))
                        .allMatch(i ->
                                one.answers().get(i).agreesWith(other.answers().get(i)))) {
            problems.add("Answers differ in \"" + label + "\"");
        }
    }

    private void compare(String label, Outcome first, String firstName, Outcome second, String secondName) {
        Timing one = first.timings().get(firstName);
        Timing other = second.timings().get(secondName);
        if (one != null && other != null) {
            addRow(label, one.warmNanos() / 1e3, other.warmNanos() / 1e3);
        }
    }

    private void addRow(String label, double first, double second) {
        rows.add(List.of(label, Markdown.figure(first), Markdown.figure(second), Markdown.figure(first / second)));
    }
}
