package io.tartandb.function.aggregate.choice;

import io.tartandb.column.Vector;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.GroupStates;
import io.tartandb.memory.HeapSize;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.function.Function;

/**
 * Keeps the value of the row with the best key, and of equals the first, by rows and in batches.
 *
 * <p>Keys compare as BINARY, since the collation that a call is given is that of its first argument, which is not the key.
 */
final class Choice implements Function<CallSite, Accumulator>, AggregateKernel {
    private final int sign;

    /** @param sign 1 for the greatest key, -1 for the least, and 0 if there is no key */
    Choice(int sign) {
        this.sign = sign;
    }

    @Override
    public Accumulator apply(CallSite site) {
        return new State();
    }

    @Override
    public GroupStates newStates(Collation collation) {
        return new States();
    }

    private final class State implements Accumulator {
        private Value chosen = Value.NULL;
        private Value bestKey = Value.NULL;

        @Override
        public void add(Value[] arguments) {
            Value key = arguments[arguments.length - 1];
            if (!arguments[0].isNull()
                    && !key.isNull()
                    && (chosen.isNull()
                            || (sign != 0 && sign * Ordering.compare(key, bestKey, Collation.BINARY) > 0))) {
                chosen = arguments[0];
                bestKey = key;
            }
        }

        @Override
        public long heldBytes() {
            return HeapSize.ofContent(chosen) + HeapSize.ofContent(bestKey);
        }

        @Override
        public Value result() {
            return chosen;
        }
    }

    private final class States implements GroupStates {
        private final ValueSlots chosen = new ValueSlots();
        private final ValueSlots bestKeys = new ValueSlots();
        private int size;

        @Override
        public void grow(int groupCount) {
            size = groupCount;
            chosen.grow(size);
            bestKeys.grow(sign == 0 ? 0 : size);
        }

        @Override
        public void add(Vector[] arguments, int[] groups, int count) {
            Vector values = arguments[0];
            Vector keys = arguments[arguments.length - 1];
            for (int i = 0; i < count; i++) {
                int group = groups[i];
                if (!values.isNull(i)
                        && !keys.isNull(i)
                        && (chosen.isEmpty(group) || (sign != 0 && sign * bestKeys.compare(keys, i, group) > 0))) {
                    chosen.set(group, values, i);
                    if (sign != 0) {
                        bestKeys.set(group, keys, i);
                    }
                }
            }
        }

        @Override
        public void merge(GroupStates later, int[] mapping) {
            States other = (States) later;
            Vector values = other.chosen.toVector(mapping.length);
            add(
                    new Vector[] {values, sign == 0 ? values : other.bestKeys.toVector(mapping.length)},
                    mapping,
                    mapping.length);
        }

        @Override
        public Vector finish(AggregateFunction function) {
            return chosen.toVector(size);
        }

        @Override
        public long bytes() {
            return chosen.bytes() + bestKeys.bytes();
        }
    }
}
