package io.tartandb.exec.batch.scan;

import io.tartandb.column.ColumnValues;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.row.access.SourceAccess;
import io.tartandb.function.source.BatchCursor;
import org.jspecify.annotations.Nullable;

/** The batches of a table source, as the start of a pipeline. */
public record CursorSource(SourceAccess access, BatchCursor cursor, int width) implements Source {
    @Override
    public int partCount() {
        return cursor.partCount();
    }

    @Override
    public Reader open(Sink sink) {
        Batch batch = new Batch();
        return part -> cursor.read(part, given -> {
            @Nullable ColumnValues[] columns = access.bySlot(given, width);
            for (int done = 0; done < given.size(); done += Batch.MAX_ROWS) {
                batch.reset(columns, done, Math.min(Batch.MAX_ROWS, given.size() - done));
                sink.accept(batch);
            }
        });
    }
}
