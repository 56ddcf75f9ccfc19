package io.tartandb.jdbc;

import io.tartandb.jdbc.SchemaReader.Column;
import io.tartandb.jdbc.SchemaReader.Table;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.StreamedValue;
import io.tartandb.value.TartanException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Describes a connection's tables, columns, keys and types. There are no catalogs or schemas, so those are ignored. */
final class JdbcDatabaseMetaData extends AbsentObjects {
    private static final int DECIMAL_RADIX = 10;

    private final JdbcConnection connection;

    JdbcDatabaseMetaData(JdbcConnection connection) {
        this.connection = connection;
    }

    @Override
    public Connection getConnection() {
        return connection;
    }

    @Override
    public String getURL() {
        return connection.url();
    }

    @Override
    public boolean isReadOnly() throws SQLException {
        return connection.isReadOnly();
    }

    @Override
    public ResultSet getTables(
            String catalog, String schemaPattern, @Nullable String tablePattern, String @Nullable [] types)
            throws SQLException {
        return list(schema -> {
            ListedRows rows = new ListedRows("""
                    TABLE_CAT TABLE_SCHEM TABLE_NAME TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME
                    SELF_REFERENCING_COL_NAME REF_GENERATION
                    """);
            for (Table table : schema.tablesLike(tablePattern)) {
                if (types == null
                        || types.length == 0
                        || Arrays.stream(types).anyMatch(table.type()::equalsIgnoreCase)) {
                    rows.add(null, null, table.name(), table.type());
                }
            }
            return rows.sortedBy("TABLE_TYPE", "TABLE_NAME");
        });
    }

    @Override
    public ResultSet getColumns(
            String catalog, String schemaPattern, @Nullable String tablePattern, @Nullable String columnPattern)
            throws SQLException {
        Predicate<String> wanted = SchemaReader.like(columnPattern);
        return list(schema -> {
            ListedRows rows = new ListedRows("""
                    TABLE_CAT TABLE_SCHEM TABLE_NAME COLUMN_NAME DATA_TYPE TYPE_NAME COLUMN_SIZE BUFFER_LENGTH
                    DECIMAL_DIGITS NUM_PREC_RADIX NULLABLE REMARKS COLUMN_DEF SQL_DATA_TYPE SQL_DATETIME_SUB
                    CHAR_OCTET_LENGTH ORDINAL_POSITION IS_NULLABLE SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE
                    SOURCE_DATA_TYPE IS_AUTOINCREMENT IS_GENERATEDCOLUMN
                    """);
            for (Table table : schema.tablesLike(tablePattern)) {
                List<Column> columns = schema.columns(table);
                for (int i = 0; i < columns.size(); i++) {
                    if (wanted.test(columns.get(i).name())) {
                        addColumn(rows, table, columns.get(i), i + 1);
                    }
                }
            }
            return rows.sortedBy("TABLE_NAME", "ORDINAL_POSITION");
        });
    }

    private static void addColumn(ListedRows rows, Table table, Column column, int position) {
        ColumnType type = ColumnType.of(column.declaredType());
        int size = type.precision() > 0 ? type.precision() : ColumnType.UNSIZED;
        boolean autoincrement =
                column.keyPosition() > 0 && ConstraintNames.of(table.sql()).autoincrement();
        rows.add(
                null,
                null,
                table.name(),
                column.name(),
                type.code(),
                type.name(),
                size,
                ColumnType.UNSIZED,
                type.decimalDigits(),
                DECIMAL_RADIX,
                column.notNull() ? columnNoNulls : columnNullable,
                null,
                column.defaultSql(),
                0,
                0,
                ColumnType.UNSIZED,
                position,
                yesOrNo(!column.notNull()),
                null,
                null,
                null,
                null,
                yesOrNo(autoincrement),
                yesOrNo(column.generated()));
    }

    private static String yesOrNo(boolean truth) {
        return truth ? "YES" : "NO";
    }

    @Override
    public ResultSet getPrimaryKeys(String catalog, String schemaName, String table) throws SQLException {
        return list(schema -> KeyListings.primaryKeys(schema, table));
    }

    @Override
    public ResultSet getBestRowIdentifier(String catalog, String schemaName, String table, int scope, boolean nullable)
            throws SQLException {
        return list(schema -> KeyListings.rowIdentifier(schema, table));
    }

    @Override
    public ResultSet getImportedKeys(String catalog, String schemaName, String table) throws SQLException {
        return list(schema -> KeyListings.foreignKeys(schema, null, table));
    }

    @Override
    public ResultSet getExportedKeys(String catalog, String schemaName, String table) throws SQLException {
        return list(schema -> KeyListings.foreignKeys(schema, table, null));
    }

    @Override
    public ResultSet getCrossReference(
            String parentCatalog,
            String parentSchema,
            String parent,
            String childCatalog,
            String childSchema,
            String child)
            throws SQLException {
        return list(schema -> KeyListings.foreignKeys(schema, parent, child));
    }

    @Override
    public ResultSet getIndexInfo(String catalog, String schemaName, String table, boolean unique, boolean approximate)
            throws SQLException {
        return list(schema -> KeyListings.indexes(schema, table, unique));
    }

    @Override
    public ResultSet getTableTypes() throws SQLException {
        ListedRows rows = new ListedRows("TABLE_TYPE");
        for (String type : List.of("GLOBAL TEMPORARY", "SYSTEM TABLE", "TABLE", "VIEW")) {
            rows.add(type);
        }
        return resultSet(rows);
    }

    @Override
    public ResultSet getTypeInfo() throws SQLException {
        ListedRows rows = new ListedRows("""
                TYPE_NAME DATA_TYPE PRECISION LITERAL_PREFIX LITERAL_SUFFIX CREATE_PARAMS NULLABLE CASE_SENSITIVE
                SEARCHABLE UNSIGNED_ATTRIBUTE FIXED_PREC_SCALE AUTO_INCREMENT LOCAL_TYPE_NAME MINIMUM_SCALE
                MAXIMUM_SCALE SQL_DATA_TYPE SQL_DATETIME_SUB NUM_PREC_RADIX
                """);
        addType(rows, "INTEGER", 19, null);
        addType(rows, "NUMERIC", 19, null);
        addType(rows, "REAL", 17, null);
        addType(rows, "TEXT", StreamedValue.MAX_BYTES, "'");
        addType(rows, "BLOB", StreamedValue.MAX_BYTES, "X'");
        return resultSet(rows.sortedBy("DATA_TYPE"));
    }

    private static void addType(ListedRows rows, String name, int precision, @Nullable String literalPrefix) {
        ColumnType type = ColumnType.of(name);
        rows.add(
                name,
                type.code(),
                precision,
                literalPrefix,
                literalPrefix == null ? null : "'",
                null,
                typeNullable,
                !type.isNumber(),
                typeSearchable,
                !type.isNumber(),
                false,
                type.code() == Types.BIGINT,
                null,
                0,
                0,
                0,
                0,
                DECIMAL_RADIX);
    }

    private ResultSet list(Function<SchemaReader, ListedRows> listing) throws SQLException {
        connection.checkOpen();
        try {
            return resultSet(listing.apply(new SchemaReader(connection.session())));
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    ResultSet resultSet(ListedRows rows) throws SQLException {
        connection.checkOpen();
        return new JdbcResultSet(connection, null, rows, 0);
    }
}
