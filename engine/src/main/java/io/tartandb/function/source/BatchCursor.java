package io.tartandb.function.source;

import io.tartandb.column.ColumnValues;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives a source's rows in numbered parts, which several threads may read at once. */
public interface BatchCursor extends SourceCursor {
    /** Some consecutive rows. {@code columns} is by position, and may hold null for a column that is not read. */
    @SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
    record ColumnBatch(@Nullable ColumnValues[] columns, int size) {}

    int partCount();

    /** Gives a part's batches in order. It may be asked for more than once. Columns must not change until the cursor is closed. */
    void read(int part, Consumer<ColumnBatch> batches);
}
