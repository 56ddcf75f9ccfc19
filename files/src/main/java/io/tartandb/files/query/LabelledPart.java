package io.tartandb.files.query;

import io.tartandb.spi.ColumnData;
import io.tartandb.spi.FileTable;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part with more columns after its own, each with one value for all its rows, such as the name of its file. */
record LabelledPart(FileTable.Part part, int width, List<Value> labels) implements FileTable.Part {
    @Override
    public FileTable.@Nullable Bounds bounds(int column) {
        if (column < width) {
            return part.bounds(column);
        }
        Value label = labels.get(column - width);
        return label.isNull() ? null : new FileTable.Bounds(label, label);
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
                @Nullable ColumnData[] data = Arrays.copyOf(batch.columns(), width + labels.size());
                for (int i = 0; i < labels.size(); i++) {
                    data[width + i] = columns.get(width + i) ? ColumnData.repeated(labels.get(i), batch.size()) : null;
                }
                return new FileTable.Batch(data, batch.size());
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }
}
