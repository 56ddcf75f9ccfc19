package io.tartandb;

import io.tartandb.value.Value;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One change to one row of a table that is {@code WITH CHANGE FEED}. The maps hold stored columns by name, in the table's
 * order. An update that changes a row's key comes as a delete and then an insert.
 *
 * @param sequence counts the database's changes from 1, in commit order and with no gap
 * @param key the primary key's columns, or else {@code rowid}
 * @param before empty for an insert
 * @param after empty for a delete
 * @param author who made the change, if its transaction said so by {@code SET TRANSACTION}
 * @param reason why, likewise
 */
public record Change(
        long sequence,
        Instant commitTime,
        String table,
        Operation operation,
        Map<String, Value> key,
        Map<String, Value> before,
        Map<String, Value> after,
        @Nullable String author,
        @Nullable String reason) {
    /** A change with no author and no reason. */
    public Change(
            long sequence,
            Instant commitTime,
            String table,
            Operation operation,
            Map<String, Value> key,
            Map<String, Value> before,
            Map<String, Value> after) {
        this(sequence, commitTime, table, operation, key, before, after, null, null);
    }

    /** What was done to the row. */
    public enum Operation {
        INSERT,
        UPDATE,
        DELETE,
        /** {@code DELETE CHANGES WHERE} has erased what was done, and the key and both rows are empty. */
        FORGOTTEN
    }
}
