package io.tartandb.bench;

import static java.util.Objects.requireNonNull;

import io.tartandb.bench.Outcome.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One suite's results. The first engine is the one that the others are measured against. */
record Report(Plan plan, Map<Engine, Outcome> outcomes) {
    /** Each failure, and each answer that differs from another engine's. */
    List<String> problems() {
        List<String> problems = new ArrayList<>();
        outcomes.forEach((engine, outcome) ->
                outcome.failures().forEach(failure -> problems.add(engine.title() + " failed: " + failure)));
        List<Engine> engines = List.copyOf(outcomes.keySet());
        for (Workload workload : plan.workloads()) {
            for (int i = 0; i < engines.size(); i++) {
                for (Engine other : engines.subList(i + 1, engines.size())) {
                    disagreement(workload, engines.get(i), other).ifPresent(problems::add);
                }
            }
        }
        return problems;
    }

    private Optional<String> disagreement(Workload workload, Engine one, Engine other) {
        List<Answer> ours = timing(one, workload).map(Timing::answers).orElse(List.of());
        List<Answer> theirs = timing(other, workload).map(Timing::answers).orElse(List.of());
        for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
            if (!ours.get(i).agreesWith(theirs.get(i))) {
                return Optional.of("Answers differ in round %d of \"%s\": %s has %s; %s has %s"
                        .formatted(i, workload.name(), one.title(), ours.get(i), other.title(), theirs.get(i)));
            }
        }
        return Optional.empty();
    }

    String toMarkdown() {
        Suite suite = plan.suite();
        List<Engine> engines = List.copyOf(outcomes.keySet());
        Engine first = engines.get(0);
        List<Engine> peers = engines.subList(1, engines.size());
        double nanosPerUnit = (double) suite.unit().toNanos(1);
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Workload", Engine::title, peer -> peer.title() + " / " + first.title()));
        for (Workload workload : plan.workloads()) {
            rows.add(row(
                    workload.name(),
                    engine -> timing(engine, workload)
                            .map(timing -> figure(timing.medianNanos() / nanosPerUnit) + " ("
                                    + figure(timing.coldNanos() / nanosPerUnit) + ")")
                            .orElse(""),
                    peer -> ratio(peer, first, workload).map(Report::figure).orElse("")));
        }
        rows.add(row("**Geometric mean**", engine -> "", peer -> geometricMean(peer, first)));
        rows.add(row("Load, seconds", engine -> figure(outcome(engine).loadNanos() / 1e9), peer -> ""));
        rows.add(row("File size, MB", engine -> figure(outcome(engine).fileBytes() / 1e6), peer -> ""));

        StringJoiner text = new StringJoiner("\n", "\n", "\n");
        text.add("## " + suite.title()).add("");
        text.add("Median " + suite.unit().name().toLowerCase(Locale.ROOT)
                        + " per operation, with the cold run in brackets."
                        + (peers.isEmpty() ? "" : " A ratio above 1 means that " + first.title() + " is faster."))
                .add("");
        text.add(table(rows)).add("");
        List<String> problems = problems();
        problems.forEach(problem -> text.add("- **Error.** " + problem));
        if (problems.isEmpty()) {
            text.add(peers.isEmpty() ? "With one engine, no answer was checked." : "The answers agree.");
        }
        return text.toString();
    }

    private List<String> row(String label, Function<Engine, String> ofEngine, Function<Engine, String> ofPeer) {
        List<String> cells = new ArrayList<>(List.of(label));
        outcomes.keySet().stream().map(ofEngine).forEach(cells::add);
        outcomes.keySet().stream().skip(1).map(ofPeer).forEach(cells::add);
        return cells;
    }

    private Outcome outcome(Engine engine) {
        return requireNonNull(outcomes.get(engine));
    }

    private Optional<Timing> timing(Engine engine, Workload workload) {
        return Optional.ofNullable(outcome(engine).timings().get(workload.name()));
    }

    private Optional<Double> ratio(Engine peer, Engine first, Workload workload) {
        return timing(peer, workload)
                .flatMap(theirs -> timing(first, workload).map(ours -> theirs.medianNanos() / ours.medianNanos()));
    }

    private String geometricMean(Engine peer, Engine first) {
        return plan.workloads().stream()
                .flatMap(workload -> ratio(peer, first, workload).stream())
                .mapToDouble(Math::log)
                .average()
                .stream()
                .mapToObj(meanLog -> "**" + figure(Math.exp(meanLog)) + "**")
                .findAny()
                .orElse("");
    }

    /** Draws how many times as fast the first engine is as the suite's chief rival, or else as the last of the others. */
    void drawOn(Chart chart) {
        List<Engine> engines = List.copyOf(outcomes.keySet());
        boolean againstSqlite = plan.suiteName() == Suite.Name.TRANSACTIONS && engines.contains(Engine.SQLITE);
        Engine peer = againstSqlite ? Engine.SQLITE : engines.get(engines.size() - 1);
        Map<String, Double> ratios = new LinkedHashMap<>();
        plan.workloads()
                .forEach(workload ->
                        ratio(peer, engines.get(0), workload).ifPresent(ratio -> ratios.put(workload.name(), ratio)));
        chart.add(
                plan.suite().title() + ". " + engines.get(0).title() + "'s speed against " + peer.title() + "'s",
                ratios);
    }

    static String figure(double value) {
        return String.format(
                Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : value >= 0.1 ? "%.2f" : "%.4f", value);
    }

    /** Pads the cells, so that the table also reads well in a terminal. */
    static String table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row ->
                Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
        List<List<String>> ruled = new ArrayList<>(rows);
        ruled.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(i -> "-".repeat(widths[i] - 1) + (i == 0 ? "-" : ":"))
                        .toList());
        return ruled.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> ((i == 0 ? "%-" : "%") + widths[i] + "s").formatted(row.get(i)))
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.joining("\n"));
    }
}
