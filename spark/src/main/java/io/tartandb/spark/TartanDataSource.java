package io.tartandb.spark;

import java.util.List;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The format {@code tartan}: {@code spark.read().format("tartan").option("table", "t").load(files)}. */
public final class TartanDataSource implements TableProvider, DataSourceRegister {
    /** Spark finds and creates this class by itself. */
    public TartanDataSource() {}

    @Override
    public String shortName() {
        return "tartan";
    }

    @Override
    public boolean supportsExternalMetadata() {
        return true;
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        List<FileTable> tables = ReadOptions.of(options).describeFiles();
        FileTable first = tables.get(0);
        tables.forEach(table -> table.checkSameColumns(first));
        return first.schema();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        ReadOptions options = ReadOptions.of(new CaseInsensitiveStringMap(properties));
        List<FileTable> tables = options.describeFiles().stream()
                .map(table -> table.readAs(schema))
                .toList();
        return new TartanTable(options, schema, tables);
    }
}
