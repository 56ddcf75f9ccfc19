package io.tartandb.spark;

import java.util.List;
import java.util.Set;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The rows of one table in all the files. */
record TartanTable(ReadOptions options, StructType fields, List<FileTable> files) implements SupportsRead {
    @Override
    public String name() {
        return options.table();
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 4.0 has no default for it.
    public StructType schema() {
        return fields;
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap scanOptions) {
        return new TartanScanBuilder(this);
    }
}
