package io.tartandb.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.connector.read.InputPartition;
import org.jspecify.annotations.Nullable;

/**
 * The queries that give one partition's rows.
 *
 * @param misfits finds a value that does not fit its column, and that a pushed filter or aggregate would hide
 */
record TartanPartition(
        TartanFile file,
        @Nullable Query misfits,
        Query rows,
        @Nullable Overflow overflow) implements InputPartition {
    /** A query, and the name and type of each of its results. */
    record Query(Sql sql, List<String> names, List<ColumnType> types) implements Serializable {}

    /**
     * Whether an overflowing sum fails, wraps or is NULL is for Spark to say, so it gets such rows one by one.
     *
     * @param possible a query that is true if some sum might overflow
     * @param ungrouped what to run in that case
     */
    record Overflow(Sql possible, Query ungrouped) implements Serializable {}
}
