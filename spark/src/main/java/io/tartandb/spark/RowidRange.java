package io.tartandb.spark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The rowids from {@code first} to {@code last}, inclusive. */
record RowidRange(long first, long last) {
    /** Cuts the range evenly into at most so many. The outer two are open-ended, so that all rowids are covered. */
    List<RowidRange> split(long parts) {
        BigInteger start = BigInteger.valueOf(first);
        BigInteger width = BigInteger.valueOf(last).subtract(start).add(BigInteger.ONE);
        BigInteger count = width.min(BigInteger.valueOf(parts));
        List<RowidRange> ranges = new ArrayList<>();
        long from = Long.MIN_VALUE;
        for (long part = 1; part < count.longValueExact(); part++) {
            long next = start.add(width.multiply(BigInteger.valueOf(part)).divide(count))
                    .longValueExact();
            ranges.add(new RowidRange(from, next - 1));
            from = next;
        }
        ranges.add(new RowidRange(from, Long.MAX_VALUE));
        return ranges;
    }
}
