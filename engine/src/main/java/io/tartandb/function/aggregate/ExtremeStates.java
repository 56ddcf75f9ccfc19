package io.tartandb.function.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.memory.HeapSize;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.rule.Ordering;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The states of {@link Extreme}. Of equal values the first is kept.
 *
 * <p>Few rows beat the best so far, so each group keeps that as a real too, or as bytes. A row is tested against those,
 * and becomes a value only if it passes.
 */
final class ExtremeStates implements GroupStates {
    private static final int GROUP_BYTES = 48;

    private final Collation collation;

    /** 1 for max, and -1 for min. */
    private final int sign;

    private Value[] best = {};

    /** For each group, a number that a value times the sign must exceed to be worth comparing; NaN if there is none. */
    private double[] bars = {};

    /** For each group, the bytes of its best value if that is text under BINARY. */
    private byte[] @Nullable [] texts = new byte[0][];

    private final Vector decoded = new Vector();
    private int size;
    private long textBytes;

    ExtremeStates(Collation collation, boolean greatest) {
        this.collation = collation;
        this.sign = greatest ? 1 : -1;
    }

    @Override
    public void grow(int groupCount) {
        size = groupCount;
        int length = best.length;
        if (length < size) {
            best = Arrays.copyOf(best, GroupStates.capacityFor(size));
            bars = Arrays.copyOf(bars, best.length);
            texts = Arrays.copyOf(texts, best.length);
            Arrays.fill(best, length, best.length, Value.NULL);
            Arrays.fill(bars, length, bars.length, Double.NaN);
        }
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        Vector vector = arguments[0];
        if (!vector.isNumeric() && vector.kind() != Vector.Kind.VALUE) {
            addTexts(vector, groups, count);
            return;
        }
        double[] numbers = vector.isNumeric() ? vector.asReals() : null;
        for (int i = 0; i < count; i++) {
            if (numbers == null || !(sign * numbers[i] <= bars[groups[i]])) {
                offer(groups[i], vector.get(i));
            }
        }
    }

    private void addTexts(Vector vector, int[] groups, int count) {
        Vector text = vector.decoded(count, decoded);
        int[] starts = text.starts();
        int[] ends = text.ends();
        for (int i = 0; i < count; i++) {
            if (i > 0
                    && starts[i] == starts[i - 1]
                    && ends[i] == ends[i - 1]
                    && groups[i] == groups[i - 1]
                    && !text.isNull(i - 1)) {
                continue;
            }
            byte[] bar = texts[groups[i]];
            if (bar == null
                    || sign * Intrinsics.compareUnsigned(text.text(), starts[i], ends[i], bar, 0, bar.length) > 0) {
                offer(groups[i], vector.get(i));
            }
        }
    }

    private void offer(int group, Value value) {
        Value old = best[group];
        if (value.isNull() || (!old.isNull() && sign * Ordering.compare(value, old, collation) <= 0)) {
            return;
        }
        best[group] = value;
        double bar = Numbers.isNumber(value) ? sign * value.asDouble() : Double.NaN;
        // Past the exact integers, a better value may round to the same real.
        bars[group] = Math.abs(bar) < (double) (1L << Vector.EXACT_BITS) ? bar : Math.nextDown(bar);
        texts[group] = value instanceof TextValue && collation.equals(Collation.BINARY) ? value.asBytes() : null;
        textBytes += 2 * (HeapSize.ofContent(value) - HeapSize.ofContent(old));
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        for (int i = 0; i < mapping.length; i++) {
            offer(mapping[i], ((ExtremeStates) later).best[i]);
        }
    }

    @Override
    public Vector finish(AggregateFunction function) {
        VectorBuilder results = new VectorBuilder(null, size);
        for (int group = 0; group < size; group++) {
            results.add(best[group]);
        }
        return results.vector();
    }

    @Override
    public long bytes() {
        return (long) GROUP_BYTES * best.length + textBytes;
    }
}
