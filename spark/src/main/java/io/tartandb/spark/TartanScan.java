package io.tartandb.spark;

import java.util.List;
import org.apache.spark.sql.connector.expressions.aggregate.Aggregation;
import org.apache.spark.sql.connector.expressions.filter.Predicate;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A read of the table, with all that was pushed into it. */
record TartanScan(
        TartanTable table,
        StructType readSchema,
        List<Predicate> filters,
        @Nullable Aggregation aggregation) implements Scan, Batch {
    @Override
    public String description() {
        return "Tartan " + table.name() + ", PushedFilters: " + filters
                + (aggregation == null ? "" : ", PushedAggregation: " + List.of(readSchema.fieldNames()));
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        return table.files().stream()
                .flatMap(file -> file.slices().stream().map(slice -> new PartitionPlanner(this, file, slice).plan()))
                .toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new TartanReader.Factory();
    }
}
