package io.tartandb.files.query;

import io.tartandb.files.source.Records;
import io.tartandb.files.source.Records.Row;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.survey.CellNotes;
import io.tartandb.files.text.FileErrors;
import io.tartandb.files.text.Phrases;
import io.tartandb.spi.ColumnData;
import io.tartandb.spi.FileTable;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole file, read by the importer's own readers. This is the plain path, and the one that words the errors. */
record RecordsPart(TableInFile table, ColumnUnion union, List<CellConversion> conversions, CellNotes notes)
        implements FileTable.Part {
    private static final int BATCH_ROWS = 1024;
    private static final int BATCH_CHARACTERS = 1 << 20;
    private static final String REMEDY = "; sample_size = -1 looks at every row first";

    @Override
    public FileTable.Reader open(BitSet columns) {
        return openAfter(0, columns);
    }

    /** Reads from the row after so many. */
    FileTable.Reader openAfter(long rows, BitSet columns) {
        try {
            return new Batches(table.open(), rows, columns.stream().toArray());
        } catch (IOException e) {
            throw QueryOptions.inSql(table.file().failure(e));
        }
    }

    /** For each column of the table, which of these fields of the file holds it, or -1. */
    int[] fieldsOf(List<String> names) {
        int[] fields = union.fieldsOf(names);
        return conversions.stream()
                .mapToInt(column -> column.mapping().source() < 0
                        ? -1
                        : fields[column.mapping().source()])
                .toArray();
    }

    /** The fields that no column holds, because the survey saw no value in them. They must stay empty. */
    int[] strayFields(List<String> names) {
        Set<Integer> used = IntStream.of(fieldsOf(names)).boxed().collect(Collectors.toSet());
        return IntStream.range(0, names.size())
                .filter(field -> !used.contains(field))
                .toArray();
    }

    private final class Batches implements FileTable.Reader {
        private final Records records;
        private final int[] columns;
        private long toSkip;
        private int knownNames = -1;
        private int[] fields = {};
        private int[] strayFields = {};

        /** It waits until the rows before it have been given, since the query may want no more. */
        private @Nullable TartanException failure;

        Batches(Records records, long toSkip, int[] columns) {
            this.records = records;
            this.toSkip = toSkip;
            this.columns = columns;
        }

        @Override
        public FileTable.@Nullable Batch next() {
            Value[][] values = new Value[columns.length][BATCH_ROWS];
            int size = 0;
            try {
                long characters = 0;
                while (failure == null && size < BATCH_ROWS && characters < BATCH_CHARACTERS) {
                    Row row = records.next();
                    if (row == null) {
                        break;
                    } else if (toSkip > 0) {
                        toSkip--;
                    } else {
                        characters += convert(row, values, size);
                        size++;
                    }
                }
            } catch (IOException e) {
                failure = table.file().failure(e);
            } catch (TartanException e) {
                failure = e;
            }
            notes.addAll(records.notes());
            if (size == 0 && failure != null) {
                throw QueryOptions.inSql(failure);
            }
            @Nullable ColumnData[] data = new ColumnData[conversions.size()];
            for (int i = 0; i < columns.length; i++) {
                data[columns[i]] = new ColumnData.Values(values[i]);
            }
            return size == 0 ? null : new FileTable.Batch(data, size);
        }

        /** Returns the length of the text that it kept. */
        private long convert(Row row, Value[][] values, int position) {
            if (knownNames != records.names().size()) {
                knownNames = records.names().size();
                fields = fieldsOf(records.names());
                strayFields = strayFields(records.names());
            }
            for (int field : strayFields) {
                if (!row.cell(field).isNull()) {
                    throw table.file().invalid(row.line(), field + 1L, "the first rows have no such column" + REMEDY);
                }
            }
            long characters = 0;
            for (int i = 0; i < columns.length; i++) {
                int field = fields[columns[i]];
                Value cell = field < 0 ? Value.NULL : row.cell(field);
                CellConversion conversion = conversions.get(columns[i]);
                Value value = conversion.convert(cell);
                if (value == null) {
                    throw table.file()
                            .invalid(
                                    row.line(),
                                    field + 1L,
                                    Phrases.excerpt(cell.asText()) + " is not like the first values of "
                                            + conversion.mapping().column().name() + REMEDY);
                }
                values[i][position] = value;
                characters += value instanceof TextValue ? value.asText().length() : 0;
            }
            return characters;
        }

        @Override
        public void close() {
            FileErrors.closeAfterReading(records);
        }
    }
}
