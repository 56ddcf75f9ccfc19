package io.tartandb.exec.batch.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.exec.batch.sort.RadixSort;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.plan.SortKey;
import java.util.Arrays;
import java.util.List;

/**
 * An aggregate with its own ORDER BY, whose keys it is given after the arguments. It gathers the rows of all groups, and at
 * the end sorts them once and adds them up in that order.
 */
final class OrderedValues implements GroupStates {
    private final GroupStates inner;
    private final int argumentCount;
    private final List<SortKey> order;
    private final Lanes lanes;
    private final VectorBuilder[] columns;
    private int[] groupOfRow = {};
    private int rows;
    private int size;

    OrderedValues(GroupStates inner, int argumentCount, List<SortKey> order, Lanes lanes) {
        this.inner = inner;
        this.argumentCount = argumentCount;
        this.order = order;
        this.lanes = lanes;
        this.columns = new VectorBuilder[argumentCount + order.size()];
        Arrays.setAll(columns, i -> new VectorBuilder());
    }

    @Override
    public void grow(int groupCount) {
        size = groupCount;
    }

    @Override
    public void add(Vector[] values, int[] groups, int count) {
        for (int i = 0; i < columns.length; i++) {
            columns[i].addAll(values[i], count);
        }
        if (count > groupOfRow.length - rows) {
            groupOfRow = Arrays.copyOf(groupOfRow, GroupStates.capacityFor((long) rows + count));
        }
        System.arraycopy(groups, 0, groupOfRow, rows, count);
        rows += count;
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        OrderedValues others = (OrderedValues) later;
        Vector.gather(mapping, others.groupOfRow, others.rows, others.groupOfRow);
        add(others.vectors(), others.groupOfRow, others.rows);
    }

    private Vector[] vectors() {
        return Arrays.stream(columns).map(VectorBuilder::vector).toArray(Vector[]::new);
    }

    @Override
    public Vector finish(AggregateFunction function) {
        inner.grow(size);
        if (rows > 0) {
            addInOrder(vectors());
            rows = 0;
        }
        return inner.finish(function);
    }

    private void addInOrder(Vector[] all) {
        int[] sorted = RadixSort.first(order, List.of(all).subList(argumentCount, all.length), rows, rows, lanes);
        Vector[] arguments = new Vector[argumentCount];
        Arrays.setAll(arguments, i -> new Vector());
        int[] positions = new int[Batch.MAX_ROWS];
        int[] groups = new int[Batch.MAX_ROWS];
        for (int from = 0; from < rows; from += Batch.MAX_ROWS) {
            int count = Math.min(Batch.MAX_ROWS, rows - from);
            lanes.check();
            System.arraycopy(sorted, from, positions, 0, count);
            for (int i = 0; i < argumentCount; i++) {
                all[i].gather(positions, count, arguments[i]);
            }
            Vector.gather(groupOfRow, positions, count, groups);
            inner.add(arguments, groups, count);
        }
    }

    /** Counts the values twice, since the states that they go to may keep them all. */
    @Override
    public long bytes() {
        return 2 * Arrays.stream(columns).mapToLong(VectorBuilder::bytes).sum()
                + (long) Integer.BYTES * groupOfRow.length;
    }
}
