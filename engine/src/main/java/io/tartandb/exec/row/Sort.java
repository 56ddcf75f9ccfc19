package io.tartandb.exec.row;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SortKey;
import io.tartandb.value.Value;
import java.util.BitSet;

/** Sorts its input, or keeps just the first few rows. */
final class Sort implements Operator {
    private final Operator input;
    private final Evaluator[] keys;
    private final Slots carried;
    private final Sorter sorter;
    private long wanted = Long.MAX_VALUE;

    Sort(Plan.Sort sort, Operator input, BitSet needed, PlanCompiler compiler) {
        this.input = input;
        this.keys = compiler.evaluators(SortKey.values(sort.keys()));
        this.carried = Slots.carried(sort, needed);
        this.sorter = compiler.execution().newSorter(sort.keys());
    }

    @Override
    public void want(long rows) {
        wanted = rows;
    }

    @Override
    public void open(Value[] frame) {
        sorter.clear();
        sorter.keepOnly(wanted);
        input.open(frame);
        Value[] row = new Value[keys.length + carried.size()];
        while (input.next(frame)) {
            if (sorter.admits(Evaluator.evaluateAll(keys, frame, row))) {
                sorter.add(carried.save(frame, row, keys.length));
                row = new Value[row.length];
            }
        }
        sorter.sort();
    }

    @Override
    public boolean next(Value[] frame) {
        Value[] row = sorter.next();
        if (row != null) {
            carried.restore(row, keys.length, frame);
        }
        return row != null;
    }
}
