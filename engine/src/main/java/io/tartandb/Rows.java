package io.tartandb;

import io.tartandb.value.Value;
import java.util.List;

/**
 * A result, read one row at a time from the state that the database had when the statement began. Columns count from
 * 0. Reading past the last row releases everything, as {@link #close} does.
 */
public interface Rows extends AutoCloseable {
    List<ResultColumn> columns();

    /** Moves to the next row, if there is one. */
    boolean next();

    Value get(int column);

    /** The value of the first column with this name, in any case. */
    Value get(String column);

    @Override
    void close();
}
