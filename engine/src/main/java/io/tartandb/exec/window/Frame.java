package io.tartandb.exec.window;

import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Plan;
import io.tartandb.plan.WindowCall;
import io.tartandb.sql.ast.Window;
import io.tartandb.value.Value;

/**
 * The rows of the current row's frame: a range, less the gap that EXCLUDE cuts out of it.
 *
 * <pre>
 *   | in the frame | excluded | in the frame |
 *   ^ start        ^ gapStart ^ gapEnd       ^ end
 * </pre>
 *
 * <p>The four are in that order, and within a partition none moves back. Without EXCLUDE the gap is empty and lies at the
 * end. EXCLUDE TIES leaves the current row standing in the gap.
 */
final class Frame {
    private final Partition partition;
    private final FrameEdge startEdge;
    private final FrameEdge endEdge;
    private final Window.Exclusion exclusion;
    private final boolean onlyGrows;
    private long start;
    private long gapStart;
    private long gapEnd;
    private long end;

    Frame(Plan.Window window, WindowCall.Frame frame, Partition partition, PlanCompiler compiler) {
        this.partition = partition;
        this.startEdge = new FrameEdge(window, frame, false, partition, compiler);
        this.endEdge = new FrameEdge(window, frame, true, partition, compiler);
        this.exclusion = frame.exclusion();
        this.onlyGrows = frame.start() == Window.BoundKind.UNBOUNDED_PRECEDING && !excludesRows();
    }

    void beginPartition(Value[] slots) {
        startEdge.beginPartition(slots);
        endEdge.beginPartition(slots);
    }

    /** Moves to the partition's current row, and reads the input as far as the frame's end. */
    void move() {
        start = startEdge.locate();
        end = Math.max(start, endEdge.locate());
        if (excludesRows()) {
            boolean peers = exclusion != Window.Exclusion.CURRENT_ROW;
            gapStart = clamp(peers ? partition.firstPeer() : partition.current());
            gapEnd = clamp(peers ? partition.afterPeers() : partition.current() + 1);
        } else {
            gapStart = end;
            gapEnd = end;
        }
    }

    private long clamp(long row) {
        return Math.max(start, Math.min(end, row));
    }

    boolean excludesRows() {
        return exclusion != Window.Exclusion.NO_OTHERS;
    }

    /** Whether a row that has entered the frame stays in it for the rest of the partition. */
    boolean onlyGrows() {
        return onlyGrows;
    }

    long start() {
        return start;
    }

    long gapStart() {
        return gapStart;
    }

    long gapEnd() {
        return gapEnd;
    }

    long end() {
        return end;
    }

    /** Whether the current row is in the frame though it lies in the gap. */
    boolean hasRowInGap() {
        return exclusion == Window.Exclusion.TIES && partition.current() >= gapStart && partition.current() < gapEnd;
    }

    long size() {
        return gapStart - start + (hasRowInGap() ? 1 : 0) + end - gapEnd;
    }

    /** The partition's number for the frame's row at a position, from 0 to below {@link #size}. */
    long rowAt(long position) {
        long pastFirstRange = position - (gapStart - start);
        if (pastFirstRange < 0) {
            return start + position;
        }
        if (!hasRowInGap()) {
            return gapEnd + pastFirstRange;
        }
        return pastFirstRange == 0 ? partition.current() : gapEnd + pastFirstRange - 1;
    }

    /** The first row that {@link #move} may read again. */
    long oldestNeeded() {
        return Math.min(startEdge.oldestNeeded(), endEdge.oldestNeeded());
    }
}
