package io.tartandb.bench;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * How one engine did on one suite.
 *
 * @param fileBytes the size of its files once loaded and closed
 * @param timings by workload name; none for a workload that failed or that the engine cannot run
 */
record Outcome(long loadNanos, long fileBytes, Map<String, Timing> timings, List<String> failures)
        implements Serializable {
    /** Times are per operation. The answers are those of the first rounds. */
    record Timing(double medianNanos, double coldNanos, List<Answer> answers) implements Serializable {}

    static Outcome failed(String reason) {
        return new Outcome(0, 0, Map.of(), List.of(reason));
    }
}
