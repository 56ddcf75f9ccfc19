package io.tartandb.function.aggregate.sketch;

import io.tartandb.column.Vector;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.GroupStates;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** approx_count_distinct, by rows and in batches: a {@link HyperLogLog} for each group. */
public final class DistinctEstimate implements Function<CallSite, Accumulator>, AggregateKernel {
    @Override
    public Accumulator apply(CallSite site) {
        return new State(new ValueHasher(site.collation()));
    }

    @Override
    public GroupStates newStates(Collation collation) {
        return new States(new ValueHasher(collation));
    }

    private static final class State implements Accumulator {
        private final ValueHasher hasher;
        private final HyperLogLog sketch = new HyperLogLog();

        State(ValueHasher hasher) {
            this.hasher = hasher;
        }

        @Override
        public void add(Value[] arguments) {
            if (!arguments[0].isNull()) {
                sketch.add(hasher.hash(arguments[0]));
            }
        }

        @Override
        public long heldBytes() {
            return sketch.bytes();
        }

        @Override
        public Value result() {
            return Value.of(sketch.estimate());
        }
    }

    private static final class States implements GroupStates {
        private final ValueHasher hasher;
        private final List<HyperLogLog> sketches = new ArrayList<>();
        private long bytes;

        States(ValueHasher hasher) {
            this.hasher = hasher;
        }

        @Override
        public void grow(int groupCount) {
            while (sketches.size() < groupCount) {
                HyperLogLog sketch = new HyperLogLog();
                sketches.add(sketch);
                bytes += sketch.bytes();
            }
        }

        @Override
        public void add(Vector[] arguments, int[] groups, int count) {
            for (int i = 0; i < count; i++) {
                if (!arguments[0].isNull(i)) {
                    HyperLogLog sketch = sketches.get(groups[i]);
                    long before = sketch.bytes();
                    sketch.add(hasher.hash(arguments[0], i));
                    bytes += sketch.bytes() - before;
                }
            }
        }

        @Override
        public void merge(GroupStates later, int[] mapping) {
            for (int i = 0; i < mapping.length; i++) {
                HyperLogLog sketch = sketches.get(mapping[i]);
                long before = sketch.bytes();
                sketch.merge(((States) later).sketches.get(i));
                bytes += sketch.bytes() - before;
            }
        }

        @Override
        public Vector finish(AggregateFunction function) {
            long[] estimates = new long[sketches.size()];
            for (int group = 0; group < estimates.length; group++) {
                estimates[group] = sketches.get(group).estimate();
            }
            return Vector.ofIntegers(estimates, estimates.length);
        }

        @Override
        public long bytes() {
            return bytes;
        }
    }
}
