package io.tartandb.function.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Dictionary;
import io.tartandb.column.FileVectors;
import io.tartandb.function.source.BatchCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.spi.FileTable;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The parts of some files, for the threads of a pipeline. A file is open only while a part of it is being read. */
final class FileBatches implements BatchCursor {
    /** For the dictionaries of all the columns together. */
    private static final long DICTIONARY_BYTES = 8 << 20;

    private final List<FileTable.Part> parts;
    private final ScanArguments arguments;
    private final Dictionary[] dictionaries;

    FileBatches(List<FileTable.Part> parts, int width, ScanArguments arguments) {
        this.parts = parts;
        this.arguments = arguments;
        dictionaries = new Dictionary[width];
        BitSet columns = arguments.columns();
        for (int i = columns.nextSetBit(0); i >= 0; i = columns.nextSetBit(i + 1)) {
            dictionaries[i] = new Dictionary(DICTIONARY_BYTES / columns.cardinality());
        }
    }

    @Override
    public int partCount() {
        return parts.size();
    }

    @Override
    public void read(int part, Consumer<ColumnBatch> batches) {
        BitSet columns = arguments.columns();
        FileVectors[] vectors = new FileVectors[dictionaries.length];
        for (int i = columns.nextSetBit(0); i >= 0; i = columns.nextSetBit(i + 1)) {
            vectors[i] = new FileVectors(dictionaries[i]);
        }
        try (FileTable.Reader reader = parts.get(part).open(columns)) {
            for (FileTable.Batch batch = reader.next(); batch != null; batch = reader.next()) {
                arguments.host().checkCancelled();
                @Nullable ColumnValues[] values = new ColumnValues[vectors.length];
                for (int i = columns.nextSetBit(0); i >= 0; i = columns.nextSetBit(i + 1)) {
                    values[i] = vectors[i].of(requireNonNull(batch.columns()[i]), batch.size());
                }
                batches.accept(new ColumnBatch(values, batch.size()));
            }
        }
    }

    @Override
    public void close() {}
}
