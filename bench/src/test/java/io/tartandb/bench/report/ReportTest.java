package io.tartandb.bench.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.bench.race.Outcome;
import io.tartandb.bench.race.Outcome.Load;
import io.tartandb.bench.race.Plan;
import io.tartandb.bench.suite.SuiteName;
import io.tartandb.bench.timing.Latency;
import io.tartandb.bench.timing.Pace;
import io.tartandb.bench.timing.Timing;
import io.tartandb.bench.workload.Engine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ReportTest {
    @Test
    void theSuitesFiguresAreGeometricMeansOfRatiosWithTheWorst() {
        String report = report(
                SuiteName.SHAPES,
                outcome(Map.of("queue-head", timing(1, 8), "count-rare", timing(2, 8)), Map.of()),
                outcome(Map.of("queue-head", timing(2, 2), "count-rare", timing(16, 8)), Map.of()));
        assertHas("| **Geometric mean** | | | **4.00** |", report);
        assertHas("| **Geometric mean of first runs** | | | **0.50** |", report);
        assertHas("| Worst | | | queue-head: 2.00 |", report);
    }

    @Test
    void aStoppedQueryCountsAsTheLimitAndARefusedOneIsLeftOut() {
        String report = report(
                SuiteName.ANALYST,
                outcome(Map.of("g1", Timing.stoppedAfter(15_000_000_000L)), Map.of("g2", "no such function: f")),
                outcome(Map.of("g1", timing(7500, 7500), "g2", timing(1, 1)), Map.of()));
        assertHas("| g1 | stopped at 15,000 | 7,500 (7,500) | 0.50 |", report);
        assertHas("| g2 | refused | 1.00 (1.00) | |", report);
        assertHas("| **Geometric mean** | | | **0.50** |", report);
        assertHas("Tartan refused g2, which is in no mean: no such function: f", report);
        assertHas("Tartan was stopped on g1", report);
    }

    @Test
    void workloadsThatAreTimedTogetherAreComparedByRateAndByTime() {
        Outcome both =
                outcome(Map.of("Commit, 64 writers", timing(1, 1), "Commit, 1,000 writers", timing(4, 4)), Map.of());
        assertHas("| Baseline | 1,000 | 250 | 0.25 | 4.00 |", report(SuiteName.WRITERS, both, both));
    }

    @Test
    void latenciesAreGivenByPercentile() {
        Latency latency = Latency.of(
                LongStream.range(0, 200).mapToObj(i -> (200 - i) * 1000).toList());
        Outcome both = outcome(Map.of("One client", new Timing(1, 1, List.of(), false, latency, List.of())), Map.of());
        assertHas("| One client | Baseline | 100 | 198 | 200 | 200 |", report(SuiteName.TPCC, both, both));
    }

    private static Timing timing(double warmMillis, double coldMillis) {
        return new Timing(warmMillis * 1e6, coldMillis * 1e6, List.of());
    }

    private static Outcome outcome(Map<String, Timing> timings, Map<String, String> refusals) {
        return new Outcome(Load.NONE, timings, refusals, List.of());
    }

    private static String report(SuiteName suite, Outcome tartan, Outcome baseline) {
        Map<Engine, Outcome> outcomes = new EnumMap<>(Map.of(Engine.TARTAN, tartan, Engine.BASELINE, baseline));
        return new Report(new Plan(suite, 1, "", Pace.QUICK), outcomes).toMarkdown();
    }

    private static void assertHas(String expected, String report) {
        assertTrue(report.replaceAll(" +", " ").contains(expected), report);
    }
}
