package io.tartandb.exec.batch.join;

import io.tartandb.column.Selections;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.PickedRows;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.flow.Source;

/** Notes which rows of a join's build side come out of a {@link ProbeStage}. All lanes share one, since they only ever set marks. */
public final class MatchedRows implements Sink {
    private final Chunk rows;
    private final byte[] marks;

    public MatchedRows(Chunk rows) {
        this.rows = rows;
        this.marks = new byte[rows.size()];
    }

    @Override
    public void accept(Batch batch) {
        Selections.mark(batch.joinedPositions(), batch.size(), marks);
    }

    /** The rows that have not. */
    public Source others() {
        int[] positions = new int[marks.length];
        return new PickedRows(rows.columns(), positions, Selections.marked(marks, 0, marks.length, positions));
    }
}
