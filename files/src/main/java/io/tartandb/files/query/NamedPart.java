package io.tartandb.files.query;

import io.tartandb.spi.ColumnData;
import io.tartandb.spi.FileTable;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A part with one more column after its own, which holds the name of its file. */
record NamedPart(FileTable.Part part, int width, Value name) implements FileTable.Part {
    @Override
    public FileTable.@Nullable Bounds bounds(int column) {
        return column == width ? new FileTable.Bounds(name, name) : part.bounds(column);
    }

    @Override
    public FileTable.Reader open(BitSet columns) {
        FileTable.Reader reader = part.open(columns.get(0, width));
        return new FileTable.Reader() {
            @Override
            public FileTable.@Nullable Batch next() {
                FileTable.Batch batch = reader.next();
                if (batch == null) {
                    return null;
                }
                @Nullable ColumnData[] data = Arrays.copyOf(batch.columns(), width + 1);
                data[width] = ColumnData.repeated(name, batch.size());
                return new FileTable.Batch(data, batch.size());
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }
}
