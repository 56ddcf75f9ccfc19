package io.tartandb.bench.timing;

import java.io.Serializable;
import java.util.List;

/**
 * How long single operations took. The longest is there because a lock that starves a few clients for seconds delays too few
 * operations to move a percentile.
 */
public record Latency(double p50Nanos, double p99Nanos, double p999Nanos, double longestNanos) implements Serializable {
    /** Of at least one operation. */
    public static Latency of(List<Long> nanos) {
        long[] sorted = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
        return new Latency(
                percentile(sorted, 500), percentile(sorted, 990), percentile(sorted, 999), percentile(sorted, 1000));
    }

    /** By nearest rank. */
    private static double percentile(long[] sorted, int perMille) {
        return (double) sorted[(int) Math.ceil((double) sorted.length * perMille / 1000) - 1];
    }
}
