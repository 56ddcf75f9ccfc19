package io.tartandb.column;

/**
 * Java has no instruction to fetch memory ahead, so hash tables read the slots of a whole batch in a loop that does not branch on
 * them. The processor then waits for many at once, and the probes that follow find them in its cache.
 */
public final class Prefetch {
    /** A smaller table is in the cache already. */
    private static final int MIN_BYTES = 256 << 10;

    /** Takes what was read, so that the compiler keeps the reads. Nothing looks at it. */
    @SuppressWarnings("UnusedVariable")
    private static long sink;

    private Prefetch() {}

    public static void slots(long[] table, int[] indexes, int count) {
        if (table.length >= MIN_BYTES / Long.BYTES) {
            long sum = 0;
            for (int i = 0; i < count; i++) {
                sum += table[indexes[i]];
            }
            sink = sum;
        }
    }
}
