package io.tartandb.exec.row.access;

import io.tartandb.column.ColumnValues;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.spill.Buffer;
import io.tartandb.function.source.BatchCursor;
import io.tartandb.function.source.BatchScanPlan;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.SourceCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Pushdown;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives the rows of a table source, and owns the cursor that they come from. It is a {@link Buffer} so that a cursor
 * that was left part-way, by a LIMIT, an error or a reset, is closed when the statement's run ends.
 */
public final class SourceAccess extends Buffer implements Operator {
    private final ScanPlan path;
    private final @Nullable Evaluator[] parameters;
    private final Evaluator[] operands;
    private final @Nullable Probes list;
    private final @Nullable Evaluator limit;
    private final Evaluator offset;
    private final BitSet columns = new BitSet();

    /** The position of each column that is needed, and the slot that it goes to. */
    private final int[] positions;

    private final int[] slots;
    private final SourceHost host;
    private @Nullable RowCursor rows;
    private @Nullable BatchCursor batches;

    public SourceAccess(Plan.SourceAccess access, BitSet needed, PlanCompiler compiler) {
        super(compiler.execution().workspace());
        Pushdown pushdown = access.pushdown();
        this.path = access.path();
        this.parameters = new Evaluator
                [access.scan().source().parameters().size()
                        + access.scan().searches().size()];
        for (Map.Entry<Integer, Scalar> argument : access.scan().arguments().entrySet()) {
            parameters[argument.getKey()] = compiler.evaluator(argument.getValue());
        }
        this.operands = compiler.evaluators(pushdown.operands());
        this.list = pushdown.list() == null ? null : Probes.of(pushdown.list(), compiler);
        this.limit = pushdown.limit() == null ? null : compiler.evaluator(pushdown.limit());
        this.offset = compiler.evaluator(pushdown.offset());
        List<Variable> row = access.defines();
        for (int position = 0; position < row.size(); position++) {
            columns.set(position, needed.get(row.get(position).slot()));
        }
        this.positions = new int[columns.cardinality()];
        this.slots = new int[positions.length];
        for (int i = 0, position = -1; i < positions.length; i++) {
            position = columns.nextSetBit(position + 1);
            positions[i] = position;
            slots[i] = row.get(position).slot();
        }
        this.host = compiler.execution();
        compiler.execution().virtualChanges().uses += access.scan().source().readsDatabase() ? 1 : 0;
    }

    @Override
    public void open(Value[] frame) {
        if (list == null) {
            rows = path.open(restart(frame));
        } else {
            discard();
            list.open(frame);
        }
    }

    /** Opens a cursor of batches in place of one of rows. The path must be one that has them. */
    public BatchCursor openBatches(Value[] frame) {
        BatchCursor opened = ((BatchScanPlan) path).openBatches(restart(frame));
        batches = opened;
        return opened;
    }

    /** The columns of a batch, by the slots of a frame of some width. Safe for any thread. */
    public @Nullable ColumnValues[] bySlot(BatchCursor.ColumnBatch batch, int width) {
        @Nullable ColumnValues[] segments = new ColumnValues[width];
        for (int i = 0; i < slots.length; i++) {
            segments[slots[i]] = batch.columns()[positions[i]];
        }
        return segments;
    }

    /** Closes the last cursor, and works out the arguments of the next. */
    private ScanArguments restart(Value[] frame) {
        discard();
        reserve(0);
        long count = limit == null ? -1 : Numbers.requireInteger(limit.evaluate(frame));
        long skipped = Math.max(0, Numbers.requireInteger(offset.evaluate(frame)));
        @Nullable Value[] values = new Value[parameters.length];
        for (int i = 0; i < values.length; i++) {
            Evaluator parameter = parameters[i];
            values[i] = parameter == null ? null : parameter.evaluate(frame);
        }
        Value[] compared = Evaluator.evaluateAll(operands, frame);
        if (list != null) {
            compared[compared.length - 1] = list.get(0);
        }
        return new ScanArguments(host, values, compared, columns, skipped, count < 0 ? ScanArguments.NO_LIMIT : count);
    }

    @Override
    public boolean next(Value[] frame) {
        host.tick();
        RowCursor cursor = rows;
        while (cursor == null || !cursor.next()) {
            discard();
            if (list == null || !list.next()) {
                return false;
            }
            cursor = path.open(restart(frame));
            rows = cursor;
        }
        for (int i = 0; i < slots.length; i++) {
            frame[slots[i]] = cursor.get(positions[i]);
        }
        return true;
    }

    @Override
    protected void discard() {
        SourceCursor open = rows != null ? rows : batches;
        rows = null;
        batches = null;
        if (open != null) {
            open.close();
        }
    }
}
