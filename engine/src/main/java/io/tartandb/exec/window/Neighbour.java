package io.tartandb.exec.window;

import io.tartandb.plan.Scalar;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Numbers;

/** lag or lead. Either looks back if its distance says so, and so one whose distance varies keeps every row. */
final class Neighbour implements WindowFunction {
    private final Partition partition;
    private final Arguments arguments;
    private final Arithmetic direction;
    private final boolean fixedDistance;
    private long target;

    Neighbour(WindowCall call, Partition partition, Arguments arguments) {
        this.partition = partition;
        this.arguments = arguments;
        this.direction = call.kind() == WindowCall.Kind.LAG ? Arithmetic.SUBTRACT : Arithmetic.ADD;
        this.fixedDistance = arguments.count() == 1 || isFixed(call.arguments().get(1));
    }

    static boolean isFixed(Scalar distance) {
        return distance instanceof Scalar.Constant || distance instanceof Scalar.Parameter;
    }

    @Override
    public void beginPartition(Value[] slots) {
        target = 0;
    }

    @Override
    public Value compute() {
        Value distance = arguments.count() > 1 ? arguments.ofCurrentRow(1) : Value.of(1);
        if (Numbers.narrow(direction.apply(Value.of(partition.current()), distance)) instanceof IntegerValue row) {
            target = row.value();
            if (target >= 0 && partition.has(target)) {
                return arguments.get(target, 0);
            }
        }
        return arguments.count() > 2 ? arguments.ofCurrentRow(2) : Value.NULL;
    }

    @Override
    public long oldestNeeded() {
        return fixedDistance ? target : 0;
    }
}
