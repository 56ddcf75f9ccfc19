package io.tartandb.exec;

import io.tartandb.exec.spill.Buffer;
import io.tartandb.exec.spill.RowList;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.Usage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** The rows of a common table, computed once for a run: in columns if the body can give those, and otherwise in a list. */
public final class SharedRows extends Buffer {
    private final SharedTable table;
    private final Operator body;
    private final Evaluator[] values;
    private final Memo memo;
    private final RowList rows;
    private @Nullable Columns columns;

    /** A body that reads no table may be endless, and no write can disturb it, so it runs only as far as it is read. */
    private final boolean lazy;

    private boolean opened;

    private boolean complete;

    /** What the body threw. A reader may get over that, and the next must not take the rows so far for all. */
    private @Nullable TartanException failure;

    SharedRows(PlanCompiler compiler, SharedTable table) {
        super(compiler.execution().workspace());
        Plan.Branch branch = table.body();
        Usage usage = Usage.of(branch.plan(), branch.values());
        this.table = table;
        this.body = compiler.operator(branch.plan(), branch.values());
        this.values = compiler.evaluators(branch.values());
        this.memo = Memo.ofSubquery(compiler, usage);
        this.rows = compiler.execution().newList();
        this.lazy = usage.scans().isEmpty() && !usage.readsVirtualTable();
    }

    /** Comes before each reading, and returns the columns if there are any. */
    public @Nullable Columns open(Value[] frame) {
        if (!memo.stillHolds(frame)) {
            enter();
            rows.clear();
            columns = null;
            complete = false;
            failure = null;
            opened = false;
        }
        computeThrough(lazy ? -1 : Long.MAX_VALUE, frame);
        return columns;
    }

    /** A row by its position, or null past the last. */
    public Value @Nullable [] get(long index, Value[] frame) {
        computeThrough(index, frame);
        if (columns != null) {
            return index < columns.size() ? columns.row((int) index) : null;
        }
        return index < rows.size() ? rows.get(index) : null;
    }

    private void computeThrough(long index, Value[] frame) {
        while (!complete && rows.size() <= index) {
            if (failure != null) {
                throw failure;
            }
            try {
                computeRow(frame);
            } catch (TartanException e) {
                failure = e;
            } catch (OutOfMemoryError e) {
                failure = new TartanException(ErrorCode.OUT_OF_MEMORY, "out of memory", e);
            }
        }
    }

    private void computeRow(Value[] frame) {
        if (!opened) {
            columns = table.isInColumns() ? body.gather(table.body().values(), frame) : null;
            if (columns != null) {
                complete = true;
                return;
            }
            body.open(frame);
            opened = true;
        }
        complete = !body.next(frame);
        if (!complete) {
            rows.add(Evaluator.evaluateAll(values, frame));
        }
    }

    @Override
    protected void discard() {
        columns = null;
    }
}
