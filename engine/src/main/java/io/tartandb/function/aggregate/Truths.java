package io.tartandb.function.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.GroupStates;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import java.util.Arrays;
import java.util.function.Function;

/** count_if, bool_and or bool_or, by rows and in batches. Each is made of how many values are known and how many true. */
final class Truths implements Function<CallSite, Accumulator>, AggregateKernel {
    /** The result of at least one value that is not NULL. */
    interface Verdict {
        long of(long known, long held);
    }

    private final Verdict verdict;

    Truths(Verdict verdict) {
        this.verdict = verdict;
    }

    @Override
    public Accumulator apply(CallSite site) {
        return new State();
    }

    @Override
    public GroupStates newStates(Collation collation) {
        return new States();
    }

    private final class State implements Accumulator.Invertible {
        private long known;
        private long held;

        @Override
        public void add(Value[] arguments) {
            known += arguments[0].isNull() ? 0 : 1;
            held += Numbers.isTrue(arguments[0]) ? 1 : 0;
        }

        @Override
        public void remove(Value[] arguments) {
            known -= arguments[0].isNull() ? 0 : 1;
            held -= Numbers.isTrue(arguments[0]) ? 1 : 0;
        }

        @Override
        public Value result() {
            return known == 0 ? Value.NULL : Value.of(verdict.of(known, held));
        }
    }

    private final class States implements GroupStates {
        private final RealReader reader = new RealReader();
        private long[] known = {};
        private long[] held = {};
        private int size;

        @Override
        public void grow(int groupCount) {
            size = groupCount;
            if (known.length < size) {
                known = Arrays.copyOf(known, GroupStates.capacityFor(size));
                held = Arrays.copyOf(held, known.length);
            }
        }

        @Override
        public void add(Vector[] arguments, int[] groups, int count) {
            double[] values = reader.read(arguments[0], count);
            for (int i = 0; i < count; i++) {
                known[groups[i]] += Double.isNaN(values[i]) ? 0 : 1;
                held[groups[i]] += Math.abs(values[i]) > 0 ? 1 : 0;
            }
        }

        @Override
        public void merge(GroupStates later, int[] mapping) {
            States other = (States) later;
            for (int i = 0; i < mapping.length; i++) {
                known[mapping[i]] += other.known[i];
                held[mapping[i]] += other.held[i];
            }
        }

        @Override
        public Vector finish(AggregateFunction function) {
            VectorBuilder results = new VectorBuilder(null, size);
            for (int group = 0; group < size; group++) {
                if (known[group] == 0) {
                    results.addNull();
                } else {
                    results.addInteger(verdict.of(known[group], held[group]));
                }
            }
            return results.vector();
        }

        @Override
        public long bytes() {
            return 2L * Long.BYTES * known.length;
        }
    }
}
