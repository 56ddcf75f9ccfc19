package io.tartandb.exec.window;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.Execution;
import io.tartandb.exec.spill.Buffer;
import io.tartandb.exec.spill.Workspace;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Trait;
import io.tartandb.plan.WindowCall;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;

/**
 * min or max over a frame that rows leave, by a monotonic deque.
 *
 * <p>The deque holds the rows that may still become the extreme, best first. A new row evicts from the back every one
 * that it beats, and the front leaves when the frame passes it. Each row enters and leaves once, so a partition takes
 * linear time whatever the frame's width. EXCLUDE cuts the frame into two ranges that both slide forward, and each has a
 * deque of its own.
 *
 * <p>Of equal values, such as 1 and 1.0, SQLite gives the last in a sliding frame, and the first under EXCLUDE.
 */
final class SlidingExtreme implements WindowFunction {
    private final Frame frame;
    private final Arguments arguments;
    private final Value[] loaded;
    private final Collation collation;
    private final boolean greatest;
    private final Candidates beforeGap;
    private final Candidates afterGap;

    SlidingExtreme(WindowCall call, Frame frame, Arguments arguments, Execution execution) {
        this.frame = frame;
        this.arguments = arguments;
        this.loaded = execution.newScratchRow(arguments.count());
        this.collation = call.collation();
        this.greatest = requireNonNull(call.aggregate()).has(Trait.CHOOSES_GREATEST);
        this.beforeGap = new Candidates(execution.workspace());
        this.afterGap = new Candidates(execution.workspace());
    }

    /** A frame that only grows needs no deque, since its best value so far is enough. */
    static boolean suits(WindowCall call, Frame frame) {
        AggregateFunction function = requireNonNull(call.aggregate());
        return (function.has(Trait.CHOOSES_LEAST) || function.has(Trait.CHOOSES_GREATEST)) && !frame.onlyGrows();
    }

    @Override
    public void beginPartition(Value[] slots) {
        frame.beginPartition(slots);
        beforeGap.clear();
        afterGap.clear();
    }

    @Override
    public Value compute() {
        frame.move();
        Value best = beforeGap.slide(frame.start(), frame.gapStart());
        if (frame.hasRowInGap()) {
            best = better(best, valueOf(frame.rowAt(frame.gapStart() - frame.start())));
        }
        return frame.excludesRows() ? better(best, afterGap.slide(frame.gapEnd(), frame.end())) : best;
    }

    /** NULL for a row that the filter stops. */
    private Value valueOf(long row) {
        return arguments.load(row, loaded) ? loaded[0] : Value.NULL;
    }

    private Value better(Value earlier, Value later) {
        return earlier.isNull() || (!later.isNull() && beats(later, earlier)) ? later : earlier;
    }

    private boolean beats(Value later, Value earlier) {
        int order = Ordering.compare(later, earlier, collation);
        return order == 0 ? !frame.excludesRows() : (order > 0) == greatest;
    }

    @Override
    public long oldestNeeded() {
        return Math.min(frame.oldestNeeded(), frame.start());
    }

    /**
     * The deque of one range. It holds row numbers, which count as work memory, and leaves the values in the partition,
     * where they can spill. The values at its two ends are kept at hand.
     */
    private final class Candidates extends Buffer {
        private static final int INITIAL_CAPACITY = 16;

        /** A ring, whose length is a power of two. */
        private long[] rows = new long[INITIAL_CAPACITY];

        private int head;
        private int count;
        private Value front = Value.NULL;
        private Value back = Value.NULL;
        private long nextRow;

        Candidates(Workspace workspace) {
            super(workspace);
        }

        /** The best value from one row up to before another, or NULL. Neither bound may move back. */
        Value slide(long from, long until) {
            enter();
            dropBefore(from);
            for (nextRow = Math.max(nextRow, from); nextRow < until; nextRow++) {
                Value value = valueOf(nextRow);
                if (!value.isNull()) {
                    push(nextRow, value);
                }
            }
            return front;
        }

        private void dropBefore(long from) {
            int before = count;
            while (count > 0 && rows[head] < from) {
                head = slotOf(1);
                count--;
            }
            if (count != before) {
                front = count == 0 ? Value.NULL : arguments.get(rows[head], 0);
            }
        }

        private void push(long row, Value value) {
            while (count > 0 && beats(value, back)) {
                back = --count <= 1 ? front : arguments.get(rows[slotOf(count - 1)], 0);
            }
            if (count == rows.length) {
                grow();
            }
            if (count == 0) {
                front = value;
            }
            rows[slotOf(count++)] = row;
            back = value;
        }

        private void grow() {
            charge((long) Long.BYTES * rows.length);
            long[] larger = new long[Math.multiplyExact(rows.length, 2)];
            for (int i = 0; i < count; i++) {
                larger[i] = rows[slotOf(i)];
            }
            rows = larger;
            head = 0;
        }

        private int slotOf(int position) {
            return (head + position) & (rows.length - 1);
        }

        @Override
        protected void discard() {
            if (rows.length > INITIAL_CAPACITY) {
                rows = new long[INITIAL_CAPACITY];
            }
            head = 0;
            count = 0;
            front = Value.NULL;
            back = Value.NULL;
            nextRow = 0;
        }
    }
}
