package io.tartandb.bench;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.bench.race.Launcher;
import io.tartandb.bench.race.Outcome;
import io.tartandb.bench.race.Outcome.Load;
import io.tartandb.bench.race.Plan;
import io.tartandb.bench.report.Report;
import io.tartandb.bench.report.Scaling;
import io.tartandb.bench.suite.SuiteName;
import io.tartandb.bench.timing.Pace;
import io.tartandb.bench.timing.TimedRound;
import io.tartandb.bench.timing.Timing;
import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Engine;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Workload;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RaceTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @EnumSource(names = {"TRANSACTIONS", "SCANS", "MIXED", "SHAPES"})
    void tartanAnswersEachWorkloadAsSqliteDoes(SuiteName suite) throws Exception {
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
                25,
                scaling.toMarkdown()
                                .lines()
                                .filter(line -> line.contains(" against "))
                                .count()
                        - 1);
    }

    @Test
    void differentAnswersAreAProblem() throws Exception {
        Plan plan = new Plan(SuiteName.SCANS, 0.002, "sum of", Pace.QUICK);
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

    @ParameterizedTest
    @CsvSource({"EVERYDAY,SQLITE,31", "ANALYST,DUCKDB,28", "FILES,DUCKDB,4"})
    void aSuiteRunsByItsOwnProtocolAndTheAnswersAgree(SuiteName suite, Engine peer, int workloads) throws Exception {
        Plan plan = new Plan(suite, 0.005, "", Pace.QUICK);
        Launcher launcher = new Launcher(directory, List.of(), null);
        Outcome ours = launcher.race(plan, Engine.TARTAN);
        Outcome theirs = launcher.race(plan, peer);
        assertEquals(List.of(), new Report(plan, Map.of(Engine.TARTAN, ours, peer, theirs)).problems());
        assertEquals(workloads, theirs.timings().size());
        assertEquals(workloads, ours.timings().size());
    }

    @Test
    void aCrowdOfWritersCountsTheCommitsThatAreStored() throws Exception {
        Plan plan = new Plan(SuiteName.WRITERS, 1, "64 writers", Pace.QUICK);
        Workload crowd = plan.workloads().get(0);
        try (Session session = new Session(plan.suite(), Engine.TARTAN, directory, false)) {
            plan.suite().load(session);
            Workload.Round round = crowd.setup().open(session);
            TimedRound timed = TimedRound.of(crowd, round, 0);
            assertTrue(timed.operations() >= 64);
            round.check(timed.answer());
            session.execute("UPDATE counters SET n = n - 1 WHERE id = 1");
            assertThrows(SQLException.class, () -> round.check(timed.answer()));
        }
    }

    @Test
    void oneTpccClientAnswersAsOnSqlite() throws Exception {
        Plan plan = new Plan(SuiteName.TPCC, 0.01, "one client", Pace.QUICK);
        Outcome ours = oneRoundEach(plan, Engine.TARTAN, 1);
        Outcome theirs = oneRoundEach(plan, Engine.SQLITE, 1);
        assertEquals(List.of(), new Report(plan, Map.of(Engine.TARTAN, ours, Engine.SQLITE, theirs)).problems());
    }

    @Test
    void eightTpccClientsKeepTheConsistencyConditionsAndDamageBreaksThem() throws Exception {
        Plan plan = new Plan(SuiteName.TPCC, 0.01, "eight clients", Pace.QUICK);
        Workload clients = plan.workloads().get(0);
        try (Session session = new Session(plan.suite(), Engine.TARTAN, directory, false)) {
            plan.suite().load(session);
            Workload.Round round = clients.setup().open(session);
            TimedRound timed = TimedRound.of(clients, round, 0);
            assertEquals(
                    timed.operations(),
                    round.latenciesNanos().stream().filter(nanos -> nanos > 0).count());
            round.checkAfterLastRound();
            session.execute(
                    "UPDATE district SET d_ytd = d_ytd + 1, d_next_o_id = d_next_o_id + 1",
                    "DELETE FROM order_line WHERE ol_number = 1",
                    "INSERT INTO new_order VALUES (1, 1, 1)",
                    "DELETE FROM history");
            assertEquals(
                    "TPC-C's consistency conditions [1, 2, 3, 4, 5, 8, 9, 12] do not hold",
                    assertThrows(SQLException.class, round::checkAfterLastRound).getMessage());
        }
    }

    @Test
    void theGrowthSuiteRunsInPairs() throws Exception {
        Plan plan = new Plan(SuiteName.GROWTH, 0.01, "", Pace.QUICK);
        assertEquals(
                List.of(2, 2, 2),
                plan.heats(Engine.TARTAN).stream().map(List::size).toList());
        for (Workload workload : plan.workloads()) {
            directory = Files.createTempDirectory(directory, "race");
            Plan one = new Plan(SuiteName.GROWTH, plan.scale(), workload.name(), Pace.QUICK);
            assertEquals(
                    Set.of(workload.name()),
                    oneRoundEach(one, Engine.TARTAN, 1).timings().keySet());
        }
    }

    @Test
    void theBaselineIsTheGivenJarAndNeverTodaysBuild() throws Exception {
        Path empty = directory.resolve("empty.jar");
        new JarOutputStream(Files.newOutputStream(empty), new Manifest()).close();
        Launcher launcher = new Launcher(directory, List.of(), empty);
        Plan plan = new Plan(SuiteName.SHAPES, 1, "count-rare", Pace.QUICK);
        assertEquals(
                List.of("its JVM ended with status 1"),
                launcher.race(plan, Engine.BASELINE).failures());
        assertEquals(
                Set.of("count-rare"),
                launcher.race(plan, Engine.TARTAN).timings().keySet());
    }

    private Outcome oneRoundEach(Plan plan, Engine engine, long seed) throws Exception {
        try (Session session = new Session(plan.suite(), engine, directory, false)) {
            plan.suite().load(session);
        }
        Map<String, Timing> timings = new LinkedHashMap<>();
        for (Workload workload : plan.workloads()) {
            try (Session session = new Session(plan.suite(), engine, directory, false)) {
                Workload.Round round = workload.setup().open(session);
                Answer answer = new Answer();
                round.before();
                round.run(0, new SplittableRandom(seed), answer);
                round.check(answer);
                timings.put(workload.name(), new Timing(1, 1, List.of(answer)));
            }
        }
        return new Outcome(Load.NONE, timings, Map.of(), List.of());
    }
}
