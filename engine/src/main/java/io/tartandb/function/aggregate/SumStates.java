package io.tartandb.function.aggregate;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.TooLargeException;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.function.Summation;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The states of {@link Sum}, as the parts of a {@link Summation}. Integers are added without checks while they are too
 * small and too few to overflow in any order, and after that in {@link WideSums}. Reals are added with their rounding
 * errors kept, by Knuth's two-sum.
 */
final class SumStates implements GroupStates {
    private static final int INTEGER_FIELDS = 2;
    private static final int REAL_FIELDS = 3;

    /** For each group a sum and a count, once any group has an integer. */
    private long[] integers = {};

    /** For each group a sum, its error and a count, once any group has a real. */
    private double[] reals = {};

    /** Takes over the sums in {@link #integers}, but not the counts, once they might overflow. */
    private @Nullable WideSums wide;

    private int size;
    private int integerBits;
    private long rows;

    @Override
    public void grow(int groupCount) {
        size = groupCount;
    }

    private long[] integers() {
        if (integers.length < (long) INTEGER_FIELDS * size) {
            integers = Arrays.copyOf(integers, GroupStates.capacityFor((long) INTEGER_FIELDS * size));
        }
        return integers;
    }

    private double[] reals() {
        if (reals.length < (long) REAL_FIELDS * size) {
            reals = Arrays.copyOf(reals, GroupStates.capacityFor((long) REAL_FIELDS * size));
        }
        return reals;
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        Vector vector = arguments[0];
        rows += count;
        if (vector.kind() == Vector.Kind.INTEGER) {
            if (staysNarrow(vector.bits())) {
                addIntegers(vector, groups, count, integers());
            } else {
                addWideIntegers(vector, groups, count, widen());
            }
        } else if (vector.kind() != Vector.Kind.REAL) {
            for (int i = 0; i < count; i++) {
                add(size == 1 ? 0 : groups[i], Numbers.parseIfNumber(vector.get(i)));
            }
        } else if (vector.hasIntegers()) {
            addMixed(vector, groups, count);
        } else if (size == 1) {
            addRealsToOne(vector, count, reals());
        } else {
            addReals(vector, groups, count, reals());
        }
    }

    /** Notes that integers of so many bits have come, and says whether 64 bits still hold any sum of the rows. */
    private boolean staysNarrow(int bits) {
        integerBits = Math.max(integerBits, bits);
        return integerBits + Vector.bitsOf(rows) < Long.SIZE - 1;
    }

    /** The wide sums, with room for every group. */
    private WideSums widen() {
        long[] state = integers();
        WideSums sums = wide == null ? new WideSums() : wide;
        sums.grow(size);
        for (int group = 0; wide == null && group < size; group++) {
            sums.add(group, state[INTEGER_FIELDS * group]);
        }
        wide = sums;
        return sums;
    }

    private void addWideIntegers(Vector vector, int[] groups, int count, WideSums sums) {
        long[] values = vector.longs();
        for (int i = 0; i < count; i++) {
            if (!vector.isNull(i)) {
                sums.add(groups[i], values[i]);
                integers[INTEGER_FIELDS * groups[i] + 1]++;
            }
        }
    }

    private void addIntegers(Vector vector, int[] groups, int count, long[] state) {
        long[] values = vector.longs();
        if (size == 1 && !vector.hasNulls()) {
            long sum = 0;
            for (int i = 0; i < count; i++) {
                sum += values[i];
            }
            state[0] += sum;
            state[1] += count;
            return;
        }
        byte[] nulls = vector.nulls();
        for (int i = 0; i < count; i++) {
            long present = vector.hasNulls() ? 1 - nulls[i] : 1;
            int at = INTEGER_FIELDS * groups[i];
            state[at] += values[i] & -present;
            state[at + 1] += present;
        }
    }

    private static void addRealsToOne(Vector vector, int count, double[] state) {
        double sum = state[0];
        double error = state[1];
        int added = 0;
        byte[] nulls = vector.nulls();
        double[] values = vector.reals();
        for (int i = 0; i < count; i++) {
            if (!vector.hasNulls() || nulls[i] == 0) {
                double total = sum + values[i];
                error += errorOf(sum, values[i], total);
                sum = total;
                added++;
            }
        }
        state[0] = sum;
        state[1] = error;
        state[2] += added;
    }

    private static void addReals(Vector vector, int[] groups, int count, double[] state) {
        byte[] nulls = vector.nulls();
        double[] values = vector.reals();
        for (int i = 0; i < count; i++) {
            if (!vector.hasNulls() || nulls[i] == 0) {
                addReal(state, REAL_FIELDS * groups[i], values[i], 1);
            }
        }
    }

    private static void addReal(double[] state, int at, double value, double count) {
        double total = state[at] + value;
        state[at + 1] += errorOf(state[at], value, total);
        state[at] = total;
        state[at + 2] += count;
    }

    private static double errorOf(double left, double right, double total) {
        double rightPart = total - left;
        return (left - (total - rightPart)) + (right - rightPart);
    }

    private void addMixed(Vector vector, int[] groups, int count) {
        double[] state = reals();
        byte[] marks = vector.integers();
        double[] values = vector.reals();
        for (int i = 0; i < count; i++) {
            if (vector.isNull(i)) {
                continue;
            }
            if (marks[i] != 0) {
                addInteger(groups[i], (long) values[i]);
            } else {
                addReal(state, REAL_FIELDS * groups[i], values[i], 1);
            }
        }
    }

    private void add(int group, Value number) {
        if (number instanceof IntegerValue integer) {
            addInteger(group, integer.value());
        } else if (!number.isNull()) {
            addReal(reals(), REAL_FIELDS * group, number.asDouble(), 1);
        }
    }

    private void addInteger(int group, long value) {
        long[] state = integers();
        if (staysNarrow(Vector.bitsOf(value))) {
            state[INTEGER_FIELDS * group] += value;
        } else {
            widen().add(group, value);
        }
        state[INTEGER_FIELDS * group + 1]++;
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        SumStates other = (SumStates) later;
        rows += other.rows;
        boolean narrow = staysNarrow(other.integerBits);
        for (int i = 0; i < Math.min(mapping.length, other.integers.length / INTEGER_FIELDS); i++) {
            if (narrow) {
                integers()[INTEGER_FIELDS * mapping[i]] += other.integers[INTEGER_FIELDS * i];
            } else {
                widen().merge(mapping[i], other.widen(), i);
            }
            integers[INTEGER_FIELDS * mapping[i] + 1] += other.integers[INTEGER_FIELDS * i + 1];
        }
        for (int i = 0; i < Math.min(mapping.length, other.reals.length / REAL_FIELDS); i++) {
            addReal(reals(), REAL_FIELDS * mapping[i], other.reals[REAL_FIELDS * i], other.reals[REAL_FIELDS * i + 2]);
            reals[REAL_FIELDS * mapping[i] + 1] += other.reals[REAL_FIELDS * i + 1];
        }
    }

    @Override
    public Vector finish(AggregateFunction function) {
        Sum sum = (Sum) requireNonNull(function.kernel());
        VectorBuilder results = new VectorBuilder(null, size);
        for (int group = 0; group < size; group++) {
            results.add(sum.resultOf(summationOf(group)));
        }
        return results.vector();
    }

    private Summation summationOf(int group) {
        Summation summation = new Summation();
        if (wide != null) {
            widen().addTo(summation, group, integers[INTEGER_FIELDS * group + 1]);
        } else if (group < integers.length / INTEGER_FIELDS) {
            summation.addIntegers(integers[INTEGER_FIELDS * group + 1], integers[INTEGER_FIELDS * group]);
        }
        int at = REAL_FIELDS * group;
        if (group < reals.length / REAL_FIELDS && reals[at + 2] > 0) {
            // Where a sum overflows depends on the order of adding.
            if (!Double.isFinite(reals[at] + reals[at + 1])) {
                throw new TooLargeException();
            }
            summation.addReals((long) reals[at + 2], reals[at], reals[at + 1]);
        }
        return summation;
    }

    @Override
    public long bytes() {
        return (long) Long.BYTES * (integers.length + (long) reals.length) + (wide == null ? 0 : wide.bytes());
    }
}
