package io.tartandb.exec.batch;

import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.stage.OrdinalStage;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Variable;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * An input of an operator that may have to spill.
 *
 * @param variables those that the operator reads or passes on
 * @param keys rows that are equal by these must stay in one partition; null if any rows may be parted
 */
record Operand(
        Pipeline rows, List<Variable> variables, @Nullable List<SortKey> keys) {
    Operand withRows(Pipeline other) {
        return new Operand(other, variables, keys);
    }

    /** This with one more variable, whose values ascend. */
    Operand numbered(Variable ordinal, int width) {
        AtomicInteger lane = new AtomicInteger();
        return new Operand(
                rows.then(next -> new OrdinalStage(lane.getAndIncrement(), ordinal, width, next)),
                Lists.concat(variables, List.of(ordinal)),
                keys);
    }

    Collector collect() {
        return rows.collect(Scalars.slotsOf(variables));
    }
}
