package io.tartandb.spark;

import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.NamedReference;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The table as one file has it.
 *
 * @param slices a condition for each partition; every row meets exactly one
 */
record FileTable(TartanFile file, String name, boolean view, List<FileColumn> columns, List<Sql> slices) {
    static final String ALIAS = "t";

    private static final List<String> ROWID_NAMES = List.of("rowid", "_rowid_", "oid");

    /** Only a rowid's alias is a primary key with no index. */
    private static final String COLUMNS = """
            SELECT name, type, pk > 0 AND NOT EXISTS (SELECT 1 FROM pragma_index_list(?1) WHERE origin = 'pk') AS rowid_alias, hidden
            FROM pragma_table_xinfo(?1)""";

    static FileTable describe(TartanFile file, String name, long partitionBytes) {
        try (Database database = file.openReadOnly();
                Connection connection = database.connect();
                Rows table = connection.query(
                        "SELECT type, wr, strict FROM pragma_table_list WHERE schema = 'main' AND name = ? COLLATE NOCASE",
                        name)) {
            if (!table.next()) {
                throw new TartanException(ErrorCode.NO_SUCH_TABLE, "no such table: " + name);
            }
            boolean view = table.get("type").asText().equals("view");
            List<FileColumn> columns =
                    columns(connection, name, table.get("strict").asLong() != 0);
            long parts = view || table.get("wr").asLong() != 0 ? 1 : (database.sizeOnDisk() - 1) / partitionBytes + 1;
            List<Sql> slices = rowidName(columns)
                    .filter(rowid -> parts > 1)
                    .map(rowid -> slices(connection, name, rowid, parts))
                    .orElse(List.of(Sql.TRUE));
            return new FileTable(file, name, view, columns, slices);
        } catch (TartanException e) {
            throw file.blame(e);
        }
    }

    private static List<FileColumn> columns(Connection connection, String table, boolean strict) {
        List<FileColumn> columns = new ArrayList<>();
        try (Rows rows = connection.query(COLUMNS, table)) {
            while (rows.next()) {
                String type = rows.get("type").asText();
                boolean generated = rows.get("hidden").asLong() != 0;
                boolean enforced = rows.get("rowid_alias").asLong() != 0
                        || (strict && !generated && !type.equalsIgnoreCase("ANY"));
                columns.add(new FileColumn(rows.get("name").asText(), type, enforced, ColumnType.ofDeclared(type)));
            }
        }
        return columns;
    }

    /** A name for the rowid that no column hides. */
    private static Optional<String> rowidName(List<FileColumn> columns) {
        return ROWID_NAMES.stream()
                .filter(rowid -> columns.stream().map(FileColumn::name).noneMatch(rowid::equalsIgnoreCase))
                .findFirst();
    }

    private static List<Sql> slices(Connection connection, String table, String rowid, long parts) {
        String ends = "SELECT (SELECT min(%1$s) FROM %2$s), (SELECT max(%1$s) FROM %2$s)";
        try (Rows rows = connection.query(ends.formatted(rowid, Script.quoteName(table)))) {
            rows.next();
            return new RowidRange(rows.get(0).asLong(), rows.get(1).asLong())
                    .split(parts).stream()
                            .map(range -> Sql.of(rowid + " BETWEEN ? AND ?", range.first(), range.last()))
                            .toList();
        }
    }

    StructType schema() {
        StructType schema = new StructType();
        for (FileColumn column : columns) {
            schema = schema.add(column.name(), column.type().sparkType());
        }
        return schema;
    }

    /** The order of the columns does not matter, as they are read by name. */
    void checkSameColumns(FileTable other) {
        List<String> onlyHere = columnsNotIn(other);
        List<String> onlyThere = other.columnsNotIn(this);
        if (!onlyHere.isEmpty() || !onlyThere.isEmpty()) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "table %s differs between files: only %s has %s, and only %s has %s; choose the columns to read with schema(...)"
                            .formatted(name, other.file.path(), onlyThere, file.path(), onlyHere));
        }
    }

    private List<String> columnsNotIn(FileTable other) {
        Set<String> theirs = other.definitions().collect(Collectors.toSet());
        return definitions().filter(definition -> !theirs.contains(definition)).toList();
    }

    private Stream<String> definitions() {
        return columns.stream().map(column -> column.name() + " " + column.type());
    }

    /** This table with just the schema's columns, of the schema's types. */
    FileTable readAs(StructType schema) {
        List<FileColumn> chosen = new ArrayList<>();
        for (StructField field : schema.fields()) {
            chosen.add(column(field.name()).readAs(ColumnType.of(field)));
        }
        return new FileTable(file, name, view, chosen, slices);
    }

    FileColumn column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst()
                .orElseThrow(() -> file.blame(new TartanException(
                        ErrorCode.NO_SUCH_COLUMN,
                        "table " + name + " has no column " + columnName + ", only "
                                + definitions().toList())));
    }

    /** The column that the expression is, if it is one. A view offers none: its types bind it to nothing. */
    Optional<FileColumn> pushableColumn(Expression expression) {
        return !view && expression instanceof NamedReference reference && reference.fieldNames().length == 1
                ? Optional.of(column(reference.fieldNames()[0]))
                : Optional.empty();
    }

    /** A query of the rows that meet all the conditions. */
    Sql select(List<String> results, List<Sql> conditions) {
        String list = results.isEmpty() ? "1" : String.join(", ", results);
        return Sql.join(" AND ", conditions)
                .between("SELECT " + list + " FROM " + Script.quoteName(name) + " AS " + ALIAS + " WHERE ", "");
    }
}
