package io.tartandb.exec.batch;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Vector;
import io.tartandb.exec.Columns;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.ChunkSource;
import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.exec.batch.flow.OverBudgetException;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.batch.kernel.KernelCompiler;
import io.tartandb.exec.batch.spill.Partitioner;
import io.tartandb.exec.batch.spill.RowLayout;
import io.tartandb.exec.batch.spill.SpillFile;
import io.tartandb.exec.batch.spill.SpillWriter;
import io.tartandb.exec.batch.spill.SpilledRows;
import io.tartandb.exec.batch.stage.FilterStage;
import io.tartandb.exec.batch.stage.ProjectStage;
import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.WorkAccount;
import io.tartandb.plan.Fallibility;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the pipelines of one run of a batch operator share. */
final class BatchRun implements AutoCloseable {
    /** Past the slots of the frame come those of a scratch variable and two ordinals. */
    private static final int EXTRA_SLOTS = 3;

    private static final long MIN_BLOCK_BYTES = 4 << 10;
    private static final long MAX_BLOCK_BYTES = 256 << 10;

    private final Execution execution;
    private final RowParts rowParts;
    private final Value[] frame;
    private final Lanes lanes;
    private final KernelCompiler kernels;
    private final WorkAccount blockMemory;
    private @Nullable SpillFile file;
    private long blockBytes;

    BatchRun(PlanCompiler compiler, RowParts rowParts, Value[] frame, WorkAccount memory) {
        this.execution = compiler.execution();
        this.rowParts = rowParts;
        this.frame = frame;
        this.blockMemory = execution.workspace().newAccount();
        long limitBytes = Math.min(execution.settings().workMemoryBytes() / 2, MemoryPool.SHARED.limitBytes());
        this.lanes = new Lanes(execution, new Budget(limitBytes, memory), frame.length + EXTRA_SLOTS);
        this.kernels = new KernelCompiler(execution, lanes.width());
    }

    Execution execution() {
        return execution;
    }

    Budget budget() {
        return lanes.budget();
    }

    Lanes lanes() {
        return lanes;
    }

    KernelCompiler kernels() {
        return kernels;
    }

    /** How many slots there are. */
    int width() {
        return lanes.width();
    }

    /** A variable that no plan uses. */
    Variable scratchVariable() {
        return Variables.beyond(frame.length);
    }

    /** The variable that numbers the rows of an operator's first or second operand while it spills. */
    Variable ordinal(int operand) {
        return Variables.beyond(frame.length + 1 + operand);
    }

    Rewriter settling(List<Variable> row) {
        return new Settling(this, row, false);
    }

    /** Computes a scalar that reads no row. */
    Value evaluate(Scalar scalar) {
        return rowParts.evaluate(scalar, frame);
    }

    List<Scalar> candidates(Scalar.InQuery in) {
        return rowParts.candidates(in, frame, budget());
    }

    Source batches(Plan.SourceAccess access, BitSet needed) {
        return rowParts.batches(access, needed, frame, width());
    }

    Plan chosen(Physical.Choice choice) {
        return rowParts.chosen(choice, frame);
    }

    /** Runs a plan by rows, and gathers them. */
    Pipeline gatherRows(Plan plan, BitSet needed) {
        Operator rows = rowParts.operator(plan, needed);
        List<Variable> variables = plan.neededOutputs(needed);
        int start = budget().mark();
        Collector collector = new Collector(Scalars.slotsOf(variables), lanes);
        rows.open(frame);
        try {
            while (rows.next(frame)) {
                collector.add(frame);
            }
            return from(collector);
        } catch (OverBudgetException e) {
            SpilledRows first = spill(from(collector), variables);
            budget().releaseSince(start);
            SpillWriter rest = new SpillWriter(layoutOf(variables));
            while (rows.next(frame)) {
                rest.add(frame);
            }
            return from(SpilledRows.concatenate(List.of(first, rest.finish())));
        }
    }

    /** Writes some variables of a pipeline's rows to the run's file. */
    SpilledRows spill(Pipeline rows, List<Variable> variables) {
        RowLayout layout = layoutOf(variables);
        return SpilledRows.concatenate(
                Lists.map(rows.drain(() -> new SpillWriter(layout), lanes.count()), SpillWriter::finish));
    }

    /** Each lane may fill a block for every partition at once. Those take up to a quarter of the budget, beside it. */
    RowLayout layoutOf(List<Variable> variables) {
        if (file == null) {
            file = new SpillFile(execution.workspace());
            int blocks = Partitioner.FAN_OUT * lanes.count();
            long bytes = blockMemory.holdBuffers(Math.min(budget().limitBytes() / 4, blocks * MAX_BLOCK_BYTES));
            blockBytes = Math.max(MIN_BLOCK_BYTES, bytes / blocks);
        }
        return new RowLayout(file, Scalars.slotsOf(variables).stream().toArray(), width(), blockBytes);
    }

    /** Deletes what has been spilled. */
    @Override
    public void close() {
        blockMemory.close();
        if (file != null) {
            file.close();
        }
    }

    /** The rows of a common table: its own columns, if it was computed in batches. */
    Source shared(Plan.Shared shared, BitSet needed) {
        Columns whole = rowParts.columns(shared.table(), frame);
        if (whole == null) {
            return gatherRows(shared, needed);
        }
        @Nullable ColumnValues[] columns = new ColumnValues[width()];
        for (int i = 0; i < shared.defines().size(); i++) {
            columns[shared.defines().get(i).slot()] = whole.vectors().get(i);
        }
        return from(new Chunk(columns, 0, whole.size()));
    }

    Pipeline from(Source source) {
        return new Pipeline(lanes, source);
    }

    Pipeline from(Chunk chunk) {
        return from(ChunkSource.of(List.of(chunk)));
    }

    Pipeline from(Collector rows) {
        return from(ChunkSource.of(rows.chunks()));
    }

    Pipeline filtered(Pipeline input, List<Scalar> conditions, List<Reduction> reductions) {
        if (conditions.isEmpty() && reductions.isEmpty()) {
            return input;
        }
        return input.then(next -> new FilterStage(
                Lists.concat(
                        Lists.map(reductions, reduction -> kernels.within(reduction.keys(), reduction.variable())),
                        Lists.map(conditions, kernels::selector)),
                reductions.size() + safeCount(conditions),
                next));
    }

    /** How many conditions come before the first that may fail, and that those may therefore guard. */
    private static int safeCount(List<Scalar> conditions) {
        int count = 0;
        while (count < conditions.size() && !Fallibility.mayFail(conditions.get(count))) {
            count++;
        }
        return count;
    }

    Pipeline projected(Pipeline input, List<Scalar> values, List<Variable> variables) {
        return values.isEmpty()
                ? input
                : input.then(next -> new ProjectStage(kernels.kernels(values), variables, width(), next));
    }

    /** A scalar's value for each of some rows that are {@linkplain Collector#whole whole}. */
    Vector valuesOf(Scalar scalar, Chunk rows) {
        if (scalar instanceof Variable variable) {
            return (Vector) requireNonNull(rows.columns()[variable.slot()]);
        }
        List<Variable> result = List.of(scratchVariable());
        Pipeline computed = projected(from(rows), List.of(scalar), result);
        return valuesOf(result.get(0), computed.collect(Scalars.slotsOf(result)).whole());
    }

    List<Vector> valuesOf(List<Scalar> scalars, Chunk rows) {
        return Lists.map(scalars, scalar -> valuesOf(scalar, rows));
    }
}
