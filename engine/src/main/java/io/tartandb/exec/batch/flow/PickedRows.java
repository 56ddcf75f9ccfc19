package io.tartandb.exec.batch.flow;

import io.tartandb.column.ColumnValues;
import org.jspecify.annotations.Nullable;

/** The rows of some columns at the first {@code size} of a list of positions, in the order of the list. */
@SuppressWarnings("ArrayRecordComponent") // Sources are never compared.
public record PickedRows(@Nullable ColumnValues[] columns, int[] positions, int size) implements Source {
    @Override
    public int partCount() {
        return Source.partsFor(size);
    }

    @Override
    public Reader open(Sink sink) {
        Batch batch = new Batch();
        return part -> {
            int end = Math.min(size, (part + 1) * PART_ROWS);
            for (int from = part * PART_ROWS; from < end; from += Batch.MAX_ROWS) {
                batch.pick(columns, positions, from, Math.min(Batch.MAX_ROWS, end - from));
                sink.accept(batch);
            }
        };
    }
}
