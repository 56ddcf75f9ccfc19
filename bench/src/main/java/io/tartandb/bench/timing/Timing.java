package io.tartandb.bench.timing;

import io.tartandb.bench.workload.Answer;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a workload did. Times are per operation.
 *
 * @param answers those of the first rounds
 * @param stopped whether it ran out of time, so that both times are only the limit
 * @param latency null unless the workload times its operations one by one
 * @param findings what else the workload has measured, in words
 */
public record Timing(
        double warmNanos,
        double coldNanos,
        List<Answer> answers,
        boolean stopped,
        @Nullable Latency latency,
        List<String> findings)
        implements Serializable {
    public Timing(double warmNanos, double coldNanos, List<Answer> answers) {
        this(warmNanos, coldNanos, answers, false, null, List.of());
    }

    public static Timing stoppedAfter(long nanos) {
        return new Timing(nanos, nanos, List.of(), true, null, List.of());
    }
}
