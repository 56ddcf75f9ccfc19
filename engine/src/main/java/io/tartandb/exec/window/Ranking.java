package io.tartandb.exec.window;

import io.tartandb.plan.WindowCall;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;

/** The functions of a row's place in its partition: row_number, the ranks, cume_dist and ntile. */
final class Ranking implements WindowFunction {
    private final WindowCall.Kind kind;
    private final Partition partition;
    private final Arguments arguments;
    private long tiles;

    Ranking(WindowCall.Kind kind, Partition partition, Arguments arguments) {
        this.kind = kind;
        this.partition = partition;
        this.arguments = arguments;
    }

    @Override
    public void beginPartition(Value[] slots) {
        if (kind == WindowCall.Kind.NTILE) {
            tiles = arguments.ofCurrentRow(0).asLong();
            if (tiles <= 0) {
                throw new TartanException(ErrorCode.INVALID_ARGUMENT, "argument of ntile must be a positive integer");
            }
        }
    }

    @Override
    public Value compute() {
        return switch (kind) {
            case ROW_NUMBER -> Value.of(partition.current() + 1);
            case RANK -> Value.of(partition.firstPeer() + 1);
            case DENSE_RANK -> Value.of(partition.currentGroup() + 1);
            case PERCENT_RANK -> Value.of((double) partition.firstPeer() / (double) Math.max(1, partition.size() - 1));
            case CUME_DIST -> Value.of((double) partition.afterPeers() / (double) partition.size());
            case NTILE -> tile(partition.current(), partition.size());
            default -> throw new IllegalStateException(kind.name());
        };
    }

    /** The first tiles each take one of the rows that are left over. */
    private Value tile(long row, long size) {
        long small = size / tiles;
        long inLarge = (size % tiles) * (small + 1);
        return Value.of(1 + (row < inLarge ? row / (small + 1) : size % tiles + (row - inLarge) / small));
    }

    @Override
    public long oldestNeeded() {
        return NO_ROW;
    }
}
