package io.tartandb.function.source;

import io.tartandb.column.ColumnValues;
import org.jspecify.annotations.Nullable;

/** Gives a source's rows in numbered batches, which several threads may read at once. */
public interface BatchCursor extends SourceCursor {
    /** Some consecutive rows. {@code columns} is by position, and may hold null for a column that is not read. */
    @SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
    record ColumnBatch(@Nullable ColumnValues[] columns, int size) {}

    int batchCount();

    /** A batch may be asked for more than once. Its columns must not change until the cursor is closed. */
    ColumnBatch read(int index);
}
