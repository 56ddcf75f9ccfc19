package io.tartandb.function.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.source.RowCursor;
import io.tartandb.spi.FileTable;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of some parts of files, one after the other. */
final class FileRows implements RowCursor {
    private final Iterator<FileTable.Part> parts;
    private final BitSet columns;
    private FileTable.@Nullable Reader reader;
    private FileTable.@Nullable Batch batch;
    private int row;

    FileRows(List<FileTable.Part> parts, BitSet columns) {
        this.parts = parts.iterator();
        this.columns = columns;
    }

    @Override
    public boolean next() {
        if (batch != null && ++row < batch.size()) {
            return true;
        }
        row = 0;
        batch = reader == null ? null : reader.next();
        while (batch == null && parts.hasNext()) {
            close();
            reader = parts.next().open(columns);
            batch = reader.next();
        }
        return batch != null;
    }

    @Override
    public Value get(int column) {
        return requireNonNull(requireNonNull(batch).columns()[column]).get(row);
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.close();
        }
        reader = null;
    }
}
