package io.tartandb.bench.report;

import static io.tartandb.bench.report.Markdown.figure;
import static java.util.Objects.requireNonNull;

import io.tartandb.bench.race.Outcome;
import io.tartandb.bench.race.Outcome.Load;
import io.tartandb.bench.race.Plan;
import io.tartandb.bench.suite.SuiteName;
import io.tartandb.bench.timing.Latency;
import io.tartandb.bench.timing.Timing;
import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Suite;
import io.tartandb.bench.workload.Workload;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One suite's results. The first engine is the one that the others are measured against. */
public record Report(Plan plan, Map<Engine, Outcome> outcomes) {
    /** Each failure, and each answer that differs from another engine's. */
    public List<String> problems() {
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

    public String toMarkdown() {
        Suite suite = plan.suite();
        boolean hasPeers = outcomes.size() > 1;
        StringJoiner text = new StringJoiner("\n", "\n", "\n");
        text.add("## " + suite.title()).add("");
        text.add(suite.protocol().caption(suite.unit())
                        + (hasPeers ? " A ratio above 1 means that " + first().title() + " is faster." : ""))
                .add("");
        text.add(Markdown.table(timesAndRatios())).add("");
        for (List<List<String>> table : List.of(pairs(), latencies())) {
            if (table.size() > 1) {
                text.add(Markdown.table(table)).add("");
            }
        }
        List<String> problems = problems();
        List<String> remarks = remarks();
        problems.forEach(problem -> remarks.add("**Error.** " + problem));
        remarks.forEach(remark -> text.add("- " + remark));
        if (problems.isEmpty()) {
            text.add((remarks.isEmpty() ? "" : "\n")
                    + (hasPeers ? "The answers agree." : "With one engine, no answer was checked."));
        }
        return text.toString();
    }

    private List<List<String>> timesAndRatios() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("Workload", Engine::title, peer -> peer.title() + " / " + first().title()));
        for (Workload workload : plan.workloads()) {
            rows.add(row(
                    workload.name(),
                    engine -> times(engine, workload),
                    peer -> ratio(peer, workload, Timing::warmNanos)
                            .map(Markdown::figure)
                            .orElse("")));
        }
        if (outcomes.size() > 1) {
            rows.add(row("**Geometric mean**", engine -> "", peer -> geometricMean(peer, Timing::warmNanos)));
            rows.add(row(
                    "**Geometric mean of first runs**", engine -> "", peer -> geometricMean(peer, Timing::coldNanos)));
            rows.add(row("Worst", engine -> "", this::worst));
        }
        if (outcomes.values().stream().anyMatch(outcome -> !outcome.load().equals(Load.NONE))) {
            rows.add(
                    row("Load, seconds", engine -> figure(outcome(engine).load().nanos() / 1e9), peer -> ""));
            rows.add(
                    row("File size, MB", engine -> figure(outcome(engine).load().fileBytes() / 1e6), peer -> ""));
        }
        return rows;
    }

    private String times(Engine engine, Workload workload) {
        return timing(engine, workload)
                .map(timing -> timing.stopped()
                        ? "stopped at " + inUnit(timing.warmNanos())
                        : inUnit(timing.warmNanos()) + " (" + inUnit(timing.coldNanos()) + ")")
                .orElse(outcome(engine).refusals().containsKey(workload.name()) ? "refused" : "");
    }

    private String inUnit(double nanos) {
        return figure(nanos / plan.suite().unit().toNanos(1));
    }

    /** The workloads that were timed together, each engine against itself. */
    private List<List<String>> pairs() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("A against B", "Engine", "A per second", "B per second", "B / A, rate", "B / A, time"));
        for (Engine engine : outcomes.keySet()) {
            for (List<Workload> heat : plan.heats(engine)) {
                List<Timing> timings = heat.stream()
                        .flatMap(workload -> timing(engine, workload).stream())
                        .toList();
                if (timings.size() == 2) {
                    double a = timings.get(0).warmNanos();
                    double b = timings.get(1).warmNanos();
                    String label =
                            heat.get(0).name() + " against " + heat.get(1).name();
                    rows.add(List.of(
                            label, engine.title(), figure(1e9 / a), figure(1e9 / b), figure(a / b), figure(b / a)));
                }
            }
        }
        return rows;
    }

    private List<List<String>> latencies() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Latency", "Engine", "p50", "p99", "p99.9", "Longest"));
        for (Workload workload : plan.workloads()) {
            for (Engine engine : outcomes.keySet()) {
                Optional<Latency> measured = timing(engine, workload).map(Timing::latency);
                measured.ifPresent(latency -> rows.add(List.of(
                        workload.name(),
                        engine.title(),
                        inUnit(latency.p50Nanos()),
                        inUnit(latency.p99Nanos()),
                        inUnit(latency.p999Nanos()),
                        inUnit(latency.longestNanos()))));
            }
        }
        return rows;
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        outcomes.forEach((engine, outcome) -> {
            outcome.refusals()
                    .forEach((name, message) ->
                            remarks.add(engine.title() + " refused " + name + ", which is in no mean: " + message));
            outcome.timings().forEach((name, timing) -> {
                timing.findings().forEach(finding -> remarks.add(engine.title() + ": " + finding));
                if (timing.stopped()) {
                    remarks.add(engine.title() + " was stopped on " + name + ", which counts as the time limit.");
                }
            });
        });
        return remarks;
    }

    private Engine first() {
        return outcomes.keySet().iterator().next();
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

    private Optional<Double> ratio(Engine peer, Workload workload, ToDoubleFunction<Timing> time) {
        return timing(peer, workload)
                .flatMap(theirs ->
                        timing(first(), workload).map(ours -> time.applyAsDouble(theirs) / time.applyAsDouble(ours)));
    }

    /** By name, for the workloads that both the peer and the first engine ran. */
    private Map<String, Double> ratios(Engine peer, ToDoubleFunction<Timing> time) {
        Map<String, Double> ratios = new LinkedHashMap<>();
        for (Workload workload : plan.workloads()) {
            ratio(peer, workload, time).ifPresent(ratio -> ratios.put(workload.name(), ratio));
        }
        return ratios;
    }

    private String geometricMean(Engine peer, ToDoubleFunction<Timing> time) {
        return ratios(peer, time).values().stream().mapToDouble(Math::log).average().stream()
                .mapToObj(meanLog -> "**" + figure(Math.exp(meanLog)) + "**")
                .findAny()
                .orElse("");
    }

    private String worst(Engine peer) {
        return ratios(peer, Timing::warmNanos).entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .map(worst -> worst.getKey() + ": " + figure(worst.getValue()))
                .orElse("");
    }

    /** Draws how many times as fast the first engine is as the suite's chief rival, or else as the last of the others. */
    public void drawOn(Chart chart) {
        List<Engine> engines = List.copyOf(outcomes.keySet());
        boolean againstSqlite = plan.suiteName() == SuiteName.TRANSACTIONS && engines.contains(Engine.SQLITE);
        Engine peer = againstSqlite ? Engine.SQLITE : engines.get(engines.size() - 1);
        chart.add(
                plan.suite().title() + ". " + first().title() + "'s speed against " + peer.title() + "'s",
                ratios(peer, Timing::warmNanos));
    }
}
