package io.tartandb.exec.batch.stage;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.plan.Variable;
import org.jspecify.annotations.Nullable;

/** Gives each row a number that is greater than those of the rows before it, in its own lane and in earlier ones. */
public final class OrdinalStage implements Sink {
    /** No lane has more rows than this many bits can count. */
    private static final int LANE_SHIFT = 40;

    private final Vector ordinals = new Vector();
    private final @Nullable ColumnValues[] columns;
    private final Batch output = new Batch();
    private final Sink next;
    private long nextOrdinal;

    public OrdinalStage(int lane, Variable ordinal, int width, Sink next) {
        this.nextOrdinal = (long) lane << LANE_SHIFT;
        this.columns = new ColumnValues[width];
        this.next = next;
        columns[ordinal.slot()] = ordinals;
    }

    @Override
    public void accept(Batch batch) {
        long[] numbers = ordinals.reset(Vector.Kind.INTEGER, batch.size()).longs();
        for (int row = 0; row < batch.size(); row++) {
            numbers[row] = nextOrdinal++;
        }
        output.mirror(batch);
        output.join(columns, null);
        next.accept(output);
    }
}
