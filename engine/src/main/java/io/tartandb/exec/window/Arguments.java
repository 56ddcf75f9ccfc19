package io.tartandb.exec.window;

import io.tartandb.exec.Watchdog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.List;

/** Reads one call's arguments, and the filter that follows them, from the rows of a partition. */
final class Arguments {
    private final Partition partition;
    private final int offset;
    private final int count;
    private final boolean filtered;
    private final Watchdog watchdog;

    Arguments(WindowCall call, Partition partition, int offset, Watchdog watchdog) {
        this.partition = partition;
        this.offset = offset;
        this.count = call.arguments().size();
        this.filtered = call.filter() != null;
        this.watchdog = watchdog;
    }

    /** What each row must hold for a call. */
    static List<Scalar> inputsOf(WindowCall call) {
        return call.filter() == null ? call.arguments() : Lists.concat(call.arguments(), List.of(call.filter()));
    }

    int count() {
        return count;
    }

    Value get(long row, int position) {
        return partition.value(row, offset + position);
    }

    Value ofCurrentRow(int position) {
        return get(partition.current(), position);
    }

    /** Copies a row's arguments, and returns whether it passes the filter. */
    boolean load(long row, Value[] target) {
        watchdog.tick();
        for (int i = 0; i < count; i++) {
            target[i] = get(row, i);
        }
        return !filtered || Numbers.isTrue(get(row, count));
    }
}
