package io.tartandb.exec.batch.key;

import io.tartandb.column.Selections;
import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Integers that lie close together, as a bitmap. A key's number is how many bits are set before its own. */
final class RankedKeys implements KeySet {
    private static final long ALWAYS_SPAN = 1 << 18;
    private static final long MAX_SPAN = 1 << 30;
    private static final long SPAN_PER_KEY = 2048;

    private final long least;
    private final long span;

    /** Ends with a clear bit, for keys out of range to land on. */
    private final long[] words;

    private final int[] ranks;
    private final int size;

    private RankedKeys(Vector keys, int count, long least, long span) {
        this.least = least;
        this.span = span;
        this.words = new long[(int) (span >>> 6) + 1];
        byte[] nulls = keys.nulls();
        long[] longs = keys.longs();
        for (int i = 0; i < count; i++) {
            if (!keys.hasNulls() || nulls[i] == 0) {
                long distance = longs[i] - least;
                words[(int) (distance >>> 6)] |= 1L << distance;
            }
        }
        this.ranks = new int[words.length];
        int rank = 0;
        for (int i = 0; i < words.length; i++) {
            ranks[i] = rank;
            rank += Long.bitCount(words[i]);
        }
        this.size = rank;
    }

    /** Null unless the keys are such integers. */
    static @Nullable RankedKeys of(Vector keys, int count) {
        if (keys.kind() != Vector.Kind.INTEGER || keys.bits() > Long.SIZE - 3) {
            return null;
        }
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        byte[] nulls = keys.nulls();
        long[] longs = keys.longs();
        for (int i = 0; i < count; i++) {
            if (!keys.hasNulls() || nulls[i] == 0) {
                least = Math.min(least, longs[i]);
                greatest = Math.max(greatest, longs[i]);
            }
        }
        if (least > greatest) {
            return new RankedKeys(keys, count, 0, 0);
        }
        long span = greatest - least + 1;
        return span > Math.min(MAX_SPAN, Math.max(ALWAYS_SPAN, SPAN_PER_KEY * Math.min(count, 1 << 14) + 64L * count))
                ? null
                : new RankedKeys(keys, count, least, span);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public long bytes() {
        return (long) words.length * (Long.BYTES + Integer.BYTES);
    }

    @Override
    public List<Scalar> boundsOf(Variable variable) {
        return List.of(
                new Scalar.Compare(
                        Comparison.GREATER_OR_EQUAL, variable, new Scalar.Constant(Value.of(least)), Collation.BINARY),
                new Scalar.Compare(
                        Comparison.LESS, variable, new Scalar.Constant(Value.of(least + span)), Collation.BINARY));
    }

    @Override
    public Prober prober() {
        long[] converted = new long[Batch.MAX_ROWS];
        return (key, count, rows, numbers) -> {
            Vector vector = key[0];
            long[] wanted =
                    vector.kind() == Vector.Kind.INTEGER ? vector.longs() : integersOf(vector, count, converted);
            int found = Selections.withoutNulls(vector, rows, select(wanted, count, rows));
            for (int i = 0; i < found; i++) {
                long distance = wanted[rows[i]] - least;
                int word = (int) (distance >>> 6);
                numbers[i] = ranks[word] + Long.bitCount(words[word] & ((1L << distance) - 1));
            }
            return found;
        };
    }

    private int select(long[] wanted, int count, int[] rows) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            long distance = wanted[i] - least;
            long outside = (distance | (span - 1 - distance)) >> 63;
            distance = (distance & ~outside) | (span & outside);
            rows[found] = i;
            found += (int) (words[(int) (distance >>> 6)] >>> distance) & 1;
        }
        return found;
    }

    /** A value that equals no integer becomes one that is out of range. */
    private long[] integersOf(Vector vector, int count, long[] target) {
        for (int i = 0; i < count; i++) {
            target[i] = Numbers.narrow(vector.get(i)) instanceof IntegerValue integer ? integer.value() : least - 1;
        }
        return target;
    }
}
