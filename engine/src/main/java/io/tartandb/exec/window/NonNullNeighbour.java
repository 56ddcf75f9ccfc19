package io.tartandb.exec.window;

import io.tartandb.plan.WindowCall;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;

/** lag or lead with IGNORE NULLS. A distance of 0 is the current row, whatever it holds. */
final class NonNullNeighbour implements WindowFunction {
    /** Farther than any partition is long, and too near to overflow a rank. */
    private static final long FAR = Long.MAX_VALUE / 2;

    private final Partition partition;
    private final Arguments arguments;
    private final NonNullValues values;
    private final NonNullValues.Counter counter;
    private final int direction;
    private final boolean fixedDistance;

    NonNullNeighbour(WindowCall call, Partition partition, Arguments arguments, NonNullValues values) {
        this.partition = partition;
        this.arguments = arguments;
        this.values = values;
        this.counter = values.new Counter();
        this.direction = call.kind() == WindowCall.Kind.LAG ? -1 : 1;
        this.fixedDistance =
                arguments.count() == 1 || Neighbour.isFixed(call.arguments().get(1));
    }

    @Override
    public void beginPartition(Value[] slots) {
        values.beginPartition();
        counter.reset();
    }

    @Override
    public Value compute() {
        long before = counter.before(partition.current());
        long through = counter.before(partition.current() + 1);
        Value distance = arguments.count() > 1 ? Affinity.NUMERIC.apply(arguments.ofCurrentRow(1)) : Value.of(1);
        if (!(distance instanceof IntegerValue whole)) {
            return distance.isNull() ? Value.NULL : otherwise();
        }
        long steps = direction * Math.max(-FAR, Math.min(FAR, whole.value()));
        long rank = steps > 0 ? through + steps - 1 : before + steps;
        Value found = steps == 0 ? arguments.ofCurrentRow(0) : values.get(rank);
        if (fixedDistance) {
            values.releaseBefore(rank);
        }
        return found.isNull() && steps != 0 ? otherwise() : found;
    }

    private Value otherwise() {
        return arguments.count() > 2 ? arguments.ofCurrentRow(2) : Value.NULL;
    }

    @Override
    public long oldestNeeded() {
        return NO_ROW;
    }
}
