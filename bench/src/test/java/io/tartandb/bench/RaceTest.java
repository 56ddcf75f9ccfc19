package io.tartandb.bench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RaceTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(names = {"TRANSACTIONS", "SCANS"})
    void tartanAnswersEachWorkloadAsSqliteDoes(Suite.Name suite) throws Exception {
        Plan plan = new Plan(suite, 0.002, "", Pace.QUICK);
        Report report = new Report(
                plan,
                Map.of(
                        Engine.TARTAN,
                        oneRoundEach(plan, Engine.TARTAN, 1),
                        Engine.SQLITE,
                        oneRoundEach(plan, Engine.SQLITE, 1)));
        assertEquals(List.of(), report.problems());
    }

    @Test
    void theScalingReportRunsAndItsPairsAgree() throws Exception {
        Scaling scaling = new Scaling(
                (plan, engine) -> {
                    directory = Files.createTempDirectory(directory, "race");
                    return assertDoesNotThrow(() -> oneRoundEach(plan, engine, 1));
                },
                0.002,
                Pace.QUICK);
        scaling.measure();
        assertEquals(List.of(), scaling.problems());
        assertEquals(
                22,
                scaling.toMarkdown()
                                .lines()
                                .filter(line -> line.contains(" against "))
                                .count()
                        - 1);
    }

    @Test
    void differentAnswersAreAProblem() throws Exception {
        Plan plan = new Plan(Suite.Name.SCANS, 0.002, "sum of", Pace.QUICK);
        Report report = new Report(
                plan,
                Map.of(
                        Engine.H2,
                        oneRoundEach(plan, Engine.H2, 1),
                        Engine.SQLITE,
                        oneRoundEach(plan, Engine.SQLITE, 2)));
        assertEquals(1, report.problems().size());
        assertTrue(report.toMarkdown().contains("Answers differ in round 0 of \"Sum of a product\""));
    }

    @Test
    void theSuitesFigureIsTheGeometricMeanOfRatios() {
        Map<Engine, Outcome> outcomes = new LinkedHashMap<>();
        outcomes.put(Engine.TARTAN, timed(1000, 2000));
        outcomes.put(Engine.SQLITE, timed(2000, 16_000));
        assertTrue(new Report(new Plan(Suite.Name.TRANSACTIONS, 1, "read by key", Pace.QUICK), outcomes)
                .toMarkdown()
                .contains("**4.00**"));
    }

    private static Outcome timed(double preparedNanos, double unpreparedNanos) {
        return new Outcome(
                0,
                0,
                Map.of(
                        "Read by key", new Outcome.Timing(preparedNanos, 0, List.of()),
                        "Read by key, unprepared", new Outcome.Timing(unpreparedNanos, 0, List.of())),
                List.of());
    }

    private Outcome oneRoundEach(Plan plan, Engine engine, long seed) throws Exception {
        try (Session session = new Session(engine, directory, false)) {
            session.load(plan.suite());
        }
        Map<String, Outcome.Timing> timings = new LinkedHashMap<>();
        for (Workload workload : plan.workloads()) {
            try (Session session = new Session(engine, directory, false)) {
                Workload.Round round = workload.setup().open(session);
                Answer answer = new Answer();
                round.before();
                round.run(0, new SplittableRandom(seed), answer);
                round.check(answer);
                timings.put(workload.name(), new Outcome.Timing(1, 1, List.of(answer)));
            }
        }
        return new Outcome(0, 0, timings, List.of());
    }
}
