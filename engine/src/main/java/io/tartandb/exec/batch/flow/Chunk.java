package io.tartandb.exec.batch.flow;

import io.tartandb.column.ColumnValues;
import org.jspecify.annotations.Nullable;

/** Some consecutive rows of a set of columns, which are by slot. */
@SuppressWarnings("ArrayRecordComponent") // Chunks are never compared.
public record Chunk(@Nullable ColumnValues[] columns, int from, int size) {
    public static final Chunk EMPTY = new Chunk(new ColumnValues[0], 0, 0);
}
