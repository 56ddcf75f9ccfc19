package io.tartandb.exec.batch.window;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.sort.SortedRows;
import io.tartandb.exec.window.Partition;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.List;

/** A cursor over the partitions in a slice of some sorted rows. Each input is put in the slice's order when it is first read. */
final class SortedPartition implements Partition {
    private final SortedRows sorted;
    private final List<Vector> inputs;
    private final Budget.Account account;
    private final Vector[] ordered;
    private final boolean[] isOrdered;
    private int[] groups = {};
    private boolean hasGroups;

    // These are all positions in the sorted rows.
    private int sliceStart;
    private int sliceEnd;
    private int start;
    private int end;
    private int current;
    private int firstPeer;
    private int afterPeers;

    private int currentGroup;

    SortedPartition(SortedRows sorted, List<Vector> inputs, Budget budget) {
        this.sorted = sorted;
        this.inputs = inputs;
        this.account = budget.open();
        this.ordered = new Vector[inputs.size()];
        this.isOrdered = new boolean[inputs.size()];
        Arrays.setAll(ordered, i -> new Vector());
    }

    /** Moves to just before a range of whole partitions. */
    void beginSlice(int from, int to) {
        sliceStart = from;
        sliceEnd = to;
        current = from - 1;
        hasGroups = false;
        Arrays.fill(isOrdered, false);
    }

    /** Moves to the next row, which must be in the slice, and returns whether it is the first of a partition. */
    boolean advance() {
        byte change = sorted.changes()[++current];
        if (change != SortedRows.NONE) {
            firstPeer = current;
            currentGroup++;
        }
        if (change != SortedRows.LEADING_KEY) {
            return false;
        }
        start = current;
        end = sorted.nextChange(current, SortedRows.LEADING_KEY);
        afterPeers = current;
        currentGroup = 0;
        return true;
    }

    @Override
    public boolean has(long row) {
        return row < end - start;
    }

    @Override
    public long clamp(long count) {
        return Math.max(0, Math.min(count, end - start));
    }

    @Override
    public long current() {
        return (long) current - start;
    }

    @Override
    public long currentGroup() {
        return currentGroup;
    }

    @Override
    public long firstPeer() {
        return (long) firstPeer - start;
    }

    @Override
    public long afterPeers() {
        if (afterPeers <= current) {
            afterPeers = sorted.nextChange(current, SortedRows.LATER_KEY);
        }
        return (long) afterPeers - start;
    }

    @Override
    public long groupOf(long row) {
        if (!hasGroups) {
            numberGroups();
        }
        return groups[start - sliceStart + (int) row];
    }

    private void numberGroups() {
        groups = new int[sliceEnd - sliceStart];
        for (int i = 1; i < groups.length; i++) {
            byte change = sorted.changes()[sliceStart + i];
            groups[i] = change == SortedRows.LEADING_KEY ? 0 : groups[i - 1] + (change == SortedRows.NONE ? 0 : 1);
        }
        hasGroups = true;
    }

    @Override
    public Value value(long row, int position) {
        if (!isOrdered[position]) {
            putInOrder(position);
        }
        return ordered[position].get(start - sliceStart + (int) row);
    }

    private void putInOrder(int position) {
        int count = sliceEnd - sliceStart;
        account.update((long) Long.BYTES * count * ordered.length);
        int[] rows = sliceStart == 0 ? sorted.rows() : Arrays.copyOfRange(sorted.rows(), sliceStart, sliceEnd);
        inputs.get(position).gather(rows, count, ordered[position]);
        isOrdered[position] = true;
    }
}
