package io.tartandb.files.query;

import io.tartandb.files.parquet.ParquetTable;
import io.tartandb.files.text.ColumnNames;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parquet files, whose footers say all that there is to know. */
final class ParquetContents implements Contents {
    private final List<ParquetTable> tables;
    private final ColumnUnion union;
    private final List<FileColumn> columns = new ArrayList<>();

    /** A column whose type differs from file to file has none, and each value stays as it is. */
    ParquetContents(List<ParquetTable> tables, QueryOptions options) {
        this.tables = tables;
        union = new ColumnUnion(options);
        Map<Integer, String> types = new HashMap<>();
        for (ParquetTable table : tables) {
            int[] positions = union.add(table, namesOf(table));
            List<FileColumn> own = table.columns();
            for (int i = 0; i < positions.length; i++) {
                types.merge(positions[i], own.get(i).declaredType(), (one, other) -> one.equals(other) ? one : "");
            }
        }
        for (String name : ColumnNames.distinct(union.givenNames(), options.reading.firstColumnNumber())) {
            columns.add(new FileColumn(name, types.getOrDefault(columns.size(), "")));
        }
    }

    private static List<String> namesOf(ParquetTable table) {
        return table.columns().stream().map(FileColumn::name).toList();
    }

    @Override
    public List<FileColumn> columns() {
        return columns;
    }

    @Override
    public List<String> notes() {
        return tables.stream().flatMap(table -> table.notes().stream()).toList();
    }

    @Override
    public double estimatedRows() {
        return tables.stream().mapToDouble(ParquetTable::rowCount).sum();
    }

    @Override
    public List<FileTable.Part> parts(int file, boolean forThreads) {
        return tables.get(file).parts(union.fieldsOf(namesOf(tables.get(file))));
    }
}
