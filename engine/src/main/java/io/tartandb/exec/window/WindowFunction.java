package io.tartandb.exec.window;

import io.tartandb.value.Value;

/** One window call, which is computed once for each row of a partition, in order. */
public interface WindowFunction {
    /** What {@link #oldestNeeded} gives if the function will not look behind the current row. */
    long NO_ROW = Long.MAX_VALUE;

    /** Starts afresh at a partition's first row. The slots give the values of the frame's offsets. */
    void beginPartition(Value[] slots);

    /** The result for the partition's current row. */
    Value compute();

    /** The first row that {@link #compute} may read for any later row of this partition. */
    long oldestNeeded();
}
