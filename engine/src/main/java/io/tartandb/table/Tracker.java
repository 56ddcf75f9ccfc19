package io.tartandb.table;

import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** Records the changes to the rows of a table that asks for that. Rows are as {@link TableWriter} takes them. */
public interface Tracker {
    void open(Transaction transaction, boolean compress);

    /** A row has been added, or if {@code before} is not null has changed and kept its key. */
    void put(Value @Nullable [] before, Value[] after, RecordWriter record);

    void remove(Value[] row);

    /** Comes before a row is changed or removed, with the row as it is. */
    default void beforeChange(Value[] row) {}

    /** The largest rowid by which it knows a row, present or past, or {@link Long#MIN_VALUE}. */
    default long lastRowid() {
        return Long.MIN_VALUE;
    }

    /** Whether it knows a row by a rowid, which a new row must then not be given. */
    default boolean remembers(long rowid) {
        return false;
    }
}
