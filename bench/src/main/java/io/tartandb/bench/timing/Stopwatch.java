package io.tartandb.bench.timing;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Protocol;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Workload;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times a workload under {@link Protocol#STEADY}.
 *
 * <ol>
 *   <li>The first round, on a freshly opened database, is the cold run.
 *   <li>Rounds then repeat for the warm-up time. A single round that outlasts it is warm enough, and counts as a sample.
 *   <li>A sample is as many rounds as fill the sample time, so that it bears its share of checkpoints and collections.
 *   <li>Sampling ends after five samples or at the time limit. The figure is their median.
 *   <li>Workloads that are timed together have three times as many samples, and take turns ten times within each, so that a
 *       change in the machine's speed falls on all alike.
 * </ol>
 */
public final class Stopwatch {
    private static final int SAMPLES = 5;
    private static final int TURNS_PER_SAMPLE = 10;
    private static final int ROUNDS_CHECKED = 50;

    private final Workload workload;
    private final Workload.Round round;
    private final long warmUpNanos;
    private final long sampleNanos;
    private final long limitNanos;
    private final List<Answer> answers = new ArrayList<>();
    private final List<Lap> samples = new ArrayList<>();
    private double coldNanos;
    private int roundsRun;

    /** Some rounds, and the time that they took. */
    private record Lap(int rounds, long operations, long nanos, List<Long> latenciesNanos) {
        double nanosPerOperation() {
            return (double) nanos / operations;
        }

        Lap plus(Lap next) {
            return new Lap(
                    rounds + next.rounds,
                    operations + next.operations,
                    nanos + next.nanos,
                    Stream.concat(latenciesNanos.stream(), next.latenciesNanos.stream())
                            .toList());
        }
    }

    public Stopwatch(Workload workload, Session session, Pace pace) throws SQLException {
        this.workload = workload;
        round = workload.setup().open(session);
        warmUpNanos = TimeUnit.MILLISECONDS.toNanos(pace.warmUpMillis);
        sampleNanos = warmUpNanos / 8;
        limitNanos = warmUpNanos * 3;
    }

    public static List<Timing> measure(List<Stopwatch> together) throws Exception {
        for (Stopwatch watch : together) {
            watch.warmUp();
        }
        int factor = together.size() == 1 ? 1 : 3;
        while (together.stream().allMatch(watch -> watch.wantsSample(factor))) {
            sampleInTurns(together);
        }
        List<Timing> timings = new ArrayList<>();
        for (Stopwatch watch : together) {
            watch.round.checkAfterLastRound();
            timings.add(watch.timing());
        }
        return timings;
    }

    private static void sampleInTurns(List<Stopwatch> together) throws Exception {
        Lap[] laps = new Lap[together.size()];
        Arrays.fill(laps, new Lap(0, 0, 0, List.of()));
        int turns = together.size() == 1 ? 1 : TURNS_PER_SAMPLE;
        for (int turn = 1; turn <= turns; turn++) {
            for (int i = 0; i < laps.length; i++) {
                long dueNanos = together.get(i).sampleNanos * turn / turns - laps[i].nanos;
                laps[i] = dueNanos > 0 ? laps[i].plus(together.get(i).runFor(dueNanos)) : laps[i];
            }
        }
        for (int i = 0; i < laps.length; i++) {
            together.get(i).samples.add(laps[i]);
        }
    }

    private void warmUp() throws Exception {
        coldNanos = runFor(0).nanosPerOperation();
        Lap warmUp = runFor(warmUpNanos);
        if (warmUp.rounds == 1) {
            samples.add(warmUp);
        }
    }

    private boolean wantsSample(int factor) {
        return samples.size() < factor * SAMPLES
                && samples.stream().mapToLong(Lap::nanos).sum() < factor * limitNanos;
    }

    private Timing timing() throws SQLException {
        double[] sorted =
                samples.stream().mapToDouble(Lap::nanosPerOperation).sorted().toArray();
        double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        List<Long> latencies =
                samples.stream().flatMap(lap -> lap.latenciesNanos.stream()).toList();
        return new Timing(
                median,
                coldNanos,
                answers,
                false,
                latencies.isEmpty() ? null : Latency.of(latencies),
                round.findings());
    }

    private Lap runFor(long leastNanos) throws Exception {
        int rounds = 0;
        long operations = 0;
        long nanos = 0;
        List<Long> latenciesNanos = new ArrayList<>();
        do {
            TimedRound timed = runRound();
            operations += timed.operations();
            nanos += timed.nanos();
            latenciesNanos.addAll(round.latenciesNanos());
            rounds++;
        } while (nanos < leastNanos);
        return new Lap(rounds, operations, nanos, latenciesNanos);
    }

    private TimedRound runRound() throws Exception {
        int number = roundsRun++;
        TimedRound timed = TimedRound.of(workload, round, number);
        if (number < ROUNDS_CHECKED) {
            round.check(timed.answer());
            answers.add(timed.answer());
        }
        return timed;
    }
}
