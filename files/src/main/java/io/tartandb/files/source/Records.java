package io.tartandb.files.source;

import io.tartandb.value.Value;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a file, read once from its start. */
public interface Records extends Closeable {
    /** A row may have fewer cells than there are names. The line is where it starts, counted from 1. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and a list would cost a copy of each.
    record Row(long line, Value[] cells) {
        public Value cell(int column) {
            return column < cells.length ? cells[column] : Value.NULL;
        }
    }

    /** The column names as the file has them. JSON can add to them with any row. */
    List<String> names();

    @Nullable
    Row next() throws IOException;

    /** What has been left out or changed so far. */
    default List<String> notes() {
        return List.of();
    }
}
