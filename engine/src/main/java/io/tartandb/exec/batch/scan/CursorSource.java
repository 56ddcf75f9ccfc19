package io.tartandb.exec.batch.scan;

import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.ChunkSource;
import io.tartandb.exec.row.access.SourceAccess;
import io.tartandb.function.source.BatchCursor;

/** The batches of a table source, as the chunks that a pipeline starts from. */
public record CursorSource(SourceAccess access, BatchCursor cursor, int width) implements ChunkSource {
    @Override
    public int partCount() {
        return cursor.batchCount();
    }

    @Override
    public Chunk load(int index) {
        BatchCursor.ColumnBatch batch = cursor.read(index);
        return new Chunk(access.bySlot(batch, width), 0, batch.size());
    }
}
