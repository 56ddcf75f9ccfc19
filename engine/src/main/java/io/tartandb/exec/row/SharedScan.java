package io.tartandb.exec.row;

import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.SharedRows;
import io.tartandb.exec.Slots;
import io.tartandb.exec.Watchdog;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;

/** Reads a common table that is computed once. */
final class SharedScan implements Operator {
    private final SharedRows rows;
    private final Slots variables;
    private final Watchdog watchdog;
    private long position;

    SharedScan(Plan.Shared shared, PlanCompiler compiler) {
        this.rows = compiler.rowsOf(shared.table());
        this.variables = Slots.of(shared.defines());
        this.watchdog = compiler.execution().watchdog();
    }

    @Override
    public void open(Value[] frame) {
        rows.open(frame);
        position = 0;
    }

    @Override
    public boolean next(Value[] frame) {
        watchdog.tick();
        Value[] row = rows.get(position++, frame);
        if (row != null) {
            variables.restore(row, 0, frame);
        }
        return row != null;
    }
}
