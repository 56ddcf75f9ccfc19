package io.tartandb.files.query;

import io.tartandb.files.csv.CsvScanner;
import io.tartandb.files.csv.CsvTable;
import io.tartandb.files.text.FileErrors;
import io.tartandb.spi.ColumnData;
import io.tartandb.spi.FileTable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file that start in a range of its bytes, by the fast path.
 *
 * <p>Where a row starts cannot be known from the middle of a file, since a line break may be inside quotes. So a part guesses its
 * own start and its successor's, by the same rule, and fails unless its last row ends exactly on the second guess. The first part's
 * start is certain, so if no part fails, every guess was right.
 *
 * <p>A part that is the whole file does not fail that way. At anything irregular it hands over to the plain path.
 */
record CsvPart(CsvTable table, RecordsPart plain, long from, long to, long fileBytes) implements FileTable.Part {
    private static final long PART_BYTES = 4 << 20;

    static List<FileTable.Part> divide(CsvTable table, RecordsPart plain, boolean forThreads) throws IOException {
        long bytes = Files.size(table.file().path());
        long count = forThreads ? Math.max(1, bytes / PART_BYTES) : 1;
        List<FileTable.Part> parts = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            parts.add(new CsvPart(table, plain, i * PART_BYTES, i == count - 1 ? bytes : (i + 1) * PART_BYTES, bytes));
        }
        return parts;
    }

    @Override
    public FileTable.Reader open(BitSet columns) {
        try {
            return new Batches(new CsvScanner(table), columns);
        } catch (IOException e) {
            throw table.file().failure(e);
        }
    }

    private final class Batches implements FileTable.Reader {
        private final CsvScanner scanner;
        private final BitSet columns;
        private final List<CsvColumn> decoders = new ArrayList<>();
        private final int[] strayFields;
        private long stop = -1;
        private long rowsGiven;
        private FileTable.@Nullable Reader successor;

        Batches(CsvScanner scanner, BitSet columns) {
            this.scanner = scanner;
            this.columns = columns;
            List<String> names = table.start().names();
            int[] fields = plain.fieldsOf(names);
            strayFields = plain.strayFields(names);
            columns.stream()
                    .forEach(i -> decoders.add(new CsvColumn(
                            table, scanner, fields[i], plain.conversions().get(i))));
        }

        @Override
        public FileTable.@Nullable Batch next() {
            if (successor == null) {
                try {
                    return scan();
                } catch (IOException e) {
                    if (from > 0 || to < fileBytes) {
                        throw table.file().failure(e);
                    }
                    successor = plain.openAfter(rowsGiven, columns);
                }
            }
            return successor.next();
        }

        private FileTable.@Nullable Batch scan() throws IOException {
            if (stop < 0) {
                stop = to == fileBytes ? to : scanner.guessRowAfter(to);
                scanner.seek(from == 0 ? scanner.firstRow() : scanner.guessRowAfter(from));
            }
            int rows = scanner.scan(stop);
            for (int field : strayFields) {
                for (int row = 0; row < rows; row++) {
                    if (scanner.end(row, field) > scanner.start(row, field)) {
                        throw new CsvScanner.Irregular();
                    }
                }
            }
            @Nullable ColumnData[] data = new ColumnData[plain.conversions().size()];
            int column = -1;
            for (CsvColumn decoder : decoders) {
                column = columns.nextSetBit(column + 1);
                data[column] = decoder.decode(rows);
            }
            rowsGiven += rows;
            return rows == 0 ? null : new FileTable.Batch(data, rows);
        }

        @Override
        public void close() {
            FileErrors.closeAfterReading(scanner);
            if (successor != null) {
                successor.close();
            }
        }
    }
}
