package io.tartandb.exec.window;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.spill.Buffer;
import io.tartandb.exec.spill.RowList;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.memory.HeapSize;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A queue of rows that are read by number. Rows join at the back and are released from the front.
 *
 * <pre>
 *   dropped | older list | newer list | ring
 *           ^ olderStart ^ newerStart ^ ringStart ^ size
 * </pre>
 *
 * <p>The last few rows lie in a ring of fixed size, which is all that a narrow frame needs. A row that leaves the ring
 * unreleased joins the newer list, which may spill. A list can only be dropped whole, so there are two: once all of the
 * older one is released, it is emptied and they change places. They hold at most twice the widest span of unreleased
 * rows.
 */
public final class PartitionRows extends Buffer {
    private static final int RING_ROWS = 64;

    /** The ring is not counted as work memory, so it holds no more than this, or one row. */
    private static final int RING_BYTES = 16 << 10;

    private final Value[] @Nullable [] ring = new Value[RING_ROWS][];
    private final long[] rowBytes = new long[RING_ROWS];
    private long ringBytes;
    private RowList older;
    private RowList newer;
    private long olderStart;
    private long newerStart;
    private long ringStart;
    private long size;
    private long released;

    public PartitionRows(Workspace workspace) {
        super(workspace);
        this.older = new RowList(workspace);
        this.newer = new RowList(workspace);
    }

    public void add(Value[] row) {
        enter();
        long bytes = HeapSize.of(row);
        while (size - ringStart == RING_ROWS || (size > ringStart && ringBytes + bytes > RING_BYTES)) {
            evict();
        }
        ring[slotOf(size)] = row;
        rowBytes[slotOf(size)] = bytes;
        ringBytes += bytes;
        size++;
    }

    private void evict() {
        if (released >= newerStart && ringStart > olderStart) {
            dropOlder();
        }
        int slot = slotOf(ringStart);
        if (ringStart >= released) {
            newer.add(requireNonNull(ring[slot]));
        } else {
            if (older.size() > 0) {
                older.clear();
            }
            olderStart = ringStart + 1;
            newerStart = olderStart;
        }
        ring[slot] = null;
        ringBytes -= rowBytes[slot];
        ringStart++;
    }

    private void dropOlder() {
        RowList emptied = older;
        emptied.clear();
        older = newer;
        newer = emptied;
        olderStart = newerStart;
        newerStart = ringStart;
    }

    /** How many rows have been added, released or not. */
    public long size() {
        return size;
    }

    public Value[] get(long index) {
        assert index >= released && index < size : index;
        if (index >= ringStart) {
            return requireNonNull(ring[slotOf(index)]);
        }
        return index >= newerStart ? newer.get(index - newerStart) : older.get(index - olderStart);
    }

    /** Promises that no row before this one will be read again. */
    public void releaseBefore(long index) {
        released = Math.max(released, index);
    }

    private static int slotOf(long index) {
        return (int) index & (RING_ROWS - 1);
    }

    @Override
    protected void discard() {
        for (long index = ringStart; index < size; index++) {
            ring[slotOf(index)] = null;
        }
        older.clear();
        newer.clear();
        ringBytes = 0;
        olderStart = 0;
        newerStart = 0;
        ringStart = 0;
        size = 0;
        released = 0;
    }
}
