package io.tartandb.files.parquet;

import io.tartandb.files.text.FileErrors;
import io.tartandb.spi.ColumnData;
import io.tartandb.spi.FileTable;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Statistics;
import org.apache.parquet.format.Type;
import org.jspecify.annotations.Nullable;

/** One row group, as a part of a table whose columns need not be in the file's order. */
final class RowGroupPart implements FileTable.Part {
    private static final int BATCH_ROWS = 2048;

    private final ParquetTable table;
    private final RowGroup group;

    /** For each column of the table, the number of its field in the file, or -1 if it is NULL there. */
    private final int[] fieldNumbers;

    RowGroupPart(ParquetTable table, RowGroup group, int[] fieldNumbers) {
        this.table = table;
        this.group = group;
        this.fieldNumbers = fieldNumbers;
    }

    /** Bounds that cannot be read, such as a text that was cut inside a character, are only of no use. */
    @Override
    public FileTable.@Nullable Bounds bounds(int column) {
        Field field = fieldNumbers[column] < 0 ? null : table.field(fieldNumbers[column]);
        if (field == null || !field.isFlat() || !table.typeOf(field).keepsOrder()) {
            return null;
        }
        try {
            Statistics statistics = chunkOf(field).getStatistics();
            if (statistics == null || !statistics.isSetMin_value() || !statistics.isSetMax_value()) {
                return null;
            }
            Value least = bound(field, statistics.getMin_value());
            Value greatest = bound(field, statistics.getMax_value());
            // A year before 0 or after 9999 has a sign, and sorts apart from the rest.
            boolean signed = field.element().getType() != Type.BYTE_ARRAY
                    && Stream.of(least, greatest)
                            .anyMatch(bound ->
                                    bound instanceof TextValue && bound.asText().matches("[-+].*"));
            return signed || least.isNull() || greatest.isNull() ? null : new FileTable.Bounds(least, greatest);
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }

    private Value bound(Field field, byte[] bytes) throws IOException {
        ColumnData stored = field.element().getType() == Type.BYTE_ARRAY
                ? Columns.pack(1, i -> bytes)
                : new StoredValues(field.element(), Encoding.PLAIN, ByteBuffer.wrap(bytes), 1).read(1);
        return table.typeOf(field).convert(stored, 1).get(0);
    }

    private ColumnMetaData chunkOf(Field leaf) throws IOException {
        ColumnChunk chunk = group.getColumns().get(leaf.firstLeaf());
        if (chunk.isSetFile_path() || chunk.isSetCrypto_metadata()) {
            throw new IOException("the column " + leaf.name() + " is encrypted, or is in another file");
        }
        return chunk.getMeta_data();
    }

    @Override
    public FileTable.Reader open(BitSet columns) {
        try {
            return new Batches(columns, new RandomAccessFile(table.file().path().toFile(), "r"));
        } catch (IOException e) {
            throw table.file().failure(e);
        }
    }

    /** A batch ends where the first of its columns' pages does. */
    private final class Batches implements FileTable.Reader {
        private final int[] columns;
        private final RandomAccessFile file;
        private final List<@Nullable FieldReader> readers = new ArrayList<>();
        private long rowsLeft = group.getNum_rows();

        Batches(BitSet columns, RandomAccessFile file) {
            this.columns = columns.stream().toArray();
            this.file = file;
        }

        @Override
        public FileTable.@Nullable Batch next() {
            try {
                return rowsLeft <= 0 ? null : read();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                throw table.file().damaged(ParquetTable.KIND, e);
            }
        }

        private FileTable.Batch read() throws IOException {
            while (readers.size() < columns.length) {
                int field = fieldNumbers[columns[readers.size()]];
                readers.add(field < 0 ? null : readerOf(table.field(field)));
            }
            int size = (int) Math.min(BATCH_ROWS, rowsLeft);
            for (FieldReader reader : readers) {
                size = reader == null ? size : Math.min(size, reader.available());
            }
            if (size == 0) {
                throw new IOException("a column has fewer values than its row group has rows");
            }
            @Nullable ColumnData[] data = new ColumnData[fieldNumbers.length];
            for (int i = 0; i < columns.length; i++) {
                FieldReader reader = readers.get(i);
                data[columns[i]] = reader == null ? ColumnData.repeated(Value.NULL, size) : reader.read(size);
            }
            rowsLeft -= size;
            return new FileTable.Batch(data, size);
        }

        private FieldReader readerOf(Field field) throws IOException {
            List<ChunkReader> chunks = new ArrayList<>();
            for (Field leaf : field.leaves()) {
                chunks.add(new ChunkReader(file, leaf, table.typeOf(leaf), chunkOf(leaf)));
            }
            return field.isFlat() ? chunks.get(0) : new NestedReader(field, chunks);
        }

        @Override
        public void close() {
            FileErrors.closeAfterReading(file);
        }
    }
}
