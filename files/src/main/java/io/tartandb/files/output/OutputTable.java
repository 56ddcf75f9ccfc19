package io.tartandb.files.output;

import io.tartandb.files.cell.BlobText;
import io.tartandb.files.text.ColumnNames;
import io.tartandb.spi.FileColumn;
import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows on their way to a file, which can be read once, and what the user must be told of them. */
public final class OutputTable {
    private final List<FileColumn> columns;
    private final List<String> names;
    private final Supplier<Value @Nullable []> rows;
    private final Set<String> notes = new LinkedHashSet<>();
    private final BitSet hasBlobs = new BitSet();
    private long rowCount;

    public OutputTable(List<FileColumn> columns, Supplier<Value @Nullable []> rows) {
        if (columns.isEmpty()) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "there are no columns to write");
        }
        this.columns = columns;
        this.names = ColumnNames.distinct(columns.stream().map(FileColumn::name).toList(), 1);
        this.rows = rows;
    }

    /** No two are alike. */
    public List<String> names() {
        return names;
    }

    /** In capitals, and empty if there is none. */
    public String declaredType(int column) {
        return columns.get(column).declaredType().toUpperCase(Locale.ROOT);
    }

    /** The next row, which is good until the next call, or null. */
    public Value @Nullable [] next() {
        Value[] row = rows.get();
        rowCount += row == null ? 0 : 1;
        return row;
    }

    public long rowCount() {
        return rowCount;
    }

    /** Says what became of a column's values, once however often it is called. */
    public void note(int column, String change) {
        notes.add("in column " + names.get(column) + ", " + change);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** A value for a format that has no blobs, with a note if it is one. */
    public String textOf(int column, Value value) {
        if (value instanceof BlobValue && !hasBlobs.get(column)) {
            hasBlobs.set(column);
            note(column, "blobs were written as text");
        }
        return textOf(value);
    }

    /** A value as text that loses nothing: a real has all its digits, and a blob's unprintable bytes are like {@code \xFF}. */
    public static String textOf(Value value) {
        if (value instanceof BlobValue) {
            return BlobText.of(value.asBytes());
        }
        String text = value.asText();
        boolean rounded = value instanceof RealValue real
                && Double.isFinite(real.value())
                && Double.parseDouble(text) != real.value();
        return rounded ? Double.toString(value.asDouble()) : text;
    }
}
