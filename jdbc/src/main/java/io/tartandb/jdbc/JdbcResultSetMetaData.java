package io.tartandb.jdbc;

import io.tartandb.ResultColumn;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.Value;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.List;
import java.util.function.IntFunction;

/** Describes result columns: by their declarations where they have them, and otherwise by the current row. */
final class JdbcResultSetMetaData extends JdbcWrapper implements ResultSetMetaData {
    private final List<ResultColumn> columns;
    private final IntFunction<Value> currentRow;

    /** The current row counts its columns from 0, and gives NULL when there is no row. */
    JdbcResultSetMetaData(List<ResultColumn> columns, IntFunction<Value> currentRow) {
        this.columns = columns;
        this.currentRow = currentRow;
    }

    private ResultColumn describe(int column) throws SQLException {
        if (column < 1 || column > columns.size()) {
            throw SqlErrors.outOfRange("column", column, columns.size());
        }
        return columns.get(column - 1);
    }

    private ColumnType type(int column) throws SQLException {
        String declared = describe(column).declaredType();
        return declared.isEmpty() ? ColumnType.of(currentRow.apply(column - 1)) : ColumnType.of(declared);
    }

    @Override
    public int getColumnCount() {
        return columns.size();
    }

    @Override
    public String getColumnLabel(int column) throws SQLException {
        return describe(column).name();
    }

    /** The label, as in sqlite-jdbc. */
    @Override
    public String getColumnName(int column) throws SQLException {
        return getColumnLabel(column);
    }

    @Override
    public String getTableName(int column) throws SQLException {
        return describe(column).table();
    }

    @Override
    public String getSchemaName(int column) {
        return "";
    }

    @Override
    public String getCatalogName(int column) {
        return "";
    }

    @Override
    public int getColumnType(int column) throws SQLException {
        return type(column).code();
    }

    @Override
    public String getColumnTypeName(int column) throws SQLException {
        return type(column).name();
    }

    @Override
    public String getColumnClassName(int column) throws SQLException {
        return type(column).className(currentRow.apply(column - 1));
    }

    @Override
    public int getPrecision(int column) throws SQLException {
        return type(column).precision();
    }

    @Override
    public int getScale(int column) throws SQLException {
        return type(column).scale();
    }

    @Override
    public int getColumnDisplaySize(int column) {
        return Integer.MAX_VALUE;
    }

    @Override
    public int isNullable(int column) throws SQLException {
        return describe(column).notNull() ? columnNoNulls : columnNullable;
    }

    @Override
    public boolean isAutoIncrement(int column) throws SQLException {
        return describe(column).autoincrement();
    }

    @Override
    public boolean isSigned(int column) throws SQLException {
        return type(column).isNumber();
    }

    @Override
    public boolean isCaseSensitive(int column) throws SQLException {
        return !type(column).isNumber();
    }

    @Override
    public boolean isSearchable(int column) {
        return true;
    }

    @Override
    public boolean isCurrency(int column) {
        return false;
    }

    @Override
    public boolean isReadOnly(int column) throws SQLException {
        return getTableName(column).isEmpty();
    }

    @Override
    public boolean isWritable(int column) throws SQLException {
        return !isReadOnly(column);
    }

    @Override
    public boolean isDefinitelyWritable(int column) {
        return false;
    }
}
