package io.tartandb.jdbc;

import io.tartandb.LargeObject;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.LobContent;
import io.tartandb.jdbc.lob.ResultCell;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the engine's rows. It reads the first row at once, as sqlite-jdbc does: a query then fails where it is
 * run, metadata has a row to go by, and code that reads a lone row without calling {@link #next} keeps working.
 */
final class JdbcResultSet extends ConvertingResultSet {
    private final JdbcConnection connection;
    private final @Nullable JdbcStatement statement;
    private final Rows rows;
    private final List<ResultColumn> columns;
    private final int columnCount;
    private final long maxRows;
    private boolean hasRow;
    private long rowNumber;
    private boolean wasNull;
    private boolean closed;

    /** A {@code maxRows} of 0 means no limit. */
    JdbcResultSet(JdbcConnection connection, @Nullable JdbcStatement statement, Rows rows, long maxRows) {
        this.connection = connection;
        this.statement = statement;
        this.rows = rows;
        this.maxRows = maxRows;
        columns = rows.columns();
        columnCount = columns.size();
        hasRow = rows.next();
    }

    @Override
    public boolean next() throws SQLException {
        checkOpen();
        if (!hasRow) {
            return false;
        }
        if (rowNumber++ == 0) {
            return true;
        }
        hasRow = false;
        try {
            if (maxRows != 0 && rowNumber > maxRows) {
                rows.close();
            } else {
                hasRow = rows.next();
            }
            return hasRow;
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    Value value(int column) throws SQLException {
        checkColumn(column);
        try {
            Value value = rows.get(column - 1);
            wasNull = value.isNull();
            return value;
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    boolean isLargeBlob(int column) throws SQLException {
        checkColumn(column);
        try {
            return rows.isLarge(column - 1) && rows.storageClass(column - 1) == StorageClass.BLOB;
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    @Nullable
    LargeObject open(int column) throws SQLException {
        checkColumn(column);
        try {
            wasNull = rows.storageClass(column - 1) == StorageClass.NULL;
            return wasNull ? null : rows.open(column - 1);
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    @Nullable
    LobContent content(int column) throws SQLException {
        LargeObject object = open(column);
        return object == null ? null : new LobContent(connection.session(), object, cellOf(column));
    }

    private ResultCell cellOf(int column) {
        // The first row is current both before and after the first call of next.
        long row = Math.max(1, rowNumber);
        return new ResultCell() {
            @Override
            public boolean isCurrent() {
                return hasRow && rowNumber <= row && !isClosed();
            }

            @Override
            public LargeObject open() {
                return rows.open(column - 1);
            }
        };
    }

    private void checkColumn(int column) throws SQLException {
        if (!hasRow) {
            checkOpen();
            throw SqlErrors.misuse("the result set is not on a row");
        }
        if (column < 1 || column > columnCount) {
            throw SqlErrors.outOfRange("column", column, columnCount);
        }
    }

    @Override
    boolean isSystemTime(int column) {
        return columns.get(column - 1).isSystemTime();
    }

    @Override
    Conversions conversions() {
        return connection.conversions();
    }

    @Override
    public boolean wasNull() {
        return wasNull;
    }

    @Override
    public int findColumn(String label) throws SQLException {
        checkOpen();
        int index = ListedRows.indexOf(columns, label);
        if (index < 0) {
            throw SqlErrors.of(ErrorCode.NO_SUCH_COLUMN, "no such column: '" + label + "'");
        }
        return index + 1;
    }

    @Override
    public ResultSetMetaData getMetaData() throws SQLException {
        checkOpen();
        return new JdbcResultSetMetaData(columns, this::sample);
    }

    /** A value of the same type as the current row's, in a column counted from 0. A text or blob is not read. */
    private Value sample(int column) {
        return switch (hasRow && !isClosed() ? rows.storageClass(column) : StorageClass.NULL) {
            case NULL -> Value.NULL;
            case INTEGER, REAL -> rows.get(column);
            case TEXT -> Value.of("");
            case BLOB -> Value.of(new byte[0]);
        };
    }

    @Override
    public int getRow() throws SQLException {
        checkOpen();
        return hasRow ? BaseStatement.narrow(rowNumber) : 0;
    }

    @Override
    public boolean isBeforeFirst() throws SQLException {
        checkOpen();
        return hasRow && rowNumber == 0;
    }

    @Override
    public boolean isFirst() throws SQLException {
        return getRow() == 1;
    }

    @Override
    public boolean isAfterLast() throws SQLException {
        checkOpen();
        return !hasRow && rowNumber > 0;
    }

    @Override
    public @Nullable Statement getStatement() {
        return statement;
    }

    @Override
    public boolean isClosed() {
        return closed || connection.isClosed();
    }

    @Override
    public void close() throws SQLException {
        if (!isClosed()) {
            release();
            if (statement != null) {
                statement.resultSetClosed(this);
            }
        }
    }

    /** Closes this without telling the statement, which is the caller. */
    void release() {
        if (!closed) {
            closed = true;
            hasRow = false;
            rows.close();
        }
    }

    private void checkOpen() throws SQLException {
        if (isClosed()) {
            throw SqlErrors.misuse("the result set is closed");
        }
    }
}
