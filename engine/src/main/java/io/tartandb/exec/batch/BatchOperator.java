package io.tartandb.exec.batch;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.TooLargeException;
import io.tartandb.column.Vector;
import io.tartandb.exec.Columns;
import io.tartandb.exec.Memo;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.ChunkSource;
import io.tartandb.exec.batch.flow.Collector;
import io.tartandb.exec.batch.flow.OverBudgetException;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.spill.Buffer;
import io.tartandb.io.LargeStack;
import io.tartandb.io.lock.Latch;
import io.tartandb.memory.WorkAccount;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plan in batches where that pays, and gives out its rows one by one. If the batches meet an error, or something
 * that cannot spill does not fit, the row operators take over, so that it is they who decide what is an error.
 */
final class BatchOperator extends Buffer implements Operator {
    private static final int MAX_PARTS_PER_THREAD = 16;
    private static final int MANY_ROWS = 1 << 16;

    private final Plan plan;
    private final BitSet needed;

    private final PlanCompiler compiler;
    private final RowParts rowParts;

    /** Compiled at once, since a class that is first used in a full heap may fail to initialize, and then fails for good. */
    private final Operator rows;

    private final WorkAccount memory;
    private final List<Variable> outputs;
    private final Memo sameRun;
    /** Whether the plan was too deep for the caller's stack. Much of its compiling is left until it is run. */
    private final boolean deep = LargeStack.isInUse();

    private boolean gaveUp;

    private long wanted = Long.MAX_VALUE;

    private boolean byRows;
    private @Nullable BatchRun run;
    private @Nullable Pipeline pipeline;

    /** In place of a pipeline whose order the row operators could not go on in, all its rows. */
    private @Nullable ChunkSource finished;

    private int nextPart;
    private int partsPerRound;

    /** The rows that have been read ahead, the number of the next of their chunks, and the place in the current one. */
    private @Nullable Collector round;

    private int nextChunk;
    private Chunk chunk = Chunk.EMPTY;
    private int position;
    private long given;

    BatchOperator(Physical.Batched batched, BitSet needed, PlanCompiler compiler) {
        super(compiler.execution().workspace());
        this.plan = batched.input();
        this.needed = (BitSet) needed.clone();

        this.compiler = compiler;
        this.memory = compiler.execution().workspace().newAccount();
        this.rowParts = new RowParts(compiler);
        this.rows = compiler.operator(plan, needed);
        this.outputs = plan.neededOutputs(needed);
        this.sameRun = Memo.ofSubquery(compiler, Usage.of(List.of()));
    }

    @Override
    public void want(long count) {
        wanted = count;
        rows.want(count);
    }

    @Override
    public void open(Value[] frame) {
        gaveUp &= sameRun.stillHolds(frame);
        given = 0;
        byRows = gaveUp || !tryBatches(frame, this::start);
        if (byRows) {
            rows.open(frame);
        }
    }

    private boolean start(Value[] frame) {
        if (!scanPays(plan, frame)) {
            return false;
        }
        PipelineBuilder builder = begin(frame);
        Pipeline built = builder.buildFirst(plan, needed, wanted);
        nextPart = 0;
        if (builder.keepsRowOrder()) {
            pipeline = built;
            partsPerRound = builder.run.lanes().count();
            refill();
        } else {
            Collector all = builder.run.budget().attempt(() -> built.collect(Scalars.slotsOf(outputs)));
            finished = all != null ? ChunkSource.of(all.chunks()) : builder.run.spill(built, outputs);
        }
        return true;
    }

    private PipelineBuilder begin(Value[] frame) {
        enter();
        endRun();
        run = new BatchRun(compiler, rowParts, frame, memory);
        return new PipelineBuilder(run);
    }

    @Override
    public @Nullable Columns gather(List<Scalar> values, Value[] frame) {
        Columns[] gathered = new Columns[1];
        gaveUp &= sameRun.stillHolds(frame);
        return !gaveUp && tryBatches(frame, unused -> scanPays(plan, frame) && gatherInto(gathered, values, frame))
                ? gathered[0]
                : null;
    }

    private boolean gatherInto(Columns[] target, List<Scalar> values, Value[] frame) {
        PipelineBuilder builder = begin(frame);
        Chunk all = builder.buildFirst(plan, needed, Long.MAX_VALUE)
                .collect(Scalars.slotsOf(outputs))
                .whole();
        target[0] = new Columns(
                builder.run.valuesOf(builder.run.settling(plan.outputs()).scalars(values), all), all.size());
        endRun();
        memory.shrinkTo(target[0].vectors().stream().mapToLong(Vector::bytes).sum());
        return true;
    }

    /** Whether the choices in a part of the plan lead to a column scan that pays. */
    private boolean scanPays(Plan part, Value[] frame) {
        if (part instanceof Physical.Boundary) {
            return part instanceof Physical.ColumnScan scan && scan.pays();
        }
        if (part instanceof Physical.Choice choice) {
            return scanPays(rowParts.chosen(choice, frame), frame);
        }
        for (Plan input : part.inputs()) {
            if (scanPays(input, frame)) {
                return true;
            }
        }
        return false;
    }

    /** Returns false if the work does, or if it fails in a way that the row operators might not. */
    private boolean tryBatches(Value[] frame, Predicate<Value[]> work) {
        try {
            return deep ? LargeStack.call(() -> work.test(frame)) : work.test(frame);
        } catch (TartanException e) {
            if (e.code() == ErrorCode.INTERRUPTED) {
                throw e;
            }
        } catch (TooLargeException | OverBudgetException | OutOfMemoryError tooLarge) {
            // Rows need little memory.
            if (tooLarge instanceof OutOfMemoryError) {
                Latch.releaseAllHeld();
            }
        }
        gaveUp = true;
        discard();
        return false;
    }

    @Override
    public boolean next(Value[] frame) {
        if (byRows) {
            return rows.next(frame);
        }
        if (position == chunk.size() && !advance(frame)) {
            return gaveUp && resumeByRows(frame);
        }
        for (int i = 0; i < outputs.size(); i++) {
            int slot = outputs.get(i).slot();
            frame[slot] = requireNonNull(chunk.columns()[slot]).get(chunk.from() + position);
        }
        position++;
        given++;
        return true;
    }

    @Override
    public long skip(Value[] frame, long count) {
        while (!byRows && given < count) {
            if (position == chunk.size() && !advance(frame)) {
                if (!gaveUp) {
                    return given;
                }
                byRows = true;
                rows.open(frame);
            }
            int passed = (int) Math.min(count - given, (long) chunk.size() - position);
            position += passed;
            given += passed;
        }
        return byRows ? rows.skip(frame, count) : given;
    }

    /** Moves to the next chunk, unless there is none or the batches give up. */
    private boolean advance(Value[] frame) {
        if (finished == null) {
            return tryBatches(frame, unused -> refill());
        }
        if (nextPart == finished.partCount()) {
            return false;
        }
        chunk = requireNonNull(finished.load(nextPart++));
        position = 0;
        return true;
    }

    /** Moves to the pipeline's next chunk, if there is one. */
    private boolean refill() {
        while (round == null || nextChunk == round.chunks().size()) {
            if (nextPart == requireNonNull(pipeline).partCount()) {
                return false;
            }
            round = nextRound(pipeline);
            nextChunk = 0;
        }
        chunk = round.chunks().get(nextChunk++);
        position = 0;
        return true;
    }

    /** Reads further ahead each time, so that a reader who stops early has not waited for the whole table. */
    private Collector nextRound(Pipeline source) {
        if (round != null) {
            round.release();
        }
        int end = Math.min(source.partCount(), nextPart + partsPerRound);
        Collector read = source.collect(Scalars.slotsOf(outputs), nextPart, end);
        int threads = requireNonNull(run).lanes().count();
        nextPart = end;
        partsPerRound = read.size() > MANY_ROWS
                ? threads
                : Math.min((read.size() < Batch.MAX_ROWS ? 4 : 2) * partsPerRound, MAX_PARTS_PER_THREAD * threads);
        return read;
    }

    /** Only a pipeline that keeps the row operators' order has more than one round, so they can go on where it stopped. */
    private boolean resumeByRows(Value[] frame) {
        byRows = true;
        rows.open(frame);
        return rows.skip(frame, given) == given && rows.next(frame);
    }

    private void endRun() {
        if (run != null) {
            run.close();
        }
        run = null;
        pipeline = null;
        finished = null;
        round = null;
        chunk = Chunk.EMPTY;
        position = 0;
    }

    @Override
    protected void discard() {
        memory.close();
        endRun();
        rowParts.forget();
    }
}
