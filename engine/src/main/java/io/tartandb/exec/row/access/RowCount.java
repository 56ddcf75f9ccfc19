package io.tartandb.exec.row.access;

import io.tartandb.exec.Execution;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** Counts the entries on a path, and reads none of them. */
public final class RowCount implements Operator {
    private final PathCounter counter;
    private final int slot;
    private final Execution execution;

    /** The table, if every row of it counts. */
    private final Plan.@Nullable Scan whole;

    private boolean done;

    public RowCount(Physical.Count count, PlanCompiler compiler) {
        this.counter = new PathCounter(count.input(), compiler);
        this.slot = count.result().slot();
        this.execution = compiler.execution();
        this.whole = count.input().path().narrows() ? null : count.input().scan();
    }

    @Override
    public void open(Value[] frame) {
        counter.restart();
        done = false;
    }

    @Override
    public boolean next(Value[] frame) {
        if (done) {
            return false;
        }
        done = true;
        frame[slot] = Value.of(
                whole == null
                        ? counter.pass(Long.MAX_VALUE, frame)
                        : execution
                                .transaction(whole.namespace())
                                .rowCount(whole.table().rootPage(), () -> counter.pass(Long.MAX_VALUE, frame)));
        return true;
    }
}
