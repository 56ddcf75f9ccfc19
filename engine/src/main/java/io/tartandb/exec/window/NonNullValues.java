package io.tartandb.exec.window;

import io.tartandb.exec.spill.Workspace;
import io.tartandb.value.Value;

/**
 * The values of a call's first argument that are not NULL, in the partition's order, for IGNORE NULLS.
 *
 * <p>A value's rank is the number of those before it. A {@link Counter} turns a row into a rank, and a queue turns a rank into a
 * value. Each passes every row once, so a partition takes linear time however long its runs of NULLs are.
 */
final class NonNullValues {
    private final Partition partition;
    private final Arguments arguments;
    private final PartitionRows queue;
    private long rowsRead;

    NonNullValues(Partition partition, Arguments arguments, Workspace workspace) {
        this.partition = partition;
        this.arguments = arguments;
        this.queue = new PartitionRows(workspace);
    }

    void beginPartition() {
        queue.clear();
        rowsRead = 0;
    }

    /** The value of a rank, or NULL if the partition has none. */
    Value get(long rank) {
        while (queue.size() <= rank && partition.has(rowsRead)) {
            read();
        }
        return rank >= 0 && rank < queue.size() ? queue.get(rank)[0] : Value.NULL;
    }

    private void read() {
        Value value = arguments.get(rowsRead++, 0);
        if (!value.isNull()) {
            queue.add(new Value[] {value});
        }
    }

    /** Promises that no lower rank will be asked for again. */
    void releaseBefore(long rank) {
        queue.releaseBefore(rank);
    }

    /** Counts the values before a row that never moves back. It reads no row before that one again, and nor does the queue. */
    final class Counter {
        private long row;
        private long count;

        void reset() {
            row = 0;
            count = 0;
        }

        long before(long target) {
            while (rowsRead < target) {
                read();
            }
            for (; row < target; row++) {
                count += arguments.get(row, 0).isNull() ? 0 : 1;
            }
            return count;
        }
    }
}
