package io.tartandb.files.parquet;

import io.tartandb.spi.ColumnData;
import java.io.IOException;

/** Reads one column of one row group. */
interface FieldReader {
    /** How many values the next {@link #read} can give at most; none at the end. */
    int available() throws IOException;

    ColumnData read(int count) throws IOException;
}
