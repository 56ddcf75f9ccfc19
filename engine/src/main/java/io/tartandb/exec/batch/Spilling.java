package io.tartandb.exec.batch;

import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.OverBudgetException;
import io.tartandb.exec.batch.flow.Pipeline;
import io.tartandb.exec.batch.spill.Merge;
import io.tartandb.exec.batch.spill.Partitioner;
import io.tartandb.exec.batch.spill.RowLayout;
import io.tartandb.exec.batch.spill.SpilledRows;
import io.tartandb.plan.Lists;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs an operator whose work does not fit in memory, by divide and conquer.
 *
 * <p>The operands are written to a file in partitions: by the hash of their keys, or for a sort as consecutive shares. The
 * operator's own code then runs on one partition at a time, and one that still does not fit is divided again. The
 * partitions' results are merged by the keys that each is sorted by, so the rows come in the order that they would have in
 * memory. For a hash operator that makes it Grace hashing, and for a sort an external merge sort.
 */
final class Spilling {
    private final BatchRun run;
    private final Budget budget;
    private final Function<List<Operand>, Pipeline> operator;
    private final List<Variable> results;
    private final List<SortKey> order;

    /**
     * @param results the variables of the operator's rows that are read above, or by the order
     * @param order what the operator's rows are sorted by, or nothing if they may come in any order
     */
    Spilling(BatchRun run, Function<List<Operand>, Pipeline> operator, List<Variable> results, List<SortKey> order) {
        this.run = run;
        this.budget = run.budget();
        this.operator = operator;
        this.results = results;
        this.order = order;
    }

    /** As {@link #spill}, unless the work proves to fit in memory. */
    Pipeline spillIfNeedBe(List<Operand> operands, int beforeOperands) {
        Pipeline inMemory = budget.attempt(() -> operator.apply(operands));
        return inMemory != null ? inMemory : spill(operands, beforeOperands);
    }

    /** The operator's rows. What the operands have held since a mark of the budget is released once they have been read. */
    Pipeline spill(List<Operand> operands, int beforeOperands) {
        List<Partition> partitions = divide(operands, 0);
        budget.releaseSince(beforeOperands);
        return run.from(conquer(partitions, 0));
    }

    /** A share of each operand. They are not all empty. */
    private record Partition(List<Operand> operands) {}

    private List<Partition> divide(List<Operand> operands, int depth) {
        List<List<SpilledRows>> shares = Lists.map(operands, operand -> sharesOf(operand, depth));
        List<Partition> partitions = new ArrayList<>();
        for (int partition = 0; partition < Partitioner.FAN_OUT; partition++) {
            List<Operand> parts = new ArrayList<>();
            boolean hasRows = false;
            for (int i = 0; i < operands.size(); i++) {
                SpilledRows share = shares.get(i).get(partition);
                parts.add(operands.get(i).withRows(run.from(share)));
                hasRows |= share.partCount() > 0;
            }
            if (hasRows) {
                partitions.add(new Partition(parts));
            }
        }
        return partitions;
    }

    private List<SpilledRows> sharesOf(Operand operand, int depth) {
        IntStream partitions = IntStream.range(0, Partitioner.FAN_OUT);
        List<SortKey> keys = operand.keys();
        if (keys == null) {
            SpilledRows all = run.spill(operand.rows(), operand.variables());
            return partitions.mapToObj(i -> all.share(i, Partitioner.FAN_OUT)).toList();
        }
        if (keys.isEmpty()) {
            throw new OverBudgetException();
        }
        RowLayout layout = run.layoutOf(operand.variables());
        List<Partitioner> lanes = operand.rows()
                .drain(
                        () -> new Partitioner(
                                layout, run.kernels().kernels(SortKey.values(keys)), SortKey.collations(keys), depth),
                        run.lanes().count());
        return partitions
                .mapToObj(i -> SpilledRows.concatenate(Lists.map(lanes, lane -> lane.finish(i))))
                .toList();
    }

    private SpilledRows conquer(List<Partition> partitions, int depth) {
        List<SpilledRows> runs = new ArrayList<>();
        for (Partition partition : partitions) {
            int start = budget.mark();
            SpilledRows rows = budget.attempt(() -> run.spill(operator.apply(partition.operands), results));
            budget.releaseSince(start);
            if (rows == null && partitions.size() == 1) {
                // Dividing has not helped, so the rows share one key.
                throw new OverBudgetException();
            }
            runs.add(rows != null ? rows : conquer(divide(partition.operands, depth + 1), depth + 1));
        }
        return order.isEmpty() && !runs.isEmpty()
                ? SpilledRows.concatenate(runs)
                : Merge.of(
                        runs,
                        order,
                        run.layoutOf(results),
                        run.kernels(),
                        run.execution().watchdog());
    }
}
