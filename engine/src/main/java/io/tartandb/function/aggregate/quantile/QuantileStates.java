package io.tartandb.function.aggregate.quantile;

import io.tartandb.column.TooLargeException;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.function.aggregate.RealReader;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The states of a {@link Quantile}.
 *
 * <p>Each batch is kept as a block, with its rows' group numbers, so nothing is copied as the states grow or merge. At the
 * end a counting sort lays the numbers out group after group in one array, and {@link Selection} picks from each range.
 */
final class QuantileStates implements GroupStates {
    private static final int BLOCK_BYTES = 320;

    /** What a row that is no plain number takes while the results are worked out, besides its content. */
    private static final int BOXED_BYTES = 64;

    /** @param groups null if every row is in {@code onlyGroup} */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
    private record Block(Vector values, int @Nullable [] groups, int onlyGroup) {
        int groupOf(int row) {
            return groups == null ? onlyGroup : groups[row];
        }

        Block renumbered(int[] mapping) {
            if (groups == null) {
                return new Block(values, null, mapping[onlyGroup]);
            }
            int[] mapped = new int[groups.length];
            Vector.gather(mapping, groups, groups.length, mapped);
            return new Block(values, mapped, 0);
        }
    }

    private final Quantile quantile;
    private final Collation collation;
    private final GroupFractions fractions;
    private final RealReader reader = new RealReader();
    private final List<Block> blocks = new ArrayList<>();
    private int size;
    private long rows;

    /** Counts the array that {@link #finish} lays out too, since nobody can refuse it then. */
    private long blockBytes;

    /** Whether reals can stand for all the values. */
    private boolean allReal = true;

    QuantileStates(Quantile quantile, Collation collation) {
        this.quantile = quantile;
        this.collation = collation;
        this.fractions = new GroupFractions(quantile);
    }

    @Override
    public void grow(int groupCount) {
        size = groupCount;
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        if (count == 0) {
            return;
        }
        if (arguments.length > 1) {
            fractions.add(arguments[1], groups, count, size);
        }
        VectorBuilder copy = new VectorBuilder(null, count);
        copy.addAll(arguments[0], count);
        Vector values = copy.vector();
        if (!quantile.takesAnyType()) {
            requireNumbers(values);
        } else if (!values.fitsReals()) {
            allReal = false;
            blockBytes += copy.bytes() + (long) BOXED_BYTES * count;
        }
        blocks.add(new Block(values, size == 1 ? null : Arrays.copyOf(groups, count), 0));
        blockBytes += BLOCK_BYTES + copy.bytes() + (long) count * (Double.BYTES + (size == 1 ? 0 : Integer.BYTES));
        rows += count;
    }

    private void requireNumbers(Vector values) {
        for (int i = 0; values.kind() != Vector.Kind.INTEGER && i < values.size(); i++) {
            if (values.isNull(i)) {
                continue;
            }
            if (values.kind() == Vector.Kind.REAL) {
                quantile.requireFinite(values.reals()[i]);
            } else {
                quantile.numberOf(values.get(i));
            }
        }
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        QuantileStates other = (QuantileStates) later;
        fractions.merge(other.fractions, mapping, size);
        for (Block block : other.blocks) {
            blocks.add(block.renumbered(mapping));
        }
        rows += other.rows;
        blockBytes += other.blockBytes;
        allReal &= other.allReal;
    }

    @Override
    public Vector finish(AggregateFunction function) {
        if (rows > Integer.MAX_VALUE / 2) {
            throw new TooLargeException();
        }
        int[] starts = startsOfGroups();
        if (!allReal) {
            return sortValues(starts);
        }
        double[] picked = selectNumbers(starts);
        if (quantile.takesAnyType()) {
            return valuesEqualTo(picked);
        }
        VectorBuilder results = new VectorBuilder(null, size);
        for (double number : picked) {
            results.add(Value.of(number));
        }
        return results.vector();
    }

    /** Where each group's values start when they are laid out in order of group, and lastly where all end. */
    private int[] startsOfGroups() {
        int[] starts = new int[size + 1];
        for (Block block : blocks) {
            for (int i = 0; i < block.values.size(); i++) {
                starts[block.groupOf(i) + 1] += block.values.isNull(i) ? 0 : 1;
            }
        }
        for (int group = 0; group < size; group++) {
            starts[group + 1] += starts[group];
        }
        return starts;
    }

    /** Each group's result, or NaN if it has no values. */
    private double[] selectNumbers(int[] starts) {
        double[] numbers = new double[starts[size]];
        int[] next = Arrays.copyOf(starts, size);
        for (Block block : blocks) {
            double[] values = reader.read(block.values, block.values.size());
            for (int i = 0; i < block.values.size(); i++) {
                if (!Double.isNaN(values[i])) {
                    numbers[next[block.groupOf(i)]++] = values[i];
                }
            }
        }
        double[] picked = new double[size];
        for (int group = 0; group < size; group++) {
            picked[group] = starts[group] == next[group]
                    ? Double.NaN
                    : select(numbers, starts[group], next[group], fractions.of(group));
        }
        return picked;
    }

    private double select(double[] numbers, int from, int to, double fraction) {
        double place = quantile.place(fraction, to - from);
        int rank = (int) place;
        double below = Selection.select(numbers, from, to, from + rank);
        return quantile.interpolate(
                place, below, place == rank ? below : Selection.least(numbers, from + rank + 1, to));
    }

    /** Gives each group's number back the type that it came with. */
    private Vector valuesEqualTo(double[] picked) {
        Value[] found = new Value[size];
        Arrays.fill(found, Value.NULL);
        for (Block block : blocks) {
            double[] values = reader.read(block.values, block.values.size());
            for (int i = 0; i < block.values.size(); i++) {
                int group = block.groupOf(i);
                if (values[i] == picked[group] && found[group].isNull()) {
                    found[group] = block.values.get(i);
                }
            }
        }
        VectorBuilder results = new VectorBuilder(null, size);
        for (Value value : found) {
            results.add(value);
        }
        return results.vector();
    }

    private Vector sortValues(int[] starts) {
        Value[] values = new Value[starts[size]];
        int[] next = Arrays.copyOf(starts, size);
        for (Block block : blocks) {
            for (int i = 0; i < block.values.size(); i++) {
                if (!block.values.isNull(i)) {
                    values[next[block.groupOf(i)]++] = block.values.get(i);
                }
            }
        }
        Comparator<Value> order = (left, right) -> Ordering.compare(left, right, collation);
        VectorBuilder results = new VectorBuilder(null, size);
        for (int group = 0; group < size; group++) {
            int count = next[group] - starts[group];
            Arrays.sort(values, starts[group], next[group], order);
            results.add(
                    count == 0 ? Value.NULL : values[starts[group] + (int) quantile.place(fractions.of(group), count)]);
        }
        return results.vector();
    }

    @Override
    public long bytes() {
        return blockBytes + fractions.bytes() + (2L * Integer.BYTES + Double.BYTES) * size;
    }
}
