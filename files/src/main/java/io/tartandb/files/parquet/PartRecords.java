package io.tartandb.files.parquet;

import static java.util.Objects.requireNonNull;

import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Records;
import io.tartandb.spi.FileTable;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the columns of some row groups, as rows. A row's number stands in for its line. */
final class PartRecords implements Records {
    private final List<String> names;
    private final Iterator<FileTable.Part> parts;
    private final InputFile file;
    private final long rowCount;
    private final BitSet all = new BitSet();
    private FileTable.@Nullable Reader reader;
    private FileTable.@Nullable Batch batch;
    private int position;
    private long number;

    PartRecords(List<String> names, List<FileTable.Part> parts, InputFile file, long rowCount) {
        this.names = names;
        this.parts = parts.iterator();
        this.file = file;
        this.rowCount = rowCount;
        all.set(0, names.size());
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public @Nullable Row next() {
        if (batch == null || position == batch.size()) {
            file.setFractionRead((double) number / (double) Math.max(1, rowCount));
            position = 0;
            batch = reader == null ? null : reader.next();
            while (batch == null && parts.hasNext()) {
                close();
                reader = parts.next().open(all);
                batch = reader.next();
            }
        }
        if (batch == null) {
            return null;
        }
        Value[] cells = new Value[names.size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = requireNonNull(batch.columns()[i]).get(position);
        }
        position++;
        return new Row(++number, cells);
    }

    @Override
    public void close() {
        if (reader != null) {
            reader.close();
        }
        reader = null;
    }
}
