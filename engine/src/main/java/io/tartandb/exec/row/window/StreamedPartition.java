package io.tartandb.exec.row.window;

import io.tartandb.exec.spill.Buffer;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.exec.window.Partition;
import io.tartandb.exec.window.PartitionRows;
import io.tartandb.plan.Plan;
import io.tartandb.plan.SortKey;
import io.tartandb.value.Value;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one partition of a window after another.
 *
 * <p>The input is read only as far as a question demands: {@link #has} reads up to the row that it is asked about,
 * {@link #afterPeers} one row past the peers, and {@link #size} to the end of the partition.
 */
final class StreamedPartition extends Buffer implements Partition {
    private final OrderedInput input;
    private final PartitionRows rows;
    private final Comparator<Value[]> partitionOrder;
    private final Comparator<Value[]> fullOrder;

    /** The row that was read last, or null at the end of the input. Once a partition is complete, it begins the next. */
    private Value @Nullable [] lastRead;

    private boolean started;
    private boolean complete;
    private long lastGroup;
    private long current;
    private long currentGroup;
    private long firstPeer;

    /** Not yet known if it is no greater than {@link #current}. */
    private long afterPeers;

    StreamedPartition(Plan.Window window, OrderedInput input, Workspace workspace) {
        super(workspace);
        this.input = input;
        this.rows = new PartitionRows(workspace);
        this.partitionOrder = SortKey.rowOrder(window.partition());
        this.fullOrder = SortKey.rowOrder(window.keys());
    }

    /** Moves to the next row, which may be the first of another partition. Returns false at the end of the input. */
    boolean advance() {
        if (!started) {
            enter();
            started = true;
            lastRead = input.next();
            return beginPartition();
        }
        if (!has(current + 1)) {
            return beginPartition();
        }
        long group = groupOf(++current);
        if (group != currentGroup) {
            currentGroup = group;
            firstPeer = current;
        }
        return true;
    }

    private boolean beginPartition() {
        rows.clear();
        if (lastRead == null) {
            return false;
        }
        complete = false;
        lastGroup = 0;
        current = 0;
        currentGroup = 0;
        firstPeer = 0;
        afterPeers = 0;
        add(lastRead);
        return true;
    }

    @Override
    public boolean has(long index) {
        while (index >= rows.size() && !complete) {
            read();
        }
        return index < rows.size();
    }

    private void read() {
        Value[] previous = lastRead;
        Value[] row = input.next();
        lastRead = row;
        if (row == null || partitionOrder.compare(previous, row) != 0) {
            complete = true;
            return;
        }
        lastGroup += fullOrder.compare(previous, row) == 0 ? 0 : 1;
        add(row);
    }

    private void add(Value[] row) {
        row[row.length - 1] = Value.of(lastGroup);
        rows.add(row);
    }

    @Override
    public long clamp(long count) {
        return count <= 0 ? 0 : has(count - 1) ? count : rows.size();
    }

    @Override
    public long current() {
        return current;
    }

    @Override
    public long currentGroup() {
        return currentGroup;
    }

    @Override
    public long firstPeer() {
        return firstPeer;
    }

    @Override
    public long afterPeers() {
        if (afterPeers <= current) {
            afterPeers = current + 1;
            while (has(afterPeers) && groupOf(afterPeers) == currentGroup) {
                afterPeers++;
            }
        }
        return afterPeers;
    }

    /** A row that has been read and not released. */
    Value[] row(long index) {
        return rows.get(index);
    }

    @Override
    public Value value(long row, int position) {
        return rows.get(row)[position];
    }

    @Override
    public long groupOf(long index) {
        Value[] row = rows.get(index);
        return row[row.length - 1].asLong();
    }

    /** Promises that no row before this one will be asked for again. */
    void releaseBefore(long index) {
        rows.releaseBefore(index);
    }

    @Override
    protected void discard() {
        rows.clear();
        lastRead = null;
        started = false;
    }
}
