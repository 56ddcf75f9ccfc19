package io.tartandb.files.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.files.output.OutputTable;
import io.tartandb.files.output.RowSpool;
import io.tartandb.files.output.TableWriter;
import io.tartandb.files.output.WriteOptions;
import io.tartandb.files.text.OptionValues;
import io.tartandb.value.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/**
 * Writes a Parquet file. A column has one type there, and any value of a result may be the one that decides it, so the rows
 * go to a temporary file first. They are then encoded a row group at a time.
 */
public final class ParquetWriter implements TableWriter {
    static final String MAGIC = "PAR1";

    private static final int USUAL_GROUP_ROWS = 122_880;
    private static final long MAX_GROUP_BYTES =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int ROWS_PER_SIZE_CHECK = 16;

    private final CompressionCodec codec;
    private final int groupRows;

    public ParquetWriter(WriteOptions options) {
        codec = Codecs.named(options.text("compression", "codec").orElse("snappy"));
        String rows = options.text("row_group_size").orElse(Integer.toString(USUAL_GROUP_ROWS));
        if (!rows.matches("[1-9]\\d{0,8}")) {
            throw OptionValues.invalid("row_group_size takes a number of rows, not " + rows);
        }
        groupRows = Integer.parseInt(rows);
    }

    @Override
    public void write(OutputTable table, OutputStream out) throws IOException {
        List<OutputColumn> columns = IntStream.range(0, table.names().size())
                .mapToObj(i -> new OutputColumn(table.declaredType(i)))
                .toList();
        try (RowSpool spool = new RowSpool()) {
            for (Value[] row = table.next(); row != null; row = table.next()) {
                for (int i = 0; i < row.length; i++) {
                    columns.get(i).survey(row[i]);
                    spool.add(row[i]);
                }
            }
            spool.rewind();
            List<SchemaElement> schema = new ArrayList<>();
            for (OutputColumn column : columns) {
                column.change().ifPresent(change -> table.note(schema.size(), change));
                schema.add(column.schema(table.names().get(schema.size())));
            }
            out.write(MAGIC.getBytes(UTF_8));
            List<RowGroup> groups = new ArrayList<>();
            long offset = MAGIC.length();
            for (long left = table.rowCount(); left > 0; ) {
                RowGroup group = writeGroup(spool, Math.min(left, groupRows), columns, schema, out, offset);
                groups.add(group);
                offset += group.getTotal_compressed_size();
                left -= group.getNum_rows();
            }
            writeFooter(schema, groups, table.rowCount(), out);
        }
    }

    /** Takes so many rows, or fewer if they fill the memory for a group. */
    private RowGroup writeGroup(
            RowSpool spool,
            long mostRows,
            List<OutputColumn> columns,
            List<SchemaElement> schema,
            OutputStream out,
            long offset)
            throws IOException {
        MessageType type = new MessageType(
                "schema", schema.stream().<Type>map(Descriptors::typeOf).toList());
        List<ChunkWriter> chunks =
                schema.stream().map(element -> new ChunkWriter(element, codec)).toList();
        ParquetProperties properties = ParquetProperties.builder()
                .withSizeStatisticsEnabled(false)
                .withMinRowCountForPageSizeCheck(ROWS_PER_SIZE_CHECK)
                .build();
        long rows = 0;
        try (ColumnWriteStore store =
                properties.newColumnWriteStore(type, column -> chunks.get(type.getFieldIndex(column.getPath()[0])))) {
            List<ColumnWriter> writers =
                    type.getColumns().stream().map(store::getColumnWriter).toList();
            do {
                for (int i = 0; i < columns.size(); i++) {
                    columns.get(i).write(spool.next(), writers.get(i));
                }
                store.endRecord();
            } while (++rows < mostRows
                    && (rows % ROWS_PER_SIZE_CHECK != 0 || store.getBufferedSize() < MAX_GROUP_BYTES));
        }
        List<ColumnChunk> written = new ArrayList<>();
        long packedBytes = 0;
        long plainBytes = 0;
        for (ChunkWriter writer : chunks) {
            ColumnChunk chunk = writer.writeTo(out, offset + packedBytes);
            written.add(chunk);
            packedBytes += chunk.getMeta_data().getTotal_compressed_size();
            plainBytes += chunk.getMeta_data().getTotal_uncompressed_size();
        }
        return new RowGroup(written, plainBytes, rows).setFile_offset(offset).setTotal_compressed_size(packedBytes);
    }

    private static void writeFooter(List<SchemaElement> columns, List<RowGroup> groups, long rows, OutputStream out)
            throws IOException {
        List<SchemaElement> schema = new ArrayList<>(columns);
        schema.add(0, new SchemaElement("schema").setNum_children(columns.size()));
        ByteArrayOutputStream footer = new ByteArrayOutputStream();
        Util.writeFileMetaData(
                new FileMetaData(1, schema, rows, groups)
                        .setCreated_by("Tartan")
                        .setColumn_orders(
                                Collections.nCopies(columns.size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder()))),
                footer);
        footer.writeTo(out);
        out.write(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(footer.size())
                .array());
        out.write(MAGIC.getBytes(UTF_8));
    }
}
