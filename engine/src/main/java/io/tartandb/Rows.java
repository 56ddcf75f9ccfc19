package io.tartandb;

import io.tartandb.value.StorageClass;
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

    /** A value of the current row. A large text or blob is read now, and all of it; {@link #open} reads less. */
    Value get(int column);

    /** The value of the first column with this name, in any case. */
    Value get(String column);

    /** The storage class of a value, without reading it if it is large. */
    default StorageClass storageClass(int column) {
        return get(column).storageClass();
    }

    /** Whether a value is a text or blob that is not in memory, so that {@link #open} may read less than {@link #get}. */
    default boolean isLarge(int column) {
        return false;
    }

    /** The bytes of a value, as {@link Value#asBytes} would give them, to be read a part at a time. */
    default LargeObject open(int column) {
        return EmbeddedLargeObject.inMemory(get(column));
    }

    @Override
    void close();
}
