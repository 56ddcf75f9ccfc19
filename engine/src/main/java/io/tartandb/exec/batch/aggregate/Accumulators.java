package io.tartandb.exec.batch.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.memory.HeapSize;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** An aggregate with no kernel, through its accumulators. Those cannot be merged, so all rows must come by one lane. */
final class Accumulators implements GroupStates {
    private static final int GROUP_BYTES = 128;
    private static final int VALUE_BYTES = 32;

    private final Supplier<Accumulator> factory;
    private final List<Accumulator> accumulators = new ArrayList<>();
    private long valueBytes;

    Accumulators(Supplier<Accumulator> factory) {
        this.factory = factory;
    }

    @Override
    public void grow(int groupCount) {
        while (accumulators.size() < groupCount) {
            accumulators.add(factory.get());
        }
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        Value[] values = new Value[arguments.length];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = arguments[i].get(row);
                valueBytes += Math.max(VALUE_BYTES, HeapSize.ofContent(values[i]));
            }
            accumulators.get(groups[row]).add(values);
        }
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        throw new IllegalStateException("accumulators cannot be merged");
    }

    @Override
    public Vector finish(AggregateFunction function) {
        VectorBuilder results = new VectorBuilder(null, accumulators.size());
        accumulators.forEach(accumulator -> results.add(accumulator.result()));
        return results.vector();
    }

    /** Supposes that every value is kept. */
    @Override
    public long bytes() {
        return (long) GROUP_BYTES * accumulators.size() + valueBytes;
    }
}
