package io.tartandb.files.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.files.source.TableInFile;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** A Parquet file, as its footer describes it. Each top-level field is a column, and one that is nested holds JSON. */
public final class ParquetTable implements TableInFile {
    static final String KIND = "Parquet file";

    /** The footer's length, and the magic. */
    private static final int TAIL_BYTES = 8;

    private final InputFile file;
    private final List<RowGroup> groups;
    private final List<Field> fields;
    private final List<LeafType> types = new ArrayList<>();

    private ParquetTable(InputFile file, FileMetaData footer, ReadOptions options) throws IOException {
        this.file = file;
        groups = footer.getRow_groups();
        fields = Field.parse(footer.getSchema());
        for (Field field : fields) {
            for (Field leaf : field.leaves()) {
                types.add(new LeafType(leaf.element(), options.verbatim));
            }
        }
        for (RowGroup group : groups) {
            boolean fits = group.getColumnsSize() == types.size()
                    && group.getNum_rows() >= 0
                    && fields.stream()
                            .filter(Field::isFlat)
                            .allMatch(field -> group.getColumns()
                                            .get(field.firstLeaf())
                                            .getMeta_data()
                                            .getNum_values()
                                    == group.getNum_rows());
            if (!fits || fields.isEmpty()) {
                throw new IOException("its row groups do not agree with its schema");
            }
        }
    }

    public static ParquetTable open(InputFile file, ReadOptions options) {
        try (RandomAccessFile in = new RandomAccessFile(file.path().toFile(), "r")) {
            byte[] tail = new byte[TAIL_BYTES];
            in.seek(Math.max(0, in.length() - TAIL_BYTES));
            in.readFully(tail);
            String magic = new String(tail, Integer.BYTES, Integer.BYTES, ISO_8859_1);
            int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
            if (!magic.equals(ParquetWriter.MAGIC) || length <= 0 || length > in.length() - TAIL_BYTES) {
                throw new IOException(
                        magic.equals("PARE") ? "it is encrypted" : "it has no footer, and may be cut short");
            }
            byte[] footer = new byte[length];
            in.seek(in.length() - TAIL_BYTES - length);
            in.readFully(footer);
            return new ParquetTable(file, Util.readFileMetaData(new ByteArrayInputStream(footer)), options);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            throw file.damaged(KIND, e);
        }
    }

    public List<FileColumn> columns() {
        return fields.stream()
                .map(field -> new FileColumn(
                        field.name(), field.isFlat() ? typeOf(field).declaredType() : "TEXT"))
                .toList();
    }

    public long rowCount() {
        return groups.stream().mapToLong(RowGroup::getNum_rows).sum();
    }

    /** The row groups, for a table whose columns are the fields with these numbers, or NULL for -1. */
    public List<FileTable.Part> parts(int[] fieldNumbers) {
        return groups.stream()
                .<FileTable.Part>map(group -> new RowGroupPart(this, group, fieldNumbers))
                .toList();
    }

    Field field(int number) {
        return fields.get(number);
    }

    LeafType typeOf(Field leaf) {
        return types.get(leaf.firstLeaf());
    }

    @Override
    public InputFile file() {
        return file;
    }

    @Override
    public ReadOptions.Format format() {
        return ReadOptions.Format.PARQUET;
    }

    @Override
    public boolean named() {
        return true;
    }

    /** A table's column of type DECIMAL would make an integer of 2.00, which then divides as one. */
    @Override
    public List<String> declaredTypes() {
        return columns().stream()
                .map(column -> column.declaredType().replaceFirst("DECIMAL\\(\\d+,[1-9]\\d*\\)", "REAL"))
                .toList();
    }

    @Override
    public List<String> notes() {
        return fields.stream()
                .flatMap(field -> field.leaves().stream()
                        .flatMap(leaf -> typeOf(leaf).note().stream())
                        .map(note -> "in column " + field.name() + ", " + note))
                .distinct()
                .toList();
    }

    @Override
    public Records open() {
        List<String> names = fields.stream().map(Field::name).toList();
        return new PartRecords(names, parts(IntStream.range(0, names.size()).toArray()), file, rowCount());
    }
}
