package io.tartandb.exec;

import io.tartandb.exec.spill.RowList;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** The rows of a common table, computed once for a run. */
public final class SharedRows {
    private final Operator body;
    private final Evaluator[] values;
    private final Memo memo;
    private final RowList rows;

    /** A body that reads no table may be endless, and no write can disturb it, so it runs only as far as it is read. */
    private final boolean lazy;

    private boolean complete;

    SharedRows(PlanCompiler compiler, Plan.Branch branch) {
        Usage usage = Usage.of(branch.plan(), branch.values());
        this.body = compiler.operator(branch.plan(), branch.values());
        this.values = compiler.evaluators(branch.values());
        this.memo = Memo.ofSubquery(compiler, usage);
        this.rows = compiler.execution().newList();
        this.lazy = usage.scans().isEmpty();
    }

    public void open(Value[] frame) {
        if (!memo.stillHolds(frame)) {
            rows.clear();
            complete = false;
            body.open(frame);
            computeThrough(lazy ? -1 : Long.MAX_VALUE, frame);
        }
    }

    /** A row by its position, or null past the last. */
    public Value @Nullable [] get(long index, Value[] frame) {
        computeThrough(index, frame);
        return index < rows.size() ? rows.get(index) : null;
    }

    private void computeThrough(long index, Value[] frame) {
        while (!complete && rows.size() <= index) {
            complete = !body.next(frame);
            if (!complete) {
                rows.add(Evaluator.evaluateAll(values, frame));
            }
        }
    }
}
