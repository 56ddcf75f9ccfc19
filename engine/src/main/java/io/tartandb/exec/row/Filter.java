package io.tartandb.exec.row;

import io.tartandb.exec.Condition;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;

/** Passes the rows that meet some conditions. Those that no row can change are tested once, before any is read. */
final class Filter implements Operator {
    private final Operator input;
    private final Condition gate;
    private final Condition condition;
    private boolean passable;

    Filter(Plan.Filter filter, Operator input, PlanCompiler compiler) {
        this.input = input;
        this.gate = compiler.condition(filter.gates());
        this.condition = compiler.condition(filter.rowConditions());
    }

    @Override
    public void open(Value[] frame) {
        passable = gate.holds(frame);
        if (passable) {
            input.open(frame);
        }
    }

    @Override
    public boolean next(Value[] frame) {
        while (passable && input.next(frame)) {
            if (condition.holds(frame)) {
                return true;
            }
        }
        return false;
    }
}
