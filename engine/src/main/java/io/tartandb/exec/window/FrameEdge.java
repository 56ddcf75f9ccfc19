package io.tartandb.exec.window;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.WindowCall;
import io.tartandb.sql.ast.Window;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Numbers;
import java.util.List;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;

/** One end of a window's frame, which only ever moves forward. The start is in the frame, and the end is just past it. */
final class FrameEdge {
    /** Farther than any partition reaches, and small enough to add to a row's number. */
    private static final long MAX_DISTANCE = Long.MAX_VALUE / 2;

    private final Partition partition;
    private final List<SortKey> order;

    /** Where the ORDER BY values start in a row. */
    private final int orderOffset;

    private final Window.Unit unit;
    private final Window.BoundKind kind;
    private final @Nullable Evaluator offsetEvaluator;
    private final boolean isEnd;
    private Value offset = Value.of(0);
    private long position;

    FrameEdge(Plan.Window window, WindowCall.Frame frame, boolean isEnd, Partition partition, PlanCompiler compiler) {
        Scalar written = isEnd ? frame.endOffset() : frame.startOffset();
        this.partition = partition;
        this.order = window.order();
        this.orderOffset = window.partition().size();
        this.unit = frame.unit();
        this.kind = isEnd ? frame.end() : frame.start();
        this.offsetEvaluator = written == null ? null : compiler.evaluator(written);
        this.isEnd = isEnd;
    }

    void beginPartition(Value[] slots) {
        position = 0;
        if (offsetEvaluator == null) {
            return;
        }
        boolean range = unit == Window.Unit.RANGE;
        offset = Affinity.NUMERIC.apply(offsetEvaluator.evaluate(slots));
        if (!(range ? Numbers.isNumber(offset) : offset instanceof IntegerValue) || offset.asDouble() < 0) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "frame " + (isEnd ? "ending" : "starting") + " offset must be a non-negative "
                            + (range ? "number" : "integer"));
        }
    }

    long locate() {
        if (kind == Window.BoundKind.UNBOUNDED_PRECEDING || kind == Window.BoundKind.UNBOUNDED_FOLLOWING) {
            return kind == Window.BoundKind.UNBOUNDED_PRECEDING ? 0 : partition.size();
        }
        long distance = Math.min(offset.asLong(), MAX_DISTANCE) * (kind == Window.BoundKind.PRECEDING ? -1 : 1);
        if (unit == Window.Unit.ROWS) {
            return partition.clamp(partition.current() + distance + (isEnd ? 1 : 0));
        }
        if (kind == Window.BoundKind.CURRENT_ROW) {
            return isEnd ? partition.afterPeers() : partition.firstPeer();
        }
        if (unit == Window.Unit.GROUPS) {
            long group = partition.currentGroup() + distance;
            return advance(index -> Long.compare(partition.groupOf(index), group));
        }
        SortKey key = order.get(0);
        Value own = orderValue(partition.current());
        // As in SQLite, the offset is added to the earlier of the two values, which shows where reals round.
        if (kind == Window.BoundKind.PRECEDING) {
            return advance(index -> key.compare(later(orderValue(index), key), own));
        }
        Value target = later(own, key);
        return advance(index -> key.compare(orderValue(index), target));
    }

    /** The first row that {@link #locate} may read again. Only an offset in groups or in values is found by search. */
    long oldestNeeded() {
        return unit != Window.Unit.ROWS && offsetEvaluator != null ? position : WindowFunction.NO_ROW;
    }

    private Value orderValue(long index) {
        return partition.value(index, orderOffset);
    }

    private Value later(Value value, SortKey key) {
        return Numbers.isNumber(value)
                ? (key.descending() ? Arithmetic.SUBTRACT : Arithmetic.ADD).apply(value, offset)
                : value;
    }

    /** Passes the rows that come before the edge, given how each compares with it. */
    private long advance(LongToIntFunction comparison) {
        while (partition.has(position) && comparison.applyAsInt(position) < (isEnd ? 1 : 0)) {
            position++;
        }
        return position;
    }
}
